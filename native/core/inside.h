/* A JVM in the host's own process: posix/ and wgl/ each implement this. */
#ifndef TEXGL_INSIDE_H
#define TEXGL_INSIDE_H

#include "jvm.h"

/* Call first. False, with a message, if no JVM can be started anywhere just now. The child of a fork calls `in_child`.
 */
bool inside_prepare(void (*in_child)(void));

/* Call once. A result of JVM_UNFIT comes with its reason, and is not printed. */
Start inside_start(const char **unfit);

/* Calls into Java, from a thread and in a state that suit the JVM. */
int64_t inside_call(int32_t request, void *argument);

/* Says that the thread has a context, and what to run if it ends so, where that can be done. Null takes that back. */
void inside_keep_thread(void (*at_its_end)(void));

#endif
