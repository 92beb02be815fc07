#include "block.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/shm.h>
#include <unistd.h>

/* A renderer only maps a file that cannot shrink under it. */
static int create_file(size_t bytes) {
    int file = memfd_create("texgl", MFD_CLOEXEC | MFD_ALLOW_SEALING);
    if (file < 0 || (ftruncate(file, (off_t)bytes) == 0 && fcntl(file, F_ADD_SEALS, F_SEAL_SHRINK) == 0))
        return file;
    close(file);
    return NO_FILE;
}

/* The limit on the size of files holds for those in memory too, and a program that passes it is killed. */
static bool fits_in_a_file(size_t bytes) {
    struct rlimit limit;
    return getrlimit(RLIMIT_FSIZE, &limit) != 0 || bytes <= limit.rlim_cur;
}

/* It is removed at once, and so lasts only while a process has it attached. */
static bool create_segment(Block *block, size_t bytes) {
    int segment = shmget(IPC_PRIVATE, bytes, IPC_CREAT | 0600);
    void *address = segment < 0 ? MAP_FAILED : shmat(segment, NULL, 0);
    if (segment >= 0)
        shmctl(segment, IPC_RMID, NULL);
    *block = address == MAP_FAILED
                 ? (Block){.file = NO_FILE}
                 : (Block){.address = address, .bytes = bytes, .file = NO_FILE, .segment = segment + 1};
    return block->address;
}

bool block_create(Block *block, size_t bytes, bool is_shared) {
    if (is_shared && !fits_in_a_file(bytes))
        return create_segment(block, bytes);
    *block = (Block){.file = is_shared ? create_file(bytes) : NO_FILE};
    void *address = mmap(NULL, bytes, PROT_READ | PROT_WRITE, is_shared ? MAP_SHARED : MAP_PRIVATE | MAP_ANONYMOUS,
                         (int)block->file, 0);
    if (address == MAP_FAILED) {
        block_close_file(block);
        return false;
    }
    block->address = address;
    block->bytes = bytes;
    return true;
}

void block_close_file(Block *block) {
    if (block->file != NO_FILE)
        close((int)block->file);
    block->file = NO_FILE;
}

void block_unmap(Block *block) {
    if (block->address)
        munmap(block->address, block->bytes);
    block->address = NULL;
    block->is_lent = false;
}
