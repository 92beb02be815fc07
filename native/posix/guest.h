/* Starts the JVM without disturbing the process around it. */
#ifndef TEXGL_GUEST_H
#define TEXGL_GUEST_H

#include "jvm.h"

#include <pthread.h>
#include <stdbool.h>

/* Starts a thread that has a large stack and takes none of the host's signals. */
bool guest_spawn(pthread_t *thread, void *(*run)(void *), void *argument);

/* Call once. */
Start guest_start_jvm(void);

/* Whether the process has a JVM without its threads, as after a fork that came before this library was loaded. */
bool guest_has_lost_jvm(void);

/* False if the thread is known not to, which saves a system call for each call into Java. */
bool guest_may_block_faults(void);

#endif
