#include "guest.h"
#include "jvm.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

/* The JVM needs the first set. It takes the second too, but can do without. */
static const int FAULTS[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
static const int BORROWED[] = {SIGPIPE, SIGXFSZ, SIGUSR2};
enum { FAULT_COUNT = sizeof FAULTS / sizeof *FAULTS, BORROWED_COUNT = sizeof BORROWED / sizeof *BORROWED };

bool guest_spawn(pthread_t *thread, void *(*run)(void *)) {
    sigset_t blocked, previous;
    sigfillset(&blocked);
    for (int i = 0; i < FAULT_COUNT; i++)
        sigdelset(&blocked, FAULTS[i]);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, JVM_STACK_BYTES);
    pthread_sigmask(SIG_SETMASK, &blocked, &previous);
    bool started = pthread_create(thread, &attributes, run, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

/* The JVM passes on the faults that are not its own. The host's should end it as usual, with no Java crash report. */
static void die_as_usual(int number) {
    struct sigaction usual = {.sa_handler = SIG_DFL};
    sigaction(number, &usual, NULL);
    raise(number);
}

static void *start(void *unused) {
    (void)unused;
    return jvm_start() ? "started" : NULL;
}

static bool start_on_own_thread(void) {
    pthread_t thread;
    void *started = NULL;
    if (guest_spawn(&thread, start))
        pthread_join(thread, &started);
    else
        texgl_complain("cannot create a thread to start the JVM on; raise the process's limits");
    return started;
}

bool guest_start_jvm(void) {
    if (jvm_exists())
        return start_on_own_thread();
    struct sigaction borrowed[BORROWED_COUNT], present, fallback = {.sa_handler = die_as_usual};
    for (int i = 0; i < FAULT_COUNT; i++)
        if (sigaction(FAULTS[i], NULL, &present) == 0 && present.sa_handler == SIG_DFL)
            sigaction(FAULTS[i], &fallback, NULL);
    for (int i = 0; i < BORROWED_COUNT; i++)
        sigaction(BORROWED[i], NULL, &borrowed[i]);
    /* The JVM sets the locale from the environment. */
    char *locale = strdup(setlocale(LC_ALL, NULL));
    bool started = start_on_own_thread();
    if (locale)
        setlocale(LC_ALL, locale);
    free(locale);
    for (int i = 0; i < BORROWED_COUNT; i++)
        sigaction(BORROWED[i], &borrowed[i], NULL);
    return started;
}
