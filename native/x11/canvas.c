/* XCB is used, as it can check one request for an error. */
#include "canvas.h"

#include "messages.h"
#include "window.h"

#include <stdlib.h>
#include <sys/socket.h>

/* Under the 256 KiB that every server takes in a request. */
enum { REQUEST_BYTES = 255 << 10 };

Geometry x11_measure(xcb_connection_t *x, xcb_drawable_t drawable) {
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *reply = xcb_get_geometry_reply(x, xcb_get_geometry(x, drawable), &error);
    Geometry geometry = {0};
    if (reply)
        geometry = (Geometry){fit_side(reply->width), fit_side(reply->height), reply->depth};
    free(reply);
    free(error);
    return geometry;
}

xcb_visualid_t x11_visual_of(xcb_connection_t *x, xcb_drawable_t drawable) {
    xcb_generic_error_t *error = NULL;
    xcb_get_window_attributes_reply_t *reply =
        xcb_get_window_attributes_reply(x, xcb_get_window_attributes(x, drawable), &error);
    xcb_visualid_t visual = reply ? reply->visual : 0;
    free(reply);
    free(error);
    return visual;
}

bool x11_can_share_memory(xcb_connection_t *x) {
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

uint64_t x11_traffic(Display *display) {
    /* A libxcb from before 1.14 cannot tell, so there it has always grown. */
    static _Atomic uint64_t calls;
    if (!&xcb_total_read)
        return ++calls;
    return xcb_total_read(XGetXCBConnection(display)) + NextRequest(display);
}

/* XCB closes the file. If the server refuses it, the memory still serves for plain requests. */
static uint32_t share(xcb_connection_t *x, int file) {
    uint32_t segment = xcb_generate_id(x);
    xcb_generic_error_t *error = xcb_request_check(x, xcb_shm_attach_fd_checked(x, segment, file, true));
    segment = error ? 0 : segment;
    free(error);
    return segment;
}

static bool allocate(Buffers *buffers, const Canvas *canvas, int width, int height) {
    size_t one_buffer = (size_t)width * height * PIXEL_BYTES;
    size_t converted =
        canvas->drawable && !wire_is_native(&canvas->wire)
            ? (wire_row_bytes(&canvas->wire, width) * height + PIXEL_BYTES - 1) / PIXEL_BYTES * PIXEL_BYTES
            : 0;
    size_t bytes = converted + one_buffer * (canvas->double_buffered ? 2 : 1);
    *buffers = (Buffers){.width = width, .height = height};
    if (!frame_memory_create(&buffers->block, bytes, canvas->shares_memory))
        return texgl_explain("the system has no memory for a drawable of %dx%d", width, height);
    if (buffers->block.file != NO_FILE)
        buffers->segment = share(canvas->x, (int)buffers->block.file);
    buffers->sent = buffers->block.address;
    buffers->front = buffers->sent + converted;
    buffers->back = buffers->sent + bytes - one_buffer;
    return true;
}

static void release(Buffers *buffers, xcb_connection_t *x) {
    if (buffers->segment && x)
        xcb_shm_detach(x, buffers->segment);
    frame_memory_destroy(&buffers->block);
}

/* On failure, the old buffers stay. */
static bool resize(Canvas *canvas, int width, int height) {
    Buffers buffers;
    if (!allocate(&buffers, canvas, width, height))
        return false;
    bool attached = framebuffer_attach(canvas->framebuffer, (Rows){width, height, (int64_t)width * PIXEL_BYTES, true},
                                       buffers.front, buffers.back);
    release(attached ? &canvas->buffers : &buffers, canvas->x);
    if (attached)
        canvas->buffers = buffers;
    return attached;
}

bool canvas_open(Canvas *canvas, const Format *format, int width, int height) {
    canvas->double_buffered = format->double_buffered;
    canvas->framebuffer = framebuffer_create(format);
    if (canvas->framebuffer && resize(canvas, width, height))
        return true;
    canvas_close(canvas);
    return false;
}

void canvas_close(Canvas *canvas) {
    framebuffer_destroy(canvas->framebuffer);
    release(&canvas->buffers, canvas->x);
}

void canvas_disconnect(Canvas *canvas) {
    canvas->x = NULL;
    canvas->drawable = 0;
}

void canvas_follow(Canvas *canvas, Display *display) {
    /* Asking would wait until the server has copied the last frame. */
    bool is_known =
        canvas->drawable && canvas->swapped_size.width && display && x11_traffic(display) == canvas->traffic;
    Geometry now = is_known           ? canvas->swapped_size
                   : canvas->drawable ? x11_measure(canvas->x, canvas->drawable)
                                      : (Geometry){0};
    canvas->swapped_size.width = 0;
    if (now.width)
        canvas_resize(canvas, now.width, now.height);
}

void canvas_resize(Canvas *canvas, int width, int height) {
    if (width != canvas->buffers.width || height != canvas->buffers.height) {
        if (context_current())
            context_flush(context_current());
        resize(canvas, width, height);
    }
}

/* The window may be gone, which is no error of the program's. */
static void ignore_errors(xcb_connection_t *x, xcb_void_cookie_t request) {
    xcb_discard_reply(x, request.sequence);
}

/* Returns the last request. */
static xcb_void_cookie_t send_front(Canvas *canvas) {
    xcb_connection_t *x = canvas->x;
    const Buffers *buffers = &canvas->buffers;
    int width = buffers->width, height = buffers->height, depth = canvas->wire.depth,
        row_bytes = (int)wire_row_bytes(&canvas->wire, width);
    for (size_t y = 0; buffers->sent != buffers->front && y < (size_t)height; y++)
        wire_encode(&canvas->wire, buffers->front + y * width * PIXEL_BYTES, buffers->sent + y * row_bytes, width);
    xcb_gcontext_t pen = xcb_generate_id(x);
    ignore_errors(x, xcb_create_gc_checked(x, pen, canvas->drawable, 0, NULL));
    if (buffers->segment)
        ignore_errors(x, xcb_shm_put_image_checked(x, canvas->drawable, pen, width, height, 0, 0, width, height, 0, 0,
                                                   depth, XCB_IMAGE_FORMAT_Z_PIXMAP, false, buffers->segment, 0));
    for (int y = 0, rows; !buffers->segment && y < height; y += rows) {
        rows = height - y < REQUEST_BYTES / row_bytes ? height - y : REQUEST_BYTES / row_bytes;
        ignore_errors(x, xcb_put_image_checked(x, XCB_IMAGE_FORMAT_Z_PIXMAP, canvas->drawable, pen, width, rows, 0, y,
                                               0, depth, rows * row_bytes, buffers->sent + (size_t)y * row_bytes));
    }
    return xcb_free_gc_checked(x, pen);
}

/* Waiting for the last request also waits until the server has read the shared memory. */
void canvas_show(Canvas *canvas) {
    if (canvas->drawable)
        free(xcb_request_check(canvas->x, send_front(canvas)));
}

void canvas_fetch(Canvas *canvas) {
    if (!canvas->drawable)
        return;
    const Buffers *buffers = &canvas->buffers;
    xcb_generic_error_t *error = NULL;
    xcb_get_image_reply_t *image =
        xcb_get_image_reply(canvas->x,
                            xcb_get_image(canvas->x, XCB_IMAGE_FORMAT_Z_PIXMAP, canvas->drawable, 0, 0, buffers->width,
                                          buffers->height, ~0u),
                            &error);
    size_t row_bytes = wire_row_bytes(&canvas->wire, buffers->width), height = buffers->height;
    for (size_t y = 0; image && (size_t)xcb_get_image_data_length(image) >= row_bytes * height && y < height; y++)
        wire_decode(&canvas->wire, xcb_get_image_data(image) + y * row_bytes,
                    buffers->front + y * buffers->width * PIXEL_BYTES, buffers->width);
    free(image);
    free(error);
}

void canvas_swap(Canvas *canvas, Display *display) {
    const Buffers *buffers = &canvas->buffers;
    bool goes_ahead = display && canvas->drawable;
    /* The answer also says that the server has read the last frame. */
    if (goes_ahead)
        canvas->swapped_size = x11_measure(canvas->x, canvas->drawable);
    memcpy(buffers->front, buffers->back, (size_t)buffers->width * buffers->height * PIXEL_BYTES);
    if (goes_ahead) {
        ignore_errors(canvas->x, send_front(canvas));
        xcb_flush(canvas->x);
        canvas->traffic = x11_traffic(display);
    } else {
        canvas_show(canvas);
    }
}
