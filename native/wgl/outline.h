/* A glyph's outline as straight edges, and the GL calls that draw it. Outer contours run clockwise. */
#ifndef TEXGL_OUTLINE_H
#define TEXGL_OUTLINE_H

#include <stdbool.h>

typedef struct {
    float x, y;
} Point;

typedef struct {
    Point from, to;
} Edge;

typedef struct {
    Edge *edges;
    int count, room;
    bool out_of_memory;
} Outline;

void outline_add(Outline *outline, Point from, Point to);

void outline_draw_lines(const Outline *outline);

/* Draws the face at z = 0 and, with a depth, the sides and the back at z = -depth. */
void outline_draw_solid(Outline *outline, float depth);

#endif
