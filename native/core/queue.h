/* Each context's queue of calls. The generated entry points fill it, and one upcall drains it. */
#ifndef TEXGL_QUEUE_H
#define TEXGL_QUEUE_H

#include <GL/gl.h>
#include <stdint.h>
#include <string.h>

enum { QUEUE_WORDS = 4096, LONGEST_COMMAND = 33, MOST_POINTERS = 12 };

/* org.texgl.abi.NativeContext reads this layout. */
typedef struct {
    uint32_t *next;
    /* The queue is drained when it gets here. */
    uint32_t *limit;
    int64_t handle;
    int32_t length;
    /* Set by Java: calls must not wait, as someone is watching their messages. */
    int16_t watched;
    /* Set by Java, and cleared when the front buffer has been shown. */
    int16_t front_changed;
    /* The pointers of the last command, which is always drained at once. */
    uint64_t pointers[MOST_POINTERS];
    uint32_t words[QUEUE_WORDS + LONGEST_COMMAND];
} Queue;

#ifdef _WIN32
Queue *texgl_queue(void);
#else
extern __thread Queue *texgl_current_queue __attribute__((tls_model("initial-exec"), visibility("hidden")));

/* The queue of the thread's current context, if any. */
static inline Queue *texgl_queue(void) {
    return texgl_current_queue;
}
#endif

/* Copies a number's bits, widening small integers. It does no arithmetic that could trap in the host's mode. */
#define TEXGL_PUT(to, value)                                                                                           \
    do {                                                                                                               \
        __typeof__(+(value)) widened = (value);                                                                        \
        memcpy(to, &widened, sizeof widened);                                                                          \
    } while (0)

/* Runs the commands up to `end`, and returns the last one's result. */
int64_t texgl_drain_to(Queue *queue, uint32_t *end);

static inline void texgl_commit(Queue *queue, uint32_t *end) {
    queue->next = end;
    if (end >= queue->limit)
        texgl_drain_to(queue, end);
}

/* Records the error for the command that was begun, whose array argument is null. */
void texgl_refuse_null(Queue *queue);

/* These two let the window system see a resize, and show what was drawn in the front buffer. */
void texgl_follow_window(Queue *queue);
void texgl_show_front(Queue *queue);

#endif
