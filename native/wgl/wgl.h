/* opengl32.dll: what its files share. */
#ifndef TEXGL_WGL_H
#define TEXGL_WGL_H

/* The wgl functions are defined here, not imported. */
#define _GDI32_
#include <windows.h>

#include "crossing.h"
#include "messages.h"
#include "window.h"

/* A window, or a memory device context, that has been given a pixel format. */
typedef struct Surface {
    struct Surface *next;
    HWND window;
    /* Only without a window. */
    HDC memory;
    /* From 1, as Windows counts. */
    int format;
    /* How many contexts have it current. */
    int users;
    Framebuffer framebuffer;
    int width, height;
    Block block;
    /* BGRA, the bottom row first. */
    uint8_t *front, *back;
    /* What the device held after the last look or copy, in a format that supports GDI; null in the others. */
    uint8_t *seen;
    Pacer pacer;
} Surface;

typedef struct WglContext {
    Context base;
    struct WglContext *next;
    /* Null unless the context is current. */
    HDC device;
    Surface *surface;
    HANDLE thread;
} WglContext;

/* Guards the lists of surfaces and contexts. It is recursive. */
extern CRITICAL_SECTION wgl_lock;

/* Sets the thread's last error, explains it unless the reason is null, and returns FALSE. */
BOOL refuse(DWORD error, const char *reason);

#define NO_LAYERS "texgl has no layer planes"

/* Only gdi32 calls this, so no system header declares it or the next. */
int WINAPI wglGetPixelFormat(HDC device);

int WINAPI wglDescribePixelFormat(HDC device, int number, UINT size, PIXELFORMATDESCRIPTOR *out);

/* The three functions of WGL_ARB_pixel_format. */
BOOL WINAPI get_integer_attributes(HDC device, int number, int layer, UINT count, const int *names, int *values);
BOOL WINAPI get_float_attributes(HDC device, int number, int layer, UINT count, const int *names, FLOAT *values);
BOOL WINAPI choose_by_attributes(HDC device, const int *ints, const FLOAT *floats, UINT room, int *numbers,
                                 UINT *count);

/* Call these with the lock held. */
Surface *surface_find(HDC device);
/* Makes the buffers, or catches up with the window's size. */
bool surface_follow(Surface *surface);

/* See WindowSystem. */
void wgl_begin_frame(Queue *queue);
void wgl_suspect_resize(Queue *queue);
void wgl_show_front(Queue *queue);

#endif
