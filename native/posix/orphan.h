/* Starts a renderer that the host does not notice: it is no child of the host's, and raises no SIGCHLD. */
#ifndef TEXGL_ORPHAN_H
#define TEXGL_ORPHAN_H

#include <stdbool.h>

/* The socket becomes its standard input. If it cannot be run, that socket is only closed. */
bool spawn_renderer(const char *path, int socket);

#endif
