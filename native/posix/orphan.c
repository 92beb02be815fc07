#include "orphan.h"

#include "host.h"

#include <errno.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STACK_BYTES = 64 << 10 };

/* The host's preloaded libraries, and a setuid host's whole environment, must not reach the renderer. */
static const char *const PASSED[] = {
    "TEXGL_JAVA_HOME", "TEXGL_JAVA_OPTIONS", "TEXGL_THREADS", "JAVA_HOME", "PATH", "LD_LIBRARY_PATH", "LANG", "LC_ALL",
    "LC_CTYPE"};

enum { PASSED_COUNT = sizeof PASSED / sizeof *PASSED };

typedef struct {
    _Alignas(16) char stacks[2][STACK_BYTES];
    char *arguments[2], *environment[PASSED_COUNT + 1];
    int socket;
} Launch;

/* These two share the host's memory while its thread waits, so they make bare system calls. */
__attribute__((no_sanitize("address"))) static int become_renderer(void *given) {
    Launch *launch = given;
    if (syscall(SYS_dup3, launch->socket, STDIN_FILENO, 0) == STDIN_FILENO)
        syscall(SYS_execve, launch->arguments[0], launch->arguments, launch->environment);
    return 1;
}

__attribute__((no_sanitize("address"))) static int leave_orphan(void *given) {
    return clone(become_renderer, ((Launch *)given)->stacks[1] + STACK_BYTES, CLONE_VM | CLONE_VFORK | SIGCHLD, given) <
           0;
}

static bool run(Launch *launch) {
    sigset_t all, mask;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &mask);
    char *stack = launch->stacks[0] + STACK_BYTES;
    pid_t child = clone(leave_orphan, stack, CLONE_VM | CLONE_VFORK, launch);
    /* Emulators refuse a child that ends without a signal. */
    if (child < 0 && errno == EINVAL)
        child = clone(leave_orphan, stack, CLONE_VM | CLONE_VFORK | SIGCHLD, launch);
    if (child > 0)
        syscall(SYS_wait4, child, NULL, __WALL, NULL);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return child > 0;
}

bool spawn_renderer(const char *path, int socket) {
    Launch *launch = calloc(1, sizeof *launch);
    if (!launch)
        return false;
    launch->arguments[0] = (char *)path;
    launch->socket = socket;
    int count = 0;
    for (int i = 0; i < PASSED_COUNT; i++) {
        char *entry;
        if (host_setting(PASSED[i]) && asprintf(&entry, "%s=%s", PASSED[i], host_setting(PASSED[i])) > 0)
            launch->environment[count++] = entry;
    }
    bool started = run(launch);
    while (count > 0)
        free(launch->environment[--count]);
    free(launch);
    return started;
}
