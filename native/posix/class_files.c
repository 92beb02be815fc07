/*
 * The JVM keeps its modules and our jar open, and reads classes from them for as long as it runs. But a host may close
 * descriptors that it did not open, as a daemon does, and then get the same numbers for files of its own. So the reads
 * of the JVM's two libraries that do that come here, and go to the file that a number first stood for.
 */
#include "host.h"
#include "linkage.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_FILES = 16 };

typedef struct {
    int number;
    char *path;
    struct stat status;
    /* libzip holds a lock from each seek to the end of its read. */
    off_t position;
} ClassFile;

static ClassFile files[MOST_FILES];
static atomic_int file_count;

/* The latest, as a number may have been given out again. */
static ClassFile *find(int number) {
    for (int i = file_count < MOST_FILES ? file_count : MOST_FILES; i-- > 0;)
        if (files[i].path && files[i].number == number)
            return &files[i];
    return NULL;
}

static int open_class_file(const char *path, int flags, mode_t mode) {
    int number = open(path, flags | O_CLOEXEC, mode);
    int slot = number < 0 ? MOST_FILES : file_count++;
    if (slot < MOST_FILES && fstat(number, &files[slot].status) == 0) {
        files[slot].number = number;
        files[slot].path = realpath(path, NULL);
    }
    return number;
}

static bool holds(int number, const ClassFile *file) {
    struct stat status;
    return fstat(number, &status) == 0 && status.st_dev == file->status.st_dev && status.st_ino == file->status.st_ino;
}

static ssize_t read_at(int number, void *out, size_t bytes, off_t position) {
    const ClassFile *file = find(number);
    if (!file || holds(number, file))
        return pread(number, out, bytes, position);
    int again = open(file->path, O_RDONLY | O_CLOEXEC);
    errno = EBADF;
    ssize_t count = holds(again, file) ? pread(again, out, bytes, position) : -1;
    if (again >= 0)
        close(again);
    return count;
}

static off_t seek(int number, off_t offset, int whence) {
    ClassFile *file = find(number);
    if (!file)
        return lseek(number, offset, whence);
    return file->position = offset + (whence == SEEK_END   ? file->status.st_size
                                      : whence == SEEK_CUR ? file->position
                                                           : 0);
}

static ssize_t read_on(int number, void *out, size_t bytes) {
    ClassFile *file = find(number);
    if (!file)
        return read(number, out, bytes);
    ssize_t count = read_at(number, out, bytes, file->position);
    file->position += count > 0 ? count : 0;
    return count;
}

void host_guard_class_files(const char *home) {
    static const StandIn STAND_INS[] = {
        {"open", open_class_file}, {"open64", open_class_file}, {"pread", read_at}, {"pread64", read_at},
        {"lseek", seek},           {"lseek64", seek},           {"read", read_on},  {0}};

    static const char *const READERS[] = {"libjimage.so", "libzip.so"};
    for (size_t i = 0; i < sizeof READERS / sizeof *READERS; i++) {
        char path[2 * PATH_ROOM];
        snprintf(path, sizeof path, "%s/lib/%s", home, READERS[i]);
        void *handle = dlopen(path, RTLD_NOW);
        if (handle)
            linkage_redirect_calls(handle, STAND_INS);
    }
}
