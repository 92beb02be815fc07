/* Drawables: windows, pixmaps and pbuffers. */
#ifndef TEXGL_SURFACES_H
#define TEXGL_SURFACES_H

#include "canvas.h"
#include "connection.h"

typedef enum { PLAIN_WINDOW, GLX_WINDOW_SURFACE, PIXMAP_SURFACE, PBUFFER_SURFACE } SurfaceKind;

typedef struct Surface {
    struct Surface *next;
    /* Null once the connection has closed. */
    Display *display;
    /* None once it has been destroyed; it stays in the connection's list until no context uses it. */
    XID id;
    SurfaceKind kind;
    GLXFBConfig config;
    /* One for the list, and one for each use. */
    atomic_int references;
    Canvas canvas;
    /* Whether GL has drawn in the front buffer itself, and not only swapped to it. */
    bool front_is_used;
    Pacer pacer;
    unsigned long selected_events;
} Surface;

struct __GLXcontextRec {
    Context base;
    GLXFBConfig config;
    /* It lives on while it is current. */
    bool destroyed;
    /* Null unless the context is current. */
    Surface *_Atomic draw, *read;
    /* Stands in for them while the context is current with no drawable. */
    Surface absent;
    /* How much had passed over the connection when the window's size was last asked for. */
    uint64_t traffic;
};

/* Call these three with the connection locked. */
Surface *surface_find(Connection *connection, XID id);

/* Also adopts a plain X window. Takes a reference. */
Surface *surface_acquire(Connection *connection, XID id, GLXFBConfig config);

/* Frees those that have been destroyed and are no longer in use. */
void surfaces_sweep(Connection *connection);

/* Makes no X call, so it needs no lock. */
void surface_release(Surface *surface);

#endif
