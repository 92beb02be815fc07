/* A program's one connection to its renderer: posix/ and windows/ each implement this. */
#ifndef TEXGL_CONNECTION_H
#define TEXGL_CONNECTION_H

#include "block.h"
#include "bridge.h"

/* Holds the name of a shared renderer. It is no setting; `texgl run --shared` makes it. */
#define SHARED_RENDERER "TEXGL_INTERNAL_RENDERER"

typedef enum { REPLY_NONE = -1, REPLY_REFUSED, REPLY_ACCEPTED } Reply;

bool connection_join_shared(void);
/* A process and its forks are a family, which has one renderer while any of them is connected to that. */
bool connection_join_family(void);

/* The path is that of texgl-renderer. */
bool connection_spawn(const char *path);

/* Sends a notice, with the block's file and the two bells if they are not null, and waits. One thread at a time. */
Reply connection_send(Notice notice, const Block *block, const int64_t *bells);

bool connection_is_alive(void);
void connection_close(void);
/* In the child of a fork. */
void connection_forget(void);

/* Whether the program has ended the renderer itself, on its way out. */
bool connection_has_ended_renderer(void);

#endif
