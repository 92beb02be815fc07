/* Where programs reach a renderer: linux.c and windows.c each implement this, for org.texgl.bridge.Transport. */
#ifndef TEXGL_DOOR_H
#define TEXGL_DOOR_H

#include "bridge.h"

#include <stdbool.h>

/* Returns -1 when no more programs will come. */
int64_t door_accept(void);

/* A renderer that a program has started ends here, or in the hang-up, when the last that it serves has. */
bool door_receive(int64_t connection, Notice *notice);
bool door_reply(int64_t connection, bool is_accepted);
void door_hang_up(int64_t connection);
void door_release(Notice *notice);

#endif
