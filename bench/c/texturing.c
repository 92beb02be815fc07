/* Workloads that fill frames with texture, or change textures. */
#include "workloads.h"

enum { CELLS = 128, CALLS = 200000, SMALL_TEXTURES = 16 };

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

static void grey_16(void) {
    texture(GL_LUMINANCE16, SIDE, SIDE, GL_LINEAR);
    turn();
}

static void half_float(void) {
    texture(GL_RGBA16F, SIDE, SIDE, GL_LINEAR);
    turn();
}

static void srgb(void) {
    texture(GL_SRGB8_ALPHA8, SIDE, SIDE, GL_LINEAR);
    turn();
}

static void rectangle(void) {
    glBindTexture(GL_TEXTURE_RECTANGLE, ++texture_count);
    upload(GL_TEXTURE_RECTANGLE, GL_RGBA8, 1000, 750, 0);
    glEnable(GL_TEXTURE_RECTANGLE);
    glMatrixMode(GL_TEXTURE);
    glScalef(1000, 750, 1);
    glMatrixMode(GL_MODELVIEW);
    turn();
}

/* A slanted cut through a volume, eight texels of which are blended for each pixel. */
static void volume(void) {
    glBindTexture(GL_TEXTURE_3D, ++texture_count);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 128, 128, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_3D);
    glMatrixMode(GL_TEXTURE);
    glRotatef(35, 1, 1, 0);
    glMatrixMode(GL_MODELVIEW);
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

const Workload TEXTURING[] = {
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
    {"grey-16", grey_16, quad, quad, PIXELS},
    {"half-float", half_float, quad, quad, PIXELS},
    {"srgb", srgb, quad, quad, PIXELS},
    {"rectangle", rectangle, quad, quad, PIXELS},
    {"volume", volume, quad, quad, PIXELS},
    {"two-units", two_units, quad, quad, PIXELS},
    {"lit-fogged", lit_and_fogged, quad, quad, PIXELS},
    {"cube-map", cube_map, quad, quad, PIXELS},
    {"anisotropic", anisotropic, quad, quad, PIXELS},
    {"state-changes", many_textures, changing_mesh, changing_mesh, 2 * CELLS *CELLS},
    {0},
};
