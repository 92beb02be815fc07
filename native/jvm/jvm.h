/* Starts or joins a JVM, and calls the one Java function through which everything else goes. */
#ifndef TEXGL_JVM_H
#define TEXGL_JVM_H

#include <stdbool.h>
#include <stdint.h>

/* The stack that the JVM is told to expect, by -Xss in jvm-options.txt. */
enum { JVM_STACK_BYTES = 8 << 20 };

/* Whether the process already has a JVM, which jvm_start would join. */
bool jvm_exists(void);

/* JVM_UNFIT: the process cannot have a JVM that runs texgl, though another process could. */
typedef enum { JVM_FAILED, JVM_UNFIT, JVM_STARTED } Start;

#define OLD_JVM "the process's own JVM cannot load texgl.jar, which takes Java 22 or later"

/* Call once, on a thread with a large stack that can end afterwards. Prints the reason for JVM_FAILED. Takes one more
 * option for a new JVM, or null. */
Start jvm_start(const char *option);

typedef enum { ATTACH_FAILED, ATTACH_NOT_NEEDED, ATTACH_DONE } Attachment;

/* The thread's JNIEnv, or null if the JVM does not know it. */
void *jvm_environment(void);
Attachment jvm_attach(void);
void jvm_detach(void);

/* Runs in the default floating-point mode, and restores the caller's. */
int64_t jvm_call(int32_t request, void *argument);

#endif
