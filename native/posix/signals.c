/*
 * libtexgl-signals.so, which `texgl run` preloads. Compiled Java code raises SIGSEGV as a matter of course, so the
 * JVM's handler must stay first. A handler that the host sets later is kept here, and the JVM calls it for the faults
 * that are not its own. The three JVM_ functions are HotSpot's interface for that.
 */
#include <dlfcn.h>
#include <signal.h>
#include <stdbool.h>
#include <stddef.h>

static __thread bool jvm_is_installing;
static bool taken[NSIG];
static struct sigaction of_host[NSIG];

static int real_sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    static int (*real)(int, const struct sigaction *, struct sigaction *);
    if (!real)
        real = dlsym(RTLD_NEXT, "sigaction");
    return real(number, action, old);
}

static bool is_fault(int number) {
    return number == SIGSEGV || number == SIGBUS || number == SIGFPE || number == SIGILL;
}

static void die_as_usual(int number) {
    struct sigaction usual = {.sa_handler = SIG_DFL};
    real_sigaction(number, &usual, NULL);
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

int sigaction(int number, const struct sigaction *action, struct sigaction *old) {
    if (is_fault(number) && jvm_is_installing && action && !taken[number]) {
        real_sigaction(number, NULL, &of_host[number]);
        taken[number] = true;
    }
    if (!is_fault(number) || !taken[number] || jvm_is_installing)
        return real_sigaction(number, action, old);
    struct sigaction previous = of_host[number];
    if (action)
        of_host[number] = *action;
    if (old)
        *old = previous;
    return 0;
}

static sighandler_t set_handler(int number, sighandler_t handler, int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags}, old;
    return sigaction(number, &action, &old) == 0 ? old.sa_handler : SIG_ERR;
}

/* The C library's versions of these two do not go through the sigaction above. */
sighandler_t signal(int number, sighandler_t handler) {
    return set_handler(number, handler, SA_RESTART);
}

sighandler_t __sysv_signal(int number, sighandler_t handler) {
    return set_handler(number, handler, SA_RESETHAND | SA_NODEFER);
}
