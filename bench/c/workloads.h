/* What the benchmark's files share. */
#ifndef WORKLOADS_H
#define WORKLOADS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <stdint.h>

enum { SIDE = 1024, PIXELS = SIDE * SIDE, WIDTH = 800, HEIGHT = 600 };

typedef struct {
    const char *name;
    /* `picture` shows what the steps have done, for comparing. */
    void (*prepare)(void), (*step)(void), (*picture)(void);
    /* How much one step does. */
    int units;
} Workload;

/* Each ends with a null name. The first draws in a frame of SIDE squared, and the others in WIDTH by HEIGHT. */
extern const Workload TEXTURING[], EVERYDAY[], SHADED[], EFFECTS[];

extern uint32_t noise[PIXELS], frame[PIXELS];

/* The textures from 1 up to this are deleted after each workload. */
extern GLuint texture_count;

/* Makes the one context current, with a surface of this size. Returns whether it could. */
int make_current(int width, int height);
/* Brings what has been drawn into `frame`. */
void finish_frame(void);

#endif
