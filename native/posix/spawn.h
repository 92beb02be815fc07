/* Starts a renderer that the host does not notice: wait() does not see it, and it raises no SIGCHLD. */
#ifndef TEXGL_SPAWN_H
#define TEXGL_SPAWN_H

#include <stdbool.h>

/* The socket becomes its standard input. If it cannot be run, that socket is only closed. */
bool spawn_renderer(const char *path, int socket);

/* Whether it descends from this process, which can then wait a moment for its end. */
bool spawn_has_renderer(void);
void spawn_await_renderer(void);

/* In the child of a fork. */
void spawn_forget(void);

#endif
