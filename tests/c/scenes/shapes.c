/* Random primitives, by every way there is to give them, and pixel rectangles. */
#include "scene.h"

#include <math.h>
#include <stddef.h>

enum { VERTICES = 12, UNITS = 8 };

typedef struct {
    float position[3], normal[3], color[4], secondary[3], coordinates[4], fog;
} Vertex;

static Vertex vertices[VERTICES];

static const GLubyte *random_bytes(void) {
    static GLubyte bytes[4 * 32 * 32];
    for (unsigned i = 0; i < sizeof bytes; i++)
        bytes[i] = (GLubyte)below(256);
    return bytes;
}

static void random_vertex(Vertex *vertex, float reach, bool projective) {
    *vertex = (Vertex){
        {between(-1.2f, 1.2f), between(-1.2f, 1.2f), between(-1, 1)},
        {between(-0.6f, 0.6f), between(-0.6f, 0.6f), 0.8f},
        {between(0, 1), between(0, 1), between(0, 1), between(0, 1)},
        {between(0, 0.4f), between(0, 0.4f), between(0, 0.4f)},
        {between(-reach, reach), between(-reach, reach), between(-reach, reach), projective ? between(0.6f, 1.5f) : 1},
        between(0, 5)};
}

static void immediate(GLenum mode, int count) {
    glBegin(mode);
    for (const Vertex *vertex = vertices; vertex < vertices + count; vertex++) {
        glNormal3fv(vertex->normal);
        glColor4fv(vertex->color);
        glSecondaryColor3fv(vertex->secondary);
        glFogCoordf(vertex->fog);
        for (int unit = 0; unit < UNITS; unit++)
            glMultiTexCoord4fv(GL_TEXTURE0 + unit, vertex->coordinates);
        glVertex3fv(vertex->position);
    }
    glEnd();
}

static void from_arrays(GLenum mode, int count) {
    static const GLubyte ORDER[VERTICES] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    static const GLenum ARRAYS[] = {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY,
                                    GL_FOG_COORD_ARRAY};
    uintptr_t base = (uintptr_t)vertices;
    if (with("buffer-object", 40)) {
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, sizeof vertices, vertices, GL_STATIC_DRAW);
        base = 0;
    }
#define FIELD(name) GL_FLOAT, sizeof(Vertex), (void *)(base + offsetof(Vertex, name))
    glVertexPointer(3, FIELD(position));
    glNormalPointer(FIELD(normal));
    glColorPointer(4, FIELD(color));
    glSecondaryColorPointer(3, FIELD(secondary));
    glFogCoordPointer(FIELD(fog));
    for (int unit = 0; unit < UNITS; unit++) {
        glClientActiveTexture(GL_TEXTURE0 + unit);
        glTexCoordPointer(4, FIELD(coordinates));
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    }
    for (unsigned i = 0; i < sizeof ARRAYS / sizeof *ARRAYS; i++)
        glEnableClientState(ARRAYS[i]);
    if (with("indices", 40))
        glDrawRangeElements(mode, 0, VERTICES - 1, count, GL_UNSIGNED_BYTE, ORDER);
    else
        glMultiDrawArrays(mode, (GLint[]){0}, &count, 1);
}

static void random_patch(void) {
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, sizeof(Vertex) / 4, 3, 0, 1, 3 * sizeof(Vertex) / 4, 2, vertices->position);
    glMap2f(GL_MAP2_COLOR_4, 0, 1, sizeof(Vertex) / 4, 2, 0, 1, 2 * sizeof(Vertex) / 4, 2, vertices->color);
    glMap2f(GL_MAP2_TEXTURE_COORD_2, 0, 1, sizeof(Vertex) / 4, 2, 0, 1, 2 * sizeof(Vertex) / 4, 2,
            vertices->coordinates);
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_MAP2_COLOR_4);
    glEnable(GL_MAP2_TEXTURE_COORD_2);
    glEnable(GL_AUTO_NORMAL);
    for (int unit = 1; unit < UNITS; unit++)
        glMultiTexCoord3fv(GL_TEXTURE0 + unit, four(0.1f, 1));
    /* Mesa makes triangles where the specification has quadrilaterals, which flat shading would show. */
    glShadeModel(GL_SMOOTH);
    glMapGrid2f(16, 0, 1, 16, 0, 1);
    glEvalMesh2(GL_FILL, 0, 16, 0, 16);
}

/* A quadrilateral may be split either way, so its values all follow one plane. */
static int make_planar(GLenum mode) {
    static const float CORNERS[2][4][2] = {{{0, 0}, {1, 0}, {1, 1}, {0, 1}}, {{0, 0}, {1, 0}, {0, 1}, {1, 1}}};
    Vertex given[3] = {vertices[0], vertices[1], vertices[2]};
    for (int i = 0; i < 4; i++) {
        const float *corner = CORNERS[mode == GL_QUAD_STRIP][i];
        for (unsigned k = 0; k < sizeof(Vertex) / sizeof(float); k++) {
            float a = ((float *)&given[0])[k], b = ((float *)&given[1])[k], c = ((float *)&given[2])[k];
            ((float *)&vertices[i])[k] = a + 0.6f * (corner[0] * (b - a) + corner[1] * (c - a));
        }
    }
    return 4;
}

static GLenum random_points(void) {
    glPointSize((float)(1 + below(9)));
    if (with("smooth-points", 15))
        glEnable(GL_POINT_SMOOTH);
    else if (with("point-sprites", 30)) {
        glEnable(GL_POINT_SPRITE_ARB);
        glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
    }
    if (with("point-parameters", 20))
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (float[]){4, 0, 0});
    return GL_POINTS;
}

static GLenum random_lines(void) {
    if (with("wide-lines", 30))
        glLineWidth((float)(2 + below(3)));
    if (with("smooth-lines", 10))
        glEnable(GL_LINE_SMOOTH);
    if (with("line-stipple", 25)) {
        glEnable(GL_LINE_STIPPLE);
        glLineStipple(2 + below(3), 0x0FF3);
    }
    return ONE_OF(GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP);
}

static GLenum random_polygons(void) {
    bool has_outlines = with("polygon-mode", 10);
    if (has_outlines)
        glPolygonMode(ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK), ONE_OF(GL_POINT, GL_LINE));
    if (with("polygon-stipple", 8)) {
        /* Softpipe can crash on the two together. */
        (has_outlines ? glDisable : glEnable)(GL_POLYGON_STIPPLE);
        glPolygonStipple(random_bytes());
    }
    return with("quads", 25) ? ONE_OF(GL_QUADS, GL_QUAD_STRIP, GL_POLYGON)
                             : ONE_OF(GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN);
}

void random_shapes(void) {
    float reach = exp2f(between(-0.5f, 1.8f));
    bool projective = with("projective", 20);
    for (int i = 0; i < VERTICES; i++)
        random_vertex(&vertices[i], reach, projective);
    if (with("evaluator", 5)) {
        random_patch();
        return;
    }
    GLenum mode = with("points", 8) ? random_points() : with("lines", 12) ? random_lines() : random_polygons();
    int count = mode >= GL_QUADS ? make_planar(mode) : mode == GL_TRIANGLES || mode == GL_POINTS ? VERTICES : 5;
    (with("arrays", 35) ? from_arrays : immediate)(mode, count);
}

/* Mesa textures, lights and fogs these fragments wrongly; PixelRectangleTest has the right values. */
void random_pixels(void) {
    glDisable(GL_LIGHTING);
    glDisable(GL_FOG);
    glDisable(GL_COLOR_SUM);
    glColor4fv(four(0, 1));
    if (with("window-position", 50))
        glWindowPos3f((float)(30 + below(60)), (float)(30 + below(40)), between(0, 1));
    else
        glRasterPos2f(between(-0.5f, 0.2f), between(-0.5f, 0.2f));
    if (with("zoom", 50))
        glPixelZoom((float)ONE_OF(-1, 2, 3), (float)ONE_OF(-2, 1, 2));
    if (with("transfer", 30)) {
        glPixelTransferf(ONE_OF(GL_RED_SCALE, GL_GREEN_SCALE, GL_ALPHA_SCALE), between(0, 1));
        glPixelTransferf(GL_BLUE_BIAS, between(0, 0.3f));
    }
    if (with("bitmap", 30))
        glBitmap(61, 40, 3, 5, 0, 0, random_bytes());
    else if (with("copy-pixels", 30))
        glCopyPixels(below(60), below(40), 40, 30, GL_COLOR);
    else
        glDrawPixels(29, 30, ONE_OF(GL_RGBA, GL_BGR, GL_LUMINANCE_ALPHA), GL_UNSIGNED_BYTE, random_bytes());
}
