/* wglUseFontBitmaps: has GDI draw each glyph, which works for raster and outline fonts alike, and compiles it. */
#include "wgl.h"

static bool compile(HDC canvas, const TEXTMETRICW *font, wchar_t character, GLuint list) {
    SIZE advance;
    if (!GetTextExtentPoint32W(canvas, &character, 1, &advance))
        return false;
    /* Italic glyphs lean out of their cells. */
    int margin = font->tmHeight / 2, width = advance.cx + 2 * margin, height = font->tmHeight;
    struct {
        BITMAPINFOHEADER header;
        RGBQUAD colors[2];
    } layout = {{.biSize = sizeof layout.header, .biWidth = width, .biHeight = height, .biPlanes = 1, .biBitCount = 1},
                {{0, 0, 0, 0}, {255, 255, 255, 0}}};
    void *bits;
    HBITMAP bitmap = CreateDIBSection(canvas, (BITMAPINFO *)&layout, DIB_RGB_COLORS, &bits, NULL, 0);
    if (!bitmap)
        return false;
    HGDIOBJ previous = SelectObject(canvas, bitmap);
    bool drawn = TextOutW(canvas, margin, 0, &character, 1);
    GdiFlush();
    if (drawn)
        compile_glyph(list, width, height, margin, font->tmDescent, advance.cx, bits);
    SelectObject(canvas, previous);
    DeleteObject(bitmap);
    return drawn;
}

static BOOL use_bitmaps(HDC device, DWORD first, DWORD count, DWORD first_list, bool wide) {
    HDC canvas = context_current() ? CreateCompatibleDC(device) : NULL;
    if (!canvas)
        return refuse(ERROR_INVALID_HANDLE, "wglUseFontBitmaps needs a current context and a device context");
    TEXTMETRICW font;
    bool done = SelectObject(canvas, GetCurrentObject(device, OBJ_FONT)) && GetTextMetricsW(canvas, &font);
    SetTextColor(canvas, RGB(255, 255, 255));
    SetBkMode(canvas, TRANSPARENT);
    for (DWORD i = 0; done && i < count; i++) {
        wchar_t character = (wchar_t)(first + i);
        if (!wide)
            MultiByteToWideChar(CP_ACP, 0, &(char){(char)character}, 1, &character, 1);
        done = compile(canvas, &font, character, first_list + i);
    }
    DeleteDC(canvas);
    return done;
}

BOOL WINAPI wglUseFontBitmapsA(HDC device, DWORD first, DWORD count, DWORD first_list) {
    return use_bitmaps(device, first, count, first_list, false);
}

BOOL WINAPI wglUseFontBitmapsW(HDC device, DWORD first, DWORD count, DWORD first_list) {
    return use_bitmaps(device, first, count, first_list, true);
}
