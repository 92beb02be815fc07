/* The program's side of a renderer in another process. */
#ifndef TEXGL_SEPARATE_H
#define TEXGL_SEPARATE_H

#include "block.h"

/* Connects to the renderer of an enclosing `texgl run --shared`, or that of a parent's forks. False, with no message,
 * if none will serve. */
bool separate_join(void);

/* Starts a renderer for this program and its forks. Prints the reason for a failure. */
bool separate_start(void);

int64_t separate_call(int32_t request, void *argument);
bool separate_is_lost(void);

/* Lets the renderer draw in a block, which must have its file, and takes that back. */
bool separate_lend(const Block *block);
void separate_recall(const Block *block);

/* In the child of a fork: lets go of the parent's renderer, and tells it nothing. */
void separate_forget(void);

#endif
