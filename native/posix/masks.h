/* The signals that the JVM needs, whatever the host blocks. */
#ifndef TEXGL_MASKS_H
#define TEXGL_MASKS_H

#include <signal.h>
#include <stdbool.h>

/* A profiler stops Java threads with this. The JVM's own choice is SIGUSR2, which programs use; nothing uses this. */
enum { SUSPEND_SIGNAL = SIGSTKFLT };

/* The C library's own, which neither a sanitizer nor libtexgl-signals.so replaces. */
int __sigaction(int number, const struct sigaction *action, struct sigaction *old);

/* Java code raises these as a matter of course, and a thread that blocks them is killed. */
static inline bool is_fault(int number) {
    return number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL;
}

static inline bool has_faults(const sigset_t *set) {
    return sigismember(set, SIGSEGV) || sigismember(set, SIGBUS) || sigismember(set, SIGFPE) ||
           sigismember(set, SIGILL);
}

static inline sigset_t fault_set(void) {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGSEGV);
    sigaddset(&set, SIGBUS);
    sigaddset(&set, SIGFPE);
    sigaddset(&set, SIGILL);
    return set;
}

#endif
