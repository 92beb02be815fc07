/* Shows frames on a Wayland surface, in shared memory. It knows nothing of EGL's objects, and takes no lock. */
#ifndef TEXGL_PRESENTER_H
#define TEXGL_PRESENTER_H

#include <stdbool.h>

typedef struct Presenter Presenter;

/* Whether a native display is a wl_display, which begins with the address of its interface. */
bool wayland_is_display(const void *native);

/* Call before the rest. If libwayland-client is missing, it says so and returns false. */
bool wayland_load(void);

/* Whether a wl_egl_window is being presented in already. */
bool presenter_exists(const void *window);

/* Takes a wl_display and a wl_egl_window. Null if the window is none, or the compositor has no shared memory. */
Presenter *presenter_open(void *display, void *window, bool has_alpha);

/* Takes null too. */
void presenter_close(Presenter *presenter);

/* The size that the program wants. It leaves both alone once the window has been destroyed. */
void presenter_measure(const Presenter *presenter, int *width, int *height);

/* Copies a frame: BGRA, the top row first. False if the window or the connection is gone, or there is no memory. */
bool presenter_show(Presenter *presenter, const void *pixels, int width, int height);

#endif
