#include "guest.h"

#include "host.h"
#include "jvm.h"
#include "last_words.h"
#include "masks.h"
#include "messages.h"

#include <dirent.h>
#include <fcntl.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* From libtexgl-signals.so, if that was preloaded. */
bool texgl_thread_may_block_faults(void) __attribute__((weak));

bool guest_spawn(pthread_t *thread, void *(*run)(void *), void *argument) {
    sigset_t blocked, previous;
    sigfillset(&blocked);
    for (int number = 1; number < SIGRTMIN; number++)
        if (is_fault(number))
            sigdelset(&blocked, number);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, JVM_STACK_BYTES);
    pthread_sigmask(SIG_SETMASK, &blocked, &previous);
    bool started = pthread_create(thread, &attributes, run, argument) == 0;
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

static void *start(void *result) {
    *(Start *)result = jvm_start(NULL);
    return NULL;
}

static Start start_on_own_thread(void) {
    pthread_t thread;
    Start started = JVM_FAILED;
    if (guest_spawn(&thread, start, &started))
        pthread_join(thread, NULL);
    else
        texgl_complain_of_limits("cannot create a thread to start the JVM on");
    return started;
}

/* The JVM refuses to start in a directory that has no name, such as a deleted one. */
static Start start_in_a_directory(void) {
    char name[PATH_ROOM];
    int nameless = getcwd(name, sizeof name) ? -1 : open(".", O_PATH | O_CLOEXEC);
    bool moved = nameless >= 0 && chdir("/") == 0;
    Start started = start_on_own_thread();
    if (moved && fchdir(nameless) != 0)
        texgl_complain("cannot return to the working directory, which is now /");
    if (nameless >= 0)
        close(nameless);
    return started;
}

static bool ends_with(const char *text, const char *end) {
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

/* The JVM keeps its class files open, which the programs that the host runs would inherit. */
static void close_jvm_files_on_exec(void) {
    DIR *files = opendir("/proc/self/fd");
    for (struct dirent *entry; files && (entry = readdir(files));) {
        char name[PATH_ROOM] = "";
        if (readlinkat(dirfd(files), entry->d_name, name, sizeof name - 1) > 0 &&
            (ends_with(name, "/lib/modules") || ends_with(name, "/texgl.jar") || ends_with(name, ".aot.jar")))
            fcntl(atoi(entry->d_name), F_SETFD, FD_CLOEXEC);
    }
    if (files)
        closedir(files);
}

/* The JVM passes on the faults that are not its own. The host's should end it as usual, with no Java crash report. */
static void catch_default_faults(void) {
    struct sigaction present;
    for (int number = 1; number < SIGRTMIN; number++)
        if (is_fault(number) && __sigaction(number, NULL, &present) == 0 && present.sa_handler == SIG_DFL)
            __sigaction(number, &(struct sigaction){.sa_handler = die_as_usual}, NULL);
}

/* The JVM's handler calls the host's, which may need the alternate stack: after an overflow, or in Go. */
static void use_alternate_stacks(void) {
    struct sigaction action;
    for (int number = 1; number < SIGRTMIN; number++) {
        if (is_fault(number) && __sigaction(number, NULL, &action) == 0) {
            action.sa_flags |= SA_ONSTACK;
            __sigaction(number, &action, NULL);
        }
    }
}

Start guest_start_jvm(void) {
    if (jvm_exists())
        return start_on_own_thread();
    /* The JVM takes these, but can do without. */
    const int borrowed[] = {SIGPIPE, SIGXFSZ, SUSPEND_SIGNAL};
    struct sigaction actions[sizeof borrowed / sizeof *borrowed];
    /* Only an option of the user's can start a profiler, which needs the last signal. */
    size_t count = sizeof borrowed / sizeof *borrowed - (host_setting("TEXGL_JAVA_OPTIONS") != NULL);
    for (size_t i = 0; i < count; i++)
        __sigaction(borrowed[i], NULL, &actions[i]);
    if (!texgl_thread_may_block_faults)
        catch_default_faults();
    /* The JVM sets the locale from the environment. */
    char *locale = strdup(setlocale(LC_ALL, NULL));
    Start started = start_in_a_directory();
    if (locale)
        setlocale(LC_ALL, locale);
    free(locale);
    use_alternate_stacks();
    close_jvm_files_on_exec();
    for (size_t i = 0; i < count; i++)
        __sigaction(borrowed[i], &actions[i], NULL);
    return started;
}

bool guest_has_lost_jvm(void) {
    DIR *threads = jvm_exists() ? opendir("/proc/self/task") : NULL;
    bool is_lost = threads;
    for (struct dirent *entry; is_lost && (entry = readdir(threads));) {
        char path[PATH_ROOM], name[16] = "";
        snprintf(path, sizeof path, "%s/comm", entry->d_name);
        int file = openat(dirfd(threads), path, O_RDONLY | O_CLOEXEC);
        is_lost = file < 0 || read(file, name, sizeof name - 1) < 0 || strcmp(name, "VM Thread\n") != 0;
        if (file >= 0)
            close(file);
    }
    if (threads)
        closedir(threads);
    return is_lost;
}

bool guest_may_block_faults(void) {
    return !texgl_thread_may_block_faults || texgl_thread_may_block_faults();
}
