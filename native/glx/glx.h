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

/* Each file has a table of its entry points, which ends with a null name. */
extern const Procedure CONFIG_PROCEDURES[], CHOICE_PROCEDURES[], SURFACE_PROCEDURES[], CONTEXT_PROCEDURES[],
    SWAP_PROCEDURES[], FONT_PROCEDURES[];

/* A row of one of those tables. The compiler checks the function's type. */
#define GLX_PROCEDURE(name, function)                                                                                  \
    { #name, (Function)(1 ? function : name), false }

#endif
