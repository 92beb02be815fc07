#ifndef TEXGL_HANDLERS_H
#define TEXGL_HANDLERS_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

/* Today's headers no longer declare it. */
sighandler_t bsd_signal(int number, sighandler_t handler);

/* Whether the host has a handler that runs with faults blocked, and may call GL. */
extern bool some_handler_blocks_faults __attribute__((visibility("hidden")));

void note_handler(int number, const struct sigaction *action) __attribute__((visibility("hidden")));

#endif
