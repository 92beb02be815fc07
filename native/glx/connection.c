#include "connection.h"

#include "canvas.h"

#include <pthread.h>

static const __GLXapiExports *glvnd;
static __GLXvendorInfo *this_vendor;

/* Guards only the list. Nothing else is called while it is held. */
static pthread_mutex_t list_lock = PTHREAD_MUTEX_INITIALIZER;
static Connection *connections;

/* The thread that held it does not exist in the child of a fork. */
static void unlock_list(void) {
    list_lock = (pthread_mutex_t)PTHREAD_MUTEX_INITIALIZER;
}

__attribute__((constructor)) static void watch_forks(void) {
    pthread_atfork(NULL, NULL, unlock_list);
}

void connections_start(const __GLXapiExports *exports, __GLXvendorInfo *vendor) {
    glvnd = exports;
    this_vendor = vendor;
}

static Connection *find(Display *display, bool remove) {
    pthread_mutex_lock(&list_lock);
    Connection **link = &connections;
    while (*link && (*link)->display != display)
        link = &(*link)->next;
    Connection *connection = *link;
    if (connection && remove)
        *link = connection->next;
    pthread_mutex_unlock(&list_lock);
    return connection;
}

static int close_connection(Display *display, XExtCodes *codes) {
    (void)codes;
    Connection *connection = find(display, false);
    if (connection && connection->closing)
        connection->closing(connection);
    free(find(display, true));
    return 0;
}

static Connection *open_connection(Display *display) {
    Connection *connection = calloc(1, sizeof *connection);
    XExtCodes *codes = connection ? XAddExtension(display) : NULL;
    if (!codes) {
        free(connection);
        return NULL;
    }

    XQueryExtension(display, GLX_EXTENSION_NAME, &connection->glx_opcode, &connection->first_event,
                    &connection->first_error);
    XESetCloseDisplay(display, codes->extension, close_connection);
    connection->display = display;
    connection->shares_memory = x11_can_share_memory(XGetXCBConnection(display));
    pthread_mutex_lock(&list_lock);
    connection->next = connections;
    connections = connection;
    pthread_mutex_unlock(&list_lock);
    return connection;
}

Connection *connection_lock(Display *display) {
    if (!display)
        return NULL;
    XLockDisplay(display);
    Connection *connection = find(display, false);
    if (!connection && !(connection = open_connection(display)))
        XUnlockDisplay(display);
    return connection;
}

void connection_unlock(Connection *connection) {
    if (connection)
        XUnlockDisplay(connection->display);
}

void claim_drawable(Display *display, XID drawable, bool claimed) {
    if (glvnd && claimed)
        glvnd->addVendorDrawableMapping(display, drawable, this_vendor);
    else if (glvnd)
        glvnd->removeVendorDrawableMapping(display, drawable);
}

int fail(Display *display, int code, int request, XID resource, const char *reason) {
    if (reason)
        texgl_explain("%s", reason);
    Connection *connection = connection_lock(display);
    if (!connection)
        return 0;
    /* Toolkits tell their errors by serial number, so this one gets a request of its own. */
    XSync(display, False);
    xError error = {.type = X_Error,
                    .errorCode = (BYTE)(code < 0 ? connection->first_error - 1 - code : code),
                    .sequenceNumber = (CARD16)display->request,
                    .resourceID = (CARD32)resource,
                    .minorCode = (CARD16)request,
                    .majorCode = (CARD8)connection->glx_opcode};
    connection_unlock(connection);
    LockDisplay(display);
    _XError(display, &error);
    UnlockDisplay(display);
    return 0;
}
