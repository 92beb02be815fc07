/* Picks and orders the configurations that suit a list of attributes (EGL 1.5, section 3.4.1). */
#include "egl.h"

#include <stdlib.h>

static bool is_minimum(EGLint name) {
    return (name >= EGL_BUFFER_SIZE && name <= EGL_STENCIL_SIZE) || name == EGL_SAMPLES || name == EGL_SAMPLE_BUFFERS ||
           name == EGL_LUMINANCE_SIZE || name == EGL_ALPHA_MASK_SIZE;
}

static bool is_ignored(EGLint name) {
    return (name >= EGL_MAX_PBUFFER_HEIGHT && name <= EGL_MAX_PBUFFER_WIDTH) || name == EGL_NATIVE_VISUAL_ID ||
           (name >= EGL_TRANSPARENT_BLUE_VALUE && name <= EGL_TRANSPARENT_RED_VALUE);
}

static bool is_legal(EGLint name, EGLint value) {
    switch (value == EGL_DONT_CARE ? EGL_NONE : name) {
    case EGL_BIND_TO_TEXTURE_RGB:
    case EGL_BIND_TO_TEXTURE_RGBA:
    case EGL_NATIVE_RENDERABLE:
        return value == EGL_FALSE || value == EGL_TRUE;
    case EGL_COLOR_BUFFER_TYPE:
        return value == EGL_RGB_BUFFER || value == EGL_LUMINANCE_BUFFER;
    case EGL_TRANSPARENT_TYPE:
        return value == EGL_NONE || value == EGL_TRANSPARENT_RGB;
    default:
        return true;
    }
}

static bool meets(const Config *config, EGLint name, EGLint wanted) {
    EGLint has = 0;
    if (name == EGL_MATCH_NATIVE_PIXMAP)
        return wanted == EGL_NONE || config->visual;
    config_value(config, name, &has);
    if (wanted == EGL_DONT_CARE || is_ignored(name) || (name == EGL_NATIVE_VISUAL_TYPE && !config->visual))
        return true;
    if (name == EGL_MIN_SWAP_INTERVAL || name == EGL_MAX_SWAP_INTERVAL)
        return wanted >= 0 && wanted <= MAX_SWAP_INTERVAL;
    if (name == EGL_DEPTH_SIZE)
        wanted = fit_depth_bits(wanted);
    /* Mesa's configs serve every API, so programs ask for OpenGL ES 1 and then bind desktop OpenGL. */
    if (name == EGL_RENDERABLE_TYPE || name == EGL_CONFORMANT)
        wanted &= ~EGL_OPENGL_ES_BIT;
    bool is_mask = name == EGL_SURFACE_TYPE || name == EGL_RENDERABLE_TYPE || name == EGL_CONFORMANT;
    return is_mask ? (has & wanted) == wanted : is_minimum(name) ? has >= wanted : has == wanted;
}

static bool suits(const Config *config, const EGLint *wishes) {
    if (egl_attribute(wishes, EGL_CONFIG_ID, EGL_DONT_CARE) != EGL_DONT_CARE)
        return egl_attribute(wishes, EGL_CONFIG_ID, 0) == config->id;
    bool is_met = meets(config, EGL_SURFACE_TYPE, egl_attribute(wishes, EGL_SURFACE_TYPE, EGL_WINDOW_BIT));
    for (const EGLint *pair = wishes; pair && pair[0] != EGL_NONE; pair += 2)
        is_met &= meets(config, pair[0], egl_attribute(wishes, pair[0], 0));
    return is_met;
}

static void explain_refusal(Platform *platform, const EGLint *wishes) {
    for (const EGLint *pair = wishes; pair && pair[0] != EGL_NONE; pair += 2) {
        bool is_met = false;
        for (int i = 0; i < platform->config_count; i++)
            is_met |= meets(&platform->configs[i], pair[0], pair[1]);
        if (!is_met) {
            bool names_api = pair[0] == EGL_RENDERABLE_TYPE || pair[0] == EGL_CONFORMANT;
            texgl_explain("no EGLConfig has attribute 0x%X with the value %d%s", pair[0], pair[1],
                          names_api ? "; texgl has EGL_OPENGL_BIT, EGL_OPENGL_ES2_BIT and EGL_OPENGL_ES3_BIT" : "");
            return;
        }
    }
    texgl_explain("no EGLConfig has all of the attributes at once%s",
                  platform->x || platform->kind == EGL_PLATFORM_WAYLAND_KHR
                      ? ""
                      : "; a program that wants a window needs a display, such as xvfb-run gives");
}

static int compare(const void *a, const void *b) {
    const Config *first = *(const Config *const *)a, *second = *(const Config *const *)b;
    int order = compare_formats(&first->format, &second->format, false);
    return order ? order : first->is_translucent - second->is_translucent;
}

static EGLBoolean list(EGLDisplay display, bool chooses, const EGLint *wishes, EGLConfig *out, EGLint room,
                       EGLint *count) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    EGLint error = count ? EGL_SUCCESS : EGL_BAD_PARAMETER, found = 0;
    for (const EGLint *pair = wishes; pair && pair[0] != EGL_NONE; pair += 2)
        if ((pair[0] != EGL_MATCH_NATIVE_PIXMAP && !config_value(platform->configs, pair[0], NULL)) ||
            !is_legal(pair[0], pair[1]))
            error = EGL_BAD_ATTRIBUTE;
    const Config *suitable[MOST_CONFIGS];
    for (int i = 0; i < platform->config_count; i++)
        if (!chooses || suits(&platform->configs[i], wishes))
            suitable[found++] = &platform->configs[i];
    if (chooses)
        qsort(suitable, found, sizeof *suitable, compare);
    if (!found && error == EGL_SUCCESS)
        explain_refusal(platform, wishes);
    platform_unlock(platform);
    if (error != EGL_SUCCESS)
        return egl_fail(error,
                        count ? "eglChooseConfig is given an attribute or a value that texgl does not know" : NULL);
    *count = !out || found < room ? found : room > 0 ? room : 0;
    for (int i = 0; out && i < *count; i++)
        out[i] = (EGLConfig)suitable[i];
    return egl_succeed();
}

static EGLBoolean all_configs(EGLDisplay display, EGLConfig *out, EGLint room, EGLint *count) {
    return list(display, false, NULL, out, room, count);
}

static EGLBoolean choose_configs(EGLDisplay display, const EGLint *wishes, EGLConfig *out, EGLint room, EGLint *count) {
    return list(display, true, wishes, out, room, count);
}

const Procedure CHOICE_PROCEDURES[] = {
    EGL_PROCEDURE(eglGetConfigs, all_configs),
    EGL_PROCEDURE(eglChooseConfig, choose_configs),
    {0},
};
