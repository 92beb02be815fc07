/* Displays, their locks, and the lifetimes of what they hand out. */
#include "egl.h"

#include <stdlib.h>

static Platform *_Atomic platforms;
static pthread_mutex_t list_mutex = PTHREAD_MUTEX_INITIALIZER;

/* The threads that held the locks do not exist in the child of a fork. */
static void unlock_all(void) {
    list_mutex = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
    for (Platform *platform = platforms; platform; platform = platform->next)
        platform->mutex = (pthread_mutex_t)PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;
}

__attribute__((constructor)) static void watch_forks(void) {
    pthread_atfork(NULL, NULL, unlock_all);
}

EGLDisplay platform_get(EGLenum kind, void *native, const EGLAttrib *attributes) {
    texgl_announce("EGL");
    int screen = -1;
    for (; attributes && attributes[0] != EGL_NONE; attributes += 2) {
        if (attributes[0] != EGL_PLATFORM_X11_SCREEN_KHR || kind != EGL_PLATFORM_X11_KHR || attributes[1] < 0)
            return egl_fail(EGL_BAD_ATTRIBUTE, "an EGL display is refused; its only attribute is an X11 screen"), NULL;
        screen = (int)attributes[1];
    }
    bool is_known = kind == EGL_PLATFORM_X11_KHR || kind == EGL_PLATFORM_WAYLAND_KHR ||
                    (kind == EGL_PLATFORM_DEVICE_EXT && native == egl_device()) ||
                    ((kind == EGL_NONE || kind == EGL_PLATFORM_SURFACELESS_MESA) && !native);
    if (!is_known)
        return egl_fail(EGL_BAD_PARAMETER,
                        "an EGL display is refused; texgl has the X11, Wayland, surfaceless and device platforms"),
               NULL;
    pthread_mutex_lock(&list_mutex);
    Platform *platform = platforms;
    while (platform && !(platform->kind == kind && platform->native == native && platform->screen == screen))
        platform = platform->next;
    if (!platform && (platform = malloc(sizeof *platform))) {
        *platform = (Platform){.next = platforms,
                               .kind = kind,
                               .native = native,
                               .screen = screen,
                               .mutex = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP};
        platforms = platform;
    }
    pthread_mutex_unlock(&list_mutex);
    platform ? egl_succeed() : egl_fail(EGL_BAD_ALLOC, NULL);
    return platform;
}

Platform *platform_find(EGLDisplay display) {
    Platform *platform = platforms;
    while (platform && platform != display)
        platform = platform->next;
    if (!platform)
        egl_fail(EGL_BAD_DISPLAY, "an EGL call is given no display");
    return platform;
}

/* Xlib's lock comes first, as a thread of the program may hold that while it calls us. Nobody else knows our own. */
Display *programs_display(Platform *platform) {
    return platform->native ? platform->x : NULL;
}

void platform_lock(Platform *platform) {
    for (;;) {
        Display *x = programs_display(platform);
        if (x)
            XLockDisplay(x);
        pthread_mutex_lock(&platform->mutex);
        if (x == programs_display(platform))
            return;
        pthread_mutex_unlock(&platform->mutex);
        if (x)
            XUnlockDisplay(x);
    }
}

void platform_unlock(Platform *platform) {
    Display *x = programs_display(platform);
    pthread_mutex_unlock(&platform->mutex);
    if (x)
        XUnlockDisplay(x);
}

Platform *platform_enter(EGLDisplay display) {
    Platform *platform = platform_find(display);
    if (!platform)
        return NULL;
    if (context_is_reentered())
        return egl_fail(EGL_BAD_ACCESS, NULL), NULL;
    platform_lock(platform);
    if (platform->is_initialized)
        return platform;
    platform_unlock(platform);
    egl_fail(EGL_NOT_INITIALIZED, "an EGL call is refused, as eglInitialize has not been called for its display");
    return NULL;
}

bool handle_add(Platform *platform, Kind kind, void *object) {
    Handle *handle = malloc(sizeof *handle);
    if (handle) {
        *handle = (Handle){platform->handles, kind, object, false};
        platform->handles = handle;
    }
    return handle;
}

static Handle *handle_of(Platform *platform, Kind kind, void *object) {
    Handle *handle = platform->handles;
    while (handle && (handle->object != object || handle->kind != kind || handle->is_destroyed))
        handle = handle->next;
    if (!handle)
        egl_fail(kind == CONTEXT   ? EGL_BAD_CONTEXT
                 : kind == SURFACE ? EGL_BAD_SURFACE
                                   : EGL_BAD_PARAMETER,
                 "an EGL call is given an object that was destroyed, or is not of its display");
    return handle;
}

void *handle_find(Platform *platform, Kind kind, void *object) {
    return handle_of(platform, kind, object) ? object : NULL;
}

bool handle_destroy(Platform *platform, Kind kind, void *object) {
    Handle *handle = handle_of(platform, kind, object);
    if (!handle)
        return false;
    handle->is_destroyed = true;
    handles_sweep(platform);
    return egl_succeed();
}

void handles_sweep(Platform *platform) {
    for (Handle **link = &platform->handles; *link;) {
        Handle *handle = *link;
        /* The program may end its connection next, even while the surface is current. */
        if (handle->is_destroyed && handle->kind == SURFACE) {
            presenter_close(((Surface *)handle->object)->presenter);
            ((Surface *)handle->object)->presenter = NULL;
        }
        if (!handle->is_destroyed || (handle->kind == SURFACE && ((Surface *)handle->object)->references > 1)) {
            link = &handle->next;
            continue;
        }
        *link = handle->next;
        if (handle->kind == SURFACE)
            canvas_close(&((Surface *)handle->object)->canvas);
        if (handle->kind == CONTEXT)
            context_release(handle->object);
        else
            free(handle->object);
        free(handle);
    }
}

/* Surfaces that are still current go on, unseen. */
static void disconnect(Platform *platform) {
    for (Handle *handle = platform->handles; handle; handle = handle->next)
        if (handle->kind == SURFACE)
            canvas_disconnect(&((Surface *)handle->object)->canvas);
    platform->x = NULL;
}

int platforms_note_close(Display *x, XExtCodes *codes) {
    (void)codes;
    for (Platform *platform = platforms; platform; platform = platform->next) {
        if (platform->x == x) {
            pthread_mutex_lock(&platform->mutex);
            disconnect(platform);
            pthread_mutex_unlock(&platform->mutex);
        }
    }
    return 0;
}
