/* A program's one connection to its renderer: posix/ and windows/ each implement this. */
#ifndef TEXGL_CONNECTION_H
#define TEXGL_CONNECTION_H

#include "block.h"
#include "bridge.h"

/* Holds the name of a shared renderer. It is no setting; `texgl run --shared` makes it. */
#define SHARED_RENDERER "TEXGL_INTERNAL_RENDERER"

typedef enum { REPLY_NONE = -1, REPLY_REFUSED, REPLY_ACCEPTED } Reply;

bool connection_join(void);

/* The path is that of texgl-renderer. */
bool connection_spawn(const char *path);

/* Sends a notice, with the block's file and the two bells if they are not null, and waits. One thread at a time. */
Reply connection_send(Notice notice, const Block *block, const int64_t *bells);

bool connection_is_alive(void);
void connection_close(void);

#endif
