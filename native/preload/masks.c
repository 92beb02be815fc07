/* Notes when a thread's signal mask may have changed, so that the libraries need not ask the kernel at each call. */
#include "../posix/masks.h"
#include "handlers.h"
#include "next.h"

#include <pthread.h>
#include <stddef.h>

static __thread bool is_known_to_take_faults __attribute__((tls_model("initial-exec")));

/* A mask that ever held a fault can come back unseen, by siglongjmp or setcontext. */
static __thread bool has_blocked_faults __attribute__((tls_model("initial-exec")));

static void note(int how, const sigset_t *set) {
    if (set && how != SIG_UNBLOCK && has_faults(set))
        is_known_to_take_faults = false;
}

int pthread_sigmask(int how, const sigset_t *set, sigset_t *old) {
    note(how, set);
    return NEXT(pthread_sigmask)(how, set, old);
}

int sigprocmask(int how, const sigset_t *set, sigset_t *old) {
    note(how, set);
    return NEXT(sigprocmask)(how, set, old);
}

/* Looks the functions up before a signal handler can need them. */
__attribute__((constructor)) static void prepare(void) {
    pthread_sigmask(SIG_BLOCK, NULL, NULL);
    sigprocmask(SIG_BLOCK, NULL, NULL);
}

bool texgl_thread_may_block_faults(void) {
    sigset_t mask;
    if (!is_known_to_take_faults && !has_blocked_faults && pthread_sigmask(SIG_BLOCK, NULL, &mask) == 0) {
        has_blocked_faults = has_faults(&mask);
        is_known_to_take_faults = !has_blocked_faults;
    }
    return !is_known_to_take_faults || some_handler_blocks_faults;
}
