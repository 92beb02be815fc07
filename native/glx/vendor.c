/* The library's entry point, its strings, and its X connections. */
#include "vendor.h"

#include <X11/Xlibint.h>

static const char EXTENSIONS[] =
    "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address GLX_ARB_multisample "
    "GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control GLX_SGI_swap_control";

pthread_mutex_t glx_lock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

static const __GLXapiExports *glvnd;
static __GLXvendorInfo *this_vendor;
static Connection *connections;

static int close_connection(Display *display, XExtCodes *codes) {
    (void)codes;
    pthread_mutex_lock(&glx_lock);
    for (Connection **link = &connections; *link; link = &(*link)->next) {
        Connection *connection = *link;
        if (connection->display == display) {
            surfaces_abandon(connection);
            *link = connection->next;
            /* The configs stay, as contexts that outlive the connection point to them. */
            free(connection);
            break;
        }
    }
    pthread_mutex_unlock(&glx_lock);
    return 0;
}

static Connection *open_connection(Display *display) {
    Connection *connection = calloc(1, sizeof *connection);
    XExtCodes *codes = XAddExtension(display);
    if (!connection || !codes || !(connection->configs = configs_create(display))) {
        free(connection);
        return NULL;
    }
    int first_event;
    XQueryExtension(display, GLX_EXTENSION_NAME, &connection->glx_opcode, &first_event, &connection->first_error);
    XESetCloseDisplay(display, codes->extension, close_connection);
    connection->display = display;
    connection->shares_memory = canvas_can_share(display);
    connection->next = connections;
    return connections = connection;
}

Connection *connection_of(Display *display) {
    pthread_mutex_lock(&glx_lock);
    Connection *connection = connections;
    while (connection && connection->display != display)
        connection = connection->next;
    if (!connection && display)
        connection = open_connection(display);
    pthread_mutex_unlock(&glx_lock);
    return connection;
}

void claim_drawable(Display *display, XID drawable, bool claimed) {
    if (claimed)
        glvnd->addVendorDrawableMapping(display, drawable, this_vendor);
    else
        glvnd->removeVendorDrawableMapping(display, drawable);
}

int fail(Display *display, int code, int request, XID resource) {
    Connection *connection = connection_of(display);
    if (!connection)
        return 0;
    LockDisplay(display);
    xError error = {.type = X_Error,
                    .errorCode = (BYTE)(code < 0 ? connection->first_error - 1 - code : code),
                    .sequenceNumber = (CARD16)display->request,
                    .resourceID = (CARD32)resource,
                    .minorCode = (CARD16)request,
                    .majorCode = (CARD8)connection->glx_opcode};
    _XError(display, &error);
    UnlockDisplay(display);
    return 0;
}

static const char *client_string(Display *display, int name) {
    (void)display;
    return name == GLX_VENDOR ? "texgl" : name == GLX_VERSION ? "1.4" : name == GLX_EXTENSIONS ? EXTENSIONS : NULL;
}

static const char *server_string(Display *display, int screen, int name) {
    (void)screen;
    return client_string(display, name);
}

static const char *extensions(Display *display, int screen) {
    return server_string(display, screen, GLX_EXTENSIONS);
}

static const Procedure STRING_PROCEDURES[] = {
    GLX_PROCEDURE(glXGetClientString, client_string),
    GLX_PROCEDURE(glXQueryServerString, server_string),
    GLX_PROCEDURE(glXQueryExtensionsString, extensions),
    {0},
};

/* texgl is chosen for every screen, so an extension's function needs no dispatch of its own. */
static void *find_glx(const GLubyte *name) {
    const Procedure *const tables[] = {STRING_PROCEDURES,  CONFIG_PROCEDURES, CHOICE_PROCEDURES, SURFACE_PROCEDURES,
                                       CONTEXT_PROCEDURES, SWAP_PROCEDURES,   FONT_PROCEDURES};
    Function found = NULL;
    for (size_t i = 0; !found && i < sizeof tables / sizeof *tables; i++)
        found = texgl_find_in(tables[i], (const char *)name);
    return found;
}

static void *find_any(const GLubyte *name) {
    Function found = texgl_find_gl((const char *)name, false);
    return found ? found : find_glx(name);
}

static Bool supports_screen(Display *display, int screen) {
    return screen >= 0 && screen < ScreenCount(display);
}

static void ignore_dispatch_index(const GLubyte *name, int index) {
    (void)name;
    (void)index;
}

Bool __glx_Main(uint32_t version, const __GLXapiExports *exports, __GLXvendorInfo *vendor, __GLXapiImports *imports) {
    if (GLX_VENDOR_ABI_GET_MAJOR_VERSION(version) != GLX_VENDOR_ABI_MAJOR_VERSION)
        return False;
    glvnd = exports;
    this_vendor = vendor;
    imports->isScreenSupported = supports_screen;
    imports->getProcAddress = find_any;
    imports->getDispatchAddress = find_glx;
    imports->setDispatchIndex = ignore_dispatch_index;
    return True;
}
