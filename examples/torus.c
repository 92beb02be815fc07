/* A lit, mipmapped torus over a floor, written to standard output as a PPM file. It builds against Mesa or texgl. */
#include <GL/osmesa.h>
#include <math.h>
#include <stdio.h>

enum { WIDTH = 640, HEIGHT = 480, SIDE = 64, SQUARE = 32, STEPS = 48 };

/* Each level is the average of the one before, made in place. */
static void make_texture(void) {
    static GLubyte texels[SIDE * SIDE];
    for (int i = 0; i < SIDE * SIDE; i++)
        texels[i] = (i % SIDE / SQUARE + i / SIDE / SQUARE) % 2 ? 255 : 110;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int level = 0, side = SIDE; side > 0; level++, side /= 2) {
        glTexImage2D(GL_TEXTURE_2D, level, GL_LUMINANCE, side, side, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
        for (int i = 0; i < side / 2 * (side / 2); i++) {
            const GLubyte *four = texels + 2 * (i / (side / 2) * side + i % (side / 2));
            texels[i] = (GLubyte)((four[0] + four[1] + four[side] + four[side + 1] + 2) / 4);
        }
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_TEXTURE_2D);
}

static void torus_vertex(int around, int across) {
    double u = 2 * M_PI * around / STEPS, v = 2 * M_PI * across / STEPS, radius = 1 + 0.4 * cos(v);
    glTexCoord2d(12.0 * around / STEPS, 4.0 * across / STEPS);
    glNormal3d(cos(u) * cos(v), sin(u) * cos(v), sin(v));
    glVertex3d(radius * cos(u), radius * sin(u), 0.4 * sin(v));
}

static void draw_torus(void) {
    for (int around = 0; around < STEPS; around++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int across = 0; across <= STEPS; across++) {
            torus_vertex(around, across);
            torus_vertex(around + 1, across);
        }
        glEnd();
    }
}

static void draw_floor(void) {
    glNormal3f(0, 1, 0);
    glBegin(GL_TRIANGLE_STRIP);
    for (int corner = 0; corner < 4; corner++) {
        float x = corner % 2 ? 40 : -40, z = corner / 2 ? -40 : 3;
        glTexCoord2f(x, z);
        glVertex3f(x, -1.5f, z);
    }
    glEnd();
}

int main(void) {
    static GLubyte frame[HEIGHT][WIDTH][4];
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL);
    if (!context || !OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT))
        return 1;
    fprintf(stderr, "%s\n", glGetString(GL_RENDERER));

    make_texture();
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 2, 2, 0});
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4, 0.4, -0.3, 0.3, 0.8, 60);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -4.5f);

    glClearColor(0.15f, 0.2f, 0.3f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glColor3f(0.7f, 0.8f, 0.9f);
    draw_floor();
    glRotatef(-50, 1, 0.4f, 0);
    glColor3f(1, 0.6f, 0.2f);
    draw_torus();
    glFinish();

    printf("P6 %d %d 255\n", WIDTH, HEIGHT);
    for (int y = HEIGHT - 1; y >= 0; y--)
        for (int x = 0; x < WIDTH; x++)
            fwrite(frame[y][x], 1, 3, stdout);
    OSMesaDestroyContext(context);
    return 0;
}
