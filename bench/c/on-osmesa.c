/* The workloads' context, from OSMesa. */
#include "workloads.h"
#include <GL/osmesa.h>
#include <stddef.h>

int make_current(int width, int height) {
    static OSMesaContext context;
    context = context ? context : OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
    return context && OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, width, height);
}

void finish_frame(void) {
    glFinish();
}
