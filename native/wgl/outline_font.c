/* wglUseFontOutlines: reads each glyph's curves from GDI, in units of the em square, and compiles them. */
#include "wgl.h"

#include "outline.h"

#include <math.h>
#include <stdlib.h>

/* Glyphs are read at this size, where hinting no longer moves anything. */
enum { EM = 2048 };
static const float FINEST_DEVIATION = 1.0f / EM;

typedef struct {
    float deviation, depth;
    int format;
    bool wide;
} Style;

static Point point_of(POINTFX fixed) {
    return (Point){(fixed.x.value + fixed.x.fract / 65536.0f) / EM, (fixed.y.value + fixed.y.fract / 65536.0f) / EM};
}

static Point between(Point a, Point b, float t) {
    return (Point){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}

static void add_curve(Outline *outline, Point start, Point control, Point end, float deviation) {
    float bulge = hypotf(start.x - 2 * control.x + end.x, start.y - 2 * control.y + end.y) / 4;
    int steps = 1 + (int)sqrtf(bulge / fmaxf(deviation, FINEST_DEVIATION));
    Point from = start;
    for (int i = 1; i <= steps; i++) {
        float t = (float)i / steps;
        Point to = i == steps ? end : between(between(start, control, t), between(control, end, t), t);
        outline_add(outline, from, to);
        from = to;
    }
}

static void add_contour(Outline *outline, const TTPOLYGONHEADER *contour, float deviation) {
    Point at = point_of(contour->pfxStart);
    for (const char *next = (const char *)(contour + 1); next < (const char *)contour + contour->cb;) {
        const TTPOLYCURVE *run = (const TTPOLYCURVE *)next;
        const POINTFX *points = (const POINTFX *)(next + offsetof(TTPOLYCURVE, apfx));
        bool curved = run->wType == TT_PRIM_QSPLINE;
        for (int i = 0; i < run->cpfx - curved; i++) {
            /* A spline lists control points; it passes midway between them, and through the last. */
            Point to = point_of(points[i + curved]);
            if (curved && i + 2 < run->cpfx)
                to = between(point_of(points[i]), to, 0.5f);
            if (curved)
                add_curve(outline, at, point_of(points[i]), to, deviation);
            else
                outline_add(outline, at, to);
            at = to;
        }
        next = (const char *)(points + run->cpfx);
    }
    outline_add(outline, at, point_of(contour->pfxStart));
}

static bool compile(HDC device, UINT character, GLuint list, const Style *style, GLYPHMETRICSFLOAT *out) {
    static const MAT2 IDENTITY = {{0, 1}, {0, 0}, {0, 0}, {0, 1}};
    __typeof__(&GetGlyphOutlineW) read = style->wide ? GetGlyphOutlineW : GetGlyphOutlineA;
    GLYPHMETRICS metrics;
    DWORD size = read(device, character, GGO_NATIVE | GGO_UNHINTED, &metrics, 0, NULL, &IDENTITY);
    char *data = size == GDI_ERROR ? NULL : malloc(size + 1);
    if (!data ||
        (size && read(device, character, GGO_NATIVE | GGO_UNHINTED, &metrics, size, data, &IDENTITY) == GDI_ERROR)) {
        free(data);
        return false;
    }
    Outline outline = {0};
    for (DWORD at = 0; at < size; at += ((TTPOLYGONHEADER *)(data + at))->cb)
        add_contour(&outline, (TTPOLYGONHEADER *)(data + at), style->deviation);
    GLYPHMETRICSFLOAT scaled = {(float)metrics.gmBlackBoxX / EM,
                                (float)metrics.gmBlackBoxY / EM,
                                {(float)metrics.gmptGlyphOrigin.x / EM, (float)metrics.gmptGlyphOrigin.y / EM},
                                (float)metrics.gmCellIncX / EM,
                                (float)metrics.gmCellIncY / EM};
    glNewList(list, GL_COMPILE);
    if (style->format == WGL_FONT_LINES)
        outline_draw_lines(&outline);
    else
        outline_draw_solid(&outline, style->depth);
    glTranslatef(scaled.gmfCellIncX, scaled.gmfCellIncY, 0);
    glEndList();
    if (out)
        *out = scaled;
    free(outline.edges);
    free(data);
    return !outline.out_of_memory;
}

static BOOL use_outlines(HDC device, DWORD first, DWORD count, DWORD first_list, Style style,
                         GLYPHMETRICSFLOAT *metrics) {
    LOGFONTW description;
    if (!context_current() || !GetObjectW(GetCurrentObject(device, OBJ_FONT), sizeof description, &description))
        return refuse(ERROR_INVALID_HANDLE, "wglUseFontOutlines needs a current context and a selected font");
    if (!(style.deviation >= 0 && style.depth >= 0) ||
        (style.format != WGL_FONT_LINES && style.format != WGL_FONT_POLYGONS))
        return refuse(ERROR_INVALID_PARAMETER, "wglUseFontOutlines is given a negative size or an unknown format");
    description.lfHeight = -EM;
    description.lfWidth = 0;
    HFONT large = CreateFontIndirectW(&description);
    HGDIOBJ previous = SelectObject(device, large);
    bool done = previous != NULL;
    for (DWORD i = 0; done && i < count; i++)
        done = compile(device, first + i, first_list + i, &style, metrics ? &metrics[i] : NULL);
    SelectObject(device, previous);
    DeleteObject(large);
    return done;
}

BOOL WINAPI wglUseFontOutlinesA(HDC device, DWORD first, DWORD count, DWORD first_list, FLOAT deviation, FLOAT depth,
                                int format, GLYPHMETRICSFLOAT *metrics) {
    return use_outlines(device, first, count, first_list, (Style){deviation, depth, format, false}, metrics);
}

BOOL WINAPI wglUseFontOutlinesW(HDC device, DWORD first, DWORD count, DWORD first_list, FLOAT deviation, FLOAT depth,
                                int format, GLYPHMETRICSFLOAT *metrics) {
    return use_outlines(device, first, count, first_list, (Style){deviation, depth, format, true}, metrics);
}
