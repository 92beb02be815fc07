/* A host that loads and unloads the library itself. */
#include "support/process.h"

#include <GL/osmesa.h>
#include <dlfcn.h>
#include <stdint.h>

#define CALL(name, ...) ((__typeof__(&name))dlsym(library, #name))(__VA_ARGS__)

/* The context is still current, with work queued, when the library is closed and the thread ends. */
static void *load_draw_and_close(void *unused) {
    static uint32_t pixels[256 * 256];
    void *library = dlopen("libOSMesa.so.8", RTLD_NOW);
    CHECK(library);
    CHECK(CALL(OSMesaMakeCurrent, CALL(OSMesaCreateContext, OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 256, 256));
    pixels[0] = 0;
    CALL(glRectf, -1, -1, 1, 1);
    CALL(glFinish);
    CHECK_EQUAL(pixels[0], 0xFFFFFFFF);
    CALL(glRectf, 0, 0, 1, 1);
    CHECK_EQUAL(dlclose(library), 0);
    return unused;
}

static void dlclose_and_dlopen_again(void) {
    pthread_join(spawn(load_draw_and_close, NULL, 0), NULL);
    load_draw_and_close(NULL);
    load_draw_and_close(NULL);
}

static void the_older_name_is_the_same_library(void) {
    CHECK(dlopen("libOSMesa.so.6", RTLD_NOW) == dlopen("libOSMesa.so.8", RTLD_NOW));
    CHECK(dlsym(dlopen("libOSMesa.so.6", RTLD_NOW), "texglSample"));
}

MAIN(CASE(dlclose_and_dlopen_again), CASE(the_older_name_is_the_same_library))
