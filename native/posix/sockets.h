/* The local sockets between programs and renderers. */
#ifndef TEXGL_SOCKETS_H
#define TEXGL_SOCKETS_H

#include <stdbool.h>
#include <errno.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { SOCKET_TYPE = SOCK_SEQPACKET | SOCK_CLOEXEC };

/* Room for the one file that may come with a notice. */
typedef union {
    char bytes[CMSG_SPACE(sizeof(int))];
    struct cmsghdr header;
} FileRoom;

/* Sends one message, with a file unless that is negative. */
static inline bool send_with_file(int socket, void *bytes, size_t length, int file) {
    FileRoom room = {.header = {.cmsg_len = CMSG_LEN(sizeof file), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS}};
    memcpy(CMSG_DATA(&room.header), &file, sizeof file);
    struct iovec part = {bytes, length};
    struct msghdr message = {.msg_iov = &part,
                             .msg_iovlen = 1,
                             .msg_control = file < 0 ? NULL : &room,
                             .msg_controllen = file < 0 ? 0 : sizeof room};
    return TEMP_FAILURE_RETRY(sendmsg(socket, &message, MSG_NOSIGNAL)) > 0;
}

/* An abstract name leaves no file. Returns the address's length. */
static inline socklen_t name_socket(struct sockaddr_un *address, const char *name) {
    *address = (struct sockaddr_un){.sun_family = AF_UNIX};
    snprintf(address->sun_path + 1, sizeof address->sun_path - 1, "%s", name);
    return offsetof(struct sockaddr_un, sun_path) + 1 + strlen(address->sun_path + 1);
}

/* Such a name has no permissions, so each side checks the other. */
static inline bool is_same_user(int socket) {
    struct ucred peer;
    socklen_t length = sizeof peer;
    return getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &length) == 0 && peer.uid == geteuid();
}

#endif
