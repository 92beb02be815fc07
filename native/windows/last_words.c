#include "host.h"

#include <stddef.h>
#include <windows.h>

static const char *_Atomic words;

__attribute__((destructor)) static void speak(void) {
    const char *line = atomic_exchange(&words, NULL);
    if (line)
        host_print(line);
}

static LONG WINAPI speak_at_crash(EXCEPTION_POINTERS *crash) {
    (void)crash;
    speak();
    return EXCEPTION_CONTINUE_SEARCH;
}

void host_keep_last_words(const char *line) {
    words = line;
    LPTOP_LEVEL_EXCEPTION_FILTER programs = line ? SetUnhandledExceptionFilter(speak_at_crash) : NULL;
    if (programs)
        SetUnhandledExceptionFilter(programs);
}
