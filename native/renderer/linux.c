#include "linux.h"

#include "door.h"
#include "host.h"
#include "sockets.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/vfs.h>

enum { PAUSE_NANOSECONDS = 10000000 };

/* Two buffers of the largest frame, and their copy in the window's own layout. */
static const int64_t MOST_BYTES = 3LL << 30;

static int door;
static bool is_shared;

void door_open(int socket, bool is_listening) {
    door = socket;
    is_shared = is_listening;
}

int64_t door_accept(void) {
    static bool has_given;
    while (is_shared) {
        int connection = accept4(door, NULL, NULL, SOCK_CLOEXEC);
        if (connection >= 0 && is_same_user(connection))
            return connection;
        if (connection >= 0)
            close(connection);
        else
            host_sleep(PAUSE_NANOSECONDS);
    }
    bool is_first = !has_given;
    has_given = true;
    return is_first ? door : -1;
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

bool door_receive(int64_t connection, Notice *notice) {
    FileRoom room = {0};
    struct iovec part = {notice, sizeof *notice};
    struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1, .msg_control = &room, .msg_controllen = sizeof room};
    ssize_t length = TEMP_FAILURE_RETRY(recvmsg((int)connection, &message, MSG_CMSG_CLOEXEC));
    bool is_whole = length == sizeof *notice && !(message.msg_flags & MSG_TRUNC);
    if (!is_whole && !is_shared)
        _exit(0);
    notice->mapped = 0;
    bool has_files = length >= 0 && message.msg_controllen && room.header.cmsg_type == SCM_RIGHTS;
    for (size_t i = 0; has_files && CMSG_LEN((i + 1) * sizeof(int)) <= room.header.cmsg_len; i++) {
        int file;
        memcpy(&file, room.bytes + CMSG_LEN(i * sizeof file), sizeof file);
        if (is_whole && i == 0)
            notice->mapped = map(file, notice->bytes);
        close(file);
    }
    return is_whole;
}

/* A program that does not read its answers is not waited for. */
bool door_reply(int64_t connection, bool is_accepted) {
    return send((int)connection, &(char){is_accepted}, 1, MSG_NOSIGNAL | MSG_DONTWAIT) == 1;
}

void door_hang_up(int64_t connection) {
    if (!is_shared)
        _exit(0);
    close((int)connection);
    malloc_trim(0);
}

void door_release(Notice *notice) {
    if (notice->mapped)
        munmap((void *)(intptr_t)notice->mapped, notice->bytes);
    notice->mapped = 0;
}
