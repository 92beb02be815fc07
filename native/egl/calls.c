/* What every EGL call needs: the thread's error, attribute lists, and the dispatcher that made the call. */
#include "egl.h"

Dispatcher egl_dispatcher;
static __thread EGLint last_error = EGL_SUCCESS;

EGLBoolean egl_fail(EGLint error, const char *reason) {
    last_error = error;
    return reason ? texgl_explain("%s", reason) : EGL_FALSE;
}

EGLBoolean egl_succeed(void) {
    last_error = EGL_SUCCESS;
    return EGL_TRUE;
}

EGLint egl_take_error(void) {
    EGLint error = last_error;
    last_error = EGL_SUCCESS;
    return error;
}

void egl_enter_directly(void) {
    egl_dispatcher.calls->threadInit();
    egl_dispatcher.calls->setLastVendor(egl_dispatcher.vendor);
}

EGLenum egl_bound_api(void) {
    return egl_dispatcher.calls->getCurrentApi();
}

EGLint egl_attribute(const EGLint *list, EGLint name, EGLint fallback) {
    EGLint value = fallback;
    for (; list && list[0] != EGL_NONE; list += 2)
        if (list[0] == name)
            value = list[1];
    return value;
}

bool egl_has_only(const EGLint *list, const EGLint *known) {
    for (; list && list[0] != EGL_NONE; list += 2) {
        const EGLint *name = known;
        while (*name != EGL_NONE && *name != list[0])
            name++;
        if (*name == EGL_NONE)
            return texgl_explain("EGL attribute 0x%X is not for this call, or belongs to an extension that texgl lacks",
                                 list[0]);
    }
    return true;
}

EGLDeviceEXT egl_device(void) {
    static char device;
    return &device;
}
