/* Seeded random scenes, which draw.c draws on whichever library it is given. */
#ifndef SCENE_H
#define SCENE_H

#include <GL/gl.h>
#include <GL/glext.h>
#include <stdbool.h>
#include <stdint.h>

/* Several tiles, of which the last are partial. */
enum { WIDTH = 150, HEIGHT = 110 };

/* What draw.c writes for each seed, and compare.c reads. */
typedef struct {
    char features[1024];
    uint8_t pixels[WIDTH * HEIGHT][4];
} Scene;

/* From 0 up to, but not including, the bound. */
int below(int bound);
float between(float low, float high);
/* Four numbers, valid until the next call. */
const float *four(float low, float high);
/* Chooses a feature with some probability, and notes its name in the scene if so. */
bool with(const char *feature, int percent);

#define ONE_OF(...) ((const int[]){__VA_ARGS__})[below(sizeof((const int[]){__VA_ARGS__}) / sizeof(int))]

void random_textures(void);
void random_vertex_state(void);
void random_fragment_state(void);
void random_shader(void);
void random_shapes(void);
void random_pixels(void);

#endif
