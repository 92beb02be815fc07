/* draw FIRST COUNT: writes the scenes of those seeds to standard output. */
#include "scene.h"

#include <GL/osmesa.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Later seeds draw with shaders. */
enum { LAST_OF_FIXED_FUNCTION = 600 };

static bool has_shaders;
static uint64_t state;
static Scene scene;

int below(int bound) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (int)((state >> 33) % (unsigned)bound);
}

float between(float low, float high) {
    return low + (high - low) * (float)below(1 << 20) / (1 << 20);
}

const float *four(float low, float high) {
    static float values[4];
    for (int i = 0; i < 4; i++)
        values[i] = between(low, high);
    return values;
}

bool with(const char *feature, int percent) {
    bool chosen = below(100) < percent;
    size_t used = strlen(scene.features);
    if (chosen && !strstr(scene.features, feature))
        snprintf(scene.features + used, sizeof scene.features - used, " %s", feature);
    return chosen;
}

static void random_pass(void) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPushMatrix();
    bool listed = with("display-list", 15);
    if (listed)
        glNewList(1, GL_COMPILE);
    random_vertex_state();
    random_fragment_state();
    if (with("pixel-rectangle", 15)) {
        random_pixels();
    } else {
        random_textures();
        if (has_shaders && !listed && with("shader", 100))
            random_shader();
        random_shapes();
        glUseProgram(0);
    }
    if (listed) {
        glEndList();
        glCallList(1);
    }
    glMatrixMode(GL_MODELVIEW);
    glPopMatrix();
    glPopClientAttrib();
    glPopAttrib();
}

static void draw(void) {
    const float *color = four(0, 1);
    glClearColor(color[0], color[1], color[2], color[3]);
    glClearDepth(between(0.7f, 1));
    glClearStencil(below(3));
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
    bool accumulates = with("accumulation", 5);
    for (int pass = 0; pass < 2; pass++) {
        random_pass();
        if (accumulates)
            glAccum(GL_ACCUM, 0.4f);
    }
    if (accumulates) {
        glAccum(ONE_OF(GL_MULT, GL_ADD), between(0, 0.2f));
        glAccum(GL_RETURN, between(0.5f, 2));
    }
}

int main(int count, char **arguments) {
    static uint8_t frame[sizeof scene.pixels];
    for (int i = 0; count == 3 && i < atoi(arguments[2]); i++) {
        int seed = atoi(arguments[1]) + i;
        OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, NULL);
        if (!context || !OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT))
            return 1;
        has_shaders = seed > LAST_OF_FIXED_FUNCTION;
        state = seed * 0x9E3779B97F4A7C15u;
        memset(&scene, 0, sizeof scene);
        snprintf(scene.features, sizeof scene.features, "seed %d:", seed);
        draw();
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, scene.pixels);
        GLenum error = glGetError();
        if (error)
            fprintf(stderr, "error 0x%x in %s\n", error, scene.features);
        if (error || fwrite(&scene, sizeof scene, 1, stdout) != 1)
            return 1;
        OSMesaDestroyContext(context);
    }
    return count != 3;
}
