/*
 * Compiled Java code raises SIGSEGV as a matter of course, so the JVM's handler must stay first. A handler that the
 * host sets later is kept here, and the JVM calls it for the faults that are not its own. The three JVM_ functions are
 * HotSpot's interface for that.
 */
#include "handlers.h"

#include "../posix/masks.h"
#include "next.h"

#include <stddef.h>

bool some_handler_blocks_faults;

static __thread bool jvm_is_installing __attribute__((tls_model("initial-exec")));
static bool taken[NSIG];
static struct sigaction of_host[NSIG];

static int real_sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    return NEXT(sigaction)(number, action, old);
}

static bool is_kept_here(int number) {
    return is_fault(number) && taken[number] && !jvm_is_installing;
}

static void die_as_usual(int number) {
    real_sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    raise(number);
}

void JVM_begin_signal_setting(void) {
    jvm_is_installing = true;
}

void JVM_end_signal_setting(void) {
    jvm_is_installing = false;
}

struct sigaction *JVM_get_signal_action(int number) {
    static struct sigaction fallback = {.sa_handler = die_as_usual};
    if (!is_fault(number) || !taken[number])
        return NULL;
    return of_host[number].sa_handler == SIG_DFL ? &fallback : &of_host[number];
}

void note_handler(int number, const struct sigaction *action) {
    if (action->sa_handler != SIG_DFL && action->sa_handler != SIG_IGN)
        some_handler_blocks_faults |= has_faults(&action->sa_mask) && !is_fault(number);
}

int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    if (is_fault(number) && jvm_is_installing && action && !taken[number]) {
        real_sigaction(number, NULL, &of_host[number]);
        taken[number] = true;
    }
    if (action && !jvm_is_installing)
        note_handler(number, action);
    if (!is_kept_here(number))
        return real_sigaction(number, action, old);
    struct sigaction previous = of_host[number];
    if (action)
        of_host[number] = *action;
    if (old)
        *old = previous;
    return 0;
}

static sighandler_t keep_handler(int number, sighandler_t handler, int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags}, old;
    if (!(flags & SA_NODEFER))
        sigaddset(&action.sa_mask, number);
    return sigaction(number, &action, &old) == 0 ? old.sa_handler : SIG_ERR;
}

/* The C library's versions of these do not go through the sigaction above. They still serve every other signal. */
#define HANDLER_SETTER(name, flags)                                                                                    \
    sighandler_t name(int number, sighandler_t handler) {                                                              \
        return is_kept_here(number) && handler != SIG_ERR ? keep_handler(number, handler, flags)                       \
                                                          : NEXT(name)(number, handler);                               \
    }

HANDLER_SETTER(signal, SA_RESTART)
HANDLER_SETTER(bsd_signal, SA_RESTART)
HANDLER_SETTER(ssignal, SA_RESTART)
HANDLER_SETTER(sysv_signal, SA_RESETHAND | SA_NODEFER)
HANDLER_SETTER(__sysv_signal, SA_RESETHAND | SA_NODEFER)
