/* Memory that another process can map: posix/ and windows/ each implement this. */
#ifndef TEXGL_BLOCK_H
#define TEXGL_BLOCK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { NO_FILE = -1 };

typedef struct {
    void *address;
    size_t bytes;
    /* A descriptor or a section's handle, or NO_FILE. */
    intptr_t file;
    /* On Linux, for memory that is shared without a file: its System V identifier plus one. */
    int segment;
    /* The generation whose renderer has it too, if `is_lent`. */
    int generation;
    bool is_lent;
} Block;

/* It is zeroed. Only a shared one has a file. */
bool block_create(Block *block, size_t bytes, bool is_shared);
void block_close_file(Block *block);

/* Leaves the file alone. Takes a block of all zeros too. */
void block_unmap(Block *block);

#endif
