/* An OSMesa context with a frame of its own. */
#ifndef OFFSCREEN_H
#define OFFSCREEN_H

#include "process.h"
#include "picture.h"

#include <GL/osmesa.h>

enum { SIDE = 192 };

typedef struct {
    OSMesaContext context;
    uint32_t pixels[SIDE * SIDE];
} Offscreen;

static inline void use(Offscreen *screen) {
    CHECK(OSMesaMakeCurrent(screen->context, screen->pixels, GL_UNSIGNED_BYTE, SIDE, SIDE));
}

static inline Offscreen *open_screen(const Offscreen *sharing) {
    Offscreen *screen = calloc(1, sizeof *screen);
    CHECK(screen && (screen->context = OSMesaCreateContext(OSMESA_RGBA, sharing ? sharing->context : NULL)));
    use(screen);
    return screen;
}

static inline void close_screen(Offscreen *screen) {
    OSMesaDestroyContext(screen->context);
    free(screen);
}

static inline uint32_t floor_checksum(void) {
    draw_floor();
    return checksum(SIDE);
}

#endif
