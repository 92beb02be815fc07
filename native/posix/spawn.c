/*
 * A child that signals nothing when it ends is hidden from wait(), but only until it execs. So such a child, the
 * keeper, starts the renderer and waits for it. It shares the host's memory, and so costs none.
 */
#include "spawn.h"
#include "host.h"
#include <errno.h>
#include <linux/futex.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

/* The same on every architecture, and newer than some headers. */
enum { CLOSE_RANGE = 436 };

enum { STACK_BYTES = 64 << 10, PATIENCE_MILLISECONDS = 200 };

/* The host's preloaded libraries, and a setuid host's whole environment, must not reach the renderer. */
static const char *const PASSED[] = {
    "TEXGL_JAVA_HOME", "TEXGL_JAVA_OPTIONS", "TEXGL_THREADS", "JAVA_HOME", "PATH", "LD_LIBRARY_PATH", "LANG", "LC_ALL",
    "LC_CTYPE"};
enum { PASSED_COUNT = sizeof PASSED / sizeof *PASSED };

typedef struct {
    _Alignas(16) char stacks[2][STACK_BYTES];
    char *arguments[2], *environment[PASSED_COUNT + 1];
    int socket, most_files;
    /* The keeper clears this when it has let go of the host's files, and the kernel does if it dies. */
    _Atomic int32_t is_starting;
} Launch;

static pid_t keeper;

/* These run on the thread-local storage of a thread of the host's, so they make bare system calls. */
#define BARE __attribute__((no_sanitize("address"), no_stack_protector))

BARE static int become_renderer(void *given) {
    Launch *launch = given;
    if (syscall(SYS_dup3, launch->socket, STDIN_FILENO, 0) == STDIN_FILENO)
        syscall(SYS_execve, launch->arguments[0], launch->arguments, launch->environment);
    return 1;
}

BARE static int start_renderer(Launch *launch) {
    return clone(become_renderer, launch->stacks[1] + STACK_BYTES, CLONE_VM | CLONE_VFORK | SIGCHLD, launch);
}

BARE static int leave_orphan(void *launch) {
    return start_renderer(launch) < 0;
}

/* Once that thread goes on, nothing here may fail, as that would set its errno. */
BARE static int keep(void *given) {
    Launch *launch = given;
    syscall(SYS_rt_sigaction, SIGCHLD, (const long[4]){0}, NULL, sizeof(uint64_t));
    pid_t renderer = start_renderer(launch);
    syscall(SYS_prctl, PR_SET_NAME, "texgl-keeper");
    syscall(SYS_chdir, "/");
    if (syscall(CLOSE_RANGE, 0, ~0U, 0) != 0)
        for (int file = 0; file < launch->most_files; file++)
            syscall(SYS_close, file);
    launch->is_starting = false;
    syscall(SYS_futex, &launch->is_starting, FUTEX_WAKE, 1);
    if (renderer > 0)
        syscall(SYS_wait4, renderer, NULL, 0, NULL);
    return 0;
}

static bool start_keeper(Launch *launch) {
    /* A setuid host may give up its rights, which the keeper would keep. Valgrind ends a program that asks for one. */
    const char *preloaded = getenv("LD_PRELOAD");
    if (getauxval(AT_SECURE) || (preloaded && strstr(preloaded, "vgpreload")))
        return false;
    launch->is_starting = true;
    keeper = clone(keep, launch->stacks[0] + STACK_BYTES, CLONE_VM | CLONE_UNTRACED | CLONE_CHILD_CLEARTID, launch,
                   NULL, NULL, &launch->is_starting);
    while (keeper > 0 && launch->is_starting)
        syscall(SYS_futex, &launch->is_starting, FUTEX_WAIT, true, NULL);
    return keeper > 0;
}

/* For emulators, which refuse a keeper, and some of them any child that ends without a signal. */
static bool start_orphan(Launch *launch) {
    char *stack = launch->stacks[0] + STACK_BYTES;
    pid_t child = clone(leave_orphan, stack, CLONE_VM | CLONE_VFORK, launch);
    if (child < 0 && errno == EINVAL)
        child = clone(leave_orphan, stack, CLONE_VM | CLONE_VFORK | SIGCHLD, launch);
    if (child > 0)
        syscall(SYS_wait4, child, NULL, __WALL, NULL);
    return child > 0;
}

bool spawn_renderer(const char *path, int socket) {
    /* The keeper's stack is here. A process starts one renderer at most. */
    static Launch launch;
    struct rlimit files;
    launch.arguments[0] = (char *)path;
    launch.socket = socket;
    launch.most_files =
        getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur < 1 << 20 ? (int)files.rlim_cur : 1 << 20;
    int count = 0;
    for (int i = 0; i < PASSED_COUNT; i++) {
        char *entry;
        if (host_setting(PASSED[i]) && asprintf(&entry, "%s=%s", PASSED[i], host_setting(PASSED[i])) > 0)
            launch.environment[count++] = entry;
    }
    launch.environment[count] = NULL;
    sigset_t all, mask;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &mask);
    bool has_started = start_keeper(&launch) || start_orphan(&launch);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    while (count > 0)
        free(launch.environment[--count]);
    return has_started;
}

bool spawn_has_renderer(void) {
    return keeper > 0;
}

/* It stays on if a fork is still using it. */
void spawn_await_renderer(void) {
    for (int i = 0; i < PATIENCE_MILLISECONDS && syscall(SYS_wait4, keeper, NULL, __WALL | WNOHANG, NULL) == 0; i++)
        host_sleep(SECOND / 1000);
}

void spawn_forget(void) {
    keeper = 0;
}
