/* EGL on Wayland. Needs a compositor whose screen is an X display of 640x480. */
#include "support/check.h"
#include "xdg-shell.h"

#include <wayland-egl.h>

#include <EGL/egl.h>
#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <unistd.h>

enum { WIDTH = 640, HEIGHT = 480 };

static struct wl_display *connection;
static struct wl_compositor *compositor;
static struct xdg_wm_base *shell;
static struct wl_egl_window *window;
static EGLDisplay display;
static EGLConfig config;
static EGLSurface surface;

static void on_global(void *data, struct wl_registry *registry, uint32_t name, const char *type, uint32_t version) {
    (void)data;
    if (strcmp(type, wl_compositor_interface.name) == 0)
        compositor = wl_registry_bind(registry, name, &wl_compositor_interface, version);
    if (strcmp(type, xdg_wm_base_interface.name) == 0)
        shell = wl_registry_bind(registry, name, &xdg_wm_base_interface, 1);
}

static void on_configure(void *data, struct xdg_surface *frame, uint32_t serial) {
    (void)data;
    xdg_surface_ack_configure(frame, serial);
}

static void open_window(void) {
    static const struct wl_registry_listener GLOBALS = {.global = on_global};
    static const struct xdg_surface_listener FRAME = {on_configure};
    CHECK(connection = wl_display_connect(NULL));
    wl_registry_add_listener(wl_display_get_registry(connection), &GLOBALS, NULL);
    wl_display_roundtrip(connection);
    struct wl_surface *native = wl_compositor_create_surface(compositor);
    struct xdg_surface *frame = xdg_wm_base_get_xdg_surface(shell, native);
    xdg_surface_add_listener(frame, &FRAME, NULL);
    xdg_toplevel_set_fullscreen(xdg_surface_get_toplevel(frame), NULL);
    wl_surface_commit(native);
    wl_display_roundtrip(connection);
    window = wl_egl_window_create(native, 16, 8);
    display = eglGetDisplay((EGLNativeDisplayType)connection);
    EGLint count;
    CHECK(eglInitialize(display, NULL, NULL) && strcmp(eglQueryString(display, EGL_VENDOR), "texgl") == 0);
    CHECK(eglBindAPI(EGL_OPENGL_API) && eglChooseConfig(display, NULL, &config, 1, &count) && count == 1);
    CHECK(surface = eglCreatePlatformWindowSurface(display, config, window, NULL));
    CHECK(eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL)));
}

static unsigned long shown_at(Display *screen, int x, int y) {
    XImage *image = XGetImage(screen, DefaultRootWindow(screen), x, y, 1, 1, AllPlanes, ZPixmap);
    unsigned long pixel = XGetPixel(image, 0, 0) & 0xFFFFFF;
    XDestroyImage(image);
    return pixel;
}

static void a_window_follows_its_size_and_is_shown_upright(void) {
    Display *screen = XOpenDisplay(NULL);
    open_window();
    for (int frame = 0; frame < 20; frame++)
        CHECK(eglSwapBuffers(display, surface));
    wl_egl_window_resize(window, WIDTH, HEIGHT, 0, 0);
    glViewport(0, 0, WIDTH, HEIGHT);
    glClearColor(0, 0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, 0.2f, 0);
    glRectf(-1, 0, 1, 1);
    CHECK(eglSwapBuffers(display, surface));
    int width, height;
    wl_egl_window_get_attached_size(window, &width, &height);
    CHECK(width == WIDTH && height == HEIGHT);
    /* The compositor draws in its own time. */
    for (int i = 0; i < 3000 && shown_at(screen, 100, 100) != 0xFF3300; i++)
        usleep(10000);
    CHECK_EQUAL(shown_at(screen, 100, 100), 0xFF3300);
    CHECK_EQUAL(shown_at(screen, WIDTH - 100, HEIGHT - 100), 0x0000FF);
    XCloseDisplay(screen);
}

static void a_window_has_one_surface_and_may_go_first(void) {
    open_window();
    CHECK(!eglCreatePlatformWindowSurface(display, config, window, NULL) && eglGetError() == EGL_BAD_ALLOC);
    CHECK(eglSwapBuffers(display, surface));
    wl_egl_window_destroy(window);
    CHECK(!eglSwapBuffers(display, surface) && eglGetError() == EGL_BAD_NATIVE_WINDOW);
    CHECK(eglTerminate(display));
    CHECK(wl_display_roundtrip(connection) >= 0);
    wl_display_disconnect(connection);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(eglReleaseThread());
}

MAIN(CASE(a_window_follows_its_size_and_is_shown_upright), CASE(a_window_has_one_surface_and_may_go_first))
