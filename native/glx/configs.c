#include "configs.h"

#include "connection.h"

#include <stdlib.h>

enum { ARGB_DEPTH = 32 };

static bool are_alike(const XVisualInfo *a, const XVisualInfo *b) {
    return a->class == b->class && a->depth == b->depth && a->red_mask == b->red_mask && a->blue_mask == b->blue_mask;
}

/* Windows that are made without a thought for GL have the default visual, so it comes first and gets every buffer. */
static int compare_visuals(const void *first, const void *second, void *usual) {
    const XVisualInfo *a = first, *b = second;
    long order = (b->visual == usual) - (a->visual == usual);

    if (!order)
        order = a->class - b->class;
    if (!order)
        order = (a->depth == ARGB_DEPTH) - (b->depth == ARGB_DEPTH);
    if (!order)
        order = b->depth - a->depth;
    return order ? (int)order : (a->visualid > b->visualid) - (a->visualid < b->visualid);
}

static void add_config(Connection *connection, int screen, Format format, const XVisualInfo *visual, bool owns,
                       bool unusual) {
    GLXFBConfig more = realloc(connection->configs, (connection->config_count + 1) * sizeof *more);
    if (!more)
        return;
    connection->configs = more;
    int index = connection->config_count++;
    more[index] = (struct __GLXFBConfigRec){index + 1,
                                            screen,
                                            format,
                                            visual ? visual->visualid : 0,
                                            !visual                      ? GLX_NONE
                                            : visual->class == TrueColor ? GLX_TRUE_COLOR
                                                                         : GLX_DIRECT_COLOR,
                                            owns,
                                            unusual};
}

/* Gives alike visuals every format, and each of them at least one. The alpha of an ARGB window is the framebuffer's. */
static void add_kind(Connection *connection, int screen, const XVisualInfo *visuals, int count, bool unusual) {
    int used = 0;
    for (int i = 0; i < WINDOW_FORMATS || used < count; i++) {
        Format format = window_format(i < WINDOW_FORMATS ? i : 0);
        if (format.alpha || !count || visuals->depth != ARGB_DEPTH) {
            add_config(connection, screen, format, count ? &visuals[used % count] : NULL, used < count, unusual);
            used++;
        }
    }
    /* GTK keeps a visual that it chose under another GL, and looks for a double-buffered config that has it. */
    for (int i = 1; i < count && i < WINDOW_FORMATS; i++)
        add_config(connection, screen, window_format(0), &visuals[i], false, unusual);
}

static void add_screen(Connection *connection, int screen) {
    int listed = 0, count = 0;
    XVisualInfo *visuals =
        XGetVisualInfo(connection->display, VisualScreenMask, &(XVisualInfo){.screen = screen}, &listed);
    for (int i = 0; i < listed; i++)
        if (visuals[i].class == TrueColor || visuals[i].class == DirectColor)
            visuals[count++] = visuals[i];
    if (count)
        qsort_r(visuals, count, sizeof *visuals, compare_visuals, DefaultVisual(connection->display, screen));
    else
        add_kind(connection, screen, NULL, 0, false);
    for (int first = 0, end; first < count; first = end) {
        end = first + 1;
        for (int i = end; i < count; i++) {
            if (are_alike(&visuals[first], &visuals[i])) {
                XVisualInfo alike = visuals[i];
                visuals[i] = visuals[end];
                visuals[end++] = alike;
            }
        }
        add_kind(connection, screen, visuals + first, end - first, first > 0);
    }
    XFree(visuals);
}

GLXFBConfig configs_of(Display *display, int *count) {
    Connection *connection = connection_lock(display);
    if (connection && !connection->configs)
        for (int screen = 0; screen < ScreenCount(display); screen++)
            add_screen(connection, screen);
    *count = connection ? connection->config_count : 0;
    GLXFBConfig configs = connection ? connection->configs : NULL;
    connection_unlock(connection);
    return configs;
}

GLXFBConfig config_of_visual(Display *display, const XVisualInfo *visual) {
    int count;
    GLXFBConfig configs = configs_of(display, &count), found = NULL;
    Connection *connection = connection_lock(display);
    for (int i = 0; visual && i < count; i++)
        if (configs[i].owns_visual && configs[i].visual == visual->visualid)
            found = &configs[i];
    connection_unlock(connection);
    return found;
}

bool config_attribute(GLXFBConfig config, int name, int *value) {
    const Format *format = &config->format;
    int alpha = format->alpha ? 8 : 0, accum = format->accum ? ACCUM_BITS : 0;
    const int attributes[][2] = {
        {GLX_USE_GL, True},
        {GLX_RGBA, True},
        {GLX_FBCONFIG_ID, config->id},
        {GLX_SCREEN, config->screen},
        {GLX_BUFFER_SIZE, 24 + alpha},
        {GLX_RED_SIZE, 8},
        {GLX_GREEN_SIZE, 8},
        {GLX_BLUE_SIZE, 8},
        {GLX_ALPHA_SIZE, alpha},
        {GLX_DOUBLEBUFFER, format->double_buffered},
        {GLX_DEPTH_SIZE, format->depth_bits},
        {GLX_STENCIL_SIZE, format->stencil ? STENCIL_BITS : 0},
        {GLX_ACCUM_RED_SIZE, accum},
        {GLX_ACCUM_GREEN_SIZE, accum},
        {GLX_ACCUM_BLUE_SIZE, accum},
        {GLX_ACCUM_ALPHA_SIZE, accum},
        {GLX_LEVEL, 0},
        {GLX_STEREO, False},
        {GLX_AUX_BUFFERS, 0},
        {GLX_SAMPLE_BUFFERS, format->multisampled},
        {GLX_SAMPLES, format->multisampled ? SAMPLES : 0},
        {GLX_RENDER_TYPE, GLX_RGBA_BIT},
        {GLX_CONFIG_CAVEAT, GLX_NONE},
        {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT | (config->visual ? GLX_WINDOW_BIT | GLX_PIXMAP_BIT : 0)},
        {GLX_X_RENDERABLE, config->visual != 0},
        {GLX_VISUAL_ID, (int)config->visual},
        {GLX_X_VISUAL_TYPE, config->visual_type},
        {GLX_TRANSPARENT_TYPE, GLX_NONE},
        {GLX_TRANSPARENT_INDEX_VALUE, 0},
        {GLX_TRANSPARENT_RED_VALUE, 0},
        {GLX_TRANSPARENT_GREEN_VALUE, 0},
        {GLX_TRANSPARENT_BLUE_VALUE, 0},
        {GLX_TRANSPARENT_ALPHA_VALUE, 0},
        {GLX_MAX_PBUFFER_WIDTH, MAX_SIDE},
        {GLX_MAX_PBUFFER_HEIGHT, MAX_SIDE},
        {GLX_MAX_PBUFFER_PIXELS, MAX_SIDE * MAX_SIDE},
    };
    return look_up(attributes, sizeof attributes / sizeof *attributes, name, value);
}

static int get_config_attribute(Display *display, GLXFBConfig config, int name, int *value) {
    (void)display;
    return config && config_attribute(config, name, value) ? Success : GLX_BAD_ATTRIBUTE;
}

static int get_visual_attribute(Display *display, XVisualInfo *visual, int name, int *value) {
    GLXFBConfig config = config_of_visual(display, visual);
    if (config)
        return get_config_attribute(display, config, name, value);
    if (name != GLX_USE_GL || !value)
        return GLX_BAD_VISUAL;
    *value = False;
    return Success;
}

XVisualInfo *visual_of_config(Display *display, GLXFBConfig config) {
    if (!config || !config->visual) {
        texgl_explain("a GLXFBConfig has no visual, as %s", config ? "its screen has no TrueColor one" : "it is null");
        return NULL;
    }
    int count;
    GLXFBConfig configs = configs_of(display, &count);
    Connection *connection = connection_lock(display);
    /* Where configs share a visual, it stands for the one that the program last asked about. */
    for (int i = 0; i < count; i++)
        if (configs[i].visual == config->visual)
            configs[i].owns_visual = configs[i].id == config->id;
    connection_unlock(connection);
    return XGetVisualInfo(display, VisualIDMask | VisualScreenMask,
                          &(XVisualInfo){.visualid = config->visual, .screen = config->screen}, &count);
}

const Procedure GLX_CONFIG_PROCEDURES[] = {
    GLX_PROCEDURE(glXGetConfig, get_visual_attribute),
    GLX_PROCEDURE(glXGetFBConfigAttrib, get_config_attribute),
    GLX_PROCEDURE(glXGetVisualFromFBConfig, visual_of_config),
    {0},
};
