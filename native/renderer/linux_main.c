/*
 * texgl-renderer                  serves the programs that send connections to its standard input
 * texgl-renderer COMMAND...       becomes COMMAND, and leaves a renderer for every program below that
 */
#include "connection.h"
#include "door.h"
#include "host.h"
#include "jvm.h"
#include "linux.h"
#include "messages.h"
#include "serve.h"
#include "sockets.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <malloc.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>

enum { MOST_ARENAS = 4, DOOR = STDIN_FILENO, WATCH_NANOSECONDS = 50000000, NOT_RUNNABLE = 126, NOT_FOUND = 127 };

static pid_t command;
static int command_file = -1;

/* It must not get the terminal's signals, nor hold the pipes and files of whoever started it. */
static void detach(void) {
    setsid();
    for (int number = 1; number < NSIG; number++)
        signal(number, number == SIGPIPE ? SIG_IGN : SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    DIR *files = opendir("/proc/self/fd");
    for (struct dirent *entry; files && (entry = readdir(files));) {
        int file = atoi(entry->d_name);
        if (file > STDERR_FILENO && file != dirfd(files) && file != command_file)
            close(file);
    }
    if (files)
        closedir(files);
    int nothing = open("/dev/null", O_WRONLY);
    dup2(nothing, STDOUT_FILENO);
    if (fcntl(STDERR_FILENO, F_GETFD) < 0)
        dup2(nothing, STDERR_FILENO);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    /* It has a connection for each program, and the C library would reserve 64 MiB for each of their threads. */
    struct rlimit open_files;
    if (getrlimit(RLIMIT_NOFILE, &open_files) == 0)
        setrlimit(RLIMIT_NOFILE, &(struct rlimit){open_files.rlim_max, open_files.rlim_max});
    mallopt(M_ARENA_MAX, MOST_ARENAS);
}

/* Once the JVM has started, messages go by way of the programs. A user's options may want to print, though. */
static void fall_silent(void) {
    if (!host_setting("TEXGL_JAVA_OPTIONS"))
        dup2(STDOUT_FILENO, STDERR_FILENO);
}

static void *serve(void *unused) {
    if (serve_prepare()) {
        fall_silent();
        serve_programs(command);
        return unused;
    }
    Notice notice;
    int64_t connection = command ? -1 : door_accept();
    if (connection >= 0 && door_receive(connection, &notice))
        door_reply(connection, false);
    _exit(1);
}

static void await_command(void) {
    while (command_file >= 0 ? poll(&(struct pollfd){.fd = command_file, .events = POLLIN}, 1, -1) <= 0
                             : kill(command, 0) == 0 || errno != ESRCH)
        host_sleep(WATCH_NANOSECONDS);
}

static _Noreturn void render(void) {
    detach();
    /* The JVM refuses to start in a deleted directory. A user's options may name files in any other. */
    char directory[PATH_ROOM];
    if ((!host_setting("TEXGL_JAVA_OPTIONS") || !getcwd(directory, sizeof directory)) && chdir("/") != 0)
        _exit(1);
    /* Programs that find no shared renderer try a JVM of their own, and report its failure themselves. */
    if (command)
        fall_silent();
    door_open(DOOR, command);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, JVM_STACK_BYTES);
    if (pthread_create(&(pthread_t){0}, &attributes, serve, NULL) != 0)
        _exit(1);
    while (!command)
        pause();
    await_command();
    _exit(0);
}

static int listen_at(char name[64]) {
    uint64_t chance[2];
    struct sockaddr_un address;
    if (getrandom(chance, sizeof chance, 0) != sizeof chance)
        return -1;
    snprintf(name, 64, "texgl-%016" PRIx64 "%016" PRIx64, chance[0], chance[1]);
    socklen_t length = name_socket(&address, name);
    int door = socket(AF_UNIX, SOCKET_TYPE, 0);
    return door >= 0 && bind(door, (struct sockaddr *)&address, length) == 0 && listen(door, SOMAXCONN) == 0 ? door
                                                                                                             : -1;
}

/* Holds none of the command's files while it waits for the renderer. */
static _Noreturn void keep(int door) {
    int own = (int)syscall(SYS_pidfd_open, command, 0);
    command_file = own < 0 ? -1 : fcntl(own, F_DUPFD, STDERR_FILENO + 1);
    pid_t renderer = fork();
    if (renderer == 0 && dup2(door, DOOR) == DOOR)
        render();
    detach();
    close(STDIN_FILENO);
    close(STDERR_FILENO);
    prctl(PR_SET_NAME, "texgl-keeper");
    if (renderer > 0 && chdir("/") == 0)
        waitpid(renderer, NULL, 0);
    _exit(0);
}

/*
 * The command must have no child that it did not make, and would adopt an orphan if it is a container's first process.
 * So the renderer's parent is a child that signals nothing when it ends, which wait() does not see.
 */
static bool share(void) {
    char name[64];
    int door = listen_at(name);
    command = getpid();
    pid_t child = door < 0 ? -1 : (pid_t)syscall(SYS_clone, 0, NULL, NULL, NULL, NULL);
    if (child == 0)
        keep(door);
    return child > 0 && setenv(SHARED_RENDERER, name, true) == 0;
}

int main(int count, char **arguments) {
    if (count == 1) {
        if (is_same_user(DOOR))
            render();
        texgl_complain("the libraries start this program; for a shared renderer, use texgl run --shared -- COMMAND");
        return 2;
    }
    if (!share())
        texgl_complain("cannot start a shared renderer, so each program gets a JVM of its own: %s", strerror(errno));
    execvp(arguments[1], arguments + 1);
    int reason = errno;
    texgl_complain("%s: %s", arguments[1], strerror(reason));
    return reason == ENOENT ? NOT_FOUND : NOT_RUNNABLE;
}
