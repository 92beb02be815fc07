/* What GLX, EGL and WGL have in common: their pixel formats, swap pacing and bitmap fonts. */
#ifndef TEXGL_WINDOW_H
#define TEXGL_WINDOW_H

#include "attributes.h"
#include "context.h"

#include <GL/gl.h>

enum { WINDOW_FORMATS = 64, PIXEL_BYTES = 4, MAX_SWAP_INTERVAL = 60 };

/* The first has every buffer, and the second is the same with one colour buffer. The second half are multisampled. */
Format window_format(int index);

/* Negative if the first comes first, in the order that GLX and EGL share: fewer buffers and fewer bits are better. */
int compare_formats(const Format *first, const Format *second, bool prefers_deeper);

/* Programs made on Mesa ask for 32 bits to get the deepest buffer, and cannot go on without a format. */
static inline int fit_depth_bits(int wanted) {
    return wanted > DEPTH_BITS && wanted <= 32 ? DEPTH_BITS : wanted;
}

/* The nearest width or height that a framebuffer can have. */
int fit_side(int side);

/* No display tells a software renderer when it refreshes, so swaps are paced as if it did 60 times a second. */
typedef struct {
    int interval;
    int64_t period, last_swap;
} Pacer;

/* False for a negative interval. */
bool pacer_set(Pacer *pacer, int interval);
void pacer_wait(Pacer *pacer);

/* Compiles one glyph. Its rows run from the bottom up, padded to four bytes, with the leftmost pixel in a byte's top
 * bit. */
void compile_glyph(GLuint list, int width, int height, int origin_x, int origin_y, int advance, const void *bits);

#endif
