/* Creates a JVM with the options that suit a guest in another's process. */
#ifndef TEXGL_LAUNCH_H
#define TEXGL_LAUNCH_H

#include <jni.h>

/* Takes one more option, or null. On failure, prints the reason and returns null. */
JavaVM *launch_jvm(const char *jar, const char *option);

#endif
