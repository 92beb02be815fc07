/* The framebuffer configurations, their attributes, and the X visuals that stand for them. */
#ifndef TEXGL_CONFIGS_H
#define TEXGL_CONFIGS_H

#include "glx.h"

struct __GLXFBConfigRec {
    int id, screen;
    Format format;
    VisualID visual;
    int visual_type;
    /* Whether the visual stands for this config. They are shared if the server has too few. */
    bool owns_visual;
    /* Whether its visual is unlike the screen's usual ones, as one with alpha is. Those are chosen last. */
    bool is_unusual;
};

/* Those of every screen. */
GLXFBConfig configs_of(Display *display, int *count);
GLXFBConfig config_of_visual(Display *display, const XVisualInfo *visual);
XVisualInfo *visual_of_config(Display *display, GLXFBConfig config);
bool config_attribute(GLXFBConfig config, int name, int *value);

#endif
