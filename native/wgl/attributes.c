/* Pixel formats by their attributes: WGL_ARB_pixel_format and WGL_ARB_multisample. */
#include "wgl.h"

#include <GL/wglext.h>

static bool value_of(int number, int name, int *value) {
    PIXELFORMATDESCRIPTOR d;
    wglDescribePixelFormat(NULL, number, sizeof d, &d);
    bool multisampled = window_format(number - 1).multisampled;
    const int attributes[][2] = {
        {WGL_NUMBER_PIXEL_FORMATS_ARB, WINDOW_FORMATS},
        {WGL_DRAW_TO_WINDOW_ARB, TRUE},
        {WGL_DRAW_TO_BITMAP_ARB, (d.dwFlags & PFD_DRAW_TO_BITMAP) != 0},
        /* Programs refuse any other answer, and Mesa gives this one too. */
        {WGL_ACCELERATION_ARB, WGL_FULL_ACCELERATION_ARB},
        {WGL_NEED_PALETTE_ARB, FALSE},
        {WGL_NEED_SYSTEM_PALETTE_ARB, FALSE},
        {WGL_SWAP_LAYER_BUFFERS_ARB, FALSE},
        {WGL_SWAP_METHOD_ARB, d.dwFlags & PFD_SWAP_COPY ? WGL_SWAP_COPY_ARB : WGL_SWAP_UNDEFINED_ARB},
        {WGL_NUMBER_OVERLAYS_ARB, 0},
        {WGL_NUMBER_UNDERLAYS_ARB, 0},
        {WGL_TRANSPARENT_ARB, FALSE},
        {WGL_TRANSPARENT_RED_VALUE_ARB, 0},
        {WGL_TRANSPARENT_GREEN_VALUE_ARB, 0},
        {WGL_TRANSPARENT_BLUE_VALUE_ARB, 0},
        {WGL_TRANSPARENT_ALPHA_VALUE_ARB, 0},
        {WGL_TRANSPARENT_INDEX_VALUE_ARB, 0},
        {WGL_SHARE_DEPTH_ARB, TRUE},
        {WGL_SHARE_STENCIL_ARB, TRUE},
        {WGL_SHARE_ACCUM_ARB, TRUE},
        {WGL_SUPPORT_GDI_ARB, (d.dwFlags & PFD_SUPPORT_GDI) != 0},
        {WGL_SUPPORT_OPENGL_ARB, TRUE},
        {WGL_DOUBLE_BUFFER_ARB, (d.dwFlags & PFD_DOUBLEBUFFER) != 0},
        {WGL_STEREO_ARB, FALSE},
        {WGL_PIXEL_TYPE_ARB, WGL_TYPE_RGBA_ARB},
        {WGL_COLOR_BITS_ARB, d.cColorBits},
        {WGL_RED_BITS_ARB, d.cRedBits},
        {WGL_RED_SHIFT_ARB, d.cRedShift},
        {WGL_GREEN_BITS_ARB, d.cGreenBits},
        {WGL_GREEN_SHIFT_ARB, d.cGreenShift},
        {WGL_BLUE_BITS_ARB, d.cBlueBits},
        {WGL_BLUE_SHIFT_ARB, d.cBlueShift},
        {WGL_ALPHA_BITS_ARB, d.cAlphaBits},
        {WGL_ALPHA_SHIFT_ARB, d.cAlphaShift},
        {WGL_ACCUM_BITS_ARB, d.cAccumBits},
        {WGL_ACCUM_RED_BITS_ARB, d.cAccumRedBits},
        {WGL_ACCUM_GREEN_BITS_ARB, d.cAccumGreenBits},
        {WGL_ACCUM_BLUE_BITS_ARB, d.cAccumBlueBits},
        {WGL_ACCUM_ALPHA_BITS_ARB, d.cAccumAlphaBits},
        {WGL_DEPTH_BITS_ARB, d.cDepthBits},
        {WGL_STENCIL_BITS_ARB, d.cStencilBits},
        {WGL_AUX_BUFFERS_ARB, 0},
        {WGL_SAMPLE_BUFFERS_ARB, multisampled},
        {WGL_SAMPLES_ARB, multisampled ? SAMPLES : 0},
    };
    return look_up(attributes, sizeof attributes / sizeof *attributes, name, value);
}

/* One of `ints` and `floats` is null. */
static BOOL get_attributes(int number, int layer, UINT count, const int *names, int *ints, FLOAT *floats) {
    if (layer != 0 || (count && (!names || !(ints || floats))))
        return refuse(ERROR_INVALID_PARAMETER, layer ? NO_LAYERS : "wglGetPixelFormatAttrib is given a null list");
    bool exists = number >= 1 && number <= WINDOW_FORMATS;
    for (UINT i = 0; i < count; i++) {
        int value;
        if (!(exists || names[i] == WGL_NUMBER_PIXEL_FORMATS_ARB) || !value_of(exists ? number : 1, names[i], &value))
            return refuse(ERROR_INVALID_PARAMETER, "wglGetPixelFormatAttrib is given no format's number, or an "
                                                   "attribute of an extension that texgl lacks");
        if (ints)
            ints[i] = value;
        else
            floats[i] = value;
    }
    return TRUE;
}

BOOL WINAPI get_integer_attributes(HDC device, int number, int layer, UINT count, const int *names, int *values) {
    (void)device;
    return get_attributes(number, layer, count, names, values, NULL);
}

BOOL WINAPI get_float_attributes(HDC device, int number, int layer, UINT count, const int *names, FLOAT *values) {
    (void)device;
    return get_attributes(number, layer, count, names, NULL, values);
}

/* -1 if the format does not meet a wish, and otherwise by how much it exceeds it. */
static int excess(int number, int name, int wanted) {
    int has = 0;
    if (!value_of(number, name, &has))
        return wanted == 0 ? 0 : -1;
    /* Programs ask for an exchange because it is quick, and do not rely on what it leaves in the back buffer. */
    if (name == WGL_SWAP_METHOD_ARB && wanted != WGL_SWAP_COPY_ARB)
        return 0;
    wanted = name == WGL_DEPTH_BITS_ARB ? fit_depth_bits(wanted) : wanted;
    bool is_shift = name == WGL_RED_SHIFT_ARB || name == WGL_GREEN_SHIFT_ARB || name == WGL_BLUE_SHIFT_ARB ||
                    name == WGL_ALPHA_SHIFT_ARB;
    bool is_least = (name >= WGL_COLOR_BITS_ARB && name <= WGL_AUX_BUFFERS_ARB) || name == WGL_SAMPLE_BUFFERS_ARB ||
                    name == WGL_SAMPLES_ARB;
    return is_shift ? 0 : is_least ? (has < wanted ? -1 : has - wanted) : has == wanted ? 0 : -1;
}

static int distance(int number, const int *ints, const FLOAT *floats) {
    int sum = 0;
    for (; sum >= 0 && ints && ints[0]; ints += 2)
        sum = excess(number, ints[0], ints[1]) < 0 ? -1 : sum + excess(number, ints[0], ints[1]);
    for (; sum >= 0 && floats && floats[0]; floats += 2)
        sum = excess(number, (int)floats[0], (int)floats[1]) < 0 ? -1
                                                                 : sum + excess(number, (int)floats[0], (int)floats[1]);
    return sum;
}

/* The closest come first. */
BOOL WINAPI choose_by_attributes(HDC device, const int *ints, const FLOAT *floats, UINT room, int *numbers,
                                 UINT *count) {
    (void)device;
    if (!count || (room && !numbers))
        return refuse(ERROR_INVALID_PARAMETER, "wglChoosePixelFormatARB is given nowhere to put its answer");
    int distances[WINDOW_FORMATS];
    for (int i = 0; i < WINDOW_FORMATS; i++)
        distances[i] = distance(i + 1, ints, floats);
    for (*count = 0; *count < room; ++*count) {
        int best = -1;
        for (int i = 0; i < WINDOW_FORMATS; i++)
            if (distances[i] >= 0 && (best < 0 || distances[i] < distances[best]))
                best = i;
        if (best < 0)
            break;
        numbers[*count] = best + 1;
        distances[best] = -1;
    }
    if (room && !*count)
        texgl_explain(
            "no pixel format has all of the attributes; texgl has RGBA, 24 bits of depth and 4 samples at most");
    return TRUE;
}
