/* Each context's queue of calls. The generated entry points fill it, and one upcall drains it. */
#ifndef TEXGL_QUEUE_H
#define TEXGL_QUEUE_H

#include "bridge.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>

typedef struct {
    /* The end of the last whole command. */
    int32_t *_Atomic next;
    /* The queue is drained when it gets here. */
    int32_t *limit;
    /* Nothing has been drawn since the frame was shown, so the window or the program's image may have changed. */
    bool frame_is_new;
    /* Whether another context has the same objects. */
    atomic_bool is_shared;
    Mailbox mailbox;
} Queue;

/* The thread's queue. It is null with no current context, and during a call, so that a signal handler's or a debug
 * callback's calls do nothing. */
#ifdef _WIN32
Queue *texgl_queue(void);
void texgl_set_queue(Queue *queue);

/* Nothing interrupts a thread on Windows, so a command needs no guard while it is written. */
static inline void texgl_guard_queue(Queue *queue) {
    (void)queue;
}
#else
extern __thread Queue *texgl_current_queue __attribute__((tls_model("initial-exec"), visibility("hidden")));

static inline Queue *texgl_queue(void) {
    return texgl_current_queue;
}

static inline void texgl_set_queue(Queue *queue) {
    atomic_signal_fence(memory_order_seq_cst);
    texgl_current_queue = queue;
    atomic_signal_fence(memory_order_seq_cst);
}

#define texgl_guard_queue texgl_set_queue
#endif

/* Copies a number's bits, widening small integers. It does no arithmetic that could trap in the host's mode. */
#define TEXGL_PUT(to, value)                                                                                           \
    do {                                                                                                               \
        __typeof__(+(value)) widened = (value);                                                                        \
        memcpy(to, &widened, sizeof widened);                                                                          \
    } while (0)

/* A second name for a function. A 32-bit Windows function's own has the size of its arguments. */
#if defined _WIN32 && !defined _WIN64
#define TEXGL_ALIAS(function, bytes) __attribute__((alias(#function "@" #bytes)))
#else
#define TEXGL_ALIAS(function, bytes) __attribute__((alias(#function)))
#endif

/* Returns where a command goes. One of the four functions after this must end it. */
static inline int32_t *texgl_open_command(Queue *queue) {
    texgl_guard_queue(NULL);
    return atomic_load_explicit(&queue->next, memory_order_relaxed);
}

/* Runs the commands up to `end`, and returns the last one's result. */
int64_t texgl_drain_to(Queue *queue, int32_t *end);

static inline void texgl_commit(Queue *queue, int32_t *end) {
    if (end >= queue->limit) {
        texgl_drain_to(queue, end);
    } else {
        atomic_store_explicit(&queue->next, end, memory_order_release);
        texgl_guard_queue(queue);
    }
}

/* A thread that loads objects for others may never flush. */
static inline void texgl_commit_shared(Queue *queue, int32_t *end) {
    if (atomic_load_explicit(&queue->is_shared, memory_order_relaxed))
        texgl_drain_to(queue, end);
    else
        texgl_commit(queue, end);
}

/* After a change of framebuffer, the next drawing may be in the program's image. */
static inline void texgl_suspect_window(Queue *queue) {
    queue->frame_is_new |= queue->mailbox.has_stale_image;
}

/* Whether the context's JVM has gone. */
bool texgl_is_lost(Queue *queue);

/* Records the error for a command whose array argument is null. */
void texgl_refuse_null(Queue *queue);

/* Records the error for a function that texgl lacks, and returns 0. */
intptr_t texgl_refuse_absent(const char *name);

/* These pass on to the context's WindowSystem. */
void texgl_begin_frame(Queue *queue);
void texgl_suspect_resize(Queue *queue);
void texgl_show_front(Queue *queue);

#endif
