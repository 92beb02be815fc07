/*
 * A program reaches its family's renderer through the door: a socket that its forks inherit, over which each sends one
 * end of a connection of its own.
 */
#include "connection.h"
#include "family.h"
#include "guest.h"
#include "host.h"
#include "own_socket.h"
#include "sockets.h"
#include "spawn.h"
#include <poll.h>
#include <pthread.h>

static OwnSocket own, door;
/* The door's other end, until a renderer has it. */
static OwnSocket inner_door;
static atomic_bool has_ended_renderer;

static bool open_pair(OwnSocket *one, OwnSocket *other) {
    int pair[2];
    if (socketpair(AF_UNIX, SOCKET_TYPE, 0, pair) != 0)
        return false;
    bool has_one = socket_adopt(one, pair[0]);
    return socket_adopt(other, pair[1]) && has_one;
}

bool connection_join_shared(void) {
    const char *name = host_setting(SHARED_RENDERER);
    struct sockaddr_un address;
    if (!name || !socket_adopt(&own, socket(AF_UNIX, SOCKET_TYPE, 0)))
        return false;
    socklen_t length = name_socket(&address, name);
    return TEMP_FAILURE_RETRY(connect(own.file, (struct sockaddr *)&address, length)) == 0 && is_same_user(own.file);
}

bool connection_join_family(void) {
    OwnSocket theirs = {0};
    bool is_sent =
        socket_is_open(&door) && open_pair(&own, &theirs) && send_with_file(door.file, &(char){0}, 1, theirs.file);
    socket_close(&theirs);
    return is_sent;
}

static bool start_behind_door(const char *path) {
    bool has_started = socket_is_open(&inner_door) && connection_join_family() && spawn_renderer(path, inner_door.file);
    socket_close(&inner_door);
    return has_started;
}

bool connection_spawn(const char *path) {
    socket_close(&door);
    return open_pair(&door, &inner_door) && start_behind_door(path);
}

/* This process's own connection stays idle, and keeps the renderer for as long as the process lives. */
static void *answer_door(void *unused) {
    char directory[PATH_ROOM], path[PATH_ROOM + 32];
    struct pollfd knock = {.fd = inner_door.file, .events = POLLIN};
    if (TEMP_FAILURE_RETRY(poll(&knock, 1, -1)) > 0 && host_own_directory(directory)) {
        snprintf(path, sizeof path, "%s/" RENDERER_PROGRAM, directory);
        start_behind_door(path);
    }
    socket_close(&inner_door);
    return unused;
}

void family_expect(void) {
    static atomic_bool is_expected;
    pthread_t thread;
    if (atomic_exchange(&is_expected, true))
        return;
    socket_close(&door);
    if (open_pair(&door, &inner_door) && guest_spawn(&thread, answer_door, NULL))
        pthread_detach(thread);
    else
        socket_close(&inner_door);
}

Reply connection_send(Notice notice, const Block *block, const int64_t *bells) {
    (void)bells;
    char answer;
    int cancelling;
    notice.segment = block ? block->segment : 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancelling);
    bool is_answered = socket_is_open(&own) &&
                       send_with_file(own.file, &notice, sizeof notice, block ? (int)block->file : NO_FILE) &&
                       TEMP_FAILURE_RETRY(recv(own.file, &answer, 1, 0)) == 1;
    pthread_setcancelstate(cancelling, NULL);
    return !is_answered ? REPLY_NONE : answer ? REPLY_ACCEPTED : REPLY_REFUSED;
}

bool connection_is_alive(void) {
    struct pollfd watched = {.fd = own.file};
    int cancelling;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancelling);
    bool is_alive = socket_is_open(&own) && poll(&watched, 1, 0) <= 0;
    pthread_setcancelstate(cancelling, NULL);
    return is_alive;
}

void connection_close(void) {
    socket_close(&own);
}

void connection_forget(void) {
    socket_close(&own);
    socket_close(&inner_door);
    spawn_forget();
}

bool connection_has_ended_renderer(void) {
    return has_ended_renderer;
}

/* A renderer that outlived the program would be left to whoever adopts orphans, which may never wait for it. */
__attribute__((destructor)) static void end_renderer(void) {
    if (spawn_has_renderer() && socket_is_open(&own)) {
        has_ended_renderer = true;
        shutdown(own.file, SHUT_RDWR);
        spawn_await_renderer();
    }
}
