/* Each way to a current context. One that fails prints the cause and the fix, and ends the process. */
#ifndef TEXGL_WAYS_H
#define TEXGL_WAYS_H

#include <GL/gl.h>

enum { SIDE = 16 };

typedef void *(*Finder)(const char *name);

_Noreturn void fail(const char *advice);

Finder open_osmesa(void);
Finder open_egl(void);
Finder open_glx(void);

#endif
