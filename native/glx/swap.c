/* When frames are shown: swaps and their pace, flushes, and the order of GL and X drawing. */
#include "vendor.h"

static Surface *current_surface(void) {
    return context_current() ? ((GLXContext)context_current())->draw : NULL;
}

void texgl_follow_window(Queue *queue) {
    pthread_mutex_lock(&glx_lock);
    surface_follow(((GLXContext)queue)->draw);
    pthread_mutex_unlock(&glx_lock);
}

void texgl_show_front(Queue *queue) {
    if (queue->front_changed) {
        queue->front_changed = false;
        pthread_mutex_lock(&glx_lock);
        canvas_show(((GLXContext)queue)->draw);
        surface_follow(((GLXContext)queue)->draw);
        pthread_mutex_unlock(&glx_lock);
    }
}

static void swap_buffers(Display *display, GLXDrawable id) {
    pthread_mutex_lock(&glx_lock);
    Surface *surface = surface_find(display, id);
    if (surface)
        surface->references++;
    pthread_mutex_unlock(&glx_lock);
    if (!surface)
        return;
    if (!surface->format.double_buffered) {
        glFlush();
    } else if (context_current()) {
        context_flush(context_current());
    }
    pacer_wait(&surface->pacer);
    pthread_mutex_lock(&glx_lock);
    if (surface->format.double_buffered) {
        memcpy(surface->canvas.front, surface->canvas.back, surface->canvas.bytes / 2);
        canvas_show(surface);
        surface_follow(surface);
    }
    surface_release(surface);
    pthread_mutex_unlock(&glx_lock);
}

static void wait_gl(void) {
    glFinish();
}

static void wait_x(void) {
    Surface *surface = current_surface();
    if (surface && surface->target) {
        glFlush();
        XSync(surface->display, False);
        pthread_mutex_lock(&glx_lock);
        surface_follow(surface);
        canvas_fetch(surface);
        pthread_mutex_unlock(&glx_lock);
    }
}

static int set_interval(Surface *surface, int interval) {
    return !surface ? GLX_BAD_CONTEXT : pacer_set(&surface->pacer, interval) ? Success : GLX_BAD_VALUE;
}

static void set_interval_of(Display *display, GLXDrawable id, int interval) {
    pthread_mutex_lock(&glx_lock);
    int error = set_interval(surface_find(display, id), interval);
    pthread_mutex_unlock(&glx_lock);
    if (error)
        fail(display, interval < 0 ? BadValue : BadWindow, X_GLXVendorPrivate, id);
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

const Procedure SWAP_PROCEDURES[] = {
    GLX_PROCEDURE(glXSwapBuffers, swap_buffers),
    GLX_PROCEDURE(glXWaitGL, wait_gl),
    GLX_PROCEDURE(glXWaitX, wait_x),
    GLX_PROCEDURE(glXSwapIntervalEXT, set_interval_of),
    GLX_PROCEDURE(glXSwapIntervalSGI, set_positive_interval),
    GLX_PROCEDURE(glXSwapIntervalMESA, set_current_interval),
    GLX_PROCEDURE(glXGetSwapIntervalMESA, get_current_interval),
    {0},
};
