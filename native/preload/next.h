/* libtexgl-signals.so, which `texgl run` preloads, stands in for some functions of the C library. */
#ifndef TEXGL_NEXT_H
#define TEXGL_NEXT_H

#define EACH_REPLACED(DO)                                                                                              \
    DO(sigaction)                                                                                                      \
    DO(signal) DO(bsd_signal) DO(ssignal) DO(sysv_signal) DO(__sysv_signal) DO(pthread_sigmask) DO(sigprocmask)

#define AS_NUMBER(name) NUMBER_OF_##name,
enum { EACH_REPLACED(AS_NUMBER) REPLACED_COUNT };

void *find_next(int number) __attribute__((visibility("hidden")));

/* The definition that ours hides. */
#define NEXT(name) ((__typeof__(&name))find_next(NUMBER_OF_##name))

#endif
