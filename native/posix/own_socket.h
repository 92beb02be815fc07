/* A socket of ours in a host that may close it, and open something else under its number. */
#ifndef TEXGL_OWN_SOCKET_H
#define TEXGL_OWN_SOCKET_H

#include <fcntl.h>
#include <stdbool.h>
#include <sys/stat.h>
#include <unistd.h>

/* All zeros is none. */
typedef struct {
    int file;
    ino_t identity;
} OwnSocket;

/* It is kept clear of the standard streams, as a host that has closed one may open another in its place. */
static inline bool socket_adopt(OwnSocket *own, int file) {
    struct stat status;
    own->file = file < 0 || file > STDERR_FILENO ? file : fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    if (own->file != file)
        close(file);
    own->identity = own->file >= 0 && fstat(own->file, &status) == 0 ? status.st_ino : 0;
    return own->identity;
}

static inline bool socket_is_open(const OwnSocket *own) {
    struct stat status;
    return own->identity && fstat(own->file, &status) == 0 && S_ISSOCK(status.st_mode) &&
           status.st_ino == own->identity;
}

static inline void socket_close(OwnSocket *own) {
    if (socket_is_open(own))
        close(own->file);
    *own = (OwnSocket){0};
}

#endif
