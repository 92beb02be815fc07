/* What a program does for its renderer: only the program itself follows its addresses. */
#ifndef TEXGL_ERRANDS_H
#define TEXGL_ERRANDS_H

#include "bridge.h"

void errands_run(Channel *channel);

#endif
