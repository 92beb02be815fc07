/* The types of the texture entry points. The Java bindings in src/generated are made from this file. */
#ifndef TEXGL_TEXTURE_H
#define TEXGL_TEXTURE_H

#include <GL/gl.h>

typedef void(APIENTRY *TexParameterfProc)(GLenum target, GLenum pname, GLfloat param);
typedef void(APIENTRY *TexParameteriProc)(GLenum target, GLenum pname, GLint param);
typedef void(APIENTRY *TexParameterfvProc)(GLenum target, GLenum pname, const GLfloat *params);
typedef void(APIENTRY *TexParameterivProc)(GLenum target, GLenum pname, const GLint *params);
typedef void(APIENTRY *GetTexParameterfvProc)(GLenum target, GLenum pname, GLfloat *params);
typedef void(APIENTRY *GetTexParameterivProc)(GLenum target, GLenum pname, GLint *params);

typedef void(APIENTRY *TexEnvfProc)(GLenum target, GLenum pname, GLfloat param);
typedef void(APIENTRY *TexEnviProc)(GLenum target, GLenum pname, GLint param);
typedef void(APIENTRY *TexEnvfvProc)(GLenum target, GLenum pname, const GLfloat *params);
typedef void(APIENTRY *TexEnvivProc)(GLenum target, GLenum pname, const GLint *params);
typedef void(APIENTRY *GetTexEnvfvProc)(GLenum target, GLenum pname, GLfloat *params);
typedef void(APIENTRY *GetTexEnvivProc)(GLenum target, GLenum pname, GLint *params);

#endif
