/* Contexts and framebuffers, as all three window systems use them. Both live in Java; C holds handles. */
#ifndef TEXGL_CONTEXT_H
#define TEXGL_CONTEXT_H

#include "queue.h"

#include <stdatomic.h>
#include <stdbool.h>

enum { MAX_SIDE = 16384, DEPTH_BITS = 24, STENCIL_BITS = 8, ACCUM_BITS = 16 };

/* In the order of org.texgl.raster.Layout. */
typedef enum { LAYOUT_RGBA, LAYOUT_BGRA, LAYOUT_ARGB, LAYOUT_RGB, LAYOUT_BGR, LAYOUT_RGB565 } Layout;

typedef struct {
    Layout layout;
    bool alpha, double_buffered, stencil, accum;
    int depth_bits;
} Format;

typedef int64_t Framebuffer;

/* A window system's context begins with this. */
typedef struct {
    Queue queue;
    /* One for the program, and one for each thread where it is current. */
    atomic_int references;
    bool strict;
} Context;

/* Returns `size` zeroed bytes that begin with a context, or null. */
void *context_create(size_t size, const Format *format, Context *sharing, bool debug);
void context_release(Context *context);
bool context_offers(const Context *context, int major, int minor);

Context *context_current(void);
/* Flushes and releases the thread's previous context. Takes null for none. */
void context_make_current(Context *context);

bool context_bind(Context *context, Framebuffer draw, Framebuffer read);
/* Returns when all that was asked for is in the framebuffer's memory. */
void context_flush(Context *context);
bool context_share(Context *context, Context *owner);
bool context_copy(Context *from, Context *to, unsigned groups);

/* The window system's part when a context stops being current, on the thread where it was. */
void context_leaving(Context *context);

/* Returns 0 on failure. */
Framebuffer framebuffer_create(const Format *format);
/* On failure the framebuffer keeps its old memory. */
bool framebuffer_attach(Framebuffer framebuffer, int width, int height, void *front, void *back, int64_t row_bytes,
                        bool top_row_first);
void *framebuffer_depths(Framebuffer framebuffer);
/* From here on, nothing touches the attached memory. */
void framebuffer_destroy(Framebuffer framebuffer);

#endif
