/* Prints a row of the scaling table: how the cost of mapping 16 bytes, and writing them, grows with the buffer. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

/* Mappings a second. */
static double measure(GLsizeiptr mebibytes) {
    glBufferData(GL_ARRAY_BUFFER, mebibytes << 20, NULL, GL_STREAM_DRAW);
    int count = 0;
    for (double end = now() + 1; now() < end; count++) {
        memset(glMapBufferRange(GL_ARRAY_BUFFER, 0, 16, GL_MAP_WRITE_BIT), count, 16);
        glUnmapBuffer(GL_ARRAY_BUFFER);
    }
    return count;
}

int main(void) {
    static GLuint pixel;
    if (!OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1))
        return 1;
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    measure(4);
    double small = measure(4);
    printf("| buffer that is mapped on a renderer (4 to 40 MiB) | %.1f× |\n", small / measure(40));
    return glGetError() != GL_NO_ERROR;
}
