#include "loader.h"

#include "messages.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>

static const struct {
    const char *library, *name;
    bool is_optional;
} SYMBOLS[] = {X11_SYMBOLS};

enum { COUNT = sizeof SYMBOLS / sizeof *SYMBOLS };

void *x11_symbols[COUNT];
static const char *missing;

static void load(void) {
    for (int i = 0; i < COUNT && !missing; i++) {
        void *library = dlopen(SYMBOLS[i].library, RTLD_LAZY);
        x11_symbols[i] = library ? dlsym(library, SYMBOLS[i].name) : NULL;
        if (!x11_symbols[i] && !SYMBOLS[i].is_optional)
            missing = SYMBOLS[i].library;
    }
}

bool x11_load(bool is_asked_for) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    static atomic_bool has_complained;
    if (missing && is_asked_for && !atomic_exchange(&has_complained, true))
        texgl_complain("texgl cannot draw on an X display, as %s is missing or too old", missing);
    return !missing;
}
