/*
 * What is kept for each X connection. XLockDisplay guards it: with a lock of our own, a program that holds that one
 * around its GLX calls could deadlock.
 */
#ifndef TEXGL_CONNECTION_H
#define TEXGL_CONNECTION_H

#include "glx.h"

typedef struct Connection {
    struct Connection *next;
    Display *display;
    int glx_opcode, first_event, first_error;
    bool shares_memory;
    /* configs.c makes these on first use. They are never freed, as contexts can outlive the connection. */
    struct __GLXFBConfigRec *configs;
    int config_count;
    /* surfaces.c keeps these, and sets the function that lets go of them. */
    struct Surface *surfaces;
    void (*closing)(struct Connection *connection);
} Connection;

void connections_start(const __GLXapiExports *exports, __GLXvendorInfo *vendor);

/* Null for a null display, or with no memory. */
Connection *connection_lock(Display *display);
void connection_unlock(Connection *connection);

/* Makes libglvnd send calls about a drawable here, if it is in use. */
void claim_drawable(Display *display, XID drawable, bool claimed);

/* Raises an X error, explains it unless the reason is null, and returns 0. The code is a core one, or GLX_ERROR of
 * GLX's own. */
int fail(Display *display, int code, int request, XID resource, const char *reason);
#define GLX_ERROR(code) (-1 - (code))

#endif
