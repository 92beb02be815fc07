#include "procedures.h"

#include "queue.h"

#include <stdlib.h>
#include <string.h>

static int compare_name(const void *name, const void *procedure) {
    return strcmp(name, ((const Procedure *)procedure)->name);
}

Function texgl_find_gl(const char *name, bool strict) {
    const Procedure *found =
        name ? bsearch(name, texgl_procedures, texgl_procedure_count, sizeof *found, compare_name) : NULL;
    return found && !(strict && found->later) ? found->function : NULL;
}

Function texgl_find_if_current(const char *name) {
    return texgl_queue() ? texgl_find_gl(name, false) : NULL;
}

Function texgl_find_in(const Procedure *table, const char *name) {
    for (size_t i = 0; name && table[i].name; i++)
        if (strcmp(name, table[i].name) == 0)
            return table[i].function;
    return NULL;
}
