/* Watching the process that draws for this one. */
#ifndef RENDERER_H
#define RENDERER_H

#include "offscreen.h"

#include <dirent.h>
#include <signal.h>
#include <stdbool.h>

typedef struct {
    char *start;
    size_t bytes;
    unsigned long inode;
} Mapping;

/* A process's first mapping of texgl's shared memory: of that inode or, for 0, of any. All zeros if there is none. */
static inline Mapping shared_mapping(pid_t process, unsigned long inode) {
    char line[512];
    snprintf(line, sizeof line, "/proc/%d/maps", process);
    FILE *maps = fopen(line, "r");
    Mapping found = {0};
    unsigned long start, end, seen;
    while (maps && !found.inode && fgets(line, sizeof line, maps))
        if (strstr(line, "/memfd:texgl") && sscanf(line, "%lx-%lx %*s %*s %*s %lu", &start, &end, &seen) == 3 &&
            (!inode || seen == inode))
            found = (Mapping){(char *)start, end - start, seen};
    if (maps)
        fclose(maps);
    return found;
}

/* The other process that has this one's channel, or 0. A keeper has it too, but only one thread. */
static inline pid_t find_renderer(void) {
    unsigned long channel = shared_mapping(getpid(), 0).inode;
    DIR *processes = opendir("/proc");
    pid_t found = 0;
    for (struct dirent *entry; channel && !found && (entry = readdir(processes));) {
        pid_t process = atoi(entry->d_name);
        found = process != getpid() && status_of(process, "Threads:") > 1 && shared_mapping(process, channel).inode
                    ? process
                    : 0;
    }
    closedir(processes);
    return found;
}

/* A process that has ended has no memory, even before it is reaped. */
static inline bool has_ended(pid_t process) {
    return status_of(process, "VmRSS:") < 0;
}

#define AWAIT(condition)                                                                                               \
    while (!(condition))                                                                                               \
    usleep(10000)

/* Zeroed memory that children of a fork share. */
static inline void *shared_with_children(size_t bytes) {
    void *memory = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    CHECK(memory != MAP_FAILED);
    return memory;
}

#endif
