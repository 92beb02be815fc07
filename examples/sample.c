/* Textures a row of fragments with the batch sampler, and prints the same colours as Sample.java. */
#include <GL/osmesa.h>
#include <stdio.h>
#include <texgl.h>

enum { COUNT = 12 };

int main(void) {
    /* The sampler draws nothing, so one pixel will do for a frame. */
    unsigned int frame;
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    if (!OSMesaMakeCurrent(context, &frame, GL_UNSIGNED_BYTE, 1, 1))
        return 1;

    const unsigned int texels[] = {0xFF0000FF, 0xFF00FF00, 0xFFFF0000, 0x80FFFFFF};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
    glEnable(GL_TEXTURE_2D);

    float s[COUNT], t[COUNT];
    unsigned int colors[COUNT];
    for (int i = 0; i < COUNT; i++) {
        s[i] = 0.25f + i / 8.0f;
        t[i] = 0.25f + i / 16.0f;
        colors[i] = 0xFFC0C0C0;
    }
    texglSample(COUNT, s, t, NULL, NULL, colors, colors);
    for (int i = 0; i < COUNT; i++)
        printf("%08x\n", colors[i]);

    OSMesaDestroyContext(context);
    return 0;
}
