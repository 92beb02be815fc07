/* How an X drawable stores its pixels, and the conversion from and to ours, which are the bytes B, G, R and A. */
#ifndef TEXGL_WIRE_H
#define TEXGL_WIRE_H

#include "loader.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int depth, pixel_bytes, row_alignment;
    bool high_byte_first;
    /* Blue, green, red and alpha. */
    uint32_t masks[4];
} Wire;

/* A pixmap has no visual, so one of its depth stands in if `visual` has another. False if the pixels are indices. */
bool wire_describe(Wire *wire, xcb_connection_t *x, int depth, xcb_visualid_t visual);

/* Whether our pixels can be sent as they are. */
bool wire_is_native(const Wire *wire);
size_t wire_row_bytes(const Wire *wire, int width);
void wire_encode(const Wire *wire, const uint8_t *ours, uint8_t *theirs, int width);

/* Leaves the pixels that X has not changed, and the channels that it lacks, as ours have more bits. */
void wire_decode(const Wire *wire, const uint8_t *theirs, uint8_t *ours, int width);

#endif
