/* The way from any thread of the host into Java, which runs inside the process or in a separate one. */
#ifndef TEXGL_CROSSING_H
#define TEXGL_CROSSING_H

#include "block.h"

/* Starts, joins or connects to a JVM if need be. False if there is none; the reason has been printed once. */
bool crossing_open(void);

/* The argument is a Mailbox, or MOST_ARGUMENTS numbers. Returns 0 if the call cannot be made. */
int64_t crossing_call(int32_t request, void *argument);

/* Counts the forks that this process descends by. What Java made in an earlier generation is out of reach. */
int crossing_generation(void);

/* Whether Java was in a renderer, which has ended. */
bool crossing_is_lost(void);

/* Zeroed memory that Java can draw in. With `keeps_file` the block has a file if it can, for the caller to close. */
bool frame_memory_create(Block *block, size_t bytes, bool keeps_file);
void frame_memory_destroy(Block *block);

#endif
