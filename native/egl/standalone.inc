/* The functions of EGL 1.5 that standalone.c passes on as they are. */
FORWARD(EGLint, eglGetError, (), void)
FORWARD(EGLBoolean, eglInitialize, (display, major, minor), EGLDisplay display, EGLint *major, EGLint *minor)
FORWARD(EGLBoolean, eglTerminate, (display), EGLDisplay display)
FORWARD(EGLBoolean, eglGetConfigs, (display, configs, room, count),
        EGLDisplay display, EGLConfig *configs, EGLint room, EGLint *count)
FORWARD(EGLBoolean, eglChooseConfig, (display, list, configs, room, count),
        EGLDisplay display, const EGLint *list, EGLConfig *configs, EGLint room, EGLint *count)
FORWARD(EGLBoolean, eglGetConfigAttrib, (display, config, name, value),
        EGLDisplay display, EGLConfig config, EGLint name, EGLint *value)
FORWARD(EGLContext, eglCreateContext, (display, config, context, list),
        EGLDisplay display, EGLConfig config, EGLContext context, const EGLint *list)
FORWARD(EGLBoolean, eglDestroyContext, (display, context), EGLDisplay display, EGLContext context)

FORWARD(EGLBoolean, eglQueryContext, (display, context, name, value),
        EGLDisplay display, EGLContext context, EGLint name, EGLint *value)
FORWARD(EGLSurface, eglCreateWindowSurface, (display, config, window, list),
        EGLDisplay display, EGLConfig config, EGLNativeWindowType window, const EGLint *list)
FORWARD(EGLSurface, eglCreatePixmapSurface, (display, config, pixmap, list),
        EGLDisplay display, EGLConfig config, EGLNativePixmapType pixmap, const EGLint *list)
FORWARD(EGLSurface, eglCreatePbufferSurface, (display, config, list), EGLDisplay display, EGLConfig config, const EGLint *list)
FORWARD(EGLSurface, eglCreatePlatformWindowSurface, (display, config, native, list),
        EGLDisplay display, EGLConfig config, void *native, const EGLAttrib *list)
FORWARD(EGLSurface, eglCreatePlatformPixmapSurface, (display, config, native, list),
        EGLDisplay display, EGLConfig config, void *native, const EGLAttrib *list)
FORWARD(EGLSurface, eglCreatePbufferFromClientBuffer, (display, type, buffer, config, list),
        EGLDisplay display, EGLenum type, EGLClientBuffer buffer, EGLConfig config, const EGLint *list)
FORWARD(EGLBoolean, eglDestroySurface, (display, surface), EGLDisplay display, EGLSurface surface)
FORWARD(EGLBoolean, eglQuerySurface, (display, surface, name, value),
        EGLDisplay display, EGLSurface surface, EGLint name, EGLint *value)
FORWARD(EGLBoolean, eglSurfaceAttrib, (display, surface, name, value),
        EGLDisplay display, EGLSurface surface, EGLint name, EGLint value)
FORWARD(EGLBoolean, eglBindTexImage, (display, surface, name), EGLDisplay display, EGLSurface surface, EGLint name)
FORWARD(EGLBoolean, eglReleaseTexImage, (display, surface, name), EGLDisplay display, EGLSurface surface, EGLint name)
FORWARD(EGLBoolean, eglSwapBuffers, (display, surface), EGLDisplay display, EGLSurface surface)
FORWARD(EGLBoolean, eglCopyBuffers, (display, surface, pixmap), EGLDisplay display, EGLSurface surface, EGLNativePixmapType pixmap)
FORWARD(EGLBoolean, eglSwapInterval, (display, value), EGLDisplay display, EGLint value)
FORWARD(EGLBoolean, eglWaitGL, (), void)
FORWARD(EGLBoolean, eglWaitClient, (), void)
FORWARD(EGLBoolean, eglWaitNative, (name), EGLint name)
FORWARD(EGLSync, eglCreateSync, (display, type, list), EGLDisplay display, EGLenum type, const EGLAttrib *list)
FORWARD(EGLBoolean, eglDestroySync, (display, sync), EGLDisplay display, EGLSync sync)
FORWARD(EGLint, eglClientWaitSync, (display, sync, flags, timeout),
        EGLDisplay display, EGLSync sync, EGLint flags, EGLTime timeout)
FORWARD(EGLBoolean, eglWaitSync, (display, sync, flags), EGLDisplay display, EGLSync sync, EGLint flags)
FORWARD(EGLBoolean, eglGetSyncAttrib, (display, sync, name, value),
        EGLDisplay display, EGLSync sync, EGLint name, EGLAttrib *value)
FORWARD(EGLImage, eglCreateImage, (display, context, type, buffer, list),
        EGLDisplay display, EGLContext context, EGLenum type, EGLClientBuffer buffer, const EGLAttrib *list)
FORWARD(EGLBoolean, eglDestroyImage, (display, image), EGLDisplay display, EGLImage image)
