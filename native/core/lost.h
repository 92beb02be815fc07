/* What the calls that programs poll answer on a lost context, so that their loops end. They follow KHR_robustness. */
#ifndef TEXGL_LOST_H
#define TEXGL_LOST_H

#include "context.h"

#include <GL/gl.h>

static inline GLenum texgl_lost_status(void) {
    return context_current()->notices_resets ? GL_UNKNOWN_CONTEXT_RESET : GL_NO_ERROR;
}

static inline void texgl_lost_query(GLuint id, GLenum pname, void *params) {
    (void)id;
    if (params)
        *(GLuint *)params = pname == GL_QUERY_RESULT_AVAILABLE;
}

static inline void texgl_lost_long_query(GLuint id, GLenum pname, void *params) {
    (void)id;
    if (params)
        *(GLuint64 *)params = pname == GL_QUERY_RESULT_AVAILABLE;
}

static inline GLenum texgl_lost_wait(GLsync sync, GLbitfield flags, GLuint64 timeout) {
    (void)sync, (void)flags, (void)timeout;
    return GL_ALREADY_SIGNALED;
}

static inline void texgl_lost_sync(GLsync sync, GLenum pname, GLsizei count, GLsizei *length, GLint *values) {
    (void)sync;
    if (pname != GL_SYNC_STATUS || count < 1 || !values)
        return;
    *values = GL_SIGNALED;
    if (length)
        *length = 1;
}

#endif
