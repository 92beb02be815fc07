#include "surfaces.h"

#include "configs.h"

#include <stdlib.h>

static Geometry measure(Display *display, XID drawable) {
    return x11_measure(XGetXCBConnection(display), drawable);
}

void surface_release(Surface *surface) {
    if (surface && --surface->references == 0) {
        canvas_close(&surface->canvas);
        free(surface);
    }
}

Surface *surface_find(Connection *connection, XID id) {
    Surface *surface = connection && id ? connection->surfaces : NULL;
    while (surface && surface->id != id)
        surface = surface->next;
    return surface;
}

void surfaces_sweep(Connection *connection) {
    for (Surface **link = &connection->surfaces; *link;) {
        Surface *surface = *link;
        if (!surface->id && surface->references == 1) {
            *link = surface->next;
            surface_release(surface);
        } else {
            link = &surface->next;
        }
    }
}

/* Nothing tells us when a plain window is destroyed, so the idle ones are checked whenever a surface is made. */
static void forget_lost_windows(Connection *connection) {
    for (Surface *surface = connection->surfaces; surface; surface = surface->next) {
        if (surface->kind == PLAIN_WINDOW && surface->references == 1 &&
            !measure(surface->display, surface->id).width) {
            claim_drawable(surface->display, surface->id, false);
            surface->id = None;
        }
    }
    surfaces_sweep(connection);
}

/* libglvnd drops the closing thread's context without telling us. Other threads keep theirs, and draw unseen. */
static void abandon(Connection *connection) {
    GLXContext context = glx_current();
    bool is_current_here = context && context->draw->display == connection->display;
    for (Surface *surface = connection->surfaces; surface; surface = surface->next) {
        surface->display = NULL;
        canvas_disconnect(&surface->canvas);
    }
    if (context_is_reentered())
        return;
    if (is_current_here)
        context_make_current(NULL);
    for (Surface *surface; (surface = connection->surfaces); surface_release(surface))
        connection->surfaces = surface->next;
}

static bool aim_at(Canvas *canvas, Connection *connection, XID target, int depth, GLXFBConfig config) {
    xcb_connection_t *x = XGetXCBConnection(connection->display);
    xcb_visualid_t visual = x11_visual_of(x, target);
    *canvas = (Canvas){.x = x, .drawable = target, .shares_memory = connection->shares_memory};
    return wire_describe(&canvas->wire, x, depth, visual ? visual : config->visual);
}

/* Sets `error` to why there is none. */
static Surface *create(Connection *connection, SurfaceKind kind, GLXFBConfig config, XID target, Geometry size,
                       int *error) {
    *error = BadAlloc;
    Surface *surface = connection && !context_is_reentered() ? malloc(sizeof *surface) : NULL;
    if (!surface)
        return NULL;
    forget_lost_windows(connection);
    *surface = (Surface){
        .next = connection->surfaces, .display = connection->display, .kind = kind, .config = config, .references = 1};
    Format format = config->format;
    format.double_buffered &= kind != PIXMAP_SURFACE;
    if (target && !aim_at(&surface->canvas, connection, target, size.depth, config)) {
        texgl_explain("drawable 0x%lx, of depth %d, has no TrueColor visual", target, size.depth);
        *error = BadMatch;
    } else if (canvas_open(&surface->canvas, &format, size.width, size.height)) {
        surface->id = kind == PLAIN_WINDOW ? target : xcb_generate_id(XGetXCBConnection(surface->display));
        if (kind == PIXMAP_SURFACE)
            canvas_fetch(&surface->canvas);
        claim_drawable(surface->display, surface->id, true);
        connection->closing = abandon;
        return connection->surfaces = surface;
    }
    free(surface);
    return NULL;
}

Surface *surface_acquire(Connection *connection, XID id, GLXFBConfig config) {
    Surface *surface = surface_find(connection, id);
    Geometry size = surface ? (Geometry){0} : measure(connection->display, id);
    if (size.width)
        surface = create(connection, PLAIN_WINDOW, config, id, size, &(int){0});
    else if (surface && surface->kind != PIXMAP_SURFACE)
        canvas_follow(&surface->canvas, NULL);
    if (surface)
        surface->references++;
    return surface;
}

static XID create_named(Display *display, SurfaceKind kind, GLXFBConfig config, XID target, Geometry size,
                        int request) {
    int error;
    Connection *connection = connection_lock(display);
    Surface *surface = create(connection, kind, config, target, size, &error);
    connection_unlock(connection);
    return surface ? surface->id : (XID)fail(display, error, request, target, "a GLX drawable cannot be made");
}

static XID wrap(Display *display, SurfaceKind kind, GLXFBConfig config, XID target, int request) {
    Geometry size = measure(display, target);
    if (!config)
        return fail(display, GLX_ERROR(GLXBadFBConfig), request, target,
                    "a GLX drawable is refused, as its config is null");
    if (!size.width)
        return fail(display, kind == PIXMAP_SURFACE ? BadPixmap : BadWindow, request, target,
                    "a GLX drawable is refused, as its X drawable does not exist");
    return create_named(display, kind, config, target, size, request);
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
                  : (XID)fail(display, BadValue, X_GLXCreateGLXPixmap, pixmap,
                              "a GLX pixmap is refused, as its visual is not TrueColor");
}

static GLXPbuffer create_pbuffer(Display *display, GLXFBConfig config, const int *attributes) {
    int width = attribute_in(attributes, GLX_PBUFFER_WIDTH, 0),
        height = attribute_in(attributes, GLX_PBUFFER_HEIGHT, 0);
    if (!config || width < 0 || height < 0)
        return fail(display, config ? BadValue : GLX_ERROR(GLXBadFBConfig), X_GLXCreatePbuffer, None,
                    config ? "a pbuffer is refused, as a side is negative"
                           : "a pbuffer is refused, as its config is null");
    if ((width > MAX_SIDE || height > MAX_SIDE) && !attribute_in(attributes, GLX_LARGEST_PBUFFER, False))
        return fail(display, BadAlloc, X_GLXCreatePbuffer, None,
                    "a pbuffer is refused, as a side exceeds GLX_MAX_PBUFFER_WIDTH");
    return create_named(display, PBUFFER_SURFACE, config, None, (Geometry){fit_side(width), fit_side(height), 0},
                        X_GLXCreatePbuffer);
}

static void destroy(Display *display, XID id, SurfaceKind kind, int error, int request) {
    if (context_is_reentered())
        return;
    Connection *connection = connection_lock(display);
    Surface *surface = surface_find(connection, id);
    bool found = surface && surface->kind == kind;
    /* A GLX window ends with its X window. */
    bool ended = found && kind == GLX_WINDOW_SURFACE && !measure(display, surface->canvas.drawable).width;
    if (found) {
        surface->id = None;
        surfaces_sweep(connection);
    }
    connection_unlock(connection);
    if (!found || ended)
        fail(display, GLX_ERROR(error), request, id, "a GLX drawable that does not exist cannot be destroyed");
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
    Connection *connection = connection_lock(display);
    Surface *surface = surface_find(connection, id);
    Geometry size = surface && !surface->canvas.drawable
                        ? (Geometry){surface->canvas.buffers.width, surface->canvas.buffers.height, 0}
                        : measure(display, surface ? surface->canvas.drawable : id);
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
    connection_unlock(connection);
    if (size.width)
        look_up(answers, sizeof answers / sizeof *answers, name, (int *)value);
    else
        fail(display, GLX_ERROR(GLXBadDrawable), X_GLXGetDrawableAttributes, id, "glXQueryDrawable names no drawable");
}

/* The only event tells of a pbuffer's loss, and ours are never lost. */
static void select_events(Display *display, GLXDrawable id, unsigned long mask) {
    Connection *connection = connection_lock(display);
    Surface *surface = surface_find(connection, id);
    if (surface)
        surface->selected_events = mask;
    connection_unlock(connection);
}

static void get_selected_events(Display *display, GLXDrawable id, unsigned long *mask) {
    unsigned value = 0;
    query_drawable(display, id, GLX_EVENT_MASK, &value);
    if (mask)
        *mask = value;
}

const Procedure GLX_SURFACE_PROCEDURES[] = {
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
