/* Finds the limit of the system that a process has reached, by asking for a little of each thing. */
#include "host.h"
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

/* A JVM that has failed keeps what it had got, so these are the last few that it may have lacked. */
enum { FILES = 8, THREADS = 16, THREAD_STACK_BYTES = 256 << 10 };

/* What a JVM reserves beside its heap, and what it makes writable, before its first frame. */
enum { JVM_ADDRESS_BYTES = 640 << 20, JVM_DATA_BYTES = 128 << 20 };

static bool has_files(int count) {
    int file = count ? open("/", O_PATH | O_CLOEXEC) : -1;
    bool has = !count || (file >= 0 && has_files(count - 1));
    if (file >= 0)
        close(file);
    return has;
}

/* Each thread makes the next, so that all are there at once. Returns null if they could be made. */
static void *lacks_threads(void *count) {
    pthread_t thread;
    pthread_attr_t attributes;
    void *lacks = count;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, THREAD_STACK_BYTES);
    if (count && pthread_create(&thread, &attributes, lacks_threads, (void *)((intptr_t)count - 1)) == 0)
        pthread_join(thread, &lacks);
    pthread_attr_destroy(&attributes);
    return lacks;
}

static bool has_threads(void) {
    sigset_t all, mask;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &mask);
    bool has = !lacks_threads((void *)THREADS);
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return has;
}

static bool has_memory(size_t bytes, int protection) {
    void *memory = mmap(NULL, bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return memory != MAP_FAILED && munmap(memory, bytes) == 0;
}

const char *host_advise_on_memory(int64_t heap_bytes) {
    if (!has_memory(JVM_ADDRESS_BYTES + heap_bytes, PROT_NONE))
        return "raise the limit on address space (ulimit -v) by 1 GB or more";
    if (!has_memory(JVM_DATA_BYTES, PROT_READ | PROT_WRITE))
        return "raise the limit on memory (ulimit -d) by 256 MB or more";
    return NULL;
}

const char *host_advise_on_limits(void) {
    if (!has_files(FILES))
        return "raise the limit on open files (ulimit -n)";
    if (has_memory(THREADS * THREAD_STACK_BYTES * 2, PROT_READ | PROT_WRITE) && !has_threads())
        return "raise the limit on threads and processes (ulimit -u, or a container's pids.max) by 40 or more";
    return host_advise_on_memory(0);
}
