#include "presenter.h"

#include "block.h"
#include "protocol.h"
#include "window.h"

#include <dlfcn.h>
#include <stdlib.h>

/* A compositor may hold one on the screen and one for its next frame. */
enum { BUFFERS = 4 };

typedef struct {
    void *proxy;
    Block block;
    int width, height;
    bool is_held;
} Buffer;

struct Presenter {
    /* Its own queue keeps its events from the program's threads. */
    void *display, *queue, *shm;
    /* Null once the program has destroyed it. */
    NativeWindow *window;
    uint32_t format;
    Buffer buffers[BUFFERS];
};

bool wayland_is_display(const void *native) {
    Dl_info found;
    return dladdr(*(void *const *)native, &found) && found.dli_sname &&
           strcmp(found.dli_sname, "wl_display_interface") == 0;
}

static void on_global(void *data, void *registry, uint32_t name, const char *interface, uint32_t version) {
    (void)version;
    Presenter *presenter = data;
    if (strcmp(interface, "wl_shm") == 0 && !presenter->shm)
        presenter->shm = wl.proxy_marshal_constructor_versioned(registry, REGISTRY_BIND, wl.shm_interface, 1, name,
                                                                interface, 1, NULL);
}

static void on_global_removed(void *data, void *registry, uint32_t name) {
    (void)data, (void)registry, (void)name;
}

static bool find_shm(Presenter *presenter) {
    static const void *const HANDLERS[] = {on_global, on_global_removed};
    void *display = wl.proxy_create_wrapper(presenter->display);
    if (!display)
        return false;
    wl.proxy_set_queue(display, presenter->queue);
    void *registry =
        wl.proxy_marshal_constructor_versioned(display, DISPLAY_GET_REGISTRY, wl.registry_interface, 1, NULL);
    wl.proxy_wrapper_destroy(display);
    if (!registry)
        return false;
    wl.proxy_add_listener(registry, HANDLERS, presenter);
    wl.display_roundtrip_queue(presenter->display, presenter->queue);
    wl.proxy_destroy(registry);
    return presenter->shm;
}

static void on_window_destroyed(void *presenter) {
    ((Presenter *)presenter)->window = NULL;
}

static bool is_window(const NativeWindow *window) {
    return window && window->version == NATIVE_WINDOW_VERSION;
}

bool presenter_exists(const void *window) {
    return is_window(window) && ((const NativeWindow *)window)->driver;
}

Presenter *presenter_open(void *display, void *window, bool has_alpha) {
    Presenter *presenter = display && is_window(window) ? calloc(1, sizeof *presenter) : NULL;
    if (!presenter)
        return NULL;
    presenter->display = display;
    presenter->format = has_alpha ? SHM_ARGB8888 : SHM_XRGB8888;
    presenter->queue = wl.display_create_queue(display);
    if (!presenter->queue || !find_shm(presenter)) {
        presenter_close(presenter);
        return NULL;
    }
    presenter->window = window;
    presenter->window->driver = presenter;
    presenter->window->on_destroy = on_window_destroyed;
    return presenter;
}

static void destroy(void *proxy, uint32_t request) {
    wl.proxy_marshal(proxy, request);
    wl.proxy_destroy(proxy);
}

static void release(Buffer *buffer) {
    if (buffer->proxy)
        destroy(buffer->proxy, BUFFER_DESTROY);
    block_unmap(&buffer->block);
    *buffer = (Buffer){0};
}

void presenter_close(Presenter *presenter) {
    if (!presenter)
        return;
    for (int i = 0; i < BUFFERS; i++)
        release(&presenter->buffers[i]);
    if (presenter->shm)
        wl.proxy_destroy(presenter->shm);
    if (presenter->queue)
        wl.event_queue_destroy(presenter->queue);
    if (presenter->window) {
        presenter->window->driver = NULL;
        presenter->window->on_destroy = NULL;
    }
    free(presenter);
}

void presenter_measure(const Presenter *presenter, int *width, int *height) {
    if (presenter->window) {
        *width = fit_side(presenter->window->width);
        *height = fit_side(presenter->window->height);
    }
}

static void on_release(void *buffer, void *proxy) {
    (void)proxy;
    ((Buffer *)buffer)->is_held = false;
}

static bool allocate(Presenter *presenter, Buffer *buffer, int width, int height) {
    static const void *const HANDLERS[] = {on_release};
    int32_t bytes = width * height * PIXEL_BYTES;
    release(buffer);
    if (!block_create(&buffer->block, bytes, true) || buffer->block.file == NO_FILE)
        return false;
    void *pool = wl.proxy_marshal_constructor_versioned(presenter->shm, SHM_CREATE_POOL, wl.shm_pool_interface, 1, NULL,
                                                        (int)buffer->block.file, bytes);
    block_close_file(&buffer->block);
    if (!pool)
        return false;
    buffer->proxy = wl.proxy_marshal_constructor_versioned(pool, POOL_CREATE_BUFFER, wl.buffer_interface, 1, NULL, 0,
                                                           width, height, width * PIXEL_BYTES, presenter->format);
    destroy(pool, POOL_DESTROY);
    if (!buffer->proxy)
        return false;
    buffer->width = width;
    buffer->height = height;
    return wl.proxy_add_listener(buffer->proxy, HANDLERS, buffer) == 0;
}

/* Waits if the compositor holds them all. Null if the connection is gone. */
static Buffer *find_free(Presenter *presenter) {
    for (int events = wl.display_dispatch_queue_pending(presenter->display, presenter->queue); events >= 0;
         events = wl.display_dispatch_queue(presenter->display, presenter->queue))
        for (int i = 0; i < BUFFERS; i++)
            if (!presenter->buffers[i].is_held)
                return &presenter->buffers[i];
    return NULL;
}

bool presenter_show(Presenter *presenter, const void *pixels, int width, int height) {
    Buffer *buffer = presenter->window ? find_free(presenter) : NULL;
    if (!buffer ||
        ((buffer->width != width || buffer->height != height) && !allocate(presenter, buffer, width, height)))
        return false;
    memcpy(buffer->block.address, pixels, buffer->block.bytes);
    buffer->is_held = true;
    NativeWindow *window = presenter->window;
    bool has_offset = wl.proxy_get_version(window->surface) >= SURFACE_OFFSET_SINCE;
    if (has_offset && (window->dx || window->dy))
        wl.proxy_marshal(window->surface, SURFACE_OFFSET, window->dx, window->dy);
    wl.proxy_marshal(window->surface, SURFACE_ATTACH, buffer->proxy, has_offset ? 0 : window->dx,
                     has_offset ? 0 : window->dy);
    wl.proxy_marshal(window->surface, SURFACE_DAMAGE, 0, 0, INT32_MAX, INT32_MAX);
    wl.proxy_marshal(window->surface, SURFACE_COMMIT);
    window->dx = window->dy = 0;
    window->attached_width = width;
    window->attached_height = height;
    wl.display_flush(presenter->display);
    return true;
}
