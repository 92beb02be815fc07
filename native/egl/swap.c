/* When frames are shown: swaps and their pace, flushes, and the order of GL and X drawing. */
#include "egl.h"

static bool is_shown(const Surface *surface) {
    return surface && (surface->canvas.drawable || surface->presenter);
}

/* The size costs a round trip, so it is asked for once a frame, and only when something is about to be drawn. */
void egl_begin_frame(Queue *queue) {
    EglContext *context = (EglContext *)queue;
    queue->frame_is_new = false;
    if (!is_shown(context->draw) && !is_shown(context->read))
        return;
    platform_lock(context->platform);
    surface_follow(context->draw, programs_display(context->platform));
    if (context->read != context->draw)
        surface_follow(context->read, programs_display(context->platform));
    context->traffic = context->platform->x ? x11_traffic(context->platform->x) : 0;
    platform_unlock(context->platform);
}

/* On a connection of our own, the program's requests cannot be seen. A Wayland window changes size only between frames.
 */
void egl_suspect_resize(Queue *queue) {
    EglContext *context = (EglContext *)queue;
    if (!queue->frame_is_new && context->draw && context->draw->canvas.drawable)
        queue->frame_is_new = !context->platform->native || x11_traffic(context->platform->x) != context->traffic;
}

void egl_show_front(Queue *queue) {
    Surface *surface = ((EglContext *)queue)->draw;
    if (queue->mailbox.front_changed && is_shown(surface)) {
        platform_lock(surface->platform);
        canvas_show(&surface->canvas);
        platform_unlock(surface->platform);
        queue->frame_is_new = true;
    }
    queue->mailbox.front_changed = false;
}

static bool is_drawn_here(Platform *platform, EGLSurface surface) {
    return handle_find(platform, SURFACE, surface) &&
           ((egl_current() && egl_current()->draw == surface) ||
            egl_fail(EGL_BAD_SURFACE, "an EGL surface is only shown or copied while it is the thread's draw surface"));
}

static EGLBoolean swap_buffers(EGLDisplay display, EGLSurface handle) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    Surface *surface = is_drawn_here(platform, handle) ? handle : NULL;
    platform_unlock(platform);
    if (!surface)
        return EGL_FALSE;
    if (surface->type == EGL_WINDOW_BIT)
        context_finish(context_current());
    else
        glFlush();
    if (context_is_lost(context_current()))
        return egl_fail(EGL_CONTEXT_LOST, NULL);
    if (surface->type != EGL_WINDOW_BIT)
        return egl_succeed();
    pacer_wait(&surface->pacer);
    platform_lock(platform);
    canvas_swap(&surface->canvas, programs_display(surface->platform));
    const Buffers *frame = &surface->canvas.buffers;
    bool is_sent = !surface->presenter || presenter_show(surface->presenter, frame->front, frame->width, frame->height);
    platform_unlock(platform);
    return is_sent ? egl_succeed() : egl_fail(EGL_BAD_NATIVE_WINDOW, "eglSwapBuffers cannot reach its Wayland window");
}

static EGLBoolean copy_to(Platform *platform, const Surface *surface, XID pixmap) {
    xcb_connection_t *x = platform->x ? XGetXCBConnection(platform->x) : NULL;
    Geometry size = x ? x11_measure(x, pixmap) : (Geometry){0};
    const Buffers *from = &surface->canvas.buffers;
    Canvas to = {.x = x, .drawable = pixmap};
    if (!size.width)
        return egl_fail(EGL_BAD_NATIVE_PIXMAP, "eglCopyBuffers is given no X pixmap");
    if (size.width != from->width || size.height != from->height ||
        !wire_describe(&to.wire, x, size.depth, surface->config->visual))
        return egl_fail(EGL_BAD_MATCH, "eglCopyBuffers needs a TrueColor pixmap of the surface's size");
    if (!canvas_open(&to, &(Format){.layout = LAYOUT_BGRA}, size.width, size.height))
        return egl_fail(EGL_BAD_ALLOC, NULL);
    context_finish(context_current());
    memcpy(to.buffers.front, from->back, (size_t)size.width * size.height * PIXEL_BYTES);
    canvas_show(&to);
    canvas_close(&to);
    return egl_succeed();
}

static EGLBoolean copy_buffers(EGLDisplay display, EGLSurface surface, EGLNativePixmapType pixmap) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    EGLBoolean done = is_drawn_here(platform, surface) && copy_to(platform, surface, (XID)pixmap);
    platform_unlock(platform);
    return done;
}

static EGLBoolean set_interval(EGLDisplay display, EGLint interval) {
    Platform *platform = platform_enter(display);
    if (!platform)
        return EGL_FALSE;
    platform_unlock(platform);
    if (!egl_current() || !egl_current()->draw)
        return egl_fail(egl_current() ? EGL_BAD_SURFACE : EGL_BAD_CONTEXT, "eglSwapInterval needs a current surface");
    pacer_set(&egl_current()->draw->pacer, interval > 0 ? interval : 0);
    return egl_succeed();
}

static EGLBoolean wait_gl(void) {
    glFinish();
    return egl_succeed();
}

/* Only a pixmap is drawn in by both X and GL. */
static EGLBoolean wait_native(EGLint engine) {
    if (engine != EGL_CORE_NATIVE_ENGINE)
        return egl_fail(EGL_BAD_PARAMETER, "eglWaitNative takes only EGL_CORE_NATIVE_ENGINE");
    Surface *surface = egl_current() && !context_is_reentered() ? egl_current()->draw : NULL;
    if (!is_shown(surface))
        return egl_succeed();
    glFlush();
    platform_lock(surface->platform);
    if (surface->platform->x)
        XSync(surface->platform->x, False);
    if (surface->type == EGL_PIXMAP_BIT)
        canvas_fetch(&surface->canvas);
    platform_unlock(surface->platform);
    context_current()->queue.frame_is_new = true;
    return egl_succeed();
}

const Procedure SWAP_PROCEDURES[] = {
    EGL_PROCEDURE(eglSwapBuffers, swap_buffers),
    EGL_PROCEDURE(eglCopyBuffers, copy_buffers),
    EGL_PROCEDURE(eglSwapInterval, set_interval),
    EGL_PROCEDURE(eglWaitGL, wait_gl),
    EGL_PROCEDURE(eglWaitClient, wait_gl),
    EGL_PROCEDURE(eglWaitNative, wait_native),
    {0},
};
