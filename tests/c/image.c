/* When OSMesa reads and writes the program's image. */
#include "support/offscreen.h"

enum { BYTES = SIDE * SIDE * 4 };

static uint32_t *new_image(void) {
    return mmap(NULL, BYTES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

/* More than any queue holds, and not flushed. */
static void draw_much(void) {
    for (int i = 0; i < 30000; i++)
        glRectf(-1, -1, -0.9f, -0.9f);
}

static void *draw_and_free(void *context) {
    uint32_t *image = new_image();
    CHECK(OSMesaMakeCurrent(context, image, GL_UNSIGNED_BYTE, SIDE, SIDE));
    glEnable(GL_TEXTURE_2D);
    plain_texture(1, RED);
    draw_much();
    mprotect(image, BYTES, PROT_NONE);
    draw_much();
    glDeleteTextures(1, (GLuint[]){1});
    glRectf(-1, -1, 1, 1);
    return NULL;
}

static void a_freed_image_is_left_alone(void) {
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    pthread_join(spawn(draw_and_free, context, 0), NULL);
    draw_and_free(context);
    uint32_t smaller[4] = {0};
    CHECK(OSMesaMakeCurrent(context, smaller, GL_UNSIGNED_BYTE, 2, 2));
    clear_to(GREEN);
    glFinish();
    CHECK_EQUAL(smaller[3], GREEN);
    draw_and_free(context);
    OSMesaDestroyContext(context);
}

static void the_image_is_read_by_the_first_drawing_after_a_framebuffer_object(void) {
    Offscreen *screen = open_screen(NULL);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIDE, SIDE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    draw_much();
    screen->pixels[SIDE * SIDE - 1] = RED;
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glRectf(-1, -1, 0, 0);
    screen->pixels[SIDE * SIDE - 1] = BLUE;
    CHECK_EQUAL(pixel_at(SIDE - 1, SIDE - 1), RED);
}

static void unflushed_drawing_goes_to_the_next_image_of_its_size(void) {
    Offscreen *screen = open_screen(NULL);
    clear_to(GREEN);
    uint32_t *next = new_image();
    CHECK(OSMesaMakeCurrent(screen->context, next, GL_UNSIGNED_BYTE, SIDE, SIDE));
    glFinish();
    CHECK(screen->pixels[0] == 0 && next[0] == GREEN);
}

static void leaving_a_context_fills_its_image(void) {
    Offscreen *first = open_screen(NULL);
    clear_to(GREEN);
    Offscreen *second = open_screen(NULL);
    clear_to(BLUE);
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    CHECK(first->pixels[9] == GREEN && second->pixels[9] == BLUE);
}

static void drawing_goes_over_what_the_program_put_there(void) {
    Offscreen *screen = open_screen(NULL);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 0, 0, 0);
    for (uint32_t background = 0x100; background < 0x400; background += 0x100) {
        screen->pixels[0] = screen->pixels[SIDE * SIDE - 1] = background;
        glRectf(-1, -1, 0, 0);
        glFinish();
        CHECK(screen->pixels[0] == background + 1 && screen->pixels[SIDE * SIDE - 1] == background);
    }
}

static void deep_images_keep_the_bits_of_a_clear(void) {
    float floats[2][4];
    uint16_t shorts[2][3];
    for (int deep = 0; deep < 2; deep++) {
        OSMesaContext context = OSMesaCreateContext(deep ? OSMESA_RGBA : OSMESA_RGB, NULL);
        CHECK(deep ? OSMesaMakeCurrent(context, floats, GL_FLOAT, 2, 1)
                   : OSMesaMakeCurrent(context, shorts, GL_UNSIGNED_SHORT, 2, 1));
        glClearColor(0.999f, 0.25f, 0.001f, 0.5f);
        glClear(GL_COLOR_BUFFER_BIT);
        glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
        glColor3f(1, 1, 0.2f);
        glRectf(0, -1, 1, 1);
        CHECK_EQUAL(pixel_at(1, 0), 0xFF3340FF);
        glFinish();
    }
    CHECK(memcmp(floats, (float[]){0.999f, 0.25f, 0.001f, 0.5f, 1, 0.25f, 0.2f, 1}, sizeof floats) == 0);
    CHECK(memcmp(shorts, (uint16_t[]){65469, 16384, 66, 65535, 16384, 13107}, sizeof shorts) == 0);
}

MAIN(CASE(a_freed_image_is_left_alone), CASE(the_image_is_read_by_the_first_drawing_after_a_framebuffer_object),
     CASE(unflushed_drawing_goes_to_the_next_image_of_its_size), CASE(leaving_a_context_fills_its_image),
     CASE(drawing_goes_over_what_the_program_put_there), CASE(deep_images_keep_the_bits_of_a_clear))
