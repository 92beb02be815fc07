/* EGL: its platforms, and the lifetimes of its objects on several threads. Needs an X display. */
#define EGL_EGLEXT_PROTOTYPES
#include "support/check.h"
#include "support/process.h"

#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <pthread.h>

enum { SIDE = 40, GREEN = 0xFF00FF00 };

static EGLDisplay display;
static EGLConfig config;
static EGLContext context;

static void open_display(EGLDisplay given, EGLint surface_type, EGLint samples) {
    EGLint major, minor, count;
    display = given;
    CHECK(eglInitialize(display, &major, &minor) && major == 1 && minor == 5 && eglBindAPI(EGL_OPENGL_API));
    CHECK(strcmp(eglQueryString(display, EGL_VENDOR), "texgl") == 0);
    EGLint wishes[] = {EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SAMPLES,
                       samples,          EGL_NONE};
    CHECK(eglChooseConfig(display, wishes, &config, 1, &count) && count == 1);
    CHECK(context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
}

static void open_surfaceless(void) {
    open_display(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), EGL_PBUFFER_BIT, 0);
}

static EGLSurface pbuffer(void) {
    return eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, SIDE, EGL_HEIGHT, SIDE, EGL_NONE});
}

static void check_drawing(void) {
    unsigned pixel = 0;
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel);
    CHECK_EQUAL(pixel, (unsigned)GREEN);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
}

static void a_device_draws_with_no_surface(void) {
    EGLDeviceEXT device;
    EGLint count;
    CHECK(((PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT"))(1, &device, &count) && count == 1);
    open_display(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL), EGL_PBUFFER_BIT, 0);
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    CHECK_EQUAL(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_UNDEFINED);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK_EQUAL(glGetError(), GL_INVALID_FRAMEBUFFER_OPERATION);
    GLuint framebuffer, renderbuffer;
    glGenFramebuffers(1, &framebuffer);
    glGenRenderbuffers(1, &renderbuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    check_drawing();
    EGLSync fence = eglCreateSync(display, EGL_SYNC_FENCE, NULL);
    CHECK_EQUAL(eglClientWaitSync(display, fence, 0, EGL_FOREVER), EGL_CONDITION_SATISFIED);
}

static void opengl_es_is_version_3(void) {
    capture_errors();
    open_surfaceless();
    CHECK(eglBindAPI(EGL_OPENGL_ES_API));
    CHECK(!eglCreateContext(display, config, NULL,
                            (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 1, EGL_NONE}));
    CHECK(eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE}));
    CHECK(context = eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE}));
    EGLSurface surface = pbuffer();
    CHECK(eglMakeCurrent(display, surface, surface, context));
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES 3.0", 13) == 0);
    check_drawing();
    /* libglvnd gives a stub for any name, and Firefox takes the first that it tries. */
    CHECK_EQUAL(((GLenum(*)(void))eglGetProcAddress("glGetGraphicsResetStatusKHR"))(), GL_NO_ERROR);
}

static void bad_attributes_get_their_own_errors(void) {
    capture_errors();
    open_surfaceless();
    EGLint count;
    CHECK(!eglChooseConfig(display, (EGLint[]){EGL_NATIVE_RENDERABLE, 6, EGL_NONE}, NULL, 0, &count));
    CHECK_EQUAL(eglGetError(), EGL_BAD_ATTRIBUTE);
    CHECK(!eglCreatePbufferSurface(display, config, (EGLint[]){EGL_TEXTURE_TARGET, EGL_TEXTURE_2D, EGL_NONE}));
    CHECK_EQUAL(eglGetError(), EGL_BAD_MATCH);
    CHECK(eglSurfaceAttrib(display, pbuffer(), EGL_MIPMAP_LEVEL, 1));
    CHECK(!((PFNEGLCREATEIMAGEKHRPROC)eglGetProcAddress("eglCreateImageKHR"))(display, context, EGL_GL_TEXTURE_2D, NULL,
                                                                              NULL));
    CHECK(eglBindAPI(EGL_OPENGL_ES_API));
    CHECK(!eglCreateContext(display, config, NULL, (EGLint[]){0, 0, EGL_NONE}));
    CHECK_EQUAL(eglGetError(), EGL_BAD_ATTRIBUTE);
}

static void what_texgl_lacks_is_refused(void) {
    capture_errors();
    open_surfaceless();
    EGLint count = 1;
    CHECK(eglChooseConfig(display, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT, EGL_SURFACE_TYPE, 0, EGL_NONE},
                          NULL, 0, &count) &&
          count > 0);
    CHECK(eglChooseConfig(display, (EGLint[]){EGL_RENDERABLE_TYPE, EGL_OPENVG_BIT, EGL_SURFACE_TYPE, 0, EGL_NONE}, NULL,
                          0, &count));
    CHECK_EQUAL(count, 0);
    CHECK(!eglCreateContext(display, config, NULL, (EGLint[]){EGL_CONTEXT_MAJOR_VERSION, 4, EGL_NONE}));
    CHECK_EQUAL(eglGetError(), EGL_BAD_MATCH);
    CHECK(!eglCreateWindowSurface(display, config, 1, NULL));
    CHECK_EQUAL(eglGetError(), EGL_BAD_NATIVE_WINDOW);
    CHECK(!eglDestroySurface(display, context));
    CHECK_EQUAL(eglGetError(), EGL_BAD_SURFACE);
}

static void current_objects_outlive_their_handles(void) {
    open_surfaceless();
    EGLSurface surface = pbuffer();
    CHECK(eglMakeCurrent(display, surface, surface, context));
    CHECK(eglDestroySurface(display, surface) && eglDestroyContext(display, context));
    CHECK(!eglDestroyContext(display, context));
    CHECK(eglTerminate(display));
    check_drawing();
    CHECK(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    CHECK(!pbuffer());
    CHECK_EQUAL(eglGetError(), EGL_NOT_INITIALIZED);
    open_surfaceless();
    surface = pbuffer();
    CHECK(eglMakeCurrent(display, surface, surface, context));
    check_drawing();
}

/* It ends with the context current, if it got it. */
static void *take(void *surface) {
    eglMakeCurrent(display, surface, surface, context);
    return (void *)(intptr_t)eglGetError();
}

static intptr_t take_on_a_thread(EGLSurface surface) {
    pthread_t thread;
    void *error;
    CHECK(pthread_create(&thread, NULL, take, surface) == 0 && pthread_join(thread, &error) == 0);
    return (intptr_t)error;
}

static void an_object_is_current_on_one_thread(void) {
    open_surfaceless();
    EGLSurface surface = pbuffer();
    EGLContext other = eglCreateContext(display, config, context, NULL);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    CHECK_EQUAL(take_on_a_thread(EGL_NO_SURFACE), EGL_BAD_ACCESS);
    CHECK(eglMakeCurrent(display, surface, surface, other));
    CHECK_EQUAL(take_on_a_thread(surface), EGL_BAD_ACCESS);
    CHECK(eglReleaseThread());
    CHECK_EQUAL(take_on_a_thread(surface), EGL_SUCCESS);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    check_drawing();
}

static Window open_window(Display *x, EGLint samples) {
    open_display(eglGetDisplay(x), EGL_WINDOW_BIT, samples);
    Window window = XCreateSimpleWindow(x, DefaultRootWindow(x), 0, 0, SIDE, SIDE, 0, 0, 0);
    XMapWindow(x, window);
    EGLSurface surface = eglCreateWindowSurface(display, config, window, NULL);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    return window;
}

static unsigned long shown_at(Display *x, Window window, int column, int row) {
    XImage *image = XGetImage(x, window, column, row, 1, 1, AllPlanes, ZPixmap);
    unsigned long pixel = XGetPixel(image, 0, 0) & 0xFFFFFF;
    XDestroyImage(image);
    return pixel;
}

static void a_window_shows_its_samples_and_follows_its_size(void) {
    Display *x = XOpenDisplay(NULL);
    Window window = open_window(x, 4);
    glRectf(-1, -1, 1.f / SIDE, 1);
    CHECK(eglSwapBuffers(display, eglGetCurrentSurface(EGL_DRAW)));
    CHECK_EQUAL(shown_at(x, window, SIDE / 2, 5), 0x808080);
    XResizeWindow(x, window, 2 * SIDE, 2 * SIDE);
    check_drawing();
    CHECK(eglSwapBuffers(display, eglGetCurrentSurface(EGL_DRAW)));
    CHECK_EQUAL(shown_at(x, window, 2 * SIDE - 1, 2 * SIDE - 1), 0x00FF00);
    CHECK(!eglCreateWindowSurface(display, config, window, NULL));
    CHECK_EQUAL(eglGetError(), EGL_BAD_ALLOC);
}

static void the_x_display_may_close_first(void) {
    Display *x = XOpenDisplay(NULL);
    open_window(x, 0);
    XCloseDisplay(x);
    check_drawing();
    CHECK(eglSwapBuffers(display, eglGetCurrentSurface(EGL_DRAW)));
    CHECK(eglReleaseThread() && eglTerminate(display));
}

static void a_pixmap_gets_a_copy(void) {
    Display *x = XOpenDisplay(NULL);
    Pixmap pixmap = XCreatePixmap(x, open_window(x, 0), SIDE, SIDE, DefaultDepth(x, 0));
    check_drawing();
    CHECK(eglCopyBuffers(display, eglGetCurrentSurface(EGL_DRAW), pixmap));
    CHECK_EQUAL(shown_at(x, pixmap, 3, 3), 0x00FF00);
    EGLSurface surface = eglCreatePixmapSurface(display, config, pixmap, NULL);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    glRectf(0, -1, 1, 1);
    CHECK(eglWaitClient());
    CHECK_EQUAL(shown_at(x, pixmap, 3, 3), 0x00FF00);
    CHECK_EQUAL(shown_at(x, pixmap, SIDE - 3, 3), 0xFFFFFF);
}

static void asking_for_32_depth_bits_gives_24(void) {
    EGLint count, bits;
    open_surfaceless();
    EGLint wishes[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_DEPTH_SIZE, 32, EGL_NONE};
    CHECK(eglChooseConfig(display, wishes, &config, 1, &count) && count == 1);
    CHECK(eglGetConfigAttrib(display, config, EGL_DEPTH_SIZE, &bits) && bits == 24);
}

static void an_srgb_surface_encodes_when_asked(void) {
    open_surfaceless();
    EGLSurface surface = eglCreatePbufferSurface(
        display, config, (EGLint[]){EGL_WIDTH, 2, EGL_HEIGHT, 1, EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB, EGL_NONE});
    EGLint space;
    CHECK(eglQuerySurface(display, surface, EGL_GL_COLORSPACE, &space) && space == EGL_GL_COLORSPACE_SRGB);
    CHECK(eglMakeCurrent(display, surface, surface, context));
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_BACK_LEFT, GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING,
                                          &space);
    CHECK_EQUAL(space, GL_SRGB);
    glColor3f(0.2f, 0, 0);
    glRectf(-1, -1, 0, 1);
    glEnable(GL_FRAMEBUFFER_SRGB);
    glRectf(0, -1, 1, 1);
    GLubyte reds[4];
    glReadPixels(0, 0, 2, 1, GL_RED, GL_UNSIGNED_BYTE, reds);
    CHECK(reds[0] == 51 && reds[1] == 124);
}

static void open_robust(void) {
    open_surfaceless();
    EGLint wishes[] = {EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_TRUE, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
                       EGL_LOSE_CONTEXT_ON_RESET, EGL_NONE};
    CHECK(!eglCreateContext(display, config, context, wishes) && eglGetError() == EGL_BAD_MATCH);
    CHECK(context = eglCreateContext(display, config, EGL_NO_CONTEXT, wishes));
}

static GLenum reset_status(void) {
    return ((PFNGLGETGRAPHICSRESETSTATUSARBPROC)eglGetProcAddress("glGetGraphicsResetStatusARB"))();
}

static void a_robust_context_keeps_to_a_buffers_size(void) {
    open_robust();
    EGLSurface surface = pbuffer();
    CHECK(eglMakeCurrent(display, surface, surface, context));
    check_drawing();
    GLint flags, strategy;
    glGetIntegerv(GL_CONTEXT_FLAGS, &flags);
    glGetIntegerv(GL_RESET_NOTIFICATION_STRATEGY, &strategy);
    CHECK(flags == GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT && strategy == GL_LOSE_CONTEXT_ON_RESET);
    PFNGLREADNPIXELSARBPROC read = (PFNGLREADNPIXELSARBPROC)eglGetProcAddress("glReadnPixelsARB");
    unsigned pixels[2] = {0};
    read(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, sizeof pixels - 1, pixels);
    CHECK(glGetError() == GL_INVALID_OPERATION && pixels[0] == 0);
    read(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, sizeof pixels, pixels);
    CHECK(glGetError() == GL_NO_ERROR && pixels[1] == (unsigned)GREEN && reset_status() == GL_NO_ERROR);
}

static void an_endless_shader_resets_a_context_that_asked_for_that(void) {
    open_robust();
    EGLSurface surface = pbuffer();
    CHECK(eglMakeCurrent(display, surface, surface, context));
    capture_errors();
    const char *source = "uniform float never; void main() { float x = gl_FragCoord.x; while (x != never) x += 1.0; "
                         "gl_FragColor = vec4(x); }";
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 2, 2);
    glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK_EQUAL(reset_status(), GL_NO_ERROR);

    glDisable(GL_SCISSOR_TEST);
    glRectf(-1, -1, 1, 1);
    glFinish();
    CHECK_EQUAL(reset_status(), GL_GUILTY_CONTEXT_RESET);
    CHECK_EQUAL(reset_status(), GL_NO_ERROR);
}

/* The program closes its connection to the renderer. */
static void a_swap_reports_a_lost_context(void) {
    setenv("TEXGL_PROCESS", "separate", 1);
    open_robust();
    EGLSurface surface = pbuffer();
    CHECK(eglMakeCurrent(display, surface, surface, context));
    capture_errors();
    closefrom(STDERR_FILENO + 1);
    for (int i = 0; i < 1000 && eglSwapBuffers(display, surface); i++)
        usleep(10000);
    CHECK_EQUAL(eglGetError(), EGL_CONTEXT_LOST);
    CHECK_EQUAL(reset_status(), GL_UNKNOWN_CONTEXT_RESET);
}

MAIN(CASE(an_srgb_surface_encodes_when_asked), CASE(a_robust_context_keeps_to_a_buffers_size),
     CASE(an_endless_shader_resets_a_context_that_asked_for_that), CASE(asking_for_32_depth_bits_gives_24),
     CASE(a_swap_reports_a_lost_context), CASE(a_device_draws_with_no_surface), CASE(what_texgl_lacks_is_refused),
     CASE(opengl_es_is_version_3), CASE(bad_attributes_get_their_own_errors),
     CASE(current_objects_outlive_their_handles), CASE(an_object_is_current_on_one_thread),
     CASE(a_window_shows_its_samples_and_follows_its_size), CASE(the_x_display_may_close_first),
     CASE(a_pixmap_gets_a_copy))
