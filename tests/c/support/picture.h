/* Small OpenGL 1.1 drawings that the tests of every window system share. Colours are 0xAABBGGRR. */
#ifndef PICTURE_H
#define PICTURE_H

#include <GL/gl.h>
#include <stdint.h>

#define RED 0xFF0000FFu
#define GREEN 0xFF00FF00u
#define BLUE 0xFFFF0000u
#define WHITE 0xFFFFFFFFu

static inline uint32_t pixel_at(int x, int y) {
    uint32_t color = 0;
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &color);
    return color;
}

static inline int integer(GLenum name) {
    GLint values[4] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

static inline void clear_to(uint32_t color) {
    glClearColor((color & 255) / 255.0f, (color >> 8 & 255) / 255.0f, (color >> 16 & 255) / 255.0f,
                 (color >> 24) / 255.0f);
    glClear(GL_COLOR_BUFFER_BIT);
}

static inline void plain_texture(GLuint name, uint32_t color) {
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, &color);
}

/* Fills the frame from the texture that is bound, and returns the colour. */
static inline uint32_t textured_color(void) {
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    return pixel_at(0, 0);
}

/* A trilinear floor in perspective. It does no floating-point arithmetic itself, so the caller's mode cannot matter. */
static inline void draw_floor(void) {
    static uint32_t texels[32 * 32];
    static const GLfloat CORNERS[4][2] = {{-9, -9}, {9, -9}, {9, 9}, {-9, 9}};
    for (int level = 0; level < 6; level++) {
        for (unsigned i = 0; i < 32 * 32; i++)
            texels[i] = (i + 1) * 2654435761u >> 3 | 0xFF000000;
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA, 32 >> level, 32 >> level, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glFrustum(-0.1, 0.1, -0.1, 0.1, 0.1, 30);
    glTranslatef(0, 0, -1);
    glRotatef(-60, 1, 0.1f, 0);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        glColor3ub(255, 255 - 60 * i, 200);
        glTexCoord2fv(CORNERS[i]);
        glVertex2fv(CORNERS[i]);
    }
    glEnd();
}

/* FNV-1a over the frame's lower left corner. */
static inline uint32_t checksum(int side) {
    uint32_t hash = 2166136261u, row[256];
    for (int y = 0; y < side; y++) {
        memset(row, 0, sizeof row);
        glReadPixels(0, y, side, 1, GL_RGBA, GL_UNSIGNED_BYTE, row);
        for (int x = 0; x < 4 * side; x++)
            hash = (hash ^ ((uint8_t *)row)[x]) * 16777619;
    }
    return hash;
}

#endif
