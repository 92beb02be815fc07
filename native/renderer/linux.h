/* The door of a renderer on Linux. */
#ifndef TEXGL_LINUX_H
#define TEXGL_LINUX_H

#include <stdbool.h>

/* Takes a socket over which a family sends its connections or, with `is_listening`, one at which programs connect. */
void door_open(int socket, bool is_listening);

#endif
