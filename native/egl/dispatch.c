/*
 * A machine may have libglvnd's libGL but not its libEGL. That libGL calls whichever vendor libGLdispatch has been told
 * of, so the stand-in tells it, as libEGL would. The interface has no public header, but it has a version.
 */
#include "egl.h"

#include <dlfcn.h>

enum { DISPATCH_VERSION = 1, TAG_OF_EGL = 1 };

typedef struct {
    int tag;
    void (*thread_ends)(void *state);
    void *own;
} ThreadState;

static GLboolean (*make_current)(ThreadState *state, void *table, int vendor, const void *patches);
static void (*lose_current)(void);
static void *table;
static int vendor;

static void *find(const char *name, void *unused) {
    (void)unused;
    Function found = texgl_find_gl(name, false);
    return found ? found : texgl_find_in(texgl_absent_procedures, name);
}

static void connect_library(void) {
    void *library = dlopen("libGLdispatch.so.0", RTLD_LAZY);
    int (*version)(void) = library ? dlsym(library, "__glDispatchGetABIVersion") : NULL;
    if (!version || version() != DISPATCH_VERSION)
        return;
    ((void (*)(void))dlsym(library, "__glDispatchInit"))();
    vendor = ((int (*)(void))dlsym(library, "__glDispatchNewVendorID"))();
    make_current = dlsym(library, "__glDispatchMakeCurrent");
    lose_current = dlsym(library, "__glDispatchLoseCurrent");
    table = ((void *(*)(__typeof__(&find), void *))dlsym(library, "__glDispatchCreateTable"))(find, NULL);
}

void dispatch_follow_current(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    static __thread ThreadState state = {.tag = TAG_OF_EGL};
    static __thread bool is_ours;
    pthread_once(&once, connect_library);
    if (table && egl_current() && !is_ours) {
        is_ours = make_current(&state, table, vendor, NULL);
    } else if (is_ours && !egl_current()) {
        lose_current();
        is_ours = false;
    }
}
