/* eglInitialize and eglTerminate. */
#include "egl.h"

/* The default display is X's if there is one, and otherwise has no windows. A connection of our own stays open. */
static bool connect_to_x(Platform *platform) {
    if (platform->x || (platform->kind != EGL_NONE && platform->kind != EGL_PLATFORM_X11_KHR))
        return true;
    Display *x = platform->native ? platform->native : getenv("DISPLAY") && x11_load(false) ? XOpenDisplay(NULL) : NULL;
    if (!x)
        return platform->kind == EGL_NONE;
    if (platform->screen >= ScreenCount(x)) {
        if (!platform->native)
            XCloseDisplay(x);
        return false;
    }
    XExtCodes *codes = XAddExtension(x);
    if (codes)
        XESetCloseDisplay(x, codes->extension, platforms_note_close);
    platform->shares_memory = x11_can_share_memory(XGetXCBConnection(x));
    platform->x = x;
    return true;
}

static EGLBoolean initialize(EGLDisplay display, EGLint *major, EGLint *minor) {
    Platform *platform = platform_find(display);
    if (!platform)
        return EGL_FALSE;
    Display *programs = platform->kind == EGL_PLATFORM_X11_KHR ? platform->native : NULL;
    if ((programs && !x11_load(true)) || (platform->kind == EGL_PLATFORM_WAYLAND_KHR && !wayland_load()))
        return egl_fail(EGL_NOT_INITIALIZED, NULL);
    if (programs)
        XLockDisplay(programs);
    pthread_mutex_lock(&platform->mutex);
    bool is_new = !platform->is_initialized || (programs && !platform->x);
    bool connected = platform->is_initialized = !is_new || connect_to_x(platform);
    if (is_new && connected)
        configs_create(platform);
    pthread_mutex_unlock(&platform->mutex);
    if (programs)
        XUnlockDisplay(programs);
    if (!connected)
        return egl_fail(EGL_NOT_INITIALIZED, "eglInitialize cannot open the X display or its screen; check DISPLAY");
    if (major)
        *major = 1;
    if (minor)
        *minor = 5;
    return egl_succeed();
}

static EGLBoolean terminate(EGLDisplay display) {
    Platform *platform = platform_find(display);
    if (!platform || context_is_reentered())
        return platform ? egl_fail(EGL_BAD_ACCESS, NULL) : EGL_FALSE;
    platform_lock(platform);
    for (Handle *handle = platform->handles; handle; handle = handle->next)
        handle->is_destroyed = true;
    handles_sweep(platform);
    platform->is_initialized = false;
    platform_unlock(platform);
    return egl_succeed();
}

const Procedure INITIALIZE_PROCEDURES[] = {
    EGL_PROCEDURE(eglInitialize, initialize),
    EGL_PROCEDURE(eglTerminate, terminate),
    {0},
};
