#include "block.h"

#include <windows.h>

/* A private block is a section too, so that all are unmapped alike. */
bool block_create(Block *block, size_t bytes, bool is_shared) {
    HANDLE section =
        CreateFileMappingW(INVALID_HANDLE_VALUE, NULL, PAGE_READWRITE, (uint64_t)bytes >> 32, (DWORD)bytes, NULL);
    *block = (Block){.address = section ? MapViewOfFile(section, FILE_MAP_WRITE, 0, 0, bytes) : NULL,
                     .bytes = bytes,
                     .file = section ? (intptr_t)section : NO_FILE};
    if (!is_shared || !block->address)
        block_close_file(block);
    return block->address;
}

void block_close_file(Block *block) {
    if (block->file != NO_FILE)
        CloseHandle((HANDLE)block->file);
    block->file = NO_FILE;
}

void block_unmap(Block *block) {
    if (block->address)
        UnmapViewOfFile(block->address);
    block->address = NULL;
    block->is_lent = false;
}
