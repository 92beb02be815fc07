/* What differs between operating systems: posix/ and wgl/ each implement this. */
#ifndef TEXGL_HOST_H
#define TEXGL_HOST_H

#include "jvm.h"
#include "queue.h"

enum { PATH_ROOM = 4096, SECOND = 1000000000 };

/* Starts or joins the JVM if need be. False if there is none; the reason has been printed once. */
bool host_start(void);

/* Calls into Java, from a thread and in a state that suit the JVM. Returns 0 if that cannot be done. */
int64_t host_cross(int32_t request, void *argument);

void host_set_queue(Queue *queue);

/* The directory that holds this library. */
bool host_own_directory(char path[PATH_ROOM]);

/* Null in a setuid process, or if the variable is empty. */
const char *host_setting(const char *name);
bool host_is_setuid(void);
/* The bytes of address space that the process may use, or 0 if it has no limit. */
int64_t host_address_limit(void);

/* A function of the JVM library in `home` or, for null, of the one that is already loaded. */
void *host_jvm_function(const char *home, const char *name);

/* Follows symbolic links. */
bool host_real_path(const char *path, char out[PATH_ROOM]);

void host_print(const char *message);
int64_t host_nanoseconds(void);
void host_sleep(int64_t nanoseconds);

#endif
