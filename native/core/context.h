/* Contexts, as all the window systems use them. They live in Java; C holds a handle and a queue. */
#ifndef TEXGL_CONTEXT_H
#define TEXGL_CONTEXT_H

#include "lock.h"
#include "queue.h"

enum { MAX_SIDE = 16384, DEPTH_BITS = 24, STENCIL_BITS = 8, ACCUM_BITS = 16, SAMPLES = 4 };

typedef struct {
    Layout layout;
    bool alpha, double_buffered, stencil, accum, multisampled, srgb;
    int depth_bits;
} Format;

typedef int64_t Framebuffer;

typedef struct Context Context;

/* A window system's part in its contexts' work. */
typedef struct {
    const char *name;
    /* Before the first drawing of a frame, before glViewport, and after glFlush. The last two may be null. */
    void (*begin_frame)(Queue *queue);
    void (*suspect_resize)(Queue *queue);
    void (*show_front)(Queue *queue);
    /* When a context stops being current. At a thread's end it must leave the program's memory, connections and locks
     * alone. */
    void (*leave)(Context *context, bool thread_ends);
} WindowSystem;

/* A window system's context begins with this. */
struct Context {
    Queue queue;
    const WindowSystem *system;
    /* Held while its commands run, as another thread may run them when it takes the context over or shares with it. */
    Lock lock;
    /* OSMesa lets a context be current on several threads. The last to take it is the owner. */
    atomic_int threads;
    void *_Atomic owner;
    /* One for the program, and one for each of those threads. */
    atomic_int references;
    /* Ten times the major version, plus the minor. */
    int version;
    bool is_es, strict, notices_resets;
};

/* Whether the thread was interrupted inside texgl, by a signal or a debug callback. It must then change nothing. */
bool context_is_reentered(void);

/* Returns `size` zeroed bytes that begin with a context, or null. The flags are bridge.txt's. */
void *context_create(const WindowSystem *system, size_t size, const Format *format, Context *sharing, int flags);
void context_release(Context *context);

/* The flags for a request of desktop OpenGL. Profiles came with 3.2; as in Mesa, forward compatibility means core. */
static inline int context_profile(int major, int minor, bool asks_for_core, bool is_forward_compatible) {
    return is_forward_compatible                                        ? CONTEXT_CORE | CONTEXT_FORWARD_COMPATIBLE
           : asks_for_core && (major > 3 || (major == 3 && minor >= 2)) ? CONTEXT_CORE
                                                                        : 0;
}

/* Whether its JVM has gone: with a renderer that has ended, or with the parent of a fork. */
bool context_is_lost(const Context *context);

/* Explains a version that it does not offer. */
bool context_offers(const Context *context, int major, int minor);

Context *context_current(void);

/* Null unless it is of the window system that has this name. */
Context *context_current_of(const char *system);

/* Flushes and releases the thread's previous context. Takes null for none. */
void context_make_current(Context *context);

/* Takes 0 for both if there is no surface. */
bool context_bind(Context *context, Framebuffer draw, Framebuffer read);

/* glFlush, which does not complain of a context from before a fork. */
void context_flush_current(void);

/* Returns when all that was asked for is in the framebuffer. */
void context_flush(Context *context);

/* The same, and also in the image that the framebuffer mirrors. */
void context_finish(Context *context);
bool context_share(Context *context, Context *owner);
bool context_copy(Context *from, Context *to, unsigned groups);

/* Returns 0 on failure. */
Framebuffer framebuffer_create(const Format *format);

typedef struct {
    int width, height;
    int64_t row_bytes;
    bool top_row_first;
} Rows;

/* Draws in frame memory of ours. On failure, here and in the next, the framebuffer stays as it was. */
bool framebuffer_attach(Framebuffer framebuffer, Rows rows, void *front, void *back);

/* Draws in a copy of the program's image, so that the image is only touched in calls where it must be valid. */
bool framebuffer_mirror(Framebuffer framebuffer, Rows rows, void *image, Layout layout);

/* Keeps the depths in frame memory of ours, until the size changes. */
bool framebuffer_move_depths(Framebuffer framebuffer, void *depths);

/* From here on, nothing touches the attached memory. */
void framebuffer_destroy(Framebuffer framebuffer);

#endif
