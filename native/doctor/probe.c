/*
 * texgl-probe stand-ins           names the libraries that texgl must stand in for on this machine
 * texgl-probe cache JAVA JAR      prints the start-up cache, and the jar that goes with it
 * texgl-probe OSMesa|EGL|GLX      draws a frame as a program would, and prints the renderer or what went wrong
 */
#include "cache.h"
#include "ways.h"

#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

/* Ours work beside those that libglvnd has here. */
static void print_stand_ins(void) {
    static const char *const LIBRARIES[][2] = {{"EGL", "libEGL.so.1"},
                                               {"GL", "libGL.so.1"},
                                               {"GLX", "libGLX.so.0"},
                                               {"OpenGL", "libOpenGL.so.0"},
                                               {"GLESv2", "libGLESv2.so.2"}};
    for (size_t i = 0; i < sizeof LIBRARIES / sizeof *LIBRARIES; i++)
        if (!dlopen(LIBRARIES[i][1], RTLD_LAZY))
            puts(LIBRARIES[i][0]);
}

static int draw(Finder find) {
#define GL(name) ((__typeof__(&name))find(#name))
    const char *renderer = (const char *)GL(glGetString)(GL_RENDERER);
    if (!renderer || strncmp(renderer, "texgl", strlen("texgl")) != 0)
        fail("another OpenGL answered; install libglvnd, or take the other library out of LD_PRELOAD");
    const GLubyte texel[] = {200, 100, 50, 255};
    GLubyte pixel[sizeof texel] = {0};
    GL(glTexImage2D)(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    GL(glTexEnvi)(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    GL(glEnable)(GL_TEXTURE_2D);
    GL(glRecti)(-1, -1, 1, 1);
    GL(glReadPixels)(SIDE / 2, SIDE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    if (memcmp(pixel, texel, sizeof texel) != 0)
        fail("the frame is wrong; run again with TEXGL_DEBUG=1 to see why");
    printf("draws, as %s\n", renderer);
    return 0;
}

int main(int count, char **arguments) {
    const char *task = count > 1 ? arguments[1] : "";
    if (strcmp(task, "stand-ins") == 0)
        return print_stand_ins(), 0;
    static StartUpCache cache;
    if (strcmp(task, "cache") == 0 && count == 4)
        return !cache_find(arguments[2], arguments[3], &cache) || printf("%s, with %s\n", cache.file, cache.jar) < 0;
    if (strcmp(task, "OSMesa") == 0)
        return draw(open_osmesa());
    if (strcmp(task, "EGL") == 0)
        return draw(open_egl());
    if (strcmp(task, "GLX") == 0)
        return draw(open_glx());
    fail("texgl doctor runs this program");
}
