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
        free(surface->front);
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
        return refuse(ERROR_INVALID_PIXEL_FORMAT);
    EnterCriticalSection(&wgl_lock);
    sweep();
    Surface *surface = surface_find(device) ? surface_find(device) : create(device, format);
    DWORD error = !surface ? ERROR_INVALID_HANDLE : surface->format != format ? ERROR_INVALID_PIXEL_FORMAT : 0;
    LeaveCriticalSection(&wgl_lock);
    return error ? refuse(error) : TRUE;
}

int WINAPI wglGetPixelFormat(HDC device) {
    EnterCriticalSection(&wgl_lock);
    Surface *surface = surface_find(device);
    int format = surface ? surface->format : refuse(ERROR_INVALID_PIXEL_FORMAT);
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

static bool resize(Surface *surface, int width, int height) {
    Format format = window_format(surface->format - 1);
    size_t bytes = (size_t)width * height * PIXEL_BYTES;
    if (!surface->framebuffer)
        surface->framebuffer = framebuffer_create(&format);
    uint8_t *front = surface->framebuffer ? calloc(format.double_buffered ? 2 : 1, bytes) : NULL;
    uint8_t *back = front && format.double_buffered ? front + bytes : front;
    if (!front ||
        !framebuffer_attach(surface->framebuffer, width, height, front, back, (int64_t)width * PIXEL_BYTES, false)) {
        free(front);
        return false;
    }
    free(surface->front);
    surface->front = front;
    surface->back = back;
    surface->width = width;
    surface->height = height;
    if (surface->memory) {
        BITMAPINFO layout = describe(surface);
        GetDIBits(surface->memory, GetCurrentObject(surface->memory, OBJ_BITMAP), 0, height, front, &layout,
                  DIB_RGB_COLORS);
    }
    return true;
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
    BITMAPINFO layout = describe(surface);
    SetDIBitsToDevice(device, 0, 0, surface->width, surface->height, 0, 0, 0, surface->height, surface->front, &layout,
                      DIB_RGB_COLORS);
    GdiFlush();
    surface_follow(surface);
}

void texgl_follow_window(Queue *queue) {
    EnterCriticalSection(&wgl_lock);
    surface_follow(((WglContext *)queue)->surface);
    LeaveCriticalSection(&wgl_lock);
}

void texgl_show_front(Queue *queue) {
    if (queue->front_changed) {
        queue->front_changed = false;
        EnterCriticalSection(&wgl_lock);
        show(((WglContext *)queue)->surface, ((WglContext *)queue)->device);
        LeaveCriticalSection(&wgl_lock);
    }
}

BOOL WINAPI wglSwapBuffers(HDC device) {
    if (context_current())
        context_flush(context_current());
    EnterCriticalSection(&wgl_lock);
    Surface *surface = surface_find(device);
    if (surface && surface->front) {
        surface->users++;
        LeaveCriticalSection(&wgl_lock);
        pacer_wait(&surface->pacer);
        EnterCriticalSection(&wgl_lock);
        memmove(surface->front, surface->back, (size_t)surface->width * surface->height * PIXEL_BYTES);
        show(surface, device);
        surface->users--;
    }
    LeaveCriticalSection(&wgl_lock);
    return surface ? TRUE : refuse(ERROR_INVALID_PIXEL_FORMAT);
}

BOOL WINAPI wglSwapLayerBuffers(HDC device, UINT planes) {
    return planes == WGL_SWAP_MAIN_PLANE ? wglSwapBuffers(device) : refuse(ERROR_INVALID_PARAMETER);
}

DWORD WINAPI wglSwapMultipleBuffers(UINT count, const WGLSWAP *swaps) {
    DWORD swapped = 0;
    for (UINT i = 0; swaps && i < count && i < WGL_SWAPMULTIPLE_MAX; i++)
        swapped |= (DWORD)wglSwapBuffers(swaps[i].hdc) << i;
    return swapped;
}
