/* Drawables: windows, pixmaps and pbuffers, each with its framebuffer. */
#include "vendor.h"

#include <stdlib.h>

typedef struct {
    int width, height, depth;
} Geometry;

/* All zeros if there is no such drawable. */
static Geometry measure(Display *display, XID drawable) {
    xcb_connection_t *x = XGetXCBConnection(display);
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *reply = xcb_get_geometry_reply(x, xcb_get_geometry(x, drawable), &error);
    Geometry geometry = {0};
    if (reply)
        geometry = (Geometry){fit_side(reply->width), fit_side(reply->height), reply->depth};
    free(reply);
    free(error);
    return geometry;
}

/* On failure, the old buffers stay. */
static bool resize(Surface *surface, int width, int height) {
    Canvas canvas;
    if (!canvas_create(&canvas, surface, width, height,
                       surface->target && connection_of(surface->display)->shares_memory))
        return false;
    bool attached = framebuffer_attach(surface->framebuffer, width, height, canvas.front, canvas.back,
                                       (int64_t)width * PIXEL_BYTES, true);
    canvas_destroy(attached ? &surface->canvas : &canvas, surface->display);
    if (attached)
        surface->canvas = canvas;
    return attached;
}

void surface_follow(Surface *surface) {
    if (!surface->target || surface->kind == PIXMAP_SURFACE)
        return;
    Geometry now = measure(surface->display, surface->target);
    if (now.width && (now.width != surface->canvas.width || now.height != surface->canvas.height)) {
        if (context_current())
            context_flush(context_current());
        resize(surface, now.width, now.height);
    }
}

void surface_release(Surface *surface) {
    if (surface && --surface->references == 0) {
        framebuffer_destroy(surface->framebuffer);
        canvas_destroy(&surface->canvas, surface->display);
        free(surface);
    }
}

static Surface **link_to(Display *display, XID id) {
    static Surface *none;
    Connection *connection = connection_of(display);
    Surface **link = connection ? &connection->surfaces : &none;
    while (*link && (*link)->id != id)
        link = &(*link)->next;
    return link;
}

Surface *surface_find(Display *display, XID id) {
    return *link_to(display, id);
}

static void unlink_surface(Surface **link) {
    Surface *surface = *link;
    *link = surface->next;
    surface_release(surface);
}

/* Nothing tells us when a plain window is destroyed, so the idle ones are checked whenever a surface is made. */
static void sweep(Connection *connection) {
    for (Surface **link = &connection->surfaces; *link;) {
        Surface *surface = *link;
        if (surface->kind == PLAIN_WINDOW && surface->references == 1 &&
            !measure(surface->display, surface->id).width) {
            claim_drawable(surface->display, surface->id, false);
            unlink_surface(link);
        } else {
            link = &surface->next;
        }
    }
}

void surfaces_abandon(Connection *connection) {
    while (connection->surfaces) {
        connection->surfaces->display = NULL;
        connection->surfaces->target = 0;
        unlink_surface(&connection->surfaces);
    }
}

static Surface *create(Display *display, SurfaceKind kind, GLXFBConfig config, XID target, Geometry size) {
    Connection *connection = connection_of(display);
    Surface *surface = connection ? malloc(sizeof *surface) : NULL;
    if (!surface)
        return NULL;
    sweep(connection);
    *surface = (Surface){.display = display,
                         .target = target,
                         .depth = size.depth,
                         .kind = kind,
                         .config = config,
                         .references = 1,
                         .format = config->format};
    surface->id = kind == PLAIN_WINDOW ? target : xcb_generate_id(XGetXCBConnection(display));
    surface->format.double_buffered &= kind != PIXMAP_SURFACE;
    surface->framebuffer = framebuffer_create(&surface->format);
    if (!surface->framebuffer || !resize(surface, size.width, size.height)) {
        surface_release(surface);
        return NULL;
    }
    if (kind == PIXMAP_SURFACE)
        canvas_fetch(surface);
    claim_drawable(display, surface->id, true);
    surface->next = connection->surfaces;
    return connection->surfaces = surface;
}

Surface *surface_acquire(Display *display, XID id, GLXFBConfig config) {
    Surface *surface = surface_find(display, id);
    if (surface) {
        surface_follow(surface);
    } else {
        Geometry size = measure(display, id);
        surface = size.depth >= VISUAL_DEPTH ? create(display, PLAIN_WINDOW, config, id, size) : NULL;
    }
    if (surface)
        surface->references++;
    return surface;
}

static XID create_named(Display *display, SurfaceKind kind, GLXFBConfig config, XID target, Geometry size) {
    pthread_mutex_lock(&glx_lock);
    Surface *surface = create(display, kind, config, target, size);
    pthread_mutex_unlock(&glx_lock);
    return surface ? surface->id : None;
}

static XID wrap(Display *display, SurfaceKind kind, GLXFBConfig config, XID target, int request) {
    Geometry size = measure(display, target);
    if (!config)
        return fail(display, GLX_ERROR(GLXBadFBConfig), request, target);
    if (size.depth < VISUAL_DEPTH)
        return fail(display, size.depth ? BadMatch : kind == PIXMAP_SURFACE ? BadPixmap : BadWindow, request, target);
    XID id = create_named(display, kind, config, target, size);
    return id ? id : (XID)fail(display, BadAlloc, request, target);
}

static GLXWindow create_window(Display *display, GLXFBConfig config, Window window, const int *unused) {
    (void)unused;
    return wrap(display, GLX_WINDOW_SURFACE, config, window, X_GLXCreateWindow);
}

static GLXPixmap create_pixmap(Display *display, GLXFBConfig config, Pixmap pixmap, const int *unused) {
    (void)unused;
    return wrap(display, PIXMAP_SURFACE, config, pixmap, X_GLXCreatePixmap);
}

static GLXPixmap create_pixmap_of_visual(Display *display, XVisualInfo *visual, Pixmap pixmap) {
    GLXFBConfig config = config_of_visual(display, visual);
    return config ? create_pixmap(display, config, pixmap, NULL)
                  : (XID)fail(display, BadValue, X_GLXCreateGLXPixmap, pixmap);
}

static GLXPbuffer create_pbuffer(Display *display, GLXFBConfig config, const int *attributes) {
    int width = attribute_in(attributes, GLX_PBUFFER_WIDTH, 0),
        height = attribute_in(attributes, GLX_PBUFFER_HEIGHT, 0);
    if (!config || width < 0 || height < 0)
        return fail(display, config ? BadValue : GLX_ERROR(GLXBadFBConfig), X_GLXCreatePbuffer, None);
    bool fits = (width <= MAX_SIDE && height <= MAX_SIDE) || attribute_in(attributes, GLX_LARGEST_PBUFFER, False);
    XID id =
        fits ? create_named(display, PBUFFER_SURFACE, config, None, (Geometry){fit_side(width), fit_side(height), 0})
             : None;
    return id ? id : (XID)fail(display, BadAlloc, X_GLXCreatePbuffer, None);
}

static void destroy(Display *display, XID id, SurfaceKind kind, int error, int request) {
    pthread_mutex_lock(&glx_lock);
    Surface **link = link_to(display, id);
    bool found = *link && (*link)->kind == kind;
    /* A GLX window ends with its X window. */
    bool ended = found && kind == GLX_WINDOW_SURFACE && !measure(display, (*link)->target).width;
    if (found)
        unlink_surface(link);
    pthread_mutex_unlock(&glx_lock);
    if (!found || ended)
        fail(display, GLX_ERROR(error), request, id);
}

static void destroy_window(Display *display, GLXWindow id) {
    destroy(display, id, GLX_WINDOW_SURFACE, GLXBadWindow, X_GLXDestroyWindow);
}

static void destroy_pixmap(Display *display, GLXPixmap id) {
    destroy(display, id, PIXMAP_SURFACE, GLXBadPixmap, X_GLXDestroyPixmap);
}

static void destroy_pbuffer(Display *display, GLXPbuffer id) {
    destroy(display, id, PBUFFER_SURFACE, GLXBadPbuffer, X_GLXDestroyPbuffer);
}

static void query_drawable(Display *display, GLXDrawable id, int name, unsigned *value) {
    pthread_mutex_lock(&glx_lock);
    Surface *surface = surface_find(display, id);
    Geometry size = surface && !surface->target ? (Geometry){surface->canvas.width, surface->canvas.height, 0}
                                                : measure(display, surface ? surface->target : id);
    const int answers[][2] = {
        {GLX_WIDTH, size.width},
        {GLX_HEIGHT, size.height},
        {GLX_PRESERVED_CONTENTS, True},
        {GLX_LARGEST_PBUFFER, False},
        {GLX_FBCONFIG_ID, surface ? surface->config->id : 0},
        {GLX_SWAP_INTERVAL_EXT, surface ? surface->pacer.interval : 0},
        {GLX_MAX_SWAP_INTERVAL_EXT, MAX_SWAP_INTERVAL},
        {GLX_EVENT_MASK, surface ? (int)surface->selected_events : 0},
    };
    pthread_mutex_unlock(&glx_lock);
    if (size.width)
        look_up(answers, sizeof answers / sizeof *answers, name, (int *)value);
    else
        fail(display, GLX_ERROR(GLXBadDrawable), X_GLXGetDrawableAttributes, id);
}

/* The only event tells of a pbuffer's loss, and ours are never lost. */
static void select_events(Display *display, GLXDrawable id, unsigned long mask) {
    pthread_mutex_lock(&glx_lock);
    Surface *surface = surface_find(display, id);
    if (surface)
        surface->selected_events = mask;
    pthread_mutex_unlock(&glx_lock);
}

static void get_selected_events(Display *display, GLXDrawable id, unsigned long *mask) {
    unsigned value = 0;
    query_drawable(display, id, GLX_EVENT_MASK, &value);
    if (mask)
        *mask = value;
}

const Procedure SURFACE_PROCEDURES[] = {
    GLX_PROCEDURE(glXCreateWindow, create_window),
    GLX_PROCEDURE(glXDestroyWindow, destroy_window),
    GLX_PROCEDURE(glXCreatePixmap, create_pixmap),
    GLX_PROCEDURE(glXDestroyPixmap, destroy_pixmap),
    GLX_PROCEDURE(glXCreateGLXPixmap, create_pixmap_of_visual),
    GLX_PROCEDURE(glXDestroyGLXPixmap, destroy_pixmap),
    GLX_PROCEDURE(glXCreatePbuffer, create_pbuffer),
    GLX_PROCEDURE(glXDestroyPbuffer, destroy_pbuffer),
    GLX_PROCEDURE(glXQueryDrawable, query_drawable),
    GLX_PROCEDURE(glXSelectEvent, select_events),
    GLX_PROCEDURE(glXGetSelectedEvent, get_selected_events),
    {0},
};
