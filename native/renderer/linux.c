#include "linux.h"

#include "door.h"
#include "host.h"
#include "sockets.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <poll.h>
#include <pthread.h>
#include <sys/shm.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/vfs.h>

enum { PAUSE_NANOSECONDS = 10000000 };

/* Two buffers of the largest frame, and their copy in the window's own layout. */
static const int64_t MOST_BYTES = 3LL << 30;

static int door;
static bool is_shared;
static atomic_int connections;

void door_open(int socket, bool is_listening) {
    door = socket;
    is_shared = is_listening;
}

/* Returns the message's length. Only the first file that came with it is kept; otherwise `file` is -1. */
static ssize_t receive(int socket, void *bytes, size_t most, int *file) {
    FileRoom room = {0};
    struct iovec part = {bytes, most};
    struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1, .msg_control = &room, .msg_controllen = sizeof room};
    ssize_t length = TEMP_FAILURE_RETRY(recvmsg(socket, &message, MSG_CMSG_CLOEXEC | MSG_TRUNC));
    bool has_files = length >= 0 && message.msg_controllen && room.header.cmsg_type == SCM_RIGHTS;
    *file = -1;
    for (size_t i = 0; has_files && CMSG_LEN((i + 1) * sizeof(int)) <= room.header.cmsg_len; i++) {
        int each;
        memcpy(&each, room.bytes + CMSG_LEN(i * sizeof each), sizeof each);
        if (i == 0)
            *file = each;
        else
            close(each);
    }
    return length;
}

int64_t door_accept(void) {
    for (;;) {
        int connection;
        if (is_shared)
            connection = accept4(door, NULL, NULL, SOCK_CLOEXEC);
        else if (receive(door, &(char){0}, 1, &connection) <= 0)
            return -1;
        if (connection >= 0 && is_same_user(connection)) {
            connections++;
            return connection;
        }
        if (connection >= 0)
            close(connection);
        else
            host_sleep(PAUSE_NANOSECONDS);
    }
}

/* A family's first connections may have ended before the rest are taken. */
static void end_if_last(void) {
    struct pollfd waiting = {.fd = door, .events = POLLIN};
    if (!is_shared && connections == 1 && (poll(&waiting, 1, 0) == 0 || waiting.revents & POLLHUP))
        _exit(0);
}

/* Touching a file that has shrunk, or huge pages that have run out, would raise SIGBUS. */
static int64_t map(int file, int64_t bytes) {
    struct stat status;
    struct statfs system;
    int seals = fcntl(file, F_GET_SEALS);
    bool is_safe = seals > 0 && seals & F_SEAL_SHRINK && fstatfs(file, &system) == 0 && system.f_type == TMPFS_MAGIC &&
                   fstat(file, &status) == 0 && bytes > 0 && bytes <= status.st_size && bytes <= MOST_BYTES;
    void *address = is_safe ? mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0) : MAP_FAILED;
    return address == MAP_FAILED ? 0 : (intptr_t)address;
}

/* Only one that the program has made itself. */
static int64_t attach(int connection, int segment, int64_t bytes) {
    struct shmid_ds status;
    struct ucred peer;
    bool is_safe = getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &(socklen_t){sizeof peer}) == 0 &&
                   shmctl(segment, IPC_STAT, &status) == 0 && status.shm_cpid == peer.pid &&
                   (int64_t)status.shm_segsz == bytes && bytes <= MOST_BYTES;
    void *address = is_safe ? shmat(segment, NULL, 0) : MAP_FAILED;
    return address == MAP_FAILED ? 0 : (intptr_t)address;
}

bool door_receive(int64_t connection, Notice *notice) {
    int file;
    bool is_whole = receive((int)connection, notice, sizeof *notice, &file) == sizeof *notice;
    if (!is_whole)
        end_if_last();
    notice->mapped = !is_whole         ? 0
                     : file >= 0       ? map(file, notice->bytes)
                     : notice->segment ? attach((int)connection, (int)(notice->segment - 1), notice->bytes)
                                       : 0;
    if (file >= 0)
        close(file);
    return is_whole;
}

/* A program that does not read its answers is not waited for. */
bool door_reply(int64_t connection, bool is_accepted) {
    return send((int)connection, &(char){is_accepted}, 1, MSG_NOSIGNAL | MSG_DONTWAIT) == 1;
}

void door_hang_up(int64_t connection) {
    static pthread_mutex_t counting = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&counting);
    end_if_last();
    connections--;
    pthread_mutex_unlock(&counting);
    close((int)connection);
    host_trim_heap();
}

void door_release(Notice *notice) {
    if (notice->mapped)
        munmap((void *)(intptr_t)notice->mapped, notice->bytes);
    notice->mapped = 0;
}
