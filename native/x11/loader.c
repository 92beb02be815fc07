#include "loader.h"

#include "messages.h"

#include <dlfcn.h>
#include <pthread.h>

static const struct { const char *library, *name; } SYMBOLS[] = {X11_SYMBOLS};

enum { COUNT = sizeof SYMBOLS / sizeof *SYMBOLS };

void *x11_symbols[COUNT];
static const char *missing;

static void load(void) {
    for (int i = 0; i < COUNT && !missing; i++) {
        void *library = dlopen(SYMBOLS[i].library, RTLD_LAZY);
        if (!library || !(x11_symbols[i] = dlsym(library, SYMBOLS[i].name)))
            missing = SYMBOLS[i].library;
    }
}

bool x11_load(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    return !missing || texgl_explain("texgl cannot use an X display, as %s is missing or too old", missing);
}
