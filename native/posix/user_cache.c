/* Copies in the user's cache directory. Each appears whole or not at all, so any number of processes may race. */
#include "host.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

/* The JVM runs what is there, so nobody else may be able to change it. */
static bool is_private(const struct stat *status) {
    return status->st_uid == geteuid() && !(status->st_mode & (S_IWGRP | S_IWOTH));
}

static bool append(char path[PATH_ROOM], const char *name) {
    size_t length = strlen(path);
    return snprintf(path + length, PATH_ROOM - length, "/%s", name) < (int)(PATH_ROOM - length);
}

static bool enter(char path[PATH_ROOM], const char *name) {
    struct stat status;
    if (!append(path, name))
        return false;
    mkdir(path, S_IRWXU);
    return stat(path, &status) == 0 && is_private(&status);
}

static bool find_root(char path[PATH_ROOM]) {
    const char *chosen = host_setting("XDG_CACHE_HOME"), *home = host_setting("HOME");
    bool is_chosen = chosen && *chosen == '/';
    if ((!is_chosen && (!home || *home != '/')) ||
        snprintf(path, PATH_ROOM, is_chosen ? "%s" : "%s/.cache", is_chosen ? chosen : home) >= PATH_ROOM)
        return false;
    mkdir(path, S_IRWXU);
    /* A class path cannot hold a colon. */
    return !strchr(path, ':');
}

static bool copy_bytes(const char *file, int to) {
    char buffer[PATH_ROOM];
    int from = open(file, O_RDONLY | O_CLOEXEC);
    ssize_t count = -1;
    while (from >= 0 && (count = read(from, buffer, sizeof buffer)) > 0 && write(to, buffer, count) == count)
        continue;
    if (from >= 0)
        close(from);
    return count == 0;
}

static bool copy(const char *file, const char *path, int64_t time) {
    char temporary[PATH_ROOM + 8];
    snprintf(temporary, sizeof temporary, "%s.XXXXXX", path);
    int to = mkostemp(temporary, O_CLOEXEC);
    if (to < 0)
        return false;
    const struct timespec times[] = {{.tv_sec = time}, {.tv_sec = time}};
    bool is_whole = copy_bytes(file, to) && fsync(to) == 0 && futimens(to, times) == 0;
    is_whole = close(to) == 0 && is_whole && rename(temporary, path) == 0;
    if (!is_whole)
        unlink(temporary);
    return is_whole;
}

bool host_cached_copy(const char *file, const char *directory, int64_t time, char out[PATH_ROOM]) {
    struct stat original, copied;
    struct rlimit most_bytes;
    if (stat(file, &original) != 0 || !find_root(out) || !enter(out, "texgl") || !enter(out, directory) ||
        !append(out, strrchr(file, '/') + 1))
        return false;
    if (stat(out, &copied) == 0 && is_private(&copied) && copied.st_size == original.st_size && copied.st_mtime == time)
        return true;
    /* To write past that limit would end the process. */
    return getrlimit(RLIMIT_FSIZE, &most_bytes) == 0 && most_bytes.rlim_cur >= (rlim_t)original.st_size &&
           copy(file, out, time);
}
