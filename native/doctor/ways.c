#include "ways.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#define CALL(name) ((__typeof__(&name))symbol(#name))

static const char NO_CONTEXT[] = "no context was made; texgl's message gives the cause and the fix";

void fail(const char *advice) {
    printf("fails: %s\n", advice);
    exit(1);
}

static void load(const char *name, const char *fix) {
    if (!dlopen(name, RTLD_LAZY | RTLD_GLOBAL)) {
        printf("fails: %s; %s\n", dlerror(), fix);
        exit(1);
    }
}

static void *symbol(const char *name) {
    void *found = dlsym(RTLD_DEFAULT, name);
    if (!found) {
        printf("fails: no library has %s; install libglvnd's libGL.so.1, which Debian calls libgl1\n", name);
        exit(1);
    }
    return found;
}

Finder open_osmesa(void) {
    static GLuint frame[SIDE * SIDE];
    load("libOSMesa.so.8", "install texgl again");
    void *(*create)(GLenum, void *) = symbol("OSMesaCreateContext"), *context = create(GL_RGBA, NULL);
    GLboolean (*make_current)(void *, void *, GLenum, GLsizei, GLsizei) = symbol("OSMesaMakeCurrent");
    if (!context || !make_current(context, frame, GL_UNSIGNED_BYTE, SIDE, SIDE))
        fail(NO_CONTEXT);
    return symbol("OSMesaGetProcAddress");
}

Finder open_egl(void) {
    load("libEGL.so.1", "install texgl again");
    EGLDisplay display = CALL(eglGetPlatformDisplay)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    const EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE};
    EGLConfig config;
    EGLint count = 0;
    if (!CALL(eglInitialize)(display, NULL, NULL) || !CALL(eglBindAPI)(EGL_OPENGL_API) ||
        !CALL(eglChooseConfig)(display, wishes, &config, 1, &count) || !count)
        fail("the system's libEGL.so.1 does not load texgl; replace it with libglvnd's, or use OSMesa");
    EGLSurface surface = CALL(eglCreatePbufferSurface)(display, config, size);
    EGLContext context = CALL(eglCreateContext)(display, config, EGL_NO_CONTEXT, NULL);
    if (!context || !CALL(eglMakeCurrent)(display, surface, surface, context))
        fail(NO_CONTEXT);
    /* Many programs take their functions from there, and not from EGL. */
    load("libGL.so.1", "install texgl again");
    return symbol("glXGetProcAddressARB");
}

Finder open_glx(void) {
    load("libX11.so.6", "install Xlib, which Debian calls libx11-6");
    load("libGL.so.1", "install texgl again");
    Display *display = CALL(XOpenDisplay)(NULL);
    if (!display)
        fail("the X display does not open; check DISPLAY and XAUTHORITY, or use xvfb-run");
    int count = 0;
    const int wishes[] = {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None};
    const int size[] = {GLX_PBUFFER_WIDTH, SIDE, GLX_PBUFFER_HEIGHT, SIDE, None};
    GLXFBConfig *configs = CALL(glXChooseFBConfig)(display, DefaultScreen(display), wishes, &count);
    if (!count)
        fail("the screen has no usable visual; it needs 24-bit colour, libX11-xcb.so.1 and libxcb-shm.so.0");
    GLXPbuffer buffer = CALL(glXCreatePbuffer)(display, *configs, size);
    GLXContext context = CALL(glXCreateNewContext)(display, *configs, GLX_RGBA_TYPE, NULL, True);
    if (!context || !CALL(glXMakeContextCurrent)(display, buffer, buffer, context))
        fail(NO_CONTEXT);
    return symbol("glXGetProcAddressARB");
}
