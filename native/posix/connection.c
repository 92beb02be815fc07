#include "connection.h"

#include "host.h"
#include "orphan.h"
#include "sockets.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <sys/stat.h>

static int own_socket = -1;
static ino_t identity;

/* A host that has closed a standard stream may open another in its place. */
static int past_standard_streams(int file) {
    if (file < 0 || file > STDERR_FILENO)
        return file;
    int moved = fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(file);
    return moved;
}

static bool adopt(int socket) {
    struct stat status;
    own_socket = past_standard_streams(socket);
    identity = own_socket >= 0 && fstat(own_socket, &status) == 0 ? status.st_ino : 0;
    return identity;
}

/* The host may have closed it, and opened something else under its number. */
static bool is_still_ours(void) {
    struct stat status;
    return own_socket >= 0 && fstat(own_socket, &status) == 0 && S_ISSOCK(status.st_mode) && status.st_ino == identity;
}

bool connection_join(void) {
    const char *name = host_setting(SHARED_RENDERER);
    struct sockaddr_un address;
    if (!name || !adopt(socket(AF_UNIX, SOCKET_TYPE, 0)))
        return false;
    socklen_t length = name_socket(&address, name);
    return TEMP_FAILURE_RETRY(connect(own_socket, (struct sockaddr *)&address, length)) == 0 &&
           is_same_user(own_socket);
}

bool connection_spawn(const char *path) {
    int pair[2];
    if (socketpair(AF_UNIX, SOCKET_TYPE, 0, pair) != 0)
        return false;
    int theirs = past_standard_streams(pair[1]);
    bool started = adopt(pair[0]) && spawn_renderer(path, theirs);
    close(theirs);
    return started;
}

Reply connection_send(Notice notice, const Block *block, const int64_t *bells) {
    (void)bells;
    FileRoom room = {.header = {.cmsg_len = CMSG_LEN(sizeof(int)), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS}};
    struct iovec part = {&notice, sizeof notice};
    struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1};
    if (block) {
        memcpy(CMSG_DATA(&room.header), &(int){(int)block->file}, sizeof(int));
        message.msg_control = &room;
        message.msg_controllen = sizeof room;
    }
    char answer;
    int cancelling;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancelling);
    bool is_answered = is_still_ours() && TEMP_FAILURE_RETRY(sendmsg(own_socket, &message, MSG_NOSIGNAL)) > 0 &&
                       TEMP_FAILURE_RETRY(recv(own_socket, &answer, 1, 0)) == 1;
    pthread_setcancelstate(cancelling, NULL);
    return !is_answered ? REPLY_NONE : answer ? REPLY_ACCEPTED : REPLY_REFUSED;
}

bool connection_is_alive(void) {
    struct pollfd watched = {.fd = own_socket};
    int cancelling;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancelling);
    bool is_alive = is_still_ours() && poll(&watched, 1, 0) <= 0;
    pthread_setcancelstate(cancelling, NULL);
    return is_alive;
}

void connection_close(void) {
    if (is_still_ours())
        close(own_socket);
    own_socket = -1;
}
