/* Files, settings and clocks on Linux. */
#include "host.h"

#include <dlfcn.h>
#include <errno.h>
#include <linux/futex.h>
#include <malloc.h>
#include <sys/syscall.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

static char own_directory[PATH_ROOM];

/* At load time, as the name may be relative and the host may change its directory later. */
__attribute__((constructor)) static void find_own_directory(void) {
    Dl_info library;
    if (dladdr(own_directory, &library) && host_real_path(library.dli_fname, own_directory))
        *strrchr(own_directory, '/') = 0;
    else
        own_directory[0] = 0;
}

bool host_own_directory(char path[PATH_ROOM]) {
    return *strcpy(path, own_directory);
}

const char *host_setting(const char *name) {
    const char *value = secure_getenv(name);
    return value && *value ? value : NULL;
}

bool host_setting_for_renderer(const char *name, bool is_path, char out[PATH_ROOM]) {
    const char *value = host_setting(name);
    size_t start = value && is_path && *value != '/' && getcwd(out, PATH_ROOM - 1) ? strlen(out) : 0;
    return value && snprintf(out + start, PATH_ROOM - start, "%s%s", start ? "/" : "", value) > 0;
}

bool host_is_exiting(void) {
    return false;
}

int64_t host_address_limit(void) {
    struct rlimit limit;
    return getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur <= INT64_MAX ? (int64_t)limit.rlim_cur : 0;
}

void *host_jvm_function(const char *home, const char *name) {
    char path[2 * PATH_ROOM] = "libjvm.so";
    if (home)
        snprintf(path, sizeof path, "%s/" JVM_LIBRARY, home);
    void *library = dlopen(path, RTLD_LAZY | (home ? RTLD_GLOBAL : RTLD_NOLOAD));
    return library ? dlsym(library, name) : NULL;
}

bool host_real_path(const char *path, char out[PATH_ROOM]) {
    return realpath(path, out);
}

void host_print(const char *message) {
    fputs(message, stderr);
}

int64_t host_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

void host_sleep(int64_t nanoseconds) {
    struct timespec left = {nanoseconds / SECOND, nanoseconds % SECOND};
    while (nanosleep(&left, &left) != 0 && errno == EINTR)
        continue;
}

void host_await(_Atomic int32_t *word, int32_t value) {
    int host_errno = errno;
    syscall(SYS_futex, word, FUTEX_WAIT_PRIVATE, value, NULL);
    errno = host_errno;
}

void host_wake(_Atomic int32_t *word) {
    syscall(SYS_futex, word, FUTEX_WAKE_PRIVATE, 1);
}

void host_trim_heap(void) {
    malloc_trim(0);
}
