/* The local sockets between programs and renderers. */
#ifndef TEXGL_SOCKETS_H
#define TEXGL_SOCKETS_H

#include <stdbool.h>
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
