#include "next.h"

#include <dlfcn.h>

#define AS_NAME(name) #name,

void *find_next(int number) {
    static const char *const NAMES[] = {EACH_REPLACED(AS_NAME)};
    static void *found[REPLACED_COUNT];
    return found[number] ? found[number] : (found[number] = dlsym(RTLD_NEXT, NAMES[number]));
}
