/* Starts or joins a JVM, and calls the one Java function through which everything else goes. */
#ifndef TEXGL_JVM_H
#define TEXGL_JVM_H

#include <stdbool.h>
#include <stdint.h>

/* Whether the process already has a JVM, which jvm_start would join. */
bool jvm_exists(void);

/* Call once, on a thread with a large stack that can end afterwards. Prints the reason for a failure. */
bool jvm_start(void);

typedef enum { ATTACH_FAILED, ATTACH_NOT_NEEDED, ATTACH_DONE } Attachment;

bool jvm_knows_thread(void);
Attachment jvm_attach(void);
void jvm_detach(void);

/* Runs in the default floating-point mode, and restores the caller's. */
int64_t jvm_call(int32_t request, void *argument);

#endif
