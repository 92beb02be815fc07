/* Colour buffers, and their way to the X server. XCB is used, as it can check one request for an error. */
#include "vendor.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>
#include <xcb/shm.h>

/* Under the 256 KiB that every server takes in a request. */
enum { REQUEST_BYTES = 255 << 10 };

bool canvas_can_share(Display *display) {
    xcb_connection_t *x = XGetXCBConnection(display);
    struct sockaddr address;
    socklen_t length = sizeof address;
    /* Passing a file descriptor takes a local socket and MIT-SHM 1.2. */
    if (getsockname(xcb_get_file_descriptor(x), &address, &length) != 0 || address.sa_family != AF_UNIX ||
        !xcb_get_extension_data(x, &xcb_shm_id)->present)
        return false;
    xcb_shm_query_version_reply_t *version = xcb_shm_query_version_reply(x, xcb_shm_query_version(x), NULL);
    bool recent = version && (version->major_version > 1 || version->minor_version >= 2);
    free(version);
    return recent;
}

static bool share(Canvas *canvas, xcb_connection_t *x) {
    int file = memfd_create("texgl", MFD_CLOEXEC);
    if (file < 0)
        return false;
    canvas->front = ftruncate(file, (off_t)canvas->bytes) == 0
                        ? mmap(NULL, canvas->bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
                        : MAP_FAILED;
    if (canvas->front == MAP_FAILED) {
        close(file);
        return false;
    }
    uint32_t segment = xcb_generate_id(x);
    /* XCB closes the file. If the server refuses it, the memory still serves for plain requests. */
    xcb_generic_error_t *error = xcb_request_check(x, xcb_shm_attach_fd_checked(x, segment, file, true));
    canvas->segment = error ? 0 : segment;
    free(error);
    return true;
}

bool canvas_create(Canvas *canvas, const Surface *surface, int width, int height, bool shared) {
    size_t one_buffer = (size_t)width * height * PIXEL_BYTES;
    *canvas =
        (Canvas){.width = width, .height = height, .bytes = one_buffer * (surface->format.double_buffered ? 2 : 1)};
    if (!shared || !share(canvas, XGetXCBConnection(surface->display)))
        canvas->front = mmap(NULL, canvas->bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (canvas->front == MAP_FAILED)
        return false;
    canvas->back = canvas->front + canvas->bytes - one_buffer;
    return true;
}

void canvas_destroy(Canvas *canvas, Display *display) {
    if (canvas->segment && display)
        xcb_shm_detach(XGetXCBConnection(display), canvas->segment);
    if (canvas->front)
        munmap(canvas->front, canvas->bytes);
}

/* The window may be gone, which is no error of the program's. */
static void ignore_errors(xcb_connection_t *x, xcb_void_cookie_t request) {
    xcb_discard_reply(x, request.sequence);
}

void canvas_show(Surface *surface) {
    if (!surface->target)
        return;
    xcb_connection_t *x = XGetXCBConnection(surface->display);
    const Canvas *canvas = &surface->canvas;
    int width = canvas->width, height = canvas->height, row_bytes = width * PIXEL_BYTES;
    xcb_gcontext_t pen = xcb_generate_id(x);
    ignore_errors(x, xcb_create_gc_checked(x, pen, surface->target, 0, NULL));
    if (canvas->segment)
        ignore_errors(x,
                      xcb_shm_put_image_checked(x, surface->target, pen, width, height, 0, 0, width, height, 0, 0,
                                                surface->depth, XCB_IMAGE_FORMAT_Z_PIXMAP, false, canvas->segment, 0));
    for (int y = 0, rows; !canvas->segment && y < height; y += rows) {
        rows = height - y < REQUEST_BYTES / row_bytes ? height - y : REQUEST_BYTES / row_bytes;
        ignore_errors(x,
                      xcb_put_image_checked(x, XCB_IMAGE_FORMAT_Z_PIXMAP, surface->target, pen, width, rows, 0, y, 0,
                                            surface->depth, rows * row_bytes, canvas->front + (size_t)y * row_bytes));
    }
    /* Waiting for this request also waits until the server has read the shared memory. */
    free(xcb_request_check(x, xcb_free_gc_checked(x, pen)));
}

void canvas_fetch(Surface *surface) {
    xcb_connection_t *x = XGetXCBConnection(surface->display);
    const Canvas *canvas = &surface->canvas;
    xcb_generic_error_t *error = NULL;
    xcb_get_image_reply_t *image = xcb_get_image_reply(
        x, xcb_get_image(x, XCB_IMAGE_FORMAT_Z_PIXMAP, surface->target, 0, 0, canvas->width, canvas->height, ~0u),
        &error);
    size_t bytes = (size_t)canvas->width * canvas->height * PIXEL_BYTES;
    /* X has no alpha, so that byte stays as GL left it. */
    for (size_t at = 0; image && (size_t)xcb_get_image_data_length(image) == bytes && at < bytes; at += PIXEL_BYTES)
        memcpy(canvas->front + at, xcb_get_image_data(image) + at, PIXEL_BYTES - 1);
    free(image);
    free(error);
}
