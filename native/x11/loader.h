/* The X libraries, which are loaded only for a display, as a headless machine may have none. */
#ifndef TEXGL_X11_LOADER_H
#define TEXGL_X11_LOADER_H

#include <X11/Xlib-xcb.h>
#include <X11/Xlibint.h>
#include <X11/Xutil.h>
#include <stdbool.h>
#include <xcb/shm.h>

extern void *x11_symbols[];

#include "x11-functions.h"

/* Call before any X function. False if a library is missing, which it says if the program has asked for X. */
bool x11_load(bool is_asked_for);

#endif
