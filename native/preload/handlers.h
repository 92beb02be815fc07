#ifndef TEXGL_HANDLERS_H
#define TEXGL_HANDLERS_H

#include <stdbool.h>

/* Whether the host has a handler that runs with faults blocked, and may call GL. */
extern bool some_handler_blocks_faults __attribute__((visibility("hidden")));

#endif
