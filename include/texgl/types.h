/* The OpenGL types, for texgl's own GL/gl.h. */
#ifndef TEXGL_TYPES_H
#define TEXGL_TYPES_H

#include <stddef.h>
#include <stdint.h>

#ifndef APIENTRY
#if defined _WIN32 && !defined _WIN64
#define APIENTRY __stdcall
#else
#define APIENTRY
#endif
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY APIENTRY
#endif
#ifndef GLAPI
#define GLAPI extern
#endif

typedef void GLvoid;
typedef char GLchar;
typedef unsigned char GLboolean;
typedef signed char GLbyte;
typedef unsigned char GLubyte;
typedef short GLshort;
typedef unsigned short GLushort;
typedef int GLint;
typedef int GLsizei;
typedef unsigned int GLuint;
typedef unsigned int GLenum;
typedef unsigned int GLbitfield;
typedef float GLfloat;
typedef float GLclampf;
typedef double GLdouble;
typedef double GLclampd;
typedef ptrdiff_t GLintptr;
typedef ptrdiff_t GLsizeiptr;
typedef int64_t GLint64;
typedef uint64_t GLuint64;
typedef struct __GLsync *GLsync;

#endif
