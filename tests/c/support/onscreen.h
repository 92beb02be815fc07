/* X windows with GLX contexts, through the system's libGL. */
#ifndef ONSCREEN_H
#define ONSCREEN_H

#include "process.h"
#include "picture.h"

#include <GL/glx.h>

enum { SIDE = 64, X_RED = 0xFF0000, X_GREEN = 0x00FF00, X_BLUE = 0x0000FF };

#define FIND(type, name) ((type)glXGetProcAddress((const GLubyte *)name))

static Display *display;
static int x_errors;

static inline int count_error(Display *from, XErrorEvent *error) {
    (void)from, (void)error;
    return ++x_errors;
}

static inline GLXFBConfig choose(const int *attributes) {
    CHECK(display || (display = XOpenDisplay(NULL)));
    CHECK(strcmp(glXQueryServerString(display, 0, GLX_VENDOR), "texgl") == 0);
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(display, 0, attributes, &count);
    return configs ? configs[0] : NULL;
}

static inline GLXContext new_context(GLXFBConfig config, GLXContext sharing) {
    GLXContext context = glXCreateNewContext(display, config, GLX_RGBA_TYPE, sharing, True);
    CHECK(context);
    return context;
}

static inline Window open_window_of(XVisualInfo *visual) {
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone),
                                       .background_pixel = X_BLUE};
    Window window = XCreateWindow(display, root, 0, 0, SIDE, SIDE, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBackPixel | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    CHECK(glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True)));
    return window;
}

static inline Window open_window(Bool double_buffered) {
    GLXFBConfig config = choose((int[]){GLX_DOUBLEBUFFER, double_buffered, None});
    return open_window_of(glXGetVisualFromFBConfig(display, config));
}

static inline long shown(Drawable drawable, int x, int y) {
    return XGetPixel(XGetImage(display, drawable, x, y, 1, 1, AllPlanes, ZPixmap), 0, 0) & 0xFFFFFF;
}

#endif
