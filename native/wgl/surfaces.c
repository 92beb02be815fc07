/* Windows and bitmaps as things to draw in, and the way of frames to them through GDI. */
#include "wgl.h"

#include <stdlib.h>

static Surface *surfaces;

Surface *surface_find(HDC device) {
    HWND window = WindowFromDC(device);
    Surface *surface = surfaces;
    while (surface && !(window ? surface->window == window : device && surface->memory == device))
        surface = surface->next;
    return surface;
}

/* Nothing tells us when a window is destroyed, so the idle ones are checked whenever a surface is made. */
static void sweep(void) {
    for (Surface **link = &surfaces; *link;) {
        Surface *surface = *link;
        if (surface->users ||
            (surface->window ? IsWindow(surface->window) : GetObjectType(surface->memory) == OBJ_MEMDC)) {
            link = &surface->next;
            continue;
        }
        *link = surface->next;
        framebuffer_destroy(surface->framebuffer);
        frame_memory_destroy(&surface->block);
        free(surface);
    }
}

static Surface *create(HDC device, int format) {
    HWND window = WindowFromDC(device);
    Surface *surface = window || GetObjectType(device) == OBJ_MEMDC ? malloc(sizeof *surface) : NULL;
    if (!surface)
        return NULL;
    *surface = (Surface){.next = surfaces, .window = window, .memory = window ? NULL : device, .format = format};
    return surfaces = surface;
}

BOOL WINAPI wglSetPixelFormat(HDC device, int format, const PIXELFORMATDESCRIPTOR *unused) {
    (void)unused;
    if (format < 1 || format > WINDOW_FORMATS)
        return refuse(ERROR_INVALID_PIXEL_FORMAT, "SetPixelFormat is given no format's number");
    EnterCriticalSection(&wgl_lock);
    sweep();
    Surface *surface = surface_find(device) ? surface_find(device) : create(device, format);
    DWORD error = !surface ? ERROR_INVALID_HANDLE : surface->format != format ? ERROR_INVALID_PIXEL_FORMAT : 0;
    LeaveCriticalSection(&wgl_lock);
    return !error || refuse(error, surface ? "SetPixelFormat is refused, as the window has another format already"
                                           : "SetPixelFormat needs the device context of a window or a bitmap");
}

int WINAPI wglGetPixelFormat(HDC device) {
    EnterCriticalSection(&wgl_lock);
    Surface *surface = surface_find(device);
    int format = surface ? surface->format : refuse(ERROR_INVALID_PIXEL_FORMAT, NULL);
    LeaveCriticalSection(&wgl_lock);
    return format;
}

static BITMAPINFO describe(const Surface *surface) {
    return (BITMAPINFO){.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER),
                                      .biWidth = surface->width,
                                      .biHeight = surface->height,
                                      .biPlanes = 1,
                                      .biBitCount = 8 * PIXEL_BYTES}};
}

static size_t buffer_bytes(const Surface *surface) {
    return (size_t)surface->width * surface->height * PIXEL_BYTES;
}

/* The second buffer is the back one or, in the single-buffered formats, which support GDI, what was last seen. */
static bool resize(Surface *surface, int width, int height) {
    Format format = window_format(surface->format - 1);
    size_t bytes = (size_t)width * height * PIXEL_BYTES;
    if (!surface->framebuffer)
        surface->framebuffer = framebuffer_create(&format);
    Block block = {0};
    uint8_t *front = surface->framebuffer && frame_memory_create(&block, 2 * bytes, false) ? block.address : NULL;
    uint8_t *back = front && format.double_buffered ? front + bytes : front;
    if (!front || !framebuffer_attach(surface->framebuffer, (Rows){width, height, (int64_t)width * PIXEL_BYTES, false},
                                      front, back)) {
        frame_memory_destroy(&block);
        return false;
    }
    frame_memory_destroy(&surface->block);
    surface->block = block;
    surface->front = front;
    surface->back = back;
    surface->seen = format.double_buffered ? NULL : front + bytes;
    surface->width = width;
    surface->height = height;
    return true;
}

/* Looks at the device. With `takes_changes`, the pixels that differ from the last look, which GDI drew, become ours. */
static void look_at(Surface *surface, HDC device, bool takes_changes) {
    BITMAPINFO layout = describe(surface);
    uint8_t *now = NULL;
    HDC copier = surface->seen ? CreateCompatibleDC(NULL) : NULL;
    HBITMAP copy = copier ? CreateDIBSection(copier, &layout, DIB_RGB_COLORS, (void **)&now, NULL, 0) : NULL;
    if (copy && SelectObject(copier, copy) &&
        BitBlt(copier, 0, 0, surface->width, surface->height, device, 0, 0, SRCCOPY)) {
        GdiFlush();
        /* GDI knows no alpha, so that byte stays as GL left it. */
        for (size_t at = 0; takes_changes && at < buffer_bytes(surface); at += PIXEL_BYTES)
            if (memcmp(now + at, surface->seen + at, PIXEL_BYTES - 1) != 0)
                memcpy(surface->front + at, now + at, PIXEL_BYTES - 1);
        memcpy(surface->seen, now, buffer_bytes(surface));
    }
    DeleteDC(copier);
    DeleteObject(copy);
}

bool surface_follow(Surface *surface) {
    RECT client = {0};
    BITMAP bitmap = {0};
    if (surface->window ? !GetClientRect(surface->window, &client)
                        : !GetObjectA(GetCurrentObject(surface->memory, OBJ_BITMAP), sizeof bitmap, &bitmap))
        return false;
    int width = fit_side(client.right + bitmap.bmWidth), height = fit_side(client.bottom + bitmap.bmHeight);
    if (width == surface->width && height == surface->height)
        return true;
    if (context_current())
        context_flush(context_current());
    return resize(surface, width, height);
}

static void show(Surface *surface, HDC device) {
    /* Unlike a window, a bitmap only changes when the program draws in it, which it may do between GL's calls. */
    if (surface->memory)
        look_at(surface, device, true);
    BITMAPINFO layout = describe(surface);
    SetDIBitsToDevice(device, 0, 0, surface->width, surface->height, 0, 0, 0, surface->height, surface->front, &layout,
                      DIB_RGB_COLORS);
    GdiFlush();
    look_at(surface, device, false);
}

void wgl_begin_frame(Queue *queue) {
    WglContext *context = (WglContext *)queue;
    queue->frame_is_new = false;
    EnterCriticalSection(&wgl_lock);
    surface_follow(context->surface);
    look_at(context->surface, context->device, true);
    LeaveCriticalSection(&wgl_lock);
}

void wgl_suspect_resize(Queue *queue) {
    Surface *surface = ((WglContext *)queue)->surface;
    EnterCriticalSection(&wgl_lock);
    uint8_t *before = surface->front;
    surface_follow(surface);
    queue->frame_is_new |= surface->front != before;
    LeaveCriticalSection(&wgl_lock);
}

void wgl_show_front(Queue *queue) {
    if (queue->mailbox.front_changed) {
        queue->mailbox.front_changed = false;
        EnterCriticalSection(&wgl_lock);
        show(((WglContext *)queue)->surface, ((WglContext *)queue)->device);
        LeaveCriticalSection(&wgl_lock);
    }
    queue->frame_is_new = true;
}

BOOL WINAPI wglSwapBuffers(HDC device) {
    if (context_is_reentered())
        return refuse(ERROR_BUSY, NULL);
    /* With one buffer, this is all that there is to do. */
    glFlush();
    if (context_is_lost(context_current()))
        return refuse(ERROR_DEVICE_REMOVED, "SwapBuffers shows nothing, as the context is lost");
    EnterCriticalSection(&wgl_lock);
    Surface *surface = surface_find(device);
    if (surface && surface->front != surface->back) {
        surface->users++;
        LeaveCriticalSection(&wgl_lock);
        pacer_wait(&surface->pacer);
        EnterCriticalSection(&wgl_lock);
        memcpy(surface->front, surface->back, buffer_bytes(surface));
        show(surface, device);
        surface->users--;
    }
    LeaveCriticalSection(&wgl_lock);
    return surface ? TRUE
                   : refuse(ERROR_INVALID_PIXEL_FORMAT, "SwapBuffers is given a device context with no pixel format");
}

BOOL WINAPI wglSwapLayerBuffers(HDC device, UINT planes) {
    return planes == WGL_SWAP_MAIN_PLANE ? wglSwapBuffers(device) : refuse(ERROR_INVALID_PARAMETER, NO_LAYERS);
}

DWORD WINAPI wglSwapMultipleBuffers(UINT count, const WGLSWAP *swaps) {
    DWORD swapped = 0;
    for (UINT i = 0; swaps && i < count && i < WGL_SWAPMULTIPLE_MAX; i++)
        swapped |= (DWORD)wglSwapBuffers(swaps[i].hdc) << i;
    return swapped;
}
