/* The little that texgl uses of libwayland-client, which is loaded only for a Wayland display, and of its protocol. */
#ifndef TEXGL_WAYLAND_PROTOCOL_H
#define TEXGL_WAYLAND_PROTOCOL_H

#include <stdbool.h>
#include <stdint.h>

/* The numbers of requests, each within its interface. */
enum {
    DISPLAY_GET_REGISTRY = 1,
    REGISTRY_BIND = 0,
    SHM_CREATE_POOL = 0,
    POOL_CREATE_BUFFER = 0,
    POOL_DESTROY = 1,
    BUFFER_DESTROY = 0,
    SURFACE_ATTACH = 1,
    SURFACE_DAMAGE = 2,
    SURFACE_COMMIT = 6,
    SURFACE_OFFSET = 10
};

enum { SURFACE_OFFSET_SINCE = 5, SHM_ARGB8888 = 0, SHM_XRGB8888 = 1 };

/* What libwayland-egl gives a program as its native window, from version 3 on. */
typedef struct {
    intptr_t version;
    int width, height, dx, dy, attached_width, attached_height;
    void *driver;
    void (*on_resize)(void *window, void *driver);
    void (*on_destroy)(void *driver);
    void *surface;
} NativeWindow;

enum { NATIVE_WINDOW_VERSION = 3 };

typedef struct {
    void *(*display_create_queue)(void *display);
    int (*display_roundtrip_queue)(void *display, void *queue);
    int (*display_dispatch_queue)(void *display, void *queue);
    int (*display_dispatch_queue_pending)(void *display, void *queue);
    int (*display_flush)(void *display);
    void (*event_queue_destroy)(void *queue);
    void *(*proxy_create_wrapper)(void *proxy);
    void (*proxy_wrapper_destroy)(void *wrapper);
    void (*proxy_set_queue)(void *proxy, void *queue);
    uint32_t (*proxy_get_version)(void *proxy);
    void (*proxy_marshal)(void *proxy, uint32_t request, ...);
    void *(*proxy_marshal_constructor_versioned)(void *proxy, uint32_t request, const void *type, uint32_t version,
                                                 ...);
    int (*proxy_add_listener)(void *proxy, const void *handlers, void *data);
    void (*proxy_destroy)(void *proxy);
    const void *registry_interface, *shm_interface, *shm_pool_interface, *buffer_interface;
} Wayland;

/* wayland_load fills it in. */
extern Wayland wl;

#endif
