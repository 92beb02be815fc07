/* Pixel formats, which gdi32 asks about on the program's behalf, and the layer planes that there are none of. */
#include "wgl.h"

BOOL refuse(DWORD error, const char *reason) {
    if (reason)
        texgl_explain("%s", reason);
    SetLastError(error);
    return FALSE;
}

int WINAPI wglDescribePixelFormat(HDC device, int number, UINT size, PIXELFORMATDESCRIPTOR *out) {
    (void)device;
    if (!out)
        return WINDOW_FORMATS;
    if (number < 1 || number > WINDOW_FORMATS || size < sizeof *out)
        return refuse(ERROR_INVALID_PARAMETER, "DescribePixelFormat is given no format's number, or too little room");
    Format format = window_format(number - 1);
    BYTE accum = format.accum ? ACCUM_BITS : 0;
    *out = (PIXELFORMATDESCRIPTOR){
        .nSize = sizeof *out,
        .nVersion = 1,
        .iPixelType = PFD_TYPE_RGBA,
        .dwFlags = PFD_SUPPORT_OPENGL | PFD_DRAW_TO_WINDOW |
                   (format.double_buffered ? PFD_DOUBLEBUFFER | PFD_SWAP_COPY : PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI),
        .cColorBits = 32,
        .cRedBits = 8,
        .cRedShift = 16,
        .cGreenBits = 8,
        .cGreenShift = 8,
        .cBlueBits = 8,
        .cAlphaBits = format.alpha ? 8 : 0,
        .cAlphaShift = format.alpha ? 24 : 0,
        .cAccumBits = 4 * accum,
        .cAccumRedBits = accum,
        .cAccumGreenBits = accum,
        .cAccumBlueBits = accum,
        .cAccumAlphaBits = accum,
        .cDepthBits = format.depth_bits,
        .cStencilBits = format.stencil ? STENCIL_BITS : 0,
    };
    return WINDOW_FORMATS;
}

/* Lacking a buffer that was asked for is far worse than having one that was not. */
static int mismatch(bool wanted, bool present) {
    return wanted == present ? 0 : wanted ? 100 : 1;
}

static int distance(const PIXELFORMATDESCRIPTOR *wanted, Format format) {
    bool wants_back = wanted->dwFlags & PFD_DOUBLEBUFFER;
    int depth = wanted->dwFlags & PFD_DEPTH_DONTCARE ? 0
                                                     : mismatch(wanted->cDepthBits > 0, format.depth_bits > 0) +
                                                           mismatch(wanted->cDepthBits > 16, format.depth_bits > 16);
    return (!(wanted->dwFlags & PFD_DOUBLEBUFFER_DONTCARE) && wants_back != format.double_buffered ? 1000 : 0) + depth +
           mismatch(wanted->cAlphaBits > 0, format.alpha) + mismatch(wanted->cStencilBits > 0, format.stencil) +
           mismatch(wanted->cAccumBits > 0 || wanted->cAccumRedBits > 0, format.accum);
}

int WINAPI wglChoosePixelFormat(HDC device, const PIXELFORMATDESCRIPTOR *wanted) {
    (void)device;
    if (!wanted || wanted->iPixelType != PFD_TYPE_RGBA)
        return refuse(wanted ? ERROR_INVALID_PIXEL_FORMAT : ERROR_INVALID_PARAMETER,
                      "ChoosePixelFormat needs a description with PFD_TYPE_RGBA, as texgl has no colour index");
    int best = 0;
    for (int i = 1; i < WINDOW_FORMATS; i++)
        if (distance(wanted, window_format(i)) < distance(wanted, window_format(best)))
            best = i;
    return best + 1;
}

BOOL WINAPI wglDescribeLayerPlane(HDC device, int format, int layer, UINT size, LAYERPLANEDESCRIPTOR *out) {
    (void)device, (void)format, (void)layer, (void)size, (void)out;
    return refuse(ERROR_INVALID_PARAMETER, NO_LAYERS);
}

int WINAPI wglGetLayerPaletteEntries(HDC device, int layer, int first, int count, COLORREF *colors) {
    (void)device, (void)layer, (void)first, (void)count, (void)colors;
    return refuse(ERROR_INVALID_PARAMETER, NO_LAYERS);
}

int WINAPI wglSetLayerPaletteEntries(HDC device, int layer, int first, int count, const COLORREF *colors) {
    (void)device, (void)layer, (void)first, (void)count, (void)colors;
    return refuse(ERROR_INVALID_PARAMETER, NO_LAYERS);
}

BOOL WINAPI wglRealizeLayerPalette(HDC device, int layer, BOOL realize) {
    (void)device, (void)layer, (void)realize;
    return refuse(ERROR_INVALID_PARAMETER, NO_LAYERS);
}
