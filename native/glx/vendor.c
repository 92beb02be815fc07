/* The library's entry point and its strings. */
#include "connection.h"

static const char EXTENSIONS[] =
    "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address GLX_ARB_multisample "
    "GLX_EXT_create_context_es2_profile GLX_EXT_create_context_es_profile GLX_EXT_swap_control GLX_EXT_visual_info "
    "GLX_EXT_visual_rating "
    "GLX_MESA_swap_control GLX_SGI_swap_control";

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
    const Procedure *const tables[] = {STRING_PROCEDURES,      GLX_CONFIG_PROCEDURES,  GLX_CHOICE_PROCEDURES,
                                       GLX_SURFACE_PROCEDURES, GLX_CONTEXT_PROCEDURES, GLX_SWAP_PROCEDURES,
                                       GLX_FONT_PROCEDURES};
    Function found = NULL;
    for (size_t i = 0; !found && i < sizeof tables / sizeof *tables; i++)
        found = texgl_find_in(tables[i], (const char *)name);
    return found;
}

void *glx_find(const GLubyte *name) {
    Function found = texgl_find_gl((const char *)name, false);
    if (!found)
        found = texgl_find_in(texgl_absent_procedures, (const char *)name);
    return found ? (void *)found : find_glx(name);
}

static Bool supports_screen(Display *display, int screen) {
    return screen >= 0 && screen < ScreenCount(display);
}

static void ignore_dispatch_index(const GLubyte *name, int index) {
    (void)name;
    (void)index;
}

Bool __glx_Main(uint32_t version, const __GLXapiExports *exports, __GLXvendorInfo *vendor, __GLXapiImports *imports) {
    /* libglvnd goes on to another vendor in silence. */
    if (GLX_VENDOR_ABI_GET_MAJOR_VERSION(version) != GLX_VENDOR_ABI_MAJOR_VERSION) {
        texgl_complain("texgl cannot serve GLX, as this libglvnd has another interface for vendors");
        return False;
    }
    texgl_announce("GLX");
    if (!x11_load(true))
        return False;
    connections_start(exports, vendor);
    imports->isScreenSupported = supports_screen;
    imports->getProcAddress = glx_find;
    imports->getDispatchAddress = find_glx;
    imports->setDispatchIndex = ignore_dispatch_index;
    return True;
}
