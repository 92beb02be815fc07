/* Sleeping until another process changes a word of shared memory: posix/ and windows/ each implement this. */
#ifndef TEXGL_BELL_H
#define TEXGL_BELL_H

#include <stdbool.h>
#include <stdint.h>

/* Where the word itself will not do, a bell is the handle of an event. */
bool bell_create(int64_t *bell);
void bell_destroy(int64_t bell);

/* Returns at once unless the word has that value, and may return early. */
void bell_await(int64_t bell, int32_t *word, int32_t value, int milliseconds);
void bell_ring(int64_t bell, int32_t *word);

#endif
