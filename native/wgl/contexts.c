/* Rendering contexts, and the WGL extensions. */
#include "wgl.h"

#include "procedures.h"

/* From WGL_ARB_create_context. */
enum { MAJOR_VERSION = 0x2091, MINOR_VERSION, LAYER_PLANE, FLAGS, DEBUG_BIT = 1, INVALID_VERSION = 0x2095 };

static WglContext *contexts;

/* Programs pass stale handles, and Windows answers those with an error. */
static WglContext **link_to(HGLRC handle) {
    WglContext **link = &contexts;
    while (*link && *link != (WglContext *)handle)
        link = &(*link)->next;
    return link;
}

static WglContext *find(HGLRC handle) {
    EnterCriticalSection(&wgl_lock);
    WglContext *context = *link_to(handle);
    LeaveCriticalSection(&wgl_lock);
    if (!context)
        refuse(ERROR_INVALID_HANDLE);
    return context;
}

static WglContext *current(void) {
    return (WglContext *)context_current();
}

static HGLRC WINAPI wglCreateContextAttribsARB(HDC device, HGLRC sharing, const int *attributes) {
    int number = wglGetPixelFormat(device), flags = attribute_in(attributes, FLAGS, 0);
    if (!number || (sharing && !find(sharing)))
        return NULL;
    if (attribute_in(attributes, LAYER_PLANE, 0) != 0 || flags & ~DEBUG_BIT) {
        refuse(flags & ~DEBUG_BIT ? INVALID_VERSION : ERROR_INVALID_PARAMETER);
        return NULL;
    }
    Format format = window_format(number - 1);
    WglContext *context = context_create(sizeof *context, &format, (Context *)sharing, flags);
    if (!context || !context_offers(&context->base, attribute_in(attributes, MAJOR_VERSION, 1),
                                    attribute_in(attributes, MINOR_VERSION, 0))) {
        if (context)
            context_release(&context->base);
        refuse(context ? INVALID_VERSION : ERROR_DLL_INIT_FAILED);
        return NULL;
    }
    EnterCriticalSection(&wgl_lock);
    context->next = contexts;
    contexts = context;
    LeaveCriticalSection(&wgl_lock);
    return (HGLRC)context;
}

HGLRC WINAPI wglCreateLayerContext(HDC device, int layer) {
    return wglCreateContextAttribsARB(device, NULL, (int[]){LAYER_PLANE, layer, 0});
}

HGLRC WINAPI wglCreateContext(HDC device) {
    return wglCreateLayerContext(device, 0);
}

BOOL WINAPI wglDeleteContext(HGLRC handle) {
    if (handle && (WglContext *)handle == current())
        context_make_current(NULL);
    EnterCriticalSection(&wgl_lock);
    WglContext **link = link_to(handle), *context = *link;
    DWORD error = !context ? ERROR_INVALID_HANDLE : context->surface ? ERROR_BUSY : 0;
    if (!error)
        *link = context->next;
    LeaveCriticalSection(&wgl_lock);
    if (error)
        return refuse(error);
    context_release(&context->base);
    return TRUE;
}

static void set_surface(WglContext *context, HDC device, Surface *surface) {
    EnterCriticalSection(&wgl_lock);
    if (context->surface)
        context->surface->users--;
    if (surface)
        surface->users++;
    context->surface = surface;
    context->device = device;
    LeaveCriticalSection(&wgl_lock);
}

void context_leaving(Context *context) {
    glFlush();
    set_surface((WglContext *)context, NULL, NULL);
}

BOOL WINAPI wglMakeCurrent(HDC device, HGLRC handle) {
    glFlush();
    EnterCriticalSection(&wgl_lock);
    WglContext *context = *link_to(handle);
    Surface *surface = surface_find(device);
    DWORD error =
        !handle                                    ? 0
        : !context                                 ? ERROR_INVALID_HANDLE
        : !surface                                 ? ERROR_INVALID_PIXEL_FORMAT
        : context->surface && context != current() ? ERROR_BUSY
        : !surface_follow(surface) || !context_bind(&context->base, surface->framebuffer, surface->framebuffer)
            ? ERROR_NOT_ENOUGH_MEMORY
            : 0;
    if (context && !error)
        set_surface(context, device, surface);
    LeaveCriticalSection(&wgl_lock);
    /* As on Windows, a failure leaves no context current. */
    context_make_current(error ? NULL : (Context *)context);
    return error ? refuse(error) : TRUE;
}

HGLRC WINAPI wglGetCurrentContext(void) {
    return (HGLRC)current();
}

HDC WINAPI wglGetCurrentDC(void) {
    return current() ? current()->device : NULL;
}

BOOL WINAPI wglShareLists(HGLRC owner, HGLRC joining) {
    return find(owner) && find(joining) &&
           (context_share((Context *)joining, (Context *)owner) || refuse(ERROR_INVALID_OPERATION));
}

BOOL WINAPI wglCopyContext(HGLRC from, HGLRC to, UINT groups) {
    return find(from) && find(to) &&
           (find(to)->surface ? refuse(ERROR_BUSY) : context_copy((Context *)from, (Context *)to, groups));
}

static const char *WINAPI wglGetExtensionsStringEXT(void) {
    return "WGL_ARB_create_context WGL_ARB_extensions_string WGL_EXT_extensions_string WGL_EXT_swap_control";
}

static const char *WINAPI wglGetExtensionsStringARB(HDC device) {
    (void)device;
    return wglGetExtensionsStringEXT();
}

static BOOL WINAPI wglSwapIntervalEXT(int interval) {
    return !current() ? refuse(ERROR_DC_NOT_FOUND)
                      : pacer_set(&current()->surface->pacer, interval) || refuse(ERROR_INVALID_DATA);
}

static int WINAPI wglGetSwapIntervalEXT(void) {
    return current() ? current()->surface->pacer.interval : 0;
}

PROC WINAPI wglGetProcAddress(LPCSTR name) {
    static const Procedure EXTENSIONS[] = {
        PROCEDURE(wglCreateContextAttribsARB), PROCEDURE(wglGetExtensionsStringARB),
        PROCEDURE(wglGetExtensionsStringEXT),  PROCEDURE(wglSwapIntervalEXT),
        PROCEDURE(wglGetSwapIntervalEXT),      {0},
    };
    if (!current())
        return NULL;
    bool strict = current()->base.strict;
    Function found = texgl_find_gl(name, strict);
    return (PROC)(found || strict ? found : texgl_find_in(EXTENSIONS, name));
}

/* On Windows this finds what the system adds to a driver; there is nothing of the kind here. */
PROC WINAPI wglGetDefaultProcAddress(LPCSTR name) {
    (void)name;
    return NULL;
}
