/* A framebuffer's colour buffers, and their way to an X drawable. It knows nothing of GLX or EGL, and takes no lock. */
#ifndef TEXGL_CANVAS_H
#define TEXGL_CANVAS_H

#include "context.h"
#include "crossing.h"
#include "wire.h"

/* All zeros if there is no such drawable. */
typedef struct {
    int width, height, depth;
} Geometry;

/* BGRA, the top row first. `sent` is the front buffer as the drawable stores it, and often the same memory. */
typedef struct {
    int width, height;
    uint8_t *front, *back, *sent;
    Block block;
    /* The MIT-SHM segment, or 0. */
    uint32_t segment;
} Buffers;

typedef struct {
    /* Both are 0 for a canvas that is never shown. */
    xcb_connection_t *x;
    xcb_drawable_t drawable;
    Wire wire;
    bool shares_memory, double_buffered;
    Framebuffer framebuffer;
    Buffers buffers;
    /* The drawable's size just before the last swap, if nobody has taken that yet, and the traffic just after. */
    Geometry swapped_size;
    uint64_t traffic;
} Canvas;

Geometry x11_measure(xcb_connection_t *x, xcb_drawable_t drawable);

/* 0 for a pixmap. */
xcb_visualid_t x11_visual_of(xcb_connection_t *x, xcb_drawable_t drawable);
bool x11_can_share_memory(xcb_connection_t *x);

/* A program can only have changed a window's size, or learnt of a change, if this has grown. */
uint64_t x11_traffic(Display *display);

/* Takes a canvas whose fields up to `shares_memory` are set. On failure it holds nothing. */
bool canvas_open(Canvas *canvas, const Format *format, int width, int height);
void canvas_close(Canvas *canvas);

/* Forgets the connection, which is about to close. Drawing can go on, unseen. */
void canvas_disconnect(Canvas *canvas);

/*
 * Catches up with a window's size. The current context's work is drawn first if that has changed. Here and for a swap,
 * the display is null unless it is the program's own connection.
 */
void canvas_follow(Canvas *canvas, Display *display);

/* The same for a size that is known. */
void canvas_resize(Canvas *canvas, int width, int height);

/* These copy the front buffer to and from the drawable. */
void canvas_show(Canvas *canvas);
void canvas_fetch(Canvas *canvas);

/* The program's later requests come after it, so on its own connection this does not wait for the server. */
void canvas_swap(Canvas *canvas, Display *display);

#endif
