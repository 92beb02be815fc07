/* Every TrueColor visual of a screen of any depth. */
#include "support/onscreen.h"

static unsigned long whole_pixel(Window window) {
    return XGetPixel(XGetImage(display, window, SIDE - 1, SIDE - 1, 1, 1, AllPlanes, ZPixmap), 0, 0);
}

static void each_visual_shows_its_colors(void) {
    choose(NULL);
    int count, uses_gl = False;
    XVisualInfo *visuals = XGetVisualInfo(display, VisualClassMask, &(XVisualInfo){.class = TrueColor}, &count);
    CHECK(count > 1);
    for (XVisualInfo *visual = visuals; visual < visuals + count; visual++) {
        CHECK(glXGetConfig(display, visual, GLX_USE_GL, &uses_gl) == Success && uses_gl);
        Window window = open_window_of(visual);
        clear_to(0x80FF00FF);
        glXSwapBuffers(display, window);
        unsigned long colors = visual->red_mask | visual->green_mask | visual->blue_mask;
        CHECK_EQUAL(whole_pixel(window) & colors, visual->red_mask | visual->blue_mask);
        CHECK(visual->depth != 32 || colors != 0xFFFFFF || whole_pixel(window) >> 24 == 0x80);
        glXDestroyContext(display, glXGetCurrentContext());
        XDestroyWindow(display, window);
    }
}

static void the_usual_depth_is_chosen_first(void) {
    GLXFBConfig config = choose((int[]){GLX_ALPHA_SIZE, 8, None});
    CHECK_EQUAL(glXGetVisualFromFBConfig(display, config)->depth, DefaultDepth(display, 0));
}

static void drawing_by_x_is_read_back(void) {
    Window window = open_window(False);
    clear_to(0xFF123456);
    glXWaitGL();
    XFillRectangle(
        display, window,
        XCreateGC(display, window, GCForeground, &(XGCValues){.foreground = DefaultVisual(display, 0)->green_mask}), 0,
        0, SIDE, 1);
    glXWaitX();
    CHECK(pixel_at(0, SIDE - 1) == GREEN && pixel_at(0, 0) == 0xFF123456);
}

MAIN(CASE(each_visual_shows_its_colors), CASE(the_usual_depth_is_chosen_first), CASE(drawing_by_x_is_read_back))
