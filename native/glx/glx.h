/* GLX 1.4 as a libglvnd vendor library: what all of its files share. */
#ifndef TEXGL_GLX_H
#define TEXGL_GLX_H

#define GLX_GLXEXT_PROTOTYPES

#include "loader.h"
#include "messages.h"
#include "procedures.h"
#include "window.h"

#include <glvnd/libglxabi.h>

#include <X11/Xproto.h>

#include <GL/glxproto.h>

static inline GLXContext glx_current(void) {
    return (GLXContext)context_current_of("GLX");
}

/* A function of GL or of GLX. */
void *glx_find(const GLubyte *name);

/* Each file has a table of its entry points, which ends with a null name. */
extern const Procedure GLX_CONFIG_PROCEDURES[], GLX_CHOICE_PROCEDURES[], GLX_SURFACE_PROCEDURES[],
    GLX_CONTEXT_PROCEDURES[], GLX_SWAP_PROCEDURES[], GLX_FONT_PROCEDURES[];

/* A row of one of those tables. The compiler checks the function's type. */
#define GLX_PROCEDURE(name, function)                                                                                  \
    { #name, (Function)(1 ? function : name), false }

/* See WindowSystem. */
void glx_begin_frame(Queue *queue);
void glx_suspect_resize(Queue *queue);
void glx_show_front(Queue *queue);

#endif
