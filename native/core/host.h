/* Files, settings and clocks, which differ between operating systems: posix/ and windows/ each implement this. */
#ifndef TEXGL_HOST_H
#define TEXGL_HOST_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

enum { PATH_ROOM = 4096, SECOND = 1000000000 };

#ifdef _WIN32
#define JVM_LIBRARY "bin/server/jvm.dll"
#define RENDERER_PROGRAM "texgl-renderer.exe"
#else
#define JVM_LIBRARY "lib/server/libjvm.so"
#define RENDERER_PROGRAM "texgl-renderer"
#endif

/* The settings that Java reads. */
#define JAVA_SETTINGS                                                                                                  \
    ((const char *const[]){"TEXGL_DEBUG", "TEXGL_DUMP", "TEXGL_GL_VERSION", "TEXGL_MEMORY_MB", "TEXGL_PROFILE",        \
                           "TEXGL_SAMPLER", "TEXGL_THREADS", NULL})

/* The directory that holds this library. */
bool host_own_directory(char path[PATH_ROOM]);

/* Null in a setuid process, or if the variable is empty. */
const char *host_setting(const char *name);

/* The same in UTF-8, and for a path in full. False if it is not set. */
bool host_setting_for_renderer(const char *name, bool is_path, char out[PATH_ROOM]);

/* Whether the process's other threads have been killed, so that waiting for them would never end. */
bool host_is_exiting(void);

/* The bytes of address space that the process may use, or 0 if it has no limit. */
int64_t host_address_limit(void);

/* A function of the JVM library in `home` or, for null, of the one that is already loaded. */
void *host_jvm_function(const char *home, const char *name);

/* Call before a JVM starts. It can then go on loading classes if the host closes its descriptors. Not on Windows. */
void host_guard_class_files(const char *home);

/* These two bracket a JVM's start, and give it an environment without what was meant for other Java programs. */
void host_lend_environment(void);
void host_restore_environment(void);

/* Follows symbolic links. */
bool host_real_path(const char *path, char out[PATH_ROOM]);

/* Finds or makes a copy with that modification time, in a directory of that name in the user's cache. */
bool host_cached_copy(const char *file, const char *directory, int64_t time, char out[PATH_ROOM]);

void host_print(const char *message);

/* Has a line printed when the process ends, also by a crash that it does not handle itself. Null takes it back. */
void host_keep_last_words(const char *line);

int64_t host_nanoseconds(void);
void host_sleep(int64_t nanoseconds);

/* Sleeps, unless the word has another value, until a thread of this process wakes it. It may return early. */
void host_await(_Atomic int32_t *word, int32_t value);
/* Wakes one. */
void host_wake(_Atomic int32_t *word);

/* Gives the C library's free pages back to the system. */
void host_trim_heap(void);

/* As the next, but beforehand, for a JVM with that heap. One that runs out of memory as it starts may crash. */
const char *host_advise_on_memory(int64_t heap_bytes);

/* After a failure to start something: how to lift a limit that the process has reached, or null if it has reached none.
 */
const char *host_advise_on_limits(void);

#endif
