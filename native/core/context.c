#include "context.h"
#include "host.h"

#include <stdlib.h>

/* In the order of org.texgl.abi.Bridge.Request. */
enum {
    DRAIN,
    REFUSE_NULL,
    CREATE_CONTEXT,
    DESTROY_CONTEXT,
    IS_STRICT,
    BIND,
    FLUSH,
    SHARE,
    COPY,
    CREATE_FRAMEBUFFER,
    ATTACH,
    DEPTH_ADDRESS,
    DESTROY_FRAMEBUFFER
};

#define REQUEST(request, ...) host_cross(request, (int64_t[]){__VA_ARGS__})
#define FORMAT_ARGUMENTS(f) f->layout, f->alpha, f->double_buffered, f->depth_bits, f->stencil, f->accum

int64_t texgl_drain_to(Queue *queue, uint32_t *end) {
    queue->length = (int32_t)(end - queue->words);
    queue->next = queue->words;
    int64_t result = host_cross(DRAIN, queue);
    queue->limit = queue->words + (queue->watched ? 0 : QUEUE_WORDS);
    return result;
}

static void drain(Context *context) {
    if (context->queue.next != context->queue.words)
        texgl_drain_to(&context->queue, context->queue.next);
}

void texgl_refuse_null(Queue *queue) {
    uint32_t op = *queue->next;
    drain((Context *)queue);
    REQUEST(REFUSE_NULL, queue->handle, op);
}

void *context_create(size_t size, const Format *format, Context *sharing, bool debug) {
    Context *context = host_start() ? calloc(1, size) : NULL;
    if (!context)
        return NULL;
    Queue *queue = &context->queue;
    queue->handle = REQUEST(CREATE_CONTEXT, FORMAT_ARGUMENTS(format), sharing ? sharing->queue.handle : 0, debug);
    if (!queue->handle) {
        free(context);
        return NULL;
    }
    /* The first call is drained at once, which tells whether the others can wait. */
    queue->next = queue->limit = queue->words;
    context->references = 1;
    context->strict = REQUEST(IS_STRICT, queue->handle);
    return context;
}

void context_release(Context *context) {
    if (--context->references == 0) {
        drain(context);
        REQUEST(DESTROY_CONTEXT, context->queue.handle);
        free(context);
    }
}

bool context_offers(const Context *context, int major, int minor) {
    return major == 1 && minor <= (context->strict ? 1 : 5);
}

Context *context_current(void) {
    return (Context *)texgl_queue();
}

void context_make_current(Context *context) {
    Context *previous = context_current();
    if (context == previous)
        return;
    if (context)
        context->references++;
    if (previous) {
        context_leaving(previous);
        context_release(previous);
    }
    host_set_queue((Queue *)context);
}

bool context_bind(Context *context, Framebuffer draw, Framebuffer read) {
    drain(context);
    return REQUEST(BIND, context->queue.handle, draw, read);
}

void context_flush(Context *context) {
    drain(context);
    REQUEST(FLUSH, context->queue.handle);
}

bool context_share(Context *context, Context *owner) {
    drain(context);
    return REQUEST(SHARE, context->queue.handle, owner->queue.handle);
}

bool context_copy(Context *from, Context *to, unsigned groups) {
    if (from == context_current())
        drain(from);
    return REQUEST(COPY, to->queue.handle, from->queue.handle, groups);
}

Framebuffer framebuffer_create(const Format *format) {
    return host_start() ? REQUEST(CREATE_FRAMEBUFFER, FORMAT_ARGUMENTS(format)) : 0;
}

bool framebuffer_attach(Framebuffer framebuffer, int width, int height, void *front, void *back, int64_t row_bytes,
                        bool top_row_first) {
    return REQUEST(ATTACH, framebuffer, width, height, (intptr_t)front, (intptr_t)back, row_bytes, top_row_first);
}

void *framebuffer_depths(Framebuffer framebuffer) {
    return (void *)(intptr_t)REQUEST(DEPTH_ADDRESS, framebuffer);
}

void framebuffer_destroy(Framebuffer framebuffer) {
    if (framebuffer)
        REQUEST(DESTROY_FRAMEBUFFER, framebuffer);
}
