/* The OSMesa interface, which draws into the program's own memory. The values are those of Mesa's library. */
#ifndef OSMESA_H
#define OSMESA_H

#include <GL/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0

/* Formats, by the order of a pixel's bytes. Colour index is refused. */
#define OSMESA_RGBA GL_RGBA
#define OSMESA_BGRA 1
#define OSMESA_ARGB 2
#define OSMESA_RGB GL_RGB
#define OSMESA_BGR 4
#define OSMESA_RGB_565 5
#define OSMESA_COLOR_INDEX GL_COLOR_INDEX

/* For OSMesaPixelStore: pixels from row to row (0 for the width), and whether row 0 is the bottom (the default). */
#define OSMESA_ROW_LENGTH 16
#define OSMESA_Y_UP 17

/* For OSMesaGetIntegerv, which also takes the two above. */
#define OSMESA_WIDTH 32
#define OSMESA_HEIGHT 33
#define OSMESA_FORMAT 34
#define OSMESA_TYPE 35
#define OSMESA_MAX_WIDTH 36
#define OSMESA_MAX_HEIGHT 37

/* For OSMesaCreateContextAttribs, which also takes OSMESA_FORMAT. */
#define OSMESA_DEPTH_BITS 48
#define OSMESA_STENCIL_BITS 49
#define OSMESA_ACCUM_BITS 50
#define OSMESA_PROFILE 51
#define OSMESA_CORE_PROFILE 52
#define OSMESA_COMPAT_PROFILE 53
#define OSMESA_CONTEXT_MAJOR_VERSION 54
#define OSMESA_CONTEXT_MINOR_VERSION 55

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

/* These return null for what cannot be given. The first has 24 bits of depth and 8 of stencil. */
OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext sharing);
OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depth, GLint stencil, GLint accum, OSMesaContext sharing);
/* Takes pairs of a name and a value, ended by 0. */
OSMesaContext OSMesaCreateContextAttribs(const int *attributes, OSMesaContext sharing);
void OSMesaDestroyContext(OSMesaContext context);

/* The type is GL_UNSIGNED_BYTE, or GL_UNSIGNED_SHORT_5_6_5 for that format. A null context and buffer release. */
GLboolean OSMesaMakeCurrent(OSMesaContext context, void *buffer, GLenum type, GLsizei width, GLsizei height);
OSMesaContext OSMesaGetCurrentContext(void);

void OSMesaPixelStore(GLint name, GLint value);
void OSMesaGetIntegerv(GLint name, GLint *value);

/* Depths have 2 bytes, or 4 of which the low 24 bits count. The bottom row is first. */
GLboolean OSMesaGetDepthBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *bytes, void **buffer);
GLboolean OSMesaGetColorBuffer(OSMesaContext context, GLint *width, GLint *height, GLint *format, void **buffer);
OSMESAproc OSMesaGetProcAddress(const char *name);

/* Only floating-point buffers could leave colours unclamped, and there are none. */
void OSMesaColorClamp(GLboolean enable);
/* There are no filters to turn on; asking for one prints a message. */
void OSMesaPostprocess(OSMesaContext context, const char *filter, unsigned value);

#ifdef __cplusplus
}
#endif

#endif
