/* Watching the test's own process, and children of it. */
#ifndef PROCESS_H
#define PROCESS_H

#include "check.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* An emulator has memory, signals and messages of its own, and ignores some limits. */
static inline void skip_if_emulated(void) {
    if (getenv("EMULATED"))
        exit(SKIPPED);
}

static inline void capture_errors(void) {
    CHECK_EQUAL(dup2(memfd_create("errors", 0), STDERR_FILENO), STDERR_FILENO);
}

/* How often a text was written to standard error since it was captured. */
static inline int times_printed(const char *text) {
    static char printed[1 << 14];
    ssize_t length = pread(STDERR_FILENO, printed, sizeof printed - 1, 0);
    CHECK(length >= 0);
    printed[length] = 0;
    int times = 0;
    for (char *at = printed; (at = strstr(at, text)); at++)
        times++;
    return times;
}

/* A number from a process's status, such as "VmRSS:" in KiB, or -1. */
static inline long status_of(pid_t process, const char *key) {
    char line[256];
    snprintf(line, sizeof line, "/proc/%d/status", process);
    FILE *file = fopen(line, "r");
    long value = -1;
    while (file && fgets(line, sizeof line, file))
        if (strncmp(line, key, strlen(key)) == 0)
            value = atol(line + strlen(key));
    if (file)
        fclose(file);
    return value;
}

static inline long process_status(const char *key) {
    long value = status_of(getpid(), key);
    CHECK(value >= 0);
    return value;
}

static inline pid_t start_child(void (*run)(void)) {
    pid_t child = fork();
    if (child == 0) {
        run();
        exit(0);
    }
    return child;
}

/* Returns the child's exit code, or the negative of the signal that ended it. */
static inline int await_child(pid_t child) {
    int status;
    CHECK_EQUAL(waitpid(child, &status, 0), child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static inline int in_child(void (*run)(void)) {
    return await_child(start_child(run));
}

/* A stack size of 0 takes the default. */
static inline pthread_t spawn(void *(*run)(void *), void *argument, size_t stack_bytes) {
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    CHECK(!stack_bytes || pthread_attr_setstacksize(&attributes, stack_bytes) == 0);
    CHECK_EQUAL(pthread_create(&thread, &attributes, run, argument), 0);
    pthread_attr_destroy(&attributes);
    return thread;
}

#endif
