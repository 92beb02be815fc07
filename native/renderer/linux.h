/* The door of a renderer on Linux. */
#ifndef TEXGL_LINUX_H
#define TEXGL_LINUX_H

#include <stdbool.h>

/* Takes one program's connection or, with `is_listening`, a socket at which any number may connect. */
void door_open(int socket, bool is_listening);

#endif
