/* glXUseXFont: has the server draw each glyph, and compiles what it drew. */
#include "surfaces.h"

#include <stdlib.h>

static const XCharStruct *metrics_of(const XFontStruct *font, XChar2b code) {
    if (code.byte1 < font->min_byte1 || code.byte1 > font->max_byte1 || code.byte2 < font->min_char_or_byte2 ||
        code.byte2 > font->max_char_or_byte2)
        return NULL;
    unsigned columns = font->max_char_or_byte2 - font->min_char_or_byte2 + 1;
    return font->per_char
               ? &font->per_char[(code.byte1 - font->min_byte1) * columns + code.byte2 - font->min_char_or_byte2]
               : &font->max_bounds;
}

static XImage *draw_glyph(Display *display, Font font, XChar2b code, const XCharStruct *metrics, int width,
                          int height) {
    Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), width, height, 1);
    GC pen = XCreateGC(display, pixmap, GCFont | GCForeground, &(XGCValues){.font = font, .foreground = 0});
    XFillRectangle(display, pixmap, pen, 0, 0, width, height);
    XSetForeground(display, pen, 1);
    XDrawString16(display, pixmap, pen, -metrics->lbearing, metrics->ascent, &code, 1);
    XImage *image = XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap);
    XFreeGC(display, pen);
    XFreePixmap(display, pixmap);
    return image;
}

static void compile(Display *display, const XFontStruct *font, int character, GLuint list) {
    static const XCharStruct ABSENT;
    XChar2b code = {(unsigned char)(character >> 8), (unsigned char)character};
    const XCharStruct *metrics = character >> 16 == 0 && metrics_of(font, code) ? metrics_of(font, code) : &ABSENT;
    int width = metrics->rbearing - metrics->lbearing, height = metrics->ascent + metrics->descent,
        row_bytes = (width + 31) / 32 * 4;
    XImage *image = width > 0 && height > 0 ? draw_glyph(display, font->fid, code, metrics, width, height) : NULL;
    GLubyte *bits = image ? calloc(height, row_bytes) : NULL;
    for (int y = 0; bits && y < height; y++)
        for (int x = 0; x < width; x++)
            bits[y * row_bytes + x / 8] |= XGetPixel(image, x, height - 1 - y) << (7 - x % 8);
    compile_glyph(list, bits ? width : 0, bits ? height : 0, -metrics->lbearing, metrics->descent, metrics->width,
                  bits);
    free(bits);
    if (image)
        XDestroyImage(image);
}

static void use_font(Font id, int first, int count, int first_list) {
    Display *display = glx_current() ? glx_current()->draw->display : NULL;
    XFontStruct *font = display ? XQueryFont(display, id) : NULL;
    if (!font) {
        fail(display, BadFont, X_GLXUseXFont, id, "glXUseXFont needs a current context and a loaded font");
        return;
    }
    for (int i = 0; i < count; i++)
        compile(display, font, (int)((unsigned)first + i), (GLuint)first_list + i);
    XFreeFontInfo(NULL, font, 1);
}

const Procedure GLX_FONT_PROCEDURES[] = {GLX_PROCEDURE(glXUseXFont, use_font), {0}};
