/* Lets any thread of the host call Java: it is attached, stood in for if its stack is small, and cleaned up after. */
#include "inside.h"

#include "family.h"
#include "guest.h"
#include "masks.h"
#include "messages.h"
#include "queue.h"

#include <errno.h>
#include <semaphore.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The JVM's guard zones, and room for display lists nested as deeply as they can be. */
enum { STACK_NEEDED = 256 << 10, JVM_GUARD_PAGES = 4 };

__thread Queue *texgl_current_queue;

static __thread struct {
    /* Java can run while the stack pointer is between these. */
    uintptr_t lowest, highest;
    /* Where the stack ends. */
    uintptr_t end;
    Attachment attachment;
    void (*at_its_end)(void);
} self;

/* The call that the stand-in thread makes for one whose stack is too small, or is a coroutine's. */
static struct {
    pthread_mutex_t lock;
    sem_t asked, answered;
    bool running;
    int32_t request;
    void *argument;
    int64_t result;
} stand_in = {.lock = PTHREAD_MUTEX_INITIALIZER};

static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_key_t exit_hook;
static bool has_exit_hook;
/* The JVM's threads do not exist in the child of a fork, so anything that waited for them would hang. */
static bool has_jvm, has_lost_jvm;
/* Whether texgl is in that JVM. */
static bool runs_jvm;

static void end_thread(void *unused) {
    (void)unused;
    if (self.at_its_end)
        self.at_its_end();
    /* Detaching runs Java code. The thread's mask no longer matters to the host. */
    sigset_t faults = fault_set();
    if (self.attachment == ATTACH_DONE && !has_lost_jvm && pthread_sigmask(SIG_UNBLOCK, &faults, NULL) == 0)
        jvm_detach();
    self.attachment = ATTACH_FAILED;
}

static void expect_fork(void) {
    int host_errno = errno;
    if (runs_jvm && !has_lost_jvm)
        family_expect();
    errno = host_errno;
}

static void (*_Atomic after_fork)(void);

static void note_fork(void) {
    has_lost_jvm = has_jvm;
    after_fork();
}

static void prepare(void) {
    pthread_atfork(expect_fork, NULL, note_fork);
    has_exit_hook = pthread_key_create(&exit_hook, end_thread) == 0;
}

bool inside_prepare(void (*in_child)(void)) {
    after_fork = in_child;
    pthread_once(&once, prepare);
    if (!has_exit_hook)
        texgl_complain("the process has no thread-specific key left to give");
    return has_exit_hook;
}

Start inside_start(const char **unfit) {
    has_lost_jvm = has_lost_jvm || guest_has_lost_jvm();
    *unfit = has_lost_jvm ? "this is the child of a fork, and the JVM stayed with the parent" : OLD_JVM;
    has_jvm = true;
    Start start = has_lost_jvm ? JVM_UNFIT : guest_start_jvm();
    runs_jvm = start == JVM_STARTED;
    return start;
}

void inside_keep_thread(void (*at_its_end)(void)) {
    self.at_its_end = at_its_end;
    if (at_its_end)
        pthread_setspecific(exit_hook, &self);
}

static void measure_stack(void) {
    pthread_attr_t attributes;
    void *base = NULL;
    size_t size = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
        pthread_attr_getstack(&attributes, &base, &size);
        pthread_attr_destroy(&attributes);
    }
    self.end = (uintptr_t)base;
    self.highest = (uintptr_t)base + size + 1;
    self.lowest = self.highest - (size < JVM_STACK_BYTES ? size : JVM_STACK_BYTES) + STACK_NEEDED;
}

/* The JVM guards the end of a stack, and would take the host's overflow for its own. Java never gets that deep. */
static void remove_guard_pages(void) {
    if ((pid_t)syscall(SYS_gettid) != getpid())
        mprotect((void *)self.end, JVM_GUARD_PAGES * sysconf(_SC_PAGESIZE), PROT_READ | PROT_WRITE);
}

/* The JVM changes the signal mask of a thread that it attaches. */
static Attachment attach(void) {
    sigset_t mask;
    if (jvm_environment())
        return ATTACH_NOT_NEEDED;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    Attachment attachment = jvm_attach();
    if (attachment == ATTACH_DONE)
        remove_guard_pages();
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return attachment;
}

static int64_t call_with_faults_unblocked(int32_t request, void *argument) {
    if (!guest_may_block_faults())
        return jvm_call(request, argument);
    sigset_t faults = fault_set(), mask;
    pthread_sigmask(SIG_UNBLOCK, &faults, &mask);
    int64_t result = jvm_call(request, argument);
    if (has_faults(&mask))
        pthread_sigmask(SIG_SETMASK, &mask, NULL);
    return result;
}

static bool can_run_java(void) {
    if (!self.highest)
        measure_stack();
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    if (here < self.lowest || here >= self.highest)
        return false;
    /* Someone else's attachment can end at any time, so only our own is remembered. */
    if (self.attachment != ATTACH_DONE && (self.attachment = attach()) == ATTACH_DONE)
        pthread_setspecific(exit_hook, &self);
    return self.attachment != ATTACH_FAILED;
}

static void await(sem_t *semaphore) {
    while (sem_wait(semaphore) != 0)
        continue;
}

static void *serve(void *unused) {
    for (;;) {
        await(&stand_in.asked);
        stand_in.result = can_run_java() ? jvm_call(stand_in.request, stand_in.argument) : 0;
        sem_post(&stand_in.answered);
    }
    return unused;
}

static int64_t call_through_stand_in(int32_t request, void *argument) {
    int64_t result = 0;
    pthread_t thread;
    pthread_mutex_lock(&stand_in.lock);
    if (!stand_in.running)
        stand_in.running = sem_init(&stand_in.asked, 0, 0) == 0 && sem_init(&stand_in.answered, 0, 0) == 0 &&
                           guest_spawn(&thread, serve, NULL);
    if (stand_in.running) {
        stand_in.request = request;
        stand_in.argument = argument;
        sem_post(&stand_in.asked);
        await(&stand_in.answered);
        result = stand_in.result;
    }
    pthread_mutex_unlock(&stand_in.lock);
    return result;
}

int64_t inside_call(int32_t request, void *argument) {
    int host_errno = errno;
    int64_t result =
        can_run_java() ? call_with_faults_unblocked(request, argument) : call_through_stand_in(request, argument);
    errno = host_errno;
    return result;
}
