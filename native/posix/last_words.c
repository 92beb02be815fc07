#include "last_words.h"

#include "host.h"
#include "masks.h"

#include <unistd.h>

static const char *_Atomic words;

/* A fork's child has not asked for anything. */
static _Atomic pid_t speaker;

__attribute__((destructor)) static void speak(void) {
    const char *line = atomic_exchange(&words, NULL);
    if (line && speaker == getpid())
        host_print(line);
}

void die_as_usual(int number) {
    speak();
    __sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    raise(number);
}

static void replace_handler(int number, sighandler_t old, sighandler_t new) {
    struct sigaction present;
    if (sigaction(number, NULL, &present) == 0 && present.sa_handler == old)
        sigaction(number, &(struct sigaction){.sa_handler = new}, NULL);
}

void host_keep_last_words(const char *line) {
    speaker = getpid();
    if (!atomic_exchange(&words, line) != !line) {
        replace_handler(SIGSEGV, line ? SIG_DFL : die_as_usual, line ? die_as_usual : SIG_DFL);
        replace_handler(SIGABRT, line ? SIG_DFL : die_as_usual, line ? die_as_usual : SIG_DFL);
    }
}
