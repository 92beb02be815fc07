/* For a process that has started without this library, as Python has when texgl.install() is called. */
#include "../posix/linkage.h"
#include "handlers.h"
#include "next.h"

#define AS_STAND_IN(name) {#name, name},

/* Call it once the library is loaded with RTLD_GLOBAL, where the JVM looks for it, and before any other of texgl's. */
void texgl_preload_late(void) {
    static const StandIn STAND_INS[] = {EACH_REPLACED(AS_STAND_IN){0}};
    static bool is_done;
    if (is_done)
        return;
    is_done = true;
    /* Afterwards the loader would find only ours. */
    for (int number = 0; number < REPLACED_COUNT; number++)
        find_next(number);
    struct sigaction action;
    for (int number = 1; number < NSIG; number++)
        if (sigaction(number, NULL, &action) == 0)
            note_handler(number, &action);
    linkage_redirect_definitions(STAND_INS);
    linkage_redirect_calls(NULL, STAND_INS);
}
