/* When frames are shown: swaps and their pace, flushes, and the order of GL and X drawing. */
#include "surfaces.h"

static Surface *current_surface(void) {
    return glx_current() ? glx_current()->draw : NULL;
}

static void follow(Surface *surface) {
    if (surface->kind == PLAIN_WINDOW || surface->kind == GLX_WINDOW_SURFACE)
        canvas_follow(&surface->canvas, surface->display);
}

/* The size costs a round trip, so it is asked for once a frame, and only when something is about to be drawn. */
void glx_begin_frame(Queue *queue) {
    GLXContext context = (GLXContext)queue;
    Surface *draw = context->draw;
    queue->frame_is_new = false;
    Connection *connection =
        draw->canvas.drawable || context->read->canvas.drawable ? connection_lock(draw->display) : NULL;
    if (connection) {
        follow(draw);
        if (context->read != draw)
            follow(context->read);
        context->traffic = x11_traffic(draw->display);
    }
    connection_unlock(connection);
}

void glx_suspect_resize(Queue *queue) {
    GLXContext context = (GLXContext)queue;
    if (!queue->frame_is_new && context->draw->canvas.drawable)
        queue->frame_is_new = x11_traffic(context->draw->display) != context->traffic;
}

void glx_show_front(Queue *queue) {
    Surface *surface = ((GLXContext)queue)->draw;
    if (queue->mailbox.front_changed && surface->canvas.drawable) {
        Connection *connection = connection_lock(surface->display);
        surface->front_is_used = true;
        canvas_show(&surface->canvas);
        connection_unlock(connection);
        queue->frame_is_new = true;
    }
    queue->mailbox.front_changed = false;
}

static void swap_buffers(Display *display, GLXDrawable id) {
    Connection *connection = context_is_reentered() ? NULL : connection_lock(display);
    Surface *surface = surface_find(connection, id);
    if (surface)
        surface->references++;
    connection_unlock(connection);
    if (!surface)
        return;
    if (!surface->canvas.double_buffered)
        glFlush();
    else if (context_current())
        context_finish(context_current());
    pacer_wait(&surface->pacer);
    if (context_is_lost(context_current())) {
        fail(display, GLX_ERROR(GLXBadContext), X_GLXSwapBuffers, id,
             "glXSwapBuffers shows nothing, as the context is lost");
    } else if (surface->canvas.double_buffered) {
        connection = connection_lock(display);
        canvas_swap(&surface->canvas, surface->display);
        connection_unlock(connection);
    }
    surface_release(surface);
}

static void wait_gl(void) {
    glFinish();
}

/* X draws in the front buffer, so that is read back only where GL uses it too. */
static void wait_x(void) {
    Surface *surface = context_is_reentered() ? NULL : current_surface();
    if (!surface || !surface->canvas.drawable)
        return;
    glFlush();
    Connection *connection = connection_lock(surface->display);
    XSync(surface->display, False);
    if (!surface->canvas.double_buffered || surface->front_is_used) {
        follow(surface);
        canvas_fetch(&surface->canvas);
    }
    connection_unlock(connection);
    context_current()->queue.frame_is_new = true;
}

static int set_interval(Surface *surface, int interval) {
    return !surface ? GLX_BAD_CONTEXT : pacer_set(&surface->pacer, interval) ? Success : GLX_BAD_VALUE;
}

static void set_interval_of(Display *display, GLXDrawable id, int interval) {
    Connection *connection = connection_lock(display);
    int error = set_interval(surface_find(connection, id), interval);
    connection_unlock(connection);
    if (error)
        fail(display, interval < 0 ? BadValue : BadWindow, X_GLXVendorPrivate, id,
             "glXSwapIntervalEXT needs a drawable that has been current, and an interval of 0 or more");
}

static int set_positive_interval(int interval) {
    return set_interval(current_surface(), interval > 0 ? interval : -1);
}

static int set_current_interval(unsigned interval) {
    return set_interval(current_surface(), (int)interval);
}

static int get_current_interval(void) {
    return current_surface() ? current_surface()->pacer.interval : 0;
}

const Procedure GLX_SWAP_PROCEDURES[] = {
    GLX_PROCEDURE(glXSwapBuffers, swap_buffers),
    GLX_PROCEDURE(glXWaitGL, wait_gl),
    GLX_PROCEDURE(glXWaitX, wait_x),
    GLX_PROCEDURE(glXSwapIntervalEXT, set_interval_of),
    GLX_PROCEDURE(glXSwapIntervalSGI, set_positive_interval),
    GLX_PROCEDURE(glXSwapIntervalMESA, set_current_interval),
    GLX_PROCEDURE(glXGetSwapIntervalMESA, get_current_interval),
    {0},
};
