/* The workloads' context, from EGL. Mesa 26 has no OSMesa. */
#include "workloads.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <stddef.h>

int make_current(int width, int height) {
    static EGLContext context;
    static EGLSurface surface;
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLint wishes[] = {EGL_SURFACE_TYPE,
                       EGL_PBUFFER_BIT,
                       EGL_RENDERABLE_TYPE,
                       EGL_OPENGL_BIT,
                       EGL_ALPHA_SIZE,
                       8,
                       EGL_DEPTH_SIZE,
                       24,
                       EGL_STENCIL_SIZE,
                       8,
                       EGL_NONE};
    EGLConfig config;
    EGLint count;
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API) ||
        !eglChooseConfig(display, wishes, &config, 1, &count) || count == 0)
        return 0;
    context = context ? context : eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    if (surface)
        eglDestroySurface(display, surface);
    surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE});
    return eglMakeCurrent(display, surface, surface, context);
}

void finish_frame(void) {
    GLint area[4];
    glGetIntegerv(GL_VIEWPORT, area);
    glReadPixels(0, 0, area[2], area[3], GL_RGBA, GL_UNSIGNED_BYTE, frame);
}
