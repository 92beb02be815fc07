/* What a program does for its renderer: only the program itself follows its addresses. */
#ifndef TEXGL_TASKS_H
#define TEXGL_TASKS_H

#include "block.h"
#include "bridge.h"

/* The last two tell the renderer of a block, and that it is gone. */
void tasks_run(Channel *channel, bool (*lend)(const Block *), void (*recall)(const Block *));

#endif
