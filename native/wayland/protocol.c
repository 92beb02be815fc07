#include "protocol.h"

#include "messages.h"
#include "presenter.h"

#include <dlfcn.h>
#include <pthread.h>

#define FIND(name) (wl.name = dlsym(library, "wl_" #name))

Wayland wl;
static bool is_loaded;

static void load(void) {
    void *library = dlopen("libwayland-client.so.0", RTLD_LAZY);
    is_loaded = library && FIND(display_create_queue) && FIND(display_roundtrip_queue) &&
                FIND(display_dispatch_queue) && FIND(display_dispatch_queue_pending) && FIND(display_flush) &&
                FIND(event_queue_destroy) && FIND(proxy_create_wrapper) && FIND(proxy_wrapper_destroy) &&
                FIND(proxy_set_queue) && FIND(proxy_get_version) && FIND(proxy_marshal) &&
                FIND(proxy_marshal_constructor_versioned) && FIND(proxy_add_listener) && FIND(proxy_destroy) &&
                FIND(registry_interface) && FIND(shm_interface) && FIND(shm_pool_interface) && FIND(buffer_interface);
    if (!is_loaded)
        texgl_complain("texgl cannot draw on Wayland, as libwayland-client.so.0 is missing or too old");
}

bool wayland_load(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    return is_loaded;
}
