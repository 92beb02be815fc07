/* Fences, which are signalled by the time that they are made, and the images that texgl has no use for. */
#include "egl.h"

#include <stdlib.h>

static EGLSync create_fence(EGLDisplay display, EGLenum type, bool has_attributes, EGLint bad_type) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_NO_SYNC;
    void *fence = NULL;
    if (type != EGL_SYNC_FENCE || has_attributes) {
        egl_fail(has_attributes ? EGL_BAD_ATTRIBUTE : bad_type,
                 "an EGL sync object must be a fence, with no attributes");
    } else if (!egl_current() || egl_current()->platform != platform) {
        egl_fail(EGL_BAD_MATCH, "an EGL fence needs a current context of its display");
    } else if ((fence = malloc(1)) && handle_add(platform, SYNC, fence)) {
        context_flush(context_current());
        egl_succeed();
    } else {
        free(fence);
        fence = NULL;
        egl_fail(EGL_BAD_ALLOC, NULL);
    }
    platform_unlock(platform);
    return fence;
}

static EGLSync create(EGLDisplay display, EGLenum type, const EGLAttrib *attributes) {
    return create_fence(display, type, attributes && *attributes != EGL_NONE, EGL_BAD_PARAMETER);
}

static EGLSync create_khr(EGLDisplay display, EGLenum type, const EGLint *attributes) {
    egl_enter_directly();
    return create_fence(display, type, attributes && *attributes != EGL_NONE, EGL_BAD_ATTRIBUTE);
}

static bool exists(EGLDisplay display, EGLSync fence, bool destroys) {
    egl_enter_directly();
    Platform *platform = platform_enter(display);
    if (!platform)
        return false;
    bool found = destroys ? handle_destroy(platform, SYNC, fence) : handle_find(platform, SYNC, fence) && egl_succeed();
    platform_unlock(platform);
    return found;
}

static EGLBoolean destroy(EGLDisplay display, EGLSync fence) {
    return exists(display, fence, true);
}

static EGLint wait_here(EGLDisplay display, EGLSync fence, EGLint flags, EGLTime timeout) {
    (void)flags, (void)timeout;
    return exists(display, fence, false) ? EGL_CONDITION_SATISFIED : EGL_FALSE;
}

static EGLBoolean wait_in_server(EGLDisplay display, EGLSync fence, EGLint flags) {
    return exists(display, fence, false) &&
           (flags ? egl_fail(EGL_BAD_PARAMETER, NULL) : egl_current() || egl_fail(EGL_BAD_MATCH, NULL));
}

static EGLint wait_in_server_khr(EGLDisplay display, EGLSync fence, EGLint flags) {
    return (EGLint)wait_in_server(display, fence, flags);
}

static EGLBoolean query_khr(EGLDisplay display, EGLSync fence, EGLint name, EGLint *value) {
    static const int ANSWERS[][2] = {{EGL_SYNC_TYPE, EGL_SYNC_FENCE},
                                     {EGL_SYNC_STATUS, EGL_SIGNALED},
                                     {EGL_SYNC_CONDITION, EGL_SYNC_PRIOR_COMMANDS_COMPLETE}};
    return exists(display, fence, false) && (!value ? egl_fail(EGL_BAD_PARAMETER, NULL)
                                                    : look_up(ANSWERS, sizeof ANSWERS / sizeof *ANSWERS, name, value) ||
                                                          egl_fail(EGL_BAD_ATTRIBUTE, NULL));
}

static EGLBoolean query(EGLDisplay display, EGLSync fence, EGLint name, EGLAttrib *value) {
    EGLint narrow;
    if (!query_khr(display, fence, name, value ? &narrow : NULL))
        return EGL_FALSE;
    *value = narrow;
    return EGL_TRUE;
}

static EGLBoolean destroy_image(EGLDisplay display, EGLImage image) {
    (void)image;
    return platform_find(display) &&
           egl_fail(EGL_BAD_PARAMETER, "texgl has no EGL images; share the texture between contexts instead");
}

static EGLImage create_image(EGLDisplay display, EGLContext context, EGLenum target, EGLClientBuffer buffer,
                             const EGLAttrib *attributes) {
    (void)context, (void)target, (void)attributes;
    destroy_image(display, buffer);
    return EGL_NO_IMAGE;
}

/* Programs take these names for granted where EGL 1.5 is. */
static EGLImageKHR create_image_khr(EGLDisplay display, EGLContext context, EGLenum target, EGLClientBuffer buffer,
                                    const EGLint *attributes) {
    (void)attributes;
    return create_image(display, context, target, buffer, NULL);
}

const Procedure SYNC_PROCEDURES[] = {
    EGL_PROCEDURE(eglCreateSync, create),
    EGL_PROCEDURE(eglCreateSyncKHR, create_khr),
    EGL_PROCEDURE(eglDestroySync, destroy),
    EGL_PROCEDURE(eglDestroySyncKHR, destroy),
    EGL_PROCEDURE(eglClientWaitSync, wait_here),
    EGL_PROCEDURE(eglClientWaitSyncKHR, wait_here),
    EGL_PROCEDURE(eglWaitSync, wait_in_server),
    EGL_PROCEDURE(eglWaitSyncKHR, wait_in_server_khr),
    EGL_PROCEDURE(eglGetSyncAttrib, query),
    EGL_PROCEDURE(eglGetSyncAttribKHR, query_khr),
    EGL_PROCEDURE(eglCreateImage, create_image),
    EGL_PROCEDURE(eglCreateImageKHR, create_image_khr),
    EGL_PROCEDURE(eglDestroyImage, destroy_image),
    EGL_PROCEDURE(eglDestroyImageKHR, destroy_image),
    {0},
};
