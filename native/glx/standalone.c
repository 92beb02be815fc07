/* GLX's entry points for a machine without libglvnd's libGL: this does libglvnd's part, for texgl as the only vendor.
 */
#include "surfaces.h"

#define FORWARD(result, name, arguments, ...)                                                                          \
    result name(__VA_ARGS__) {                                                                                         \
        static void *_Atomic function;                                                                                 \
        texgl_announce("GLX");                                                                                         \
        if (!function && x11_load(true))                                                                               \
            function = glx_find((const GLubyte *)#name);                                                               \
        return function ? ((__typeof__(&name))function)arguments : (result)0;                                          \
    }

#include "standalone.inc"

/* texgl draws with core requests, so the server needs no GLX of its own. */
Bool glXQueryExtension(Display *display, int *first_error, int *first_event) {
    Connection *connection = x11_load(true) ? connection_lock(display) : NULL;
    if (connection && first_error)
        *first_error = connection->first_error;
    if (connection && first_event)
        *first_event = connection->first_event;
    connection_unlock(connection);
    return connection != NULL;
}

Bool glXQueryVersion(Display *display, int *major, int *minor) {
    if (major)
        *major = 1;
    if (minor)
        *minor = 4;
    return glXQueryExtension(display, NULL, NULL);
}

GLXContext glXGetCurrentContext(void) {
    return glx_current();
}

Display *glXGetCurrentDisplay(void) {
    return glx_current() ? glx_current()->draw->display : NULL;
}

GLXDrawable glXGetCurrentDrawable(void) {
    return glx_current() ? glx_current()->draw->id : None;
}

GLXDrawable glXGetCurrentReadDrawable(void) {
    return glx_current() ? glx_current()->read->id : None;
}

__GLXextFuncPtr glXGetProcAddress(const GLubyte *name) {
    static const Procedure OWN[] = {
        PROCEDURE(glXQueryExtension),    PROCEDURE(glXQueryVersion),       PROCEDURE(glXGetCurrentContext),
        PROCEDURE(glXGetCurrentDisplay), PROCEDURE(glXGetCurrentDrawable), PROCEDURE(glXGetCurrentReadDrawable),
        PROCEDURE(glXGetProcAddress),    PROCEDURE(glXGetProcAddressARB),  {0}};
    Function own = texgl_find_in(OWN, (const char *)name);
    /* What follows may be called with no other function before it. */
    if (name && strncmp((const char *)name, "glX", strlen("glX")) == 0 && !own && !x11_load(false))
        return NULL;
    return own ? own : (Function)glx_find(name);
}

__GLXextFuncPtr glXGetProcAddressARB(const GLubyte *name) {
    return glXGetProcAddress(name);
}
