/* What a program does for its renderer: only the program itself follows its addresses. */
#ifndef TEXGL_TASKS_H
#define TEXGL_TASKS_H

#include "bridge.h"

void tasks_run(Channel *channel);

#endif
