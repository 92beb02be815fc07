/* The GLX interface. */
#include "support/onscreen.h"

static void configs_have_what_was_asked_for(void) {
    static const int WISHES[][3] = {{GLX_ALPHA_SIZE, 8, GL_ALPHA_BITS},
                                    {GLX_DEPTH_SIZE, 24, GL_DEPTH_BITS},
                                    {GLX_STENCIL_SIZE, 8, GL_STENCIL_BITS},
                                    {GLX_ACCUM_RED_SIZE, 16, GL_ACCUM_RED_BITS},
                                    {GLX_DOUBLEBUFFER, True, GL_DOUBLEBUFFER},
                                    {GLX_DOUBLEBUFFER, False, GL_DOUBLEBUFFER},
                                    {GLX_SAMPLES, 4, GL_SAMPLES}};
    for (int i = 0; i < COUNT(WISHES); i++) {
        GLXFBConfig config = choose((int[]){WISHES[i][0], WISHES[i][1], None});
        GLXPbuffer buffer =
            glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 2, GLX_PBUFFER_HEIGHT, 2, None});
        CHECK(glXMakeCurrent(display, buffer, new_context(config, NULL)));
        CHECK_EQUAL(integer(WISHES[i][2]), WISHES[i][1]);
    }
    CHECK(glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_X_VISUAL_TYPE, GLX_DIRECT_COLOR, None})->class ==
          DirectColor);
    CHECK(!choose((int[]){GLX_SAMPLES, 8, None}) && !choose((int[]){GLX_STEREO, True, None}));
    CHECK(glXChooseVisual(display, 0, (int[]){None}) && glXChooseVisual(display, 0, (int[]){GLX_DEPTH_SIZE, 32, None}));
}

static void a_swap_shows_the_back_buffer_upright(void) {
    Window window = open_window(True);
    clear_to(RED);
    glColor3f(0, 1, 0);
    glRectf(-1, 0, 1, 1);
    glFinish();
    CHECK_EQUAL(shown(window, 0, 0), X_BLUE);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 0, 0), X_GREEN);
    CHECK_EQUAL(shown(window, SIDE - 1, SIDE - 1), X_RED);
}

static void a_flush_shows_the_front_buffer(void) {
    for (Bool double_buffered = False; double_buffered <= True; double_buffered++) {
        Window window = open_window(double_buffered);
        glDrawBuffer(GL_FRONT);
        clear_to(GREEN);
        glFlush();
        CHECK_EQUAL(shown(window, 5, 5), X_GREEN);
    }
}

static void the_frame_follows_the_window(void) {
    Window window = open_window(True);
    XResizeWindow(display, window, 500, 400);
    glViewport(0, 0, 500, 400);
    clear_to(RED);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 499, 399), X_RED);
    CHECK_EQUAL(pixel_at(499, 399), RED);
}

static void a_pixmap_takes_gl_and_x_drawing(void) {
    GLXFBConfig config = choose((int[]){GLX_DRAWABLE_TYPE, GLX_PIXMAP_BIT, GLX_DOUBLEBUFFER, False, None});
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), SIDE, SIDE, 24);
    CHECK(glXMakeCurrent(display, glXCreatePixmap(display, config, pixmap, NULL), new_context(config, NULL)));
    clear_to(RED);
    glXWaitGL();
    CHECK_EQUAL(shown(pixmap, 1, 1), X_RED);
    XFillRectangle(display, pixmap, XCreateGC(display, pixmap, GCForeground, &(XGCValues){.foreground = X_GREEN}), 0, 0,
                   SIDE, 1);
    glXWaitX();
    CHECK(pixel_at(0, SIDE - 1) == GREEN && pixel_at(0, 0) == RED);
}

static void contexts_share_and_read_from_elsewhere(void) {
    Window window = open_window(False);
    GLXFBConfig config = choose((int[]){GLX_DOUBLEBUFFER, False, None});
    plain_texture(1, GREEN);
    GLXContext second = new_context(config, glXGetCurrentContext());
    GLXPbuffer buffer =
        glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, SIDE, GLX_PBUFFER_HEIGHT, SIDE, None});
    CHECK(glXMakeCurrent(display, buffer, second));
    glBindTexture(GL_TEXTURE_2D, 1);
    CHECK_EQUAL(textured_color(), GREEN);
    CHECK(glXMakeContextCurrent(display, window, buffer, second));
    glCopyPixels(0, 0, SIDE, SIDE, GL_COLOR);
    glFinish();
    CHECK_EQUAL(shown(window, 3, 3), X_GREEN);
    glXDestroyPbuffer(display, buffer);
    glXDestroyContext(display, second);
    CHECK(glXMakeCurrent(display, None, NULL));
    XCloseDisplay(display);
}

static void a_font_draws_as_x_draws_it(void) {
    Window window = open_window(False);
    Font font = XLoadFont(display, "fixed");
    glXUseXFont(font, 0, 128, 1000);
    clear_to(0);
    glWindowPos2i(2, SIDE - 20);
    glListBase(1000);
    glCallLists(3, GL_UNSIGNED_BYTE, "gQ!");
    glFinish();
    Pixmap pixmap = XCreatePixmap(display, window, SIDE, SIDE, 24);
    GC pen = XCreateGC(display, pixmap, GCFont, &(XGCValues){.font = font});
    XFillRectangle(display, pixmap, pen, 0, 0, SIDE, SIDE);
    XSetForeground(display, pen, 0xFFFFFF);
    XDrawString(display, pixmap, pen, 2, 20, "gQ!", 3);
    int lit = 0;
    for (int i = 0; i < 32 * 32; i++) {
        CHECK_EQUAL(shown(window, i % 32, i / 32), shown(pixmap, i % 32, i / 32));
        lit += shown(pixmap, i % 32, i / 32) != 0;
    }
    CHECK(lit > 20);
}

static unsigned long error_serial;

static int note_serial(Display *from, XErrorEvent *error) {
    error_serial = error->serial;
    return count_error(from, error);
}

static void a_later_version_fails_and_the_program_falls_back(void) {
    capture_errors();
    GLXFBConfig config = choose(NULL);
    PFNGLXCREATECONTEXTATTRIBSARBPROC create = FIND(PFNGLXCREATECONTEXTATTRIBSARBPROC, "glXCreateContextAttribsARB");
    XSetErrorHandler(note_serial);
    CHECK(!create(display, config, NULL, True,
                  (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 4, GLX_CONTEXT_MINOR_VERSION_ARB, 3, None}));
    unsigned long first_serial = NextRequest(display);
    CHECK(!create(display, config, NULL, True, (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 4, None}));
    CHECK(error_serial >= first_serial && error_serial < NextRequest(display));
    CHECK_EQUAL(times_printed("texgl: "), 0);
    CHECK_EQUAL(x_errors, 2);
    GLXContext context =
        create(display, config, NULL, True,
               (int[]){GLX_CONTEXT_MINOR_VERSION_ARB, 5, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_DEBUG_BIT_ARB, None});
    CHECK(glXMakeCurrent(display, open_window(False), context) && glIsEnabled(GL_DEBUG_OUTPUT));
}

static void the_swap_interval_is_kept(void) {
    Window window = open_window(True);
    unsigned interval = 0;
    FIND(PFNGLXSWAPINTERVALEXTPROC, "glXSwapIntervalEXT")(display, window, 2);
    glXQueryDrawable(display, window, GLX_SWAP_INTERVAL_EXT, &interval);
    CHECK_EQUAL(interval, 2);
    CHECK_EQUAL(FIND(PFNGLXSWAPINTERVALSGIPROC, "glXSwapIntervalSGI")(0), GLX_BAD_VALUE);
}

/* A thousand swaps that each waited a second would outlast the case's time limit. */
static void swaps_wait_unless_mesas_setting_forbids_it(void) {
    Window window = open_window(True);
    struct timespec start, end;
    unsetenv("vblank_mode");
    FIND(PFNGLXSWAPINTERVALEXTPROC, "glXSwapIntervalEXT")(display, window, 60);
    clock_gettime(CLOCK_MONOTONIC, &start);
    glXSwapBuffers(display, window);
    glXSwapBuffers(display, window);
    clock_gettime(CLOCK_MONOTONIC, &end);
    CHECK(end.tv_sec - start.tv_sec + 1e-9 * (end.tv_nsec - start.tv_nsec) > 0.99);
    setenv("vblank_mode", "0", 1);
    FIND(PFNGLXSWAPINTERVALEXTPROC, "glXSwapIntervalEXT")(display, window, 60);
    for (int i = 0; i < 1000; i++)
        glXSwapBuffers(display, window);
}

static void a_destroyed_window_does_no_harm(void) {
    Window window = open_window(True);
    XDestroyWindow(display, window);
    clear_to(RED);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(pixel_at(0, 0), RED);
    XSync(display, False);
}

static void a_frame_that_clears_first_follows_the_window(void) {
    Window window = open_window(True);
    for (int side = 300; side > 0; side -= 130) {
        glXSwapBuffers(display, window);
        glGetError();
        XResizeWindow(display, window, side, side);
        clear_to(RED);
        glViewport(0, 0, side, side);
        glColor3f(0, 1, 0);
        glRectf(-1, -1, 0, 0);
        glXSwapBuffers(display, window);
        CHECK(shown(window, side - 1, 0) == X_RED && shown(window, 0, side - 1) == X_GREEN);
    }
}

static void a_viewport_notices_a_resize_within_a_frame(void) {
    Window window = open_window(True);
    clear_to(RED);
    XResizeWindow(display, window, 20, 20);
    glViewport(0, 0, 20, 20);
    glRectf(-1, -1, 1, 1);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 0, 0), 0xFFFFFF);
}

static long requests_so_far(void) {
    XSync(display, False);
    return (long)XNextRequest(display);
}

static void viewports_and_waits_cost_no_round_trips(void) {
    Window window = open_window(True);
    long before = requests_so_far();
    for (int i = 0; i < 100; i++) {
        glViewport(0, 0, i, i);
        glRectf(-1, -1, 1, 1);
    }
    CHECK(requests_so_far() - before < 5);
    glXSwapBuffers(display, window);
    before = requests_so_far();
    glXWaitX();
    CHECK_EQUAL(requests_so_far() - before, 2);
}

static void debug_explains_each_refusal(void) {
    setenv("TEXGL_DEBUG", "1", 1);
    capture_errors();
    GLXFBConfig config = choose(NULL);
    XSetErrorHandler(count_error);
    CHECK(!choose((int[]){GLX_STEREO, True, None}) && times_printed("GLX_STEREO 1") == 1);
    CHECK(!glXChooseVisual(display, 0, (int[]){GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT, None}) &&
          times_printed("no colour index") == 1);
    FIND(PFNGLXCREATECONTEXTATTRIBSARBPROC, "glXCreateContextAttribsARB")
    (display, config, NULL, True, (int[]){GLX_CONTEXT_MAJOR_VERSION_ARB, 4, None});
    CHECK_EQUAL(times_printed("OpenGL 4.0 is refused"), 1);
    CHECK(!glXCreatePbuffer(display, config, (int[]){GLX_PBUFFER_WIDTH, 1 << 20, None}) &&
          times_printed("a pbuffer is refused") == 1);
}

/* The program closes its connection to the renderer. */
static void a_swap_reports_a_lost_context(void) {
    setenv("TEXGL_PROCESS", "separate", 1);
    Window window = open_window(True);
    capture_errors();
    XSetErrorHandler(count_error);
    closefrom(ConnectionNumber(display) + 1);
    for (int i = 0; i < 1000 && !x_errors; i++, usleep(10000))
        glXSwapBuffers(display, window);
    CHECK_EQUAL(x_errors, 1);
}

MAIN(CASE(a_swap_reports_a_lost_context), CASE(configs_have_what_was_asked_for),
     CASE(a_swap_shows_the_back_buffer_upright), CASE(a_flush_shows_the_front_buffer),
     CASE(the_frame_follows_the_window), CASE(a_pixmap_takes_gl_and_x_drawing),
     CASE(contexts_share_and_read_from_elsewhere), CASE(a_font_draws_as_x_draws_it),
     CASE(a_later_version_fails_and_the_program_falls_back), CASE(the_swap_interval_is_kept),
     CASE(swaps_wait_unless_mesas_setting_forbids_it), CASE(a_destroyed_window_does_no_harm),
     CASE(a_frame_that_clears_first_follows_the_window), CASE(a_viewport_notices_a_resize_within_a_frame),
     CASE(viewports_and_waits_cost_no_round_trips), CASE(debug_explains_each_refusal))
