#include "context.h"

#include "crossing.h"
#include "host.h"
#include "inside.h"
#include "messages.h"
#include "refusals.h"

#include <GL/gl.h>
#include <stdio.h>
#include <stdlib.h>

#define ASK(context, request, ...) ask(context, REQUEST_##request, (int64_t[MOST_ARGUMENTS]){__VA_ARGS__})
#define FORMAT_ARGUMENTS(f)                                                                                            \
    f->layout, f->alpha, f->double_buffered, f->depth_bits, f->stencil, f->accum, f->multisampled
#define ROWS_ARGUMENTS(r) r.width, r.height, r.row_bytes, r.top_row_first

static __thread Context *current;
static __thread bool is_inside;

bool context_is_reentered(void) {
    return is_inside || (current && !texgl_queue());
}

Context *context_current(void) {
    return current;
}

Context *context_current_of(const char *system) {
    return current && strcmp(current->system->name, system) == 0 ? current : NULL;
}

void texgl_begin_frame(Queue *queue) {
    ((Context *)queue)->system->begin_frame(queue);
}

void texgl_suspect_resize(Queue *queue) {
    if (((Context *)queue)->system->suspect_resize)
        ((Context *)queue)->system->suspect_resize(queue);
}

void texgl_show_front(Queue *queue) {
    if (((Context *)queue)->system->show_front)
        ((Context *)queue)->system->show_front(queue);
}

static int64_t handle_of(const Context *context) {
    return context ? context->queue.mailbox.handle : 0;
}

/* A handle has its generation in the high half, as a fork's child may be given the same numbers again. */
static int64_t stamped(int64_t handle) {
    return handle ? (int64_t)crossing_generation() << 32 | handle : 0;
}

static bool is_inherited(int64_t handle) {
    return handle && handle >> 32 != crossing_generation();
}

/* Takes null for a request that concerns no context. An inherited lock's holder may be gone. */
static void enter(Context *context) {
    is_inside = true;
    texgl_set_queue(NULL);
    if (context && !is_inherited(handle_of(context)))
        lock_take(&context->lock);
}

static void leave(Context *context) {
    if (context)
        lock_release(&context->lock);
    texgl_set_queue((Queue *)current);
    is_inside = false;
}

/* Leaves the words in place, so the queue's own thread can go on adding to them. */
static int64_t run_until(Queue *queue, const int32_t *end) {
    Mailbox *mailbox = &queue->mailbox;
    mailbox->start = mailbox->end;
    mailbox->end = (int32_t)(end - mailbox->words);
    return mailbox->start < mailbox->end && !is_inherited(mailbox->handle) ? crossing_call(REQUEST_DRAIN, mailbox) : 0;
}

static int64_t empty_until(Queue *queue, const int32_t *end) {
    int64_t result = run_until(queue, end);
    Mailbox *mailbox = &queue->mailbox;
    mailbox->end = 0;
    atomic_store_explicit(&queue->next, mailbox->words, memory_order_relaxed);
    queue->limit = mailbox->words + (mailbox->watched ? 0 : QUEUE_WORDS);
    queue->frame_is_new |= mailbox->awaits_image;
    return result;
}

static void mourn(void) {
    static int told_generation;
    if (told_generation != crossing_generation())
        texgl_complain("GL calls do nothing on a context from before a fork; have the program start its workers before "
                       "it draws, or without fork");
    told_generation = crossing_generation();
}

int64_t texgl_drain_to(Queue *queue, int32_t *end) {
    enter((Context *)queue);
    if (is_inherited(queue->mailbox.handle))
        mourn();
    int64_t result = empty_until(queue, end);
    leave((Context *)queue);
    return result;
}

/* How many of a request's arguments, from the first on, are handles. */
static int handles_in(Request request) {
    return request == REQUEST_CREATE_CONTEXT || request == REQUEST_CREATE_FRAMEBUFFER ? 0
           : request == REQUEST_BIND                                                  ? 3
           : request == REQUEST_SHARE || request == REQUEST_COPY                      ? 2
                                                                                      : 1;
}

/* The context's queued commands run first. */
static int64_t ask(Context *context, Request request, int64_t *arguments) {
    bool is_dead = false;
    for (int i = 0; i < handles_in(request); i++)
        is_dead |= is_inherited(arguments[i]);
    if (is_inside)
        return 0;
    enter(context);
    if (context && context->queue.next != context->queue.mailbox.words)
        empty_until(&context->queue, context->queue.next);
    int64_t result = is_dead ? 0 : crossing_call(request, arguments);
    leave(context);
    return result;
}

void texgl_refuse_null(Queue *queue) {
    ASK((Context *)queue, REFUSE_NULL, queue->mailbox.handle, *queue->next);
}

intptr_t texgl_refuse_absent(const char *name) {
    if (texgl_queue())
        ASK(current, REFUSE_ABSENT, handle_of(current), (uintptr_t)name);
    return 0;
}

/* The context may be drawing on another thread, with changes to its objects still in its queue, or drawing that no
 * flush had to end while it was alone. */
static void publish_objects(Context *context) {
    enter(context);
    context->queue.is_shared = true;
    run_until(&context->queue, context->queue.next);
    if (!is_inherited(handle_of(context)))
        crossing_call(REQUEST_FLUSH, (int64_t[MOST_ARGUMENTS]){handle_of(context)});
    leave(context);
}

void *context_create(const WindowSystem *system, size_t size, const Format *format, Context *sharing, int flags) {
    texgl_announce(system->name);
    if (is_inherited(handle_of(sharing))) {
        mourn();
        return NULL;
    }
    Context *context = !context_is_reentered() && crossing_open() ? calloc(1, size) : NULL;
    if (!context)
        return NULL;
    Queue *queue = &context->queue;
    queue->mailbox.handle = stamped(ASK(NULL, CREATE_CONTEXT, FORMAT_ARGUMENTS(format), handle_of(sharing), flags,
                                        strcmp(system->name, "WGL") == 0));
    if (!handle_of(context)) {
        free(context);
        return NULL;
    }
    /* The first call is drained at once, which tells whether the others can wait. */
    queue->next = queue->limit = queue->mailbox.words;
    queue->is_shared = sharing != NULL;
    context->system = system;
    context->notices_resets = flags & CONTEXT_NOTICES_RESETS;
    context->references = 1;
    refusal_forget();
    context->version = (int)ASK(NULL, GET_VERSION, handle_of(context));
    context->strict = context->version == 11;
    context->is_es = flags & CONTEXT_ES && context->version >= 20;
    if (sharing)
        publish_objects(sharing);
    return context;
}

void context_release(Context *context) {
    if (!context_is_reentered() && --context->references == 0) {
        ASK(context, DESTROY_CONTEXT, handle_of(context));
        free(context);
    }
}

bool context_is_lost(const Context *context) {
    return context && (is_inherited(handle_of(context)) || crossing_is_lost());
}

bool context_offers(const Context *context, int major, int minor) {
    static const int LAST_MINOR[] = {-1, 5, 1, 3, 6};
    bool exists = major >= 1 + context->is_es && major <= 4 && minor >= 0 && minor <= LAST_MINOR[major];
    bool is_es_2_1 = context->is_es && major == 2 && minor > 0;
    if (exists && !is_es_2_1 && 10 * major + minor <= context->version)
        return true;
    char advice[200];
    if (context->version < (context->is_es ? 30 : 33))
        snprintf(advice, sizeof advice, "unset %s, which limits texgl to %d.%d",
                 context->strict ? "TEXGL_PROFILE" : "TEXGL_GL_VERSION", context->version / 10, context->version % 10);
    else if (exists && !context->is_es)
        snprintf(advice, sizeof advice,
                 "texgl has 3.3, so choose that in the program, or set TEXGL_GL_VERSION=%d.%d to try it anyway", major,
                 minor);
    else
        snprintf(advice, sizeof advice, "texgl has OpenGL 3.3 and ES 3.0, so choose one of those in the program");
    refusal_explain("the program's request for OpenGL %s%d.%d is refused; %s", context->is_es ? "ES " : "", major,
                    minor, advice);
    return false;
}

bool texgl_is_lost(Queue *queue) {
    return context_is_lost((Context *)queue);
}

/* What the thread queued still runs, unless another thread may be adding to it. */
static void end_thread(void) {
    Context *context = current;
    if (!context || context_is_reentered())
        return;
    current = NULL;
    enter(context);
    if (--context->threads == 0)
        empty_until(&context->queue, context->queue.next);
    leave(context);
    context->system->leave(context, true);
    context_release(context);
}

void context_make_current(Context *context) {
    Context *previous = current;
    if (context) {
        enter(context);
        context->owner = &current;
        context->threads += context != previous;
        context->references += context != previous;
        context->queue.frame_is_new = true;
        leave(context);
    }
    if (context == previous)
        return;
    if (previous && previous->owner == &current)
        previous->system->leave(previous, false);
    current = context;
    texgl_set_queue((Queue *)context);
    if (previous) {
        previous->threads--;
        context_release(previous);
    }
    inside_keep_thread(context ? end_thread : NULL);
}

bool context_bind(Context *context, Framebuffer draw, Framebuffer read) {
    return ASK(context, BIND, handle_of(context), draw, read);
}

void context_flush(Context *context) {
    ASK(context, FLUSH, handle_of(context));
}

void context_flush_current(void) {
    if (!is_inherited(handle_of(current)))
        glFlush();
}

void context_finish(Context *context) {
    ASK(context, FINISH, handle_of(context));
    context->queue.frame_is_new = true;
}

bool context_share(Context *context, Context *owner) {
    if (context_is_reentered())
        return false;
    publish_objects(context);
    publish_objects(owner);
    return ASK(NULL, SHARE, handle_of(context), handle_of(owner));
}

bool context_copy(Context *from, Context *to, unsigned groups) {
    return ASK(from == current ? from : NULL, COPY, handle_of(to), handle_of(from), groups);
}

Framebuffer framebuffer_create(const Format *format) {
    return !is_inside && crossing_open()
               ? stamped(ASK(NULL, CREATE_FRAMEBUFFER, FORMAT_ARGUMENTS(format), format->srgb))
               : 0;
}

bool framebuffer_attach(Framebuffer framebuffer, Rows rows, void *front, void *back) {
    return ASK(NULL, ATTACH, framebuffer, ROWS_ARGUMENTS(rows), (uintptr_t)front, (uintptr_t)back);
}

bool framebuffer_mirror(Framebuffer framebuffer, Rows rows, void *image, Layout layout) {
    return ASK(NULL, MIRROR, framebuffer, ROWS_ARGUMENTS(rows), (uintptr_t)image, layout);
}

bool framebuffer_move_depths(Framebuffer framebuffer, void *depths) {
    return ASK(NULL, MOVE_DEPTHS, framebuffer, (uintptr_t)depths);
}

void framebuffer_destroy(Framebuffer framebuffer) {
    if (framebuffer)
        ASK(NULL, DESTROY_FRAMEBUFFER, framebuffer);
}
