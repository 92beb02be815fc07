/* The OSMesa interface, as the system's header declares it. */
#include "support/offscreen.h"
#include "support/pointers.h"

static void formats_order_their_bytes(void) {
    static const struct {
        GLenum format, type;
        size_t size;
        uint8_t bytes[4];
    } FORMATS[] = {
        {OSMESA_RGBA, GL_UNSIGNED_BYTE, 4, {255, 130, 0, 64}},
        {OSMESA_BGRA, GL_UNSIGNED_BYTE, 4, {0, 130, 255, 64}},
        {OSMESA_ARGB, GL_UNSIGNED_BYTE, 4, {64, 255, 130, 0}},
        {OSMESA_RGB, GL_UNSIGNED_BYTE, 3, {255, 130, 0}},
        {OSMESA_BGR, GL_UNSIGNED_BYTE, 3, {0, 130, 255}},
        {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, 2, {0x00, 0xFC}},
    };
    for (int i = 0; i < COUNT(FORMATS); i++) {
        uint8_t *buffer = malloc(3 * 2 * FORMATS[i].size);
        OSMesaContext context = OSMesaCreateContext(FORMATS[i].format, NULL);
        CHECK(OSMesaMakeCurrent(context, buffer, FORMATS[i].type, 3, 2));
        clear_to(0x400082FF);
        CHECK_EQUAL(pixel_at(2, 1), FORMATS[i].size == 4 ? 0x400082FF : 0xFF0082FF);
        for (int pixel = 0; pixel < 6; pixel++)
            CHECK(memcmp(buffer + pixel * FORMATS[i].size, FORMATS[i].bytes, FORMATS[i].size) == 0);
        OSMesaDestroyContext(context);
        free(buffer);
    }
}

static void row_length_and_y_up_place_the_rows(void) {
    uint32_t pixels[2][3] = {{1, 1, 1}, {1, 1, 1}};
    CHECK(OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 2, 2));
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
    for (int up = 0; up < 2; up++) {
        OSMesaPixelStore(OSMESA_Y_UP, up);
        clear_to(RED);
        glRectf(-1, 0, 1, 1);
        glFinish();
        CHECK(pixels[up][1] == WHITE && pixels[!up][1] == RED && pixels[0][2] == 1 && pixels[1][2] == 1);
        CHECK_EQUAL(pixel_at(0, 1), WHITE);
    }
    GLint value;
    OSMesaGetIntegerv(OSMESA_ROW_LENGTH, &value);
    CHECK_EQUAL(value, 3);
}

static void the_buffers_can_be_reached(void) {
    uint32_t pixels[4 * 2];
    for (int bits = 16; bits <= 24; bits += 8) {
        OSMesaContext context = OSMesaCreateContextExt(OSMESA_BGRA, bits, 0, 0, NULL);
        CHECK(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 4, 2));
        glClearDepth(0.2);
        glClear(GL_DEPTH_BUFFER_BIT);
        GLint width, height, detail;
        void *buffer;
        CHECK(OSMesaGetDepthBuffer(context, &width, &height, &detail, &buffer) && width == 4 && height == 2);
        CHECK_EQUAL(detail, bits == 16 ? 2 : 4);
        CHECK_EQUAL(bits == 16 ? ((uint16_t *)buffer)[7] : ((uint32_t *)buffer)[7], ((1 << bits) - 1) / 5);
        CHECK(OSMesaGetColorBuffer(context, &width, &height, &detail, &buffer) && buffer == pixels &&
              detail == OSMESA_BGRA);
        OSMesaDestroyContext(context);
    }
}

static void attributes_choose_the_buffers(void) {
    uint32_t pixel;
    const int wanted[] = {OSMESA_STENCIL_BITS, 8, OSMESA_ACCUM_BITS, 16, OSMESA_CONTEXT_MINOR_VERSION, 5, 0};
    OSMesaContext context = OSMesaCreateContextAttribs(wanted, NULL);
    CHECK(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(integer(GL_DEPTH_BITS) == 0 && integer(GL_STENCIL_BITS) == 8 && integer(GL_ACCUM_RED_BITS) == 16);
    CHECK(!OSMesaGetDepthBuffer(context, NULL, NULL, NULL, NULL));
}

static void the_core_profile_can_be_asked_for(void) {
    uint32_t pixel;
    const int wanted[] = {OSMESA_PROFILE, OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 3, 0};
    CHECK(OSMesaMakeCurrent(OSMesaCreateContextAttribs(wanted, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1));
    CHECK_EQUAL(integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    glBegin(GL_POINTS);
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
}

static void what_cannot_be_given_is_refused(void) {
    capture_errors();
    CHECK(!OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 4, 0},
                                      NULL));
    CHECK(!OSMesaCreateContextAttribs((int[]){12345, 1, 0}, NULL));
    Offscreen *screen = open_screen(NULL);
    CHECK(!OSMesaMakeCurrent(screen->context, screen->pixels, GL_INT, 1, 1));
    CHECK(!OSMesaMakeCurrent(screen->context, screen->pixels, GL_UNSIGNED_BYTE, 0, 1));
    CHECK(!OSMesaMakeCurrent(screen->context, screen->pixels, GL_UNSIGNED_BYTE, 16385, 1));
    CHECK(!OSMesaMakeCurrent(screen->context, NULL, GL_UNSIGNED_BYTE, 1, 1));
    clear_to(GREEN);
    CHECK_EQUAL(pixel_at(SIDE - 1, SIDE - 1), GREEN);
}

static void only_sharing_contexts_share(void) {
    Offscreen *first = open_screen(NULL);
    plain_texture(3, RED);
    open_screen(NULL);
    CHECK(!glIsTexture(3));
    open_screen(first);
    close_screen(first);
    glBindTexture(GL_TEXTURE_2D, 3);
    CHECK_EQUAL(textured_color(), RED);
}

/* A flush leaves a shadow map undrawn while no other context can see it. */
static void a_later_context_sees_a_flushed_shadow_map(void) {
    enum { MAP = 512 };
    Offscreen *first = open_screen(NULL);
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, MAP, MAP, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 1, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    clear_to(GREEN);
    glFinish();
    open_screen(first);
    static GLfloat depths[MAP * MAP];
    glBindTexture(GL_TEXTURE_2D, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    CHECK(depths[0] == 1 && depths[MAP * MAP - 1] == 1);
}

static void making_current_again_keeps_the_drawing(void) {
    Offscreen *screen = open_screen(NULL);
    for (int frame = 0; frame < 4; frame++) {
        glGetError();
        use(screen);
        clear_to(frame % 2 ? GREEN : RED);
        use(screen);
        glFinish();
        CHECK_EQUAL(screen->pixels[0], frame % 2 ? GREEN : RED);
    }
}

static void functions_are_found_by_name(void) {
    open_screen(NULL);
    ((PFNGLACTIVETEXTUREPROC)OSMesaGetProcAddress("glActiveTextureARB"))(GL_TEXTURE3);
    CHECK_EQUAL(integer(GL_ACTIVE_TEXTURE), GL_TEXTURE3);
    CHECK(OSMesaGetProcAddress("OSMesaPixelStore") && !OSMesaGetProcAddress("glDispatchCompute") &&
          !OSMesaGetProcAddress(NULL));
}

static void queued_calls_copy_their_arrays(void) {
    open_screen(NULL);
    GLubyte color[4] = {255, 0, 0, 255};
    GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
    glGetError();
    glColor4ubv(color);
    color[1] = 255;
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    memset(corners, 0, sizeof corners);
    CHECK_EQUAL(pixel_at(9, 9), RED);
}

static int parameter(GLenum pname) {
    GLint value;
    glGetTexParameteriv(GL_TEXTURE_2D, pname, &value);
    return value;
}

static void a_run_of_texture_calls_keeps_its_errors_and_lists(void) {
    open_screen(NULL);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_REPEAT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
    glNewList(1, GL_COMPILE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEndList();
    glBegin(GL_POINTS);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
    glEnd();
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
    GLint mode;
    glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mode);
    CHECK(mode == GL_DECAL && parameter(GL_TEXTURE_MIN_FILTER) == GL_LINEAR &&
          parameter(GL_TEXTURE_WRAP_S) == GL_CLAMP);
    glCallList(1);
    CHECK_EQUAL(parameter(GL_TEXTURE_MIN_FILTER), GL_NEAREST);
}

static void a_function_that_texgl_lacks_is_an_error(void) {
    CHECK_EQUAL(glIsProgramPipeline(1), 0);
    open_screen(NULL);
    CHECK_EQUAL(glCreateShaderProgramv(GL_VERTEX_SHADER, 0, NULL), 0);
    CHECK_EQUAL(glGetError(), GL_INVALID_OPERATION);
}

static void a_tile_can_lie_deep_in_a_poster(void) {
    enum { POSTER = 40000, AT = POSTER - 1 };
    size_t last = (size_t)POSTER * POSTER - 1;
    uint32_t *poster =
        mmap(NULL, 4 * (last + 1), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    open_screen(NULL);
    clear_to(GREEN);
    glPixelStorei(GL_PACK_ROW_LENGTH, POSTER);
    glPixelStorei(GL_PACK_SKIP_ROWS, AT);
    glPixelStorei(GL_PACK_SKIP_PIXELS, AT);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, poster);
    CHECK_EQUAL(poster[last], GREEN);
}

static void *find_function(const char *name) {
    return OSMesaGetProcAddress(name);
}

static char *guarded_page(void) {
    char *pages = mmap(NULL, 3 * PAGE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK_EQUAL(mprotect(pages + PAGE, PAGE, PROT_READ | PROT_WRITE), 0);
    return pages + PAGE;
}

static void every_kind_of_pointer_crosses(void) {
    open_screen(NULL);
    pointers_cross();
}

MAIN(CASE(every_kind_of_pointer_crosses), CASE(formats_order_their_bytes), CASE(row_length_and_y_up_place_the_rows),
     CASE(the_buffers_can_be_reached), CASE(attributes_choose_the_buffers), CASE(what_cannot_be_given_is_refused),
     CASE(the_core_profile_can_be_asked_for), CASE(only_sharing_contexts_share),
     CASE(a_later_context_sees_a_flushed_shadow_map), CASE(making_current_again_keeps_the_drawing),
     CASE(functions_are_found_by_name), CASE(queued_calls_copy_their_arrays),
     CASE(a_run_of_texture_calls_keeps_its_errors_and_lists), CASE(a_function_that_texgl_lacks_is_an_error),
     CASE(a_tile_can_lie_deep_in_a_poster))
