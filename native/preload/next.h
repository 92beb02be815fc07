/* libtexgl-signals.so, which `texgl run` preloads, stands in for some functions of the C library. */
#ifndef TEXGL_NEXT_H
#define TEXGL_NEXT_H

#include <dlfcn.h>

/* The definition that ours hides. */
#define NEXT(name)                                                                                                     \
    ({                                                                                                                 \
        static __typeof__(&name) next;                                                                                 \
        next ? next : (next = dlsym(RTLD_NEXT, #name));                                                                \
    })

#endif
