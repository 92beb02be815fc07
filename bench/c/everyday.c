/* Workloads of what programs do besides filling frames with texture. A step is a frame. */
#include "workloads.h"

#include <math.h>

enum { FRAME = 1000000, RINGS = 256, VERTICES = (RINGS + 1) * (RINGS + 1), INDICES = 6 * RINGS * RINGS, SHEET = 512 };
enum { SMALL_DRAWS = 2000, SPRITES = 3000, SPRITE_SIDE = 32, LAYERS = 8 };

static struct { GLfloat position[3], normal[3]; } vertices[VERTICES];
static GLuint indices[INDICES];
static GLubyte colors_read[3 * WIDTH * HEIGHT];
static GLfloat depths_read[WIDTH * HEIGHT];

static void clear(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

static void build_torus(void) {
    for (int i = 0; i < VERTICES; i++) {
        float around = 2 * M_PI * (i % (RINGS + 1)) / RINGS, tube = 2 * M_PI * (i / (RINGS + 1)) / RINGS;
        float centre[] = {cosf(around), sinf(around), 0};
        for (int c = 0; c < 3; c++) {
            vertices[i].normal[c] = c < 2 ? cosf(tube) * centre[c] : sinf(tube);
            vertices[i].position[c] = 0.6f * centre[c] + 0.3f * vertices[i].normal[c];
        }
    }
    static const int CORNERS[] = {0, 1, RINGS + 2, 0, RINGS + 2, RINGS + 1};
    for (int i = 0; i < INDICES; i++)
        indices[i] = i / 6 + i / 6 / RINGS + CORNERS[i % 6];
}

static void torus(void) {
    if (!indices[1])
        build_torus();
    glVertexPointer(3, GL_FLOAT, sizeof *vertices, vertices->position);
    glNormalPointer(GL_FLOAT, sizeof *vertices, vertices->normal);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4, 0.4, -0.3, 0.3, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -3);
    glRotatef(-50, 1, 0.2f, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void lit_torus(void) {
    torus();
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 2, 3, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){0.2f, 0.3f, 0.6f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){1, 1, 1, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_LIGHT1);
    glEnable(GL_NORMALIZE);
}

static void triangles(void) {
    clear();
    glDrawElements(GL_TRIANGLES, INDICES, GL_UNSIGNED_INT, indices);
}

static void listed_torus(void) {
    lit_torus();
    glNewList(1, GL_COMPILE);
    triangles();
    glEndList();
}

static void call_list(void) {
    glCallList(1);
}

static void unseen_torus(void) {
    torus();
    glColorMask(0, 0, 0, 0);
}

static void show_depths(void) {
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_FLOAT, depths_read);
    glColorMask(1, 1, 1, 1);
    glDisable(GL_DEPTH_TEST);
    glWindowPos2i(0, 0);
    glDrawPixels(WIDTH, HEIGHT, GL_LUMINANCE, GL_FLOAT, depths_read);
}

static void lines(void) {
    clear();
    glDrawElements(GL_LINES, INDICES / 2, GL_UNSIGNED_INT, indices);
}

static void points(void) {
    clear();
    glPointSize(2);
    glDrawArrays(GL_POINTS, 0, RINGS * RINGS);
}

static void small_draws(void) {
    clear();
    for (int i = 0; i < SMALL_DRAWS; i++) {
        glPushMatrix();
        glRotatef(i * 0.01f, 0, 0, 1);
        glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){i % 7 / 7.f, i % 3 / 3.f, 0.5f, 1});
        glDrawElements(GL_TRIANGLES, 36, GL_UNSIGNED_INT, indices + 192 * i);
        glPopMatrix();
    }
}

static void upload_sheet(void) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SHEET, SHEET, 0, GL_BGRA, GL_UNSIGNED_BYTE, noise);
}

static void sheet(void) {
    glBindTexture(GL_TEXTURE_2D, ++texture_count);
    upload_sheet();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
}

static void blended_sheet(void) {
    sheet();
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
}

static void cut_sheet(void) {
    sheet();
    glAlphaFunc(GL_GREATER, 0.5f);
    glEnable(GL_ALPHA_TEST);
    glEnable(GL_DEPTH_TEST);
}

static void sprite(int x, int y, float z, int side, float first, float last) {
    for (int corner = 0; corner < 4; corner++) {
        int right = corner == 1 || corner == 2, up = corner > 1;
        glTexCoord2f(right ? last : first, up ? last : first);
        glVertex3f(x + right * side, y + up * side, z);
    }
}

static void sprites(void) {
    clear();
    glBegin(GL_QUADS);
    for (int i = 0; i < SPRITES; i++)
        sprite(noise[3 * i] % WIDTH, noise[3 * i + 1] % HEIGHT, noise[3 * i + 2] % 4096 / 4096.f, SPRITE_SIDE,
               i % 16 / 16.f, (i % 16 + 1) / 16.f);
    glEnd();
}

static void show_sheet(void) {
    glBegin(GL_QUADS);
    sprite(0, 0, 0, SHEET / 2, 0, 1);
    glEnd();
}

static void depth_test(void) {
    glEnable(GL_DEPTH_TEST);
}

static void stencil_test(void) {
    depth_test();
    glStencilOp(GL_KEEP, GL_DECR, GL_INCR);
    glEnable(GL_STENCIL_TEST);
}

/* Each triangle covers the frame, and is nearer than the last. */
static void layers(void) {
    clear();
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3 * LAYERS; i++) {
        glColor3f(i % 3 == 0, i % 3 == 1, i / (3.f * LAYERS));
        glVertex3f(i % 3 == 1 ? 3 : -1, i % 3 == 2 ? 3 : -1, 0.9f - i / 3 * 0.1f);
    }
    glEnd();
}

static void read_back(void) {
    clear();
    glRectf(-0.5f, -0.5f, 0.5f, 0.5f);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, colors_read);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_DEPTH_COMPONENT, GL_FLOAT, depths_read);
}

static void show_colors_read(void) {
    glDisable(GL_DEPTH_TEST);
    glDrawPixels(WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, colors_read);
}

static void corner(void) {
    glWindowPos2i(0, 0);
}

static void draw_pixels(void) {
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, noise);
}

static void copy_texture(void) {
    clear();
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, SHEET, SHEET - SPRITE_SIDE);
}

static void mipmapped_sheet(void) {
    sheet();
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

static void text(void) {
    clear();
    for (int i = 0; i < 40 * 80; i++) {
        if (i % 80 == 0)
            glWindowPos2i(0, i / 80 * 15);
        glBitmap(8, 13, 0, 0, 9, 0, (const GLubyte *)(noise + i % 80 * 13));
    }
}

const Workload EVERYDAY[] = {
    {"lit-elements", lit_torus, triangles, triangles, FRAME},
    {"lit-list", listed_torus, call_list, call_list, FRAME},
    {"depth-only", unseen_torus, triangles, show_depths, FRAME},
    {"lines", torus, lines, lines, FRAME},
    {"points", torus, points, points, FRAME},
    {"small-draws", lit_torus, small_draws, small_draws, FRAME},
    {"sprites", blended_sheet, sprites, sprites, FRAME},
    {"cut-outs", cut_sheet, sprites, sprites, FRAME},
    {"gouraud", depth_test, layers, layers, FRAME},
    {"stencil", stencil_test, layers, layers, FRAME},
    {"read-back", depth_test, read_back, show_colors_read, FRAME},
    {"draw-pixels", corner, draw_pixels, draw_pixels, FRAME},
    {"copy-texture", sheet, copy_texture, show_sheet, FRAME},
    {"mipmaps", mipmapped_sheet, upload_sheet, show_sheet, FRAME},
    {"text", corner, text, text, FRAME},
    {0},
};
