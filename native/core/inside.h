/* A JVM in the host's own process: posix/ and wgl/ each implement this. */
#ifndef TEXGL_INSIDE_H
#define TEXGL_INSIDE_H

#include "jvm.h"

/* Call first. False, with a message, if no JVM can be started anywhere just now. */
bool inside_prepare(void);

/* Call once. A result of JVM_UNFIT comes with its reason, and is not printed. */
Start inside_start(const char **unfit);

/* Calls into Java, from a thread and in a state that suit the JVM. */
int64_t inside_call(int32_t request, void *argument);

#endif
