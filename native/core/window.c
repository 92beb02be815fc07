#include "window.h"
#include "host.h"

#include <string.h>

static const int64_t REFRESH_NANOSECONDS = SECOND / 60;

Format window_format(int index) {
    static const int DEPTHS[] = {DEPTH_BITS, DEPTH_BITS, 16, 0};
    return (Format){.layout = LAYOUT_BGRA,
                    .double_buffered = !(index & 1),
                    .alpha = !(index & 2),
                    .accum = !(index & 4),
                    .depth_bits = DEPTHS[index >> 3 & 3],
                    .stencil = (index >> 3 & 3) == 0,
                    .multisampled = index & 32};
}

int compare_formats(const Format *first, const Format *second, bool prefers_deeper) {
    const int differences[] = {
        first->alpha - second->alpha,
        first->double_buffered - second->double_buffered,
        first->multisampled - second->multisampled,
        (first->depth_bits - second->depth_bits) * (prefers_deeper ? -1 : 1),
        first->stencil - second->stencil,
        first->accum - second->accum,
    };
    for (size_t i = 0; i < sizeof differences / sizeof *differences; i++)
        if (differences[i])
            return differences[i];
    return 0;
}

int fit_side(int side) {
    return side < 1 ? 1 : side < MAX_SIDE ? side : MAX_SIDE;
}

/* Scripts that time or test a program already set this for Mesa. */
static bool never_waits(void) {
    const char *mode = host_setting("vblank_mode");
    return mode && strcmp(mode, "0") == 0;
}

bool pacer_set(Pacer *pacer, int interval) {
    if (interval < 0)
        return false;
    pacer->interval = interval < MAX_SWAP_INTERVAL ? interval : MAX_SWAP_INTERVAL;
    pacer->period = never_waits() ? 0 : pacer->interval * REFRESH_NANOSECONDS;
    return true;
}

void pacer_wait(Pacer *pacer) {
    int64_t now = host_nanoseconds(), due = pacer->last_swap + pacer->period;
    if (due > now)
        host_sleep(due - now);
    pacer->last_swap = due > now ? due : now;
}

void compile_glyph(GLuint list, int width, int height, int origin_x, int origin_y, int advance, const void *bits) {
    static const GLenum MODES[] = {GL_UNPACK_ALIGNMENT, GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS,
                                   GL_UNPACK_SKIP_PIXELS};
    enum { COUNT = sizeof MODES / sizeof *MODES };
    GLint saved[COUNT] = {0};
    for (int i = 0; i < COUNT; i++) {
        glGetIntegerv(MODES[i], &saved[i]);
        glPixelStorei(MODES[i], MODES[i] == GL_UNPACK_ALIGNMENT ? 4 : 0);
    }
    GLint buffer = 0;
    if (context_current() && !context_current()->strict)
        glGetIntegerv(GL_PIXEL_UNPACK_BUFFER_BINDING, &buffer);
    if (buffer)
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glNewList(list, GL_COMPILE);
    glBitmap(width, height, origin_x, origin_y, advance, 0, bits);
    glEndList();
    if (buffer)
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    for (int i = 0; i < COUNT; i++)
        glPixelStorei(MODES[i], saved[i]);
}
