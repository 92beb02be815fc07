/* How a program and a renderer take turns on a channel. The bells are by Side. */
#ifndef TEXGL_TURNS_H
#define TEXGL_TURNS_H

#include "bridge.h"

#include <stdbool.h>

void turn_pass(Channel *channel, const int64_t bells[2], Side to);

/* Wakes nobody: the next request will, or else the end of the renderer's patience. */
void turn_release(Channel *channel);

/* Gives up after about that long, or sooner, and returns whether the turn has become `own` or `also`. */
bool turn_await(Channel *channel, const int64_t bells[2], Side own, Side also, int milliseconds);

#endif
