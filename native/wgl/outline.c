#include "outline.h"

#include <GL/gl.h>
#include <math.h>
#include <stdlib.h>

/* An edge's part between two heights. */
typedef struct {
    float low, high;
    int winding;
} Crossing;

void outline_add(Outline *outline, Point from, Point to) {
    if (from.x == to.x && from.y == to.y)
        return;
    if (outline->count == outline->room) {
        Edge *more = realloc(outline->edges, (2 * outline->room + 64) * sizeof *more);
        outline->out_of_memory |= !more;
        if (!more)
            return;
        outline->edges = more;
        outline->room = 2 * outline->room + 64;
    }
    outline->edges[outline->count++] = (Edge){from, to};
}

void outline_draw_lines(const Outline *outline) {
    glBegin(GL_LINES);
    for (const Edge *edge = outline->edges; edge < outline->edges + outline->count; edge++) {
        glVertex2f(edge->from.x, edge->from.y);
        glVertex2f(edge->to.x, edge->to.y);
    }
    glEnd();
}

static float x_at(const Edge *edge, float y) {
    return edge->from.x + (edge->to.x - edge->from.x) * (y - edge->from.y) / (edge->to.y - edge->from.y);
}

static int compare_crossings(const void *first, const void *second) {
    const Crossing *a = first, *b = second;
    return (a->low + a->high > b->low + b->high) - (a->low + a->high < b->low + b->high);
}

static float next_height(const Outline *outline, float above) {
    float next = INFINITY;
    for (int i = 0; i < outline->count; i++)
        if (outline->edges[i].from.y > above && outline->edges[i].from.y < next)
            next = outline->edges[i].from.y;
    return next;
}

/* Between two neighbouring heights of its points, the glyph is a row of trapezoids. */
static void draw_slab(const Outline *outline, Crossing *crossings, float low, float high, float z) {
    int count = 0;
    for (const Edge *edge = outline->edges; edge < outline->edges + outline->count; edge++)
        if (fminf(edge->from.y, edge->to.y) <= low && fmaxf(edge->from.y, edge->to.y) >= high)
            crossings[count++] = (Crossing){x_at(edge, low), x_at(edge, high), edge->to.y > edge->from.y ? 1 : -1};
    qsort(crossings, count, sizeof *crossings, compare_crossings);
    for (int i = 0, winding = 0; i + 1 < count; i++) {
        winding += crossings[i].winding;
        /* The back is seen from behind, so it runs the other way round. */
        const Crossing *first = &crossings[z < 0 ? i + 1 : i], *second = &crossings[z < 0 ? i : i + 1];
        if (winding != 0) {
            glVertex3f(first->low, low, z);
            glVertex3f(second->low, low, z);
            glVertex3f(second->high, high, z);
            glVertex3f(first->high, high, z);
        }
    }
}

static void draw_face(const Outline *outline, Crossing *crossings, float z) {
    glNormal3f(0, 0, z < 0 ? -1 : 1);
    for (float low = next_height(outline, -INFINITY), high; (high = next_height(outline, low)) < INFINITY; low = high)
        draw_slab(outline, crossings, low, high, z);
}

static void draw_side(const Edge *edge, float depth) {
    float dx = edge->to.x - edge->from.x, dy = edge->to.y - edge->from.y, length = hypotf(dx, dy);
    glNormal3f(-dy / length, dx / length, 0);
    glVertex3f(edge->from.x, edge->from.y, 0);
    glVertex3f(edge->to.x, edge->to.y, 0);
    glVertex3f(edge->to.x, edge->to.y, -depth);
    glVertex3f(edge->from.x, edge->from.y, -depth);
}

void outline_draw_solid(Outline *outline, float depth) {
    Crossing *crossings = malloc((outline->count + 1) * sizeof *crossings);
    outline->out_of_memory |= !crossings;
    if (!crossings)
        return;
    glBegin(GL_QUADS);
    draw_face(outline, crossings, 0);
    if (depth > 0)
        draw_face(outline, crossings, -depth);
    for (int i = 0; depth > 0 && i < outline->count; i++)
        draw_side(&outline->edges[i], depth);
    glEnd();
    free(crossings);
}
