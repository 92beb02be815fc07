/* A display's configurations, and their attributes. */
#include "egl.h"

enum { ARGB_DEPTH = 32 };

static VisualID find_visual(Platform *platform, bool translucent) {
    Display *x = platform->x;
    if (!x)
        return 0;
    int screen = platform->screen < 0 ? DefaultScreen(x) : platform->screen;
    if (!translucent && DefaultVisual(x, screen)->class == TrueColor)
        return XVisualIDFromVisual(DefaultVisual(x, screen));
    XVisualInfo info;
    return XMatchVisualInfo(x, screen, translucent ? ARGB_DEPTH : DEPTH_BITS, TrueColor, &info) ? info.visualid : 0;
}

/* EGL has no accumulation buffer, and its surfaces decide whether there is a back buffer. */
void configs_create(Platform *platform) {
    platform->config_count = 0;
    for (int translucent = 0; translucent < 2; translucent++) {
        VisualID visual = find_visual(platform, translucent);
        for (int i = 0; i < WINDOW_FORMATS; i++) {
            Format format = window_format(i);
            if (format.double_buffered && !format.accum && (!translucent || (visual && format.alpha))) {
                int index = platform->config_count++;
                platform->configs[index] =
                    (Config){index + 1, format, visual, translucent, platform->kind == EGL_PLATFORM_WAYLAND_KHR};
            }
        }
    }
}

const Config *config_find(Platform *platform, EGLConfig config) {
    for (int i = 0; i < platform->config_count; i++)
        if (config == &platform->configs[i])
            return config;
    egl_fail(EGL_BAD_CONFIG, "an EGL call is given no config of its display");
    return NULL;
}

bool config_value(const Config *config, EGLint name, EGLint *value) {
    const Format *format = &config->format;
    int alpha = format->alpha ? 8 : 0;
    const int attributes[][2] = {
        {EGL_CONFIG_ID, config->id},
        {EGL_BUFFER_SIZE, 24 + alpha},
        {EGL_RED_SIZE, 8},
        {EGL_GREEN_SIZE, 8},
        {EGL_BLUE_SIZE, 8},
        {EGL_ALPHA_SIZE, alpha},
        {EGL_LUMINANCE_SIZE, 0},
        {EGL_ALPHA_MASK_SIZE, 0},
        {EGL_DEPTH_SIZE, format->depth_bits},
        {EGL_STENCIL_SIZE, format->stencil ? STENCIL_BITS : 0},
        {EGL_SAMPLE_BUFFERS, format->multisampled},
        {EGL_SAMPLES, format->multisampled ? SAMPLES : 0},
        {EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER},
        {EGL_CONFIG_CAVEAT, EGL_NONE},
        {EGL_CONFORMANT, EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT},
        {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT},
        {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT | EGL_SWAP_BEHAVIOR_PRESERVED_BIT |
                               (config->visual          ? EGL_WINDOW_BIT | EGL_PIXMAP_BIT
                                : config->suits_wayland ? EGL_WINDOW_BIT
                                                        : 0)},
        {EGL_BIND_TO_TEXTURE_RGB, EGL_FALSE},
        {EGL_BIND_TO_TEXTURE_RGBA, EGL_FALSE},
        {EGL_LEVEL, 0},
        {EGL_MAX_PBUFFER_WIDTH, MAX_SIDE},
        {EGL_MAX_PBUFFER_HEIGHT, MAX_SIDE},
        {EGL_MAX_PBUFFER_PIXELS, MAX_SIDE * MAX_SIDE},
        {EGL_MIN_SWAP_INTERVAL, 0},
        {EGL_MAX_SWAP_INTERVAL, MAX_SWAP_INTERVAL},
        {EGL_NATIVE_RENDERABLE, config->visual != 0},
        {EGL_NATIVE_VISUAL_ID, (int)config->visual},
        {EGL_NATIVE_VISUAL_TYPE, config->visual ? TrueColor : EGL_NONE},
        {EGL_TRANSPARENT_TYPE, EGL_NONE},
        {EGL_TRANSPARENT_RED_VALUE, 0},
        {EGL_TRANSPARENT_GREEN_VALUE, 0},
        {EGL_TRANSPARENT_BLUE_VALUE, 0},
    };
    return look_up(attributes, sizeof attributes / sizeof *attributes, name, value);
}

static EGLBoolean get_attribute(EGLDisplay display, EGLConfig handle, EGLint name, EGLint *value) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    const Config *config = config_find(platform, handle);
    EGLBoolean done = config && (!value                              ? egl_fail(EGL_BAD_PARAMETER, NULL)
                                 : config_value(config, name, value) ? egl_succeed()
                                                                     : egl_fail(EGL_BAD_ATTRIBUTE, NULL));
    platform_unlock(platform);
    return done;
}

const Procedure CONFIG_PROCEDURES[] = {
    EGL_PROCEDURE(eglGetConfigAttrib, get_attribute),
    {0},
};
