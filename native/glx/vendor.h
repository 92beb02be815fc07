/* GLX 1.4 as a libglvnd vendor library: what its files share. */
#ifndef TEXGL_VENDOR_H
#define TEXGL_VENDOR_H

#define GLX_GLXEXT_PROTOTYPES

#include "procedures.h"
#include "window.h"

#include <X11/Xlib-xcb.h>
#include <glvnd/libglxabi.h>
#include <pthread.h>

#include <X11/Xproto.h>
#include <GL/glxproto.h>

enum { VISUAL_DEPTH = 24 };

struct __GLXFBConfigRec {
    int id, screen;
    Format format;
    VisualID visual;
    /* Whether the visual stands for this config. They are shared if the server has too few. */
    bool owns_visual;
};

typedef enum { PLAIN_WINDOW, GLX_WINDOW_SURFACE, PIXMAP_SURFACE, PBUFFER_SURFACE } SurfaceKind;

/* The colour buffers of a drawable: BGRA, the top row first. */
typedef struct {
    int width, height;
    uint8_t *front, *back;
    size_t bytes;
    /* The MIT-SHM segment, or 0. */
    uint32_t segment;
} Canvas;

typedef struct Surface {
    struct Surface *next;
    Display *display;
    XID id;
    /* Where frames are shown; 0 for a pbuffer. */
    XID target;
    /* The target's: 24 or 32. */
    int depth;
    SurfaceKind kind;
    GLXFBConfig config;
    /* One for the name, and one for each context that it is current in. */
    int references;
    Framebuffer framebuffer;
    Canvas canvas;
    /* The config's, except that a pixmap has no back buffer. */
    Format format;
    Pacer pacer;
    unsigned long selected_events;
} Surface;

struct __GLXcontextRec {
    Context base;
    GLXFBConfig config;
    /* It lives on while it is current. */
    bool destroyed;
    /* Null unless the context is current. */
    Surface *draw, *read;
};

/* What is kept for one X connection. */
typedef struct Connection {
    struct Connection *next;
    Display *display;
    int glx_opcode, first_error;
    bool shares_memory;
    /* WINDOW_FORMATS for each screen. */
    struct __GLXFBConfigRec *configs;
    Surface *surfaces;
} Connection;

/* Guards the connections and their surfaces. It is recursive. */
extern pthread_mutex_t glx_lock;

/* vendor.c */
Connection *connection_of(Display *display);
/* Makes libglvnd send calls about a drawable here. */
void claim_drawable(Display *display, XID drawable, bool claimed);
/* Raises an X error, and returns 0. The code is a core one, or GLX_ERROR of GLX's own. */
int fail(Display *display, int code, int request, XID resource);
#define GLX_ERROR(code) (-1 - (code))

/* configs.c */
struct __GLXFBConfigRec *configs_create(Display *display);
GLXFBConfig config_of_visual(Display *display, const XVisualInfo *visual);
XVisualInfo *visual_of_config(Display *display, GLXFBConfig config);
bool config_value(GLXFBConfig config, int name, int *value);

/* canvas.c */
bool canvas_can_share(Display *display);
bool canvas_create(Canvas *canvas, const Surface *surface, int width, int height, bool shared);
void canvas_destroy(Canvas *canvas, Display *display);
/* These copy the front buffer to and from the X drawable. */
void canvas_show(Surface *surface);
void canvas_fetch(Surface *surface);

/* surfaces.c; call with the lock held. */
Surface *surface_find(Display *display, XID id);
/* Also adopts a plain X window. Takes a reference. */
Surface *surface_acquire(Display *display, XID id, GLXFBConfig config);
void surface_release(Surface *surface);
/* Catches up with a window's size. The current context's work is drawn first if that has changed. */
void surface_follow(Surface *surface);
void surfaces_abandon(Connection *connection);

extern const Procedure CONFIG_PROCEDURES[], CHOICE_PROCEDURES[], SURFACE_PROCEDURES[], CONTEXT_PROCEDURES[],
    SWAP_PROCEDURES[], FONT_PROCEDURES[];

/* A row of one of those tables, which end with a null name. The compiler checks the function's type. */
#define GLX_PROCEDURE(name, function)                                                                                  \
    { #name, (Function)(1 ? function : name), false }

#endif
