/* The way from any thread of the host into Java: posix/ and wgl/ each implement this. */
#ifndef TEXGL_CROSSING_H
#define TEXGL_CROSSING_H

#include <stdbool.h>
#include <stdint.h>

/* Starts or joins the JVM if need be. False if there is none; the reason has been printed once. */
bool crossing_open(void);

/* Calls into Java, from a thread and in a state that suit the JVM. Returns 0 if that cannot be done. */
int64_t crossing_call(int32_t request, void *argument);

/* Says that the thread has a context, and what to run if it ends so, where that can be done. Null takes that back. */
void crossing_keep_thread(void (*at_its_end)(void));

#endif
