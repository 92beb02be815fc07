/* Rendering contexts, and the WGL extensions. */
#include "wgl.h"

#include "procedures.h"
#include "refusals.h"

static void leave(Context *context, bool thread_ends);

static const WindowSystem SYSTEM = {"WGL", wgl_begin_frame, wgl_suspect_resize, wgl_show_front, leave};

/* From WGL_ARB_create_context. */
enum {
    MAJOR_VERSION = 0x2091,
    MINOR_VERSION,
    LAYER_PLANE,
    FLAGS,
    INVALID_VERSION,
    INVALID_PROFILE,
    PROFILE_MASK = 0x9126
};
enum { DEBUG_BIT = 1, FORWARD_COMPATIBLE_BIT = 2, CORE_BIT = 1, COMPATIBILITY_BIT = 2 };

#define NO_CONTEXT "a WGL context is refused, as it was deleted or never made"
#define BUSY "a WGL context is refused, as it is current on another thread"
#define NO_FORMAT "a device context is refused, as SetPixelFormat has not been called for it"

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
        refuse(ERROR_INVALID_HANDLE, NO_CONTEXT);
    return context;
}

static WglContext *current(void) {
    return (WglContext *)context_current();
}

static bool refuse_request(DWORD error, const char *reason) {
    refusal_explain("%s", reason);
    return refuse(error, NULL);
}

static bool check_request(const int *attributes) {
    int flags = attribute_in(attributes, FLAGS, 0), profile = attribute_in(attributes, PROFILE_MASK, CORE_BIT);
    if (attribute_in(attributes, LAYER_PLANE, 0) != 0)
        return refuse_request(ERROR_INVALID_PARAMETER, NO_LAYERS);
    if (flags & ~(DEBUG_BIT | (attribute_in(attributes, MAJOR_VERSION, 1) >= 3 ? FORWARD_COMPATIBLE_BIT : 0)))
        return refuse_request(
            INVALID_VERSION,
            "a WGL context is refused: of the flags, texgl has only debug and, from OpenGL 3.0 on, forward-compatible");
    return profile == CORE_BIT || profile == COMPATIBILITY_BIT ||
           refuse_request(INVALID_PROFILE, "a WGL context is refused, as its profile must be core or compatibility");
}

static HGLRC WINAPI wglCreateContextAttribsARB(HDC device, HGLRC sharing, const int *attributes) {
    int number = wglGetPixelFormat(device), flags = attribute_in(attributes, FLAGS, 0);
    if (!number)
        refuse(ERROR_INVALID_PIXEL_FORMAT, NO_FORMAT);
    if (!number || (sharing && !find(sharing)) || !check_request(attributes))
        return NULL;
    int major = attribute_in(attributes, MAJOR_VERSION, 1), minor = attribute_in(attributes, MINOR_VERSION, 0);
    int profile = context_profile(major, minor, attribute_in(attributes, PROFILE_MASK, CORE_BIT) == CORE_BIT,
                                  flags & FORWARD_COMPATIBLE_BIT);
    Format format = window_format(number - 1);
    WglContext *context = context_create(&SYSTEM, sizeof *context, &format, (Context *)sharing,
                                         profile | (flags & DEBUG_BIT ? CONTEXT_DEBUG : 0));
    if (!context || !context_offers(&context->base, major, minor)) {
        if (context)
            context_release(&context->base);
        refuse(context ? INVALID_VERSION : ERROR_DLL_INIT_FAILED, NULL);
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

static void set_surface(WglContext *context, HDC device, Surface *surface) {
    EnterCriticalSection(&wgl_lock);
    if (context->surface) {
        context->surface->users--;
        CloseHandle(context->thread);
    }
    if (surface) {
        surface->users++;
        context->thread = OpenThread(SYNCHRONIZE, FALSE, GetCurrentThreadId());
    }
    context->surface = surface;
    context->device = device;
    LeaveCriticalSection(&wgl_lock);
}

/* A thread's end is announced under the loader lock, where nothing can be done, so it is noticed here. */
static bool is_busy(WglContext *context) {
    EnterCriticalSection(&wgl_lock);
    if (context->surface && WaitForSingleObject(context->thread, 0) == WAIT_OBJECT_0) {
        set_surface(context, NULL, NULL);
        context->base.threads--;
        context->base.references--;
    }
    bool busy = context->surface != NULL;
    LeaveCriticalSection(&wgl_lock);
    return busy;
}

BOOL WINAPI wglDeleteContext(HGLRC handle) {
    if (context_is_reentered())
        return refuse(ERROR_BUSY, NULL);
    if (handle && (WglContext *)handle == current())
        context_make_current(NULL);
    EnterCriticalSection(&wgl_lock);
    WglContext **link = link_to(handle), *context = *link;
    bool deletes = context && !is_busy(context);
    if (deletes)
        *link = context->next;
    LeaveCriticalSection(&wgl_lock);
    if (!deletes)
        return context ? refuse(ERROR_BUSY, BUSY) : refuse(ERROR_INVALID_HANDLE, NO_CONTEXT);
    context_release(&context->base);
    return TRUE;
}

static void leave(Context *context, bool thread_ends) {
    if (!thread_ends)
        glFlush();
    set_surface((WglContext *)context, NULL, NULL);
}

static BOOL bind_surface(WglContext *context, HDC device) {
    Surface *surface = surface_find(device);
    if (!context)
        return refuse(ERROR_INVALID_HANDLE, NO_CONTEXT);
    if (!surface)
        return refuse(ERROR_INVALID_PIXEL_FORMAT, NO_FORMAT);
    if (context != current() && is_busy(context))
        return refuse(ERROR_BUSY, BUSY);
    if (!surface_follow(surface) || !context_bind(&context->base, surface->framebuffer, surface->framebuffer))
        return refuse(ERROR_NOT_ENOUGH_MEMORY,
                      "wglMakeCurrent is refused, as the window is gone or its buffers cannot be made");
    set_surface(context, device, surface);
    return TRUE;
}

BOOL WINAPI wglMakeCurrent(HDC device, HGLRC handle) {
    if (context_is_reentered())
        return refuse(ERROR_BUSY, NULL);
    glFlush();
    EnterCriticalSection(&wgl_lock);
    WglContext *context = *link_to(handle);
    BOOL done = !handle || bind_surface(context, device);
    DWORD error = GetLastError();
    LeaveCriticalSection(&wgl_lock);
    /* As on Windows, a failure leaves no context current. */
    context_make_current(done ? (Context *)context : NULL);
    return done || refuse(error, NULL);
}

HGLRC WINAPI wglGetCurrentContext(void) {
    return (HGLRC)current();
}

HDC WINAPI wglGetCurrentDC(void) {
    return current() ? current()->device : NULL;
}

BOOL WINAPI wglShareLists(HGLRC owner, HGLRC joining) {
    return find(owner) && find(joining) &&
           (context_share((Context *)joining, (Context *)owner) ||
            refuse(ERROR_INVALID_OPERATION, "wglShareLists is refused, as the second context has objects of its own"));
}

BOOL WINAPI wglCopyContext(HGLRC from, HGLRC to, UINT groups) {
    return find(from) && find(to) &&
           (is_busy(find(to)) ? refuse(ERROR_BUSY, "wglCopyContext cannot change a context that is current")
                              : context_copy((Context *)from, (Context *)to, groups));
}

static const char *WINAPI wglGetExtensionsStringEXT(void) {
    return "WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string WGL_ARB_multisample "
           "WGL_ARB_pixel_format "
           "WGL_EXT_extensions_string WGL_EXT_swap_control";
}

static const char *WINAPI wglGetExtensionsStringARB(HDC device) {
    (void)device;
    return wglGetExtensionsStringEXT();
}

static BOOL WINAPI wglSwapIntervalEXT(int interval) {
    return !current() ? refuse(ERROR_DC_NOT_FOUND, "wglSwapIntervalEXT needs a current context")
                      : pacer_set(&current()->surface->pacer, interval) ||
                            refuse(ERROR_INVALID_DATA, "wglSwapIntervalEXT needs an interval of 0 or more");
}

static int WINAPI wglGetSwapIntervalEXT(void) {
    return current() ? current()->surface->pacer.interval : 0;
}

PROC WINAPI wglGetProcAddress(LPCSTR name) {
    static const Procedure EXTENSIONS[] = {
        PROCEDURE(wglCreateContextAttribsARB),
        PROCEDURE(wglGetExtensionsStringARB),
        PROCEDURE(wglGetExtensionsStringEXT),
        PROCEDURE(wglSwapIntervalEXT),
        PROCEDURE(wglGetSwapIntervalEXT),
        {"wglGetPixelFormatAttribivARB", (Function)get_integer_attributes, false},
        {"wglGetPixelFormatAttribfvARB", (Function)get_float_attributes, false},
        {"wglChoosePixelFormatARB", (Function)choose_by_attributes, false},
        {0},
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
