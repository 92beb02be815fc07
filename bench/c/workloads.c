/*
 * The workloads on which texgl and llvmpipe are compared. It is plain OSMesa, and runs unchanged on both.
 *
 *   workloads           reads lines "NAME SECONDS FILE": runs that workload for about that long, writes its picture to
 *                       the file, and prints its rate in millions of units a second
 *   workloads FRAMES    draws that many trilinear frames, and prints the peak resident memory in KiB
 */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { SIDE = 1024, PIXELS = SIDE * SIDE, CELLS = 128, CALLS = 200000, SMALL_TEXTURES = 16 };

static uint32_t frame[PIXELS], noise[PIXELS];
static GLuint texture_count;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

/* Each level is noise of its own, so that both libraries hold the same texels. */
static void upload(GLenum target, GLenum format, int width, int height, int mipmaps) {
    const uint32_t *texels = noise + (width < SIDE ? target % 7 + texture_count * 4096 : 0);
    for (int level = 0; level == 0 || (mipmaps && (width | height) >> level); level++)
        glTexImage2D(target, level, format, width >> level ? width >> level : 1, height >> level ? height >> level : 1,
                     0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
}

static void texture(GLenum format, int width, int height, GLenum filter) {
    glBindTexture(GL_TEXTURE_2D, ++texture_count);
    upload(GL_TEXTURE_2D, format, width, height, filter > GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
}

/* A square that covers the frame however it is turned, with one texel of 1024 to a pixel. */
static void quad(void) {
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        float x = corner == 1 || corner == 2 ? 4 : -4, y = corner < 2 ? -4 : 4;
        glMultiTexCoord2f(GL_TEXTURE1, y / 3, x / 3);
        glTexCoord3f(x / 2 + 0.5f, y / 2 + 0.5f, 0.6f);
        glVertex2f(x, y);
    }
    glEnd();
}

static void turn(void) {
    glRotatef(30, 0, 0, 1);
}

static void tilt(void) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.04, 0.04, -0.04, 0.04, 0.1, 10);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -2);
    glRotatef(-40, 1, 0, 0);
    turn();
    glMatrixMode(GL_TEXTURE);
    glScalef(2, 2, 1);
    glMatrixMode(GL_MODELVIEW);
}

static void nearest(void) {
    texture(GL_RGBA8, SIDE, SIDE, GL_NEAREST);
    turn();
}

static void bilinear(void) {
    texture(GL_RGBA8, SIDE, SIDE, GL_LINEAR);
    turn();
}

static void trilinear(void) {
    texture(GL_RGBA8, SIDE, SIDE, GL_LINEAR_MIPMAP_LINEAR);
    tilt();
}

static void blended(void) {
    texture(GL_RGBA8, 256, 256, GL_LINEAR);
    turn();
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
}

static void clamped(void) {
    bilinear();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

static void odd_sized(void) {
    texture(GL_RGBA8, 1000, 750, GL_LINEAR);
    turn();
}

static void luminance(void) {
    texture(GL_LUMINANCE8, SIDE, SIDE, GL_LINEAR);
    turn();
}

static void two_units(void) {
    bilinear();
    glActiveTexture(GL_TEXTURE1);
    texture(GL_RGBA8, 256, 256, GL_LINEAR);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_INTERPOLATE);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (GLfloat[]){0, 0, 0, 0.4f});
    glActiveTexture(GL_TEXTURE0);
}

static void lit_and_fogged(void) {
    trilinear();
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 1, 3, 1});
    glFogf(GL_FOG_DENSITY, 0.2f);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_FOG);
}

static void cube_map(void) {
    glBindTexture(GL_TEXTURE_CUBE_MAP, ++texture_count);
    for (int face = 0; face < 6; face++)
        upload(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, GL_RGBA8, 512, 512, 0);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glEnable(GL_TEXTURE_CUBE_MAP);
    turn();
}

static void anisotropic(void) {
    trilinear();
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
}

static void depth_tested(void) {
    texture(GL_RGBA8, SIDE, SIDE, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_DEPTH_TEST);
}

static void strip(int row, int first, int last) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 2 * first; i <= 2 * last + 1; i++) {
        float u = (float)(i / 2) / CELLS, v = (float)(row + 1 - i % 2) / CELLS, w = 1 + v / 2;
        glTexCoord2f(1.3f * u + 0.4f * v, 1.3f * v - 0.4f * u);
        glVertex4f((2 * u - 1) * w, (2 * v - 1) * w, (u - v) / 2 * w, w);
    }
    glEnd();
}

static void mesh(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int row = 0; row < CELLS; row++)
        strip(row, 0, CELLS);
}

static void many_textures(void) {
    for (int i = 0; i < SMALL_TEXTURES; i++)
        texture(i % 3 ? GL_RGBA8 : GL_RGB8, 128, 128, i % 2 ? GL_LINEAR : GL_NEAREST);
    glEnable(GL_DEPTH_TEST);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

static void changing_mesh(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < CELLS * CELLS / 2; i++) {
        glBindTexture(GL_TEXTURE_2D, 1 + i * 7 % SMALL_TEXTURES);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, i % 3 ? GL_MODULATE : GL_REPLACE);
        (i % 5 ? glDisable : glEnable)(GL_BLEND);
        strip(2 * i / CELLS, 2 * i % CELLS, 2 * i % CELLS + 2);
    }
}

static void calls(void) {
    for (int i = 0; i < CALLS / 2; i++) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, i % 2 ? GL_LINEAR : GL_NEAREST);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, i % 2 ? GL_MODULATE : GL_REPLACE);
    }
}

static void upload_rgb(void) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, noise);
}

static void upload_rgba(void) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, noise);
}

static const struct Workload {
    const char *name;
    void (*prepare)(void), (*step)(void), (*picture)(void);
    int units;
} WORKLOADS[] = {
    {"trilinear", trilinear, quad, quad, PIXELS},
    {"nearest", nearest, quad, quad, PIXELS},
    {"bilinear", bilinear, quad, quad, PIXELS},
    {"blended", blended, quad, quad, PIXELS},
    {"triangles", depth_tested, mesh, mesh, 2 * CELLS *CELLS},
    {"calls", bilinear, calls, quad, CALLS},
    {"upload-rgb", bilinear, upload_rgb, quad, PIXELS},
    {"upload-rgba", bilinear, upload_rgba, quad, PIXELS},
    {"clamped", clamped, quad, quad, PIXELS},
    {"odd-sized", odd_sized, quad, quad, PIXELS},
    {"luminance", luminance, quad, quad, PIXELS},
    {"two-units", two_units, quad, quad, PIXELS},
    {"lit-fogged", lit_and_fogged, quad, quad, PIXELS},
    {"cube-map", cube_map, quad, quad, PIXELS},
    {"anisotropic", anisotropic, quad, quad, PIXELS},
    {"state-changes", many_textures, changing_mesh, changing_mesh, 2 * CELLS *CELLS},
};

static void begin(const struct Workload *workload) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glColor4f(0.9f, 0.8f, 0.7f, 0.9f);
    workload->prepare();
}

static void end(void) {
    for (; texture_count > 0; texture_count--)
        glDeleteTextures(1, &texture_count);
    for (GLenum mode = GL_MODELVIEW; mode <= GL_TEXTURE; mode++) {
        glMatrixMode(mode);
        glLoadIdentity();
    }
    glPopAttrib();
}

static double measure(const struct Workload *workload, double seconds) {
    workload->step();
    glFinish();
    double start = now();
    int steps = 0;
    do {
        workload->step();
        glFinish();
        steps++;
    } while (now() - start < seconds);
    return 1e-6 * steps * workload->units / (now() - start);
}

static int serve(const char *name, double seconds, const char *path) {
    for (const struct Workload *workload = WORKLOADS; workload < WORKLOADS + sizeof WORKLOADS / sizeof *WORKLOADS;
         workload++) {
        if (strcmp(name, workload->name) != 0)
            continue;
        begin(workload);
        double rate = measure(workload, seconds);
        glClear(GL_COLOR_BUFFER_BIT);
        workload->picture();
        glFinish();
        end();
        FILE *file = fopen(path, "wb");
        return file && fwrite(frame, sizeof frame, 1, file) == 1 && fclose(file) == 0 && glGetError() == GL_NO_ERROR &&
               printf("%.3f\n", rate) > 0 && fflush(stdout) == 0;
    }
    return 0;
}

static void print_peak_memory(void) {
    FILE *status = fopen("/proc/self/status", "r");
    for (char line[256]; status && fgets(line, sizeof line, status);)
        if (strncmp(line, "VmHWM:", 6) == 0)
            printf("%ld\n", atol(line + 6));
}

int main(int count, char **arguments) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL);
    if (!context || !OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, SIDE, SIDE))
        return 1;
    uint32_t state = 1;
    for (int i = 0; i < PIXELS; i++) {
        state ^= state << 13;
        state ^= state >> 17;
        noise[i] = state ^= state << 5;
    }
    if (count > 1) {
        begin(&WORKLOADS[0]);
        for (int frames = atoi(arguments[1]); frames > 0; frames--) {
            quad();
            glFinish();
        }
        print_peak_memory();
        return frame[PIXELS / 2] == 0;
    }
    printf("%s\n", glGetString(GL_RENDERER));
    fflush(stdout);
    char name[64], path[4096];
    for (double seconds; scanf("%63s %lf %4095[^\n]", name, &seconds, path) == 3;)
        if (!serve(name, seconds, path))
            return 1;
    return 0;
}
