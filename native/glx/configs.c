/* The framebuffer configurations, their attributes, and the X visuals that stand for them. */
#include "vendor.h"

#include <stdlib.h>

static void assign_visuals(Display *display, int screen, GLXFBConfig configs) {
    XVisualInfo wanted = {
        .screen = screen, .depth = VISUAL_DEPTH, .class = TrueColor, .red_mask = 0xFF0000, .blue_mask = 0xFF};
    int count = 0;
    XVisualInfo *visuals = XGetVisualInfo(
        display, VisualScreenMask | VisualDepthMask | VisualClassMask | VisualRedMaskMask | VisualBlueMaskMask, &wanted,
        &count);
    /* Windows that are made without a thought for GL have the default visual, so it gets every buffer. */
    int first = 0;
    for (int i = 0; i < count; i++)
        if (visuals[i].visual == DefaultVisual(display, screen))
            first = i;
    for (int i = 0; i < WINDOW_FORMATS; i++)
        configs[i] = (struct __GLXFBConfigRec){.id = screen * WINDOW_FORMATS + i + 1,
                                               .screen = screen,
                                               .format = window_format(i),
                                               .visual = count ? visuals[(first + i) % count].visualid : 0,
                                               .owns_visual = i < count};
    XFree(visuals);
}

struct __GLXFBConfigRec *configs_create(Display *display) {
    GLXFBConfig configs = calloc((size_t)ScreenCount(display) * WINDOW_FORMATS, sizeof *configs);
    for (int screen = 0; configs && screen < ScreenCount(display); screen++)
        assign_visuals(display, screen, configs + screen * WINDOW_FORMATS);
    return configs;
}

GLXFBConfig config_of_visual(Display *display, const XVisualInfo *visual) {
    Connection *connection = connection_of(display);
    for (int i = 0; connection && visual && i < ScreenCount(display) * WINDOW_FORMATS; i++)
        if (connection->configs[i].owns_visual && connection->configs[i].visual == visual->visualid)
            return &connection->configs[i];
    return NULL;
}

bool config_value(GLXFBConfig config, int name, int *value) {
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
        {GLX_SAMPLE_BUFFERS, 0},
        {GLX_SAMPLES, 0},
        {GLX_RENDER_TYPE, GLX_RGBA_BIT},
        {GLX_CONFIG_CAVEAT, GLX_NONE},
        {GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT | (config->visual ? GLX_WINDOW_BIT | GLX_PIXMAP_BIT : 0)},
        {GLX_X_RENDERABLE, config->visual != 0},
        {GLX_VISUAL_ID, (int)config->visual},
        {GLX_X_VISUAL_TYPE, config->visual ? GLX_TRUE_COLOR : GLX_NONE},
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
    return config && config_value(config, name, value) ? Success : GLX_BAD_ATTRIBUTE;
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
    if (!config || !config->visual)
        return NULL;
    /* Where configs share a visual, it stands for the one that the program last asked about. */
    for (GLXFBConfig other = config - (config->id - 1) % WINDOW_FORMATS, end = other + WINDOW_FORMATS; other < end;
         other++)
        if (other->visual == config->visual)
            other->owns_visual = other == config;
    int count;
    return XGetVisualInfo(display, VisualIDMask | VisualScreenMask,
                          &(XVisualInfo){.visualid = config->visual, .screen = config->screen}, &count);
}

const Procedure CONFIG_PROCEDURES[] = {
    GLX_PROCEDURE(glXGetConfig, get_visual_attribute),
    GLX_PROCEDURE(glXGetFBConfigAttrib, get_config_attribute),
    GLX_PROCEDURE(glXGetVisualFromFBConfig, visual_of_config),
    {0},
};
