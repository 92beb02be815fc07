/* Bad pointers, wild sizes and exhausted memory, as a C caller meets them. */
#include "support/offscreen.h"

#include <limits.h>
#include <sys/resource.h>

#define CHECK_ERROR(call, error) CHECK_EQUAL((call, glGetError()), error)

static void null_pointers_are_errors(void) {
    open_screen(NULL);
    plain_texture(1, RED);
    CHECK_ERROR(glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glLoadMatrixd(NULL), GL_INVALID_VALUE);
    CHECK_ERROR(glGenTextures(1, NULL), GL_INVALID_VALUE);
    glEnableClientState(GL_VERTEX_ARRAY);
    CHECK_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_VALUE);
    /* An offset, with no buffer object bound. */
    glVertexPointer(2, GL_FLOAT, 0, (void *)16);
    CHECK_ERROR(glDrawArrays(GL_POINTS, 0, 1), GL_INVALID_VALUE);
    CHECK_EQUAL(textured_color(), RED);
}

static void wild_sizes_and_layouts_are_errors(void) {
    Offscreen *screen = open_screen(NULL);
    plain_texture(1, RED);
    CHECK_ERROR(glTexSubImage2D(GL_TEXTURE_2D, 0, INT_MAX, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, screen->pixels),
                GL_INVALID_VALUE);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16385, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, screen->pixels),
                GL_INVALID_VALUE);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, INT_MAX);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, INT_MAX);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_FLOAT, screen->pixels),
                GL_INVALID_OPERATION);
    CHECK_EQUAL(textured_color(), RED);
}

static void check_huge_texture_is_refused(void) {
    capture_errors();
    plain_texture(1, RED);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16384, 16384, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
                GL_OUT_OF_MEMORY);
    CHECK_EQUAL(textured_color(), RED);
    CHECK_EQUAL(times_printed("GL_OUT_OF_MEMORY in glTexImage2D"), 1);
}

static void the_budget_keeps_the_old_image(void) {
    setenv("TEXGL_MEMORY_MB", "8", 1);
    open_screen(NULL);
    check_huge_texture_is_refused();
    /* The base level fits and its mip levels do not. */
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1300, 1300, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL),
                GL_OUT_OF_MEMORY);
    CHECK_EQUAL(textured_color(), RED);
    CHECK_ERROR(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1024, 1024, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL), GL_NO_ERROR);
}

static void a_memory_cap_keeps_the_old_image(void) {
    skip_if_emulated();
#ifdef __SANITIZE_ADDRESS__
    exit(SKIPPED);
#endif
    open_screen(NULL);
    rlim_t cap = ((rlim_t)process_status("VmData:") << 10) + (512 << 20);
    CHECK_EQUAL(setrlimit(RLIMIT_DATA, &(struct rlimit){cap, cap}), 0);
    check_huge_texture_is_refused();
}

static void the_jvm_starts_in_a_limited_address_space(void) {
#ifdef __SANITIZE_ADDRESS__
    exit(SKIPPED);
#endif
    setenv("TEXGL_THREADS", "2", 1);
    CHECK_EQUAL(setrlimit(RLIMIT_AS, &(struct rlimit){3L << 30, 3L << 30}), 0);
    open_screen(NULL);
    plain_texture(1, RED);
    CHECK_EQUAL(textured_color(), RED);
}

static void unused_buffers_take_no_memory_and_old_ones_are_freed(void) {
    enum { SIDE = 4096, IMAGE_KIB = SIDE * SIDE * 4 >> 10 };
    skip_if_emulated();
#ifdef __SANITIZE_ADDRESS__
    exit(SKIPPED);
#endif
    setenv("TEXGL_PROCESS", "inside", 1);
    open_screen(NULL);
    plain_texture(1, RED);
    CHECK_EQUAL(textured_color(), RED);
    void *image = calloc(SIDE * SIDE, 4);
    long resident = process_status("VmRSS:"), mapped = process_status("VmData:");
    for (int i = 0; i < 8; i++)
        CHECK(OSMesaMakeCurrent(OSMesaGetCurrentContext(), image, GL_UNSIGNED_BYTE, SIDE, SIDE - i));
    GLuint depth = 1;
    CHECK_ERROR(glReadPixels(SIDE - 1, SIDE / 2, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, &depth), GL_NO_ERROR);
    CHECK_EQUAL(depth, 0);
    CHECK(process_status("VmRSS:") < resident + 3 * IMAGE_KIB / 2);
    CHECK(process_status("VmData:") < mapped + 5 * IMAGE_KIB);
}

static void queued_work_is_bounded(void) {
    setenv("TEXGL_JAVA_OPTIONS", "-Xmx32m", 1);
    open_screen(NULL);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 3000000; i++)
        glVertex2f(i / 2 % 100 * 0.02f - 1, i % 2 * 0.02f - 1);
    glEnd();
    for (int i = 0; i < 100000; i++) {
        glBlendFunc(GL_ONE, i % 2);
        glRectf(0, 0, 0.02f, 0.02f);
    }
    CHECK_EQUAL(pixel_at(20, 0), WHITE);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
}

static void compile_points(GLuint list, GLenum mode, int count) {
    glNewList(list, mode);
    clear_to(count > 1 ? RED : GREEN);
    glBegin(GL_POINTS);
    for (int i = 0; i < count; i++)
        glVertex3f(i, 5, 5);
    glEnd();
    glEndList();
}

static void a_list_that_does_not_fit_ends_and_changes_nothing(void) {
    setenv("TEXGL_MEMORY_MB", "8", 1);
    capture_errors();
    open_screen(NULL);
    compile_points(1, GL_COMPILE, 1);
    /* The first runs out as its commands are recorded, and the second as they become a mesh. */
    for (int count = 900000; count > 0; count -= 500000) {
        CHECK_ERROR(compile_points(1, GL_COMPILE_AND_EXECUTE, count), GL_OUT_OF_MEMORY);
        CHECK_EQUAL(integer(GL_LIST_INDEX), 0);
        CHECK_EQUAL(pixel_at(0, 0), RED);
        glCallList(1);
        CHECK_EQUAL(pixel_at(0, 0), GREEN);
    }
    CHECK_ERROR(compile_points(2, GL_COMPILE, 100000), GL_NO_ERROR);
    CHECK_EQUAL(times_printed("texgl: "), 1);
    CHECK_EQUAL(times_printed("raise TEXGL_MEMORY_MB"), 1);
}

static void names_do_not_fill_the_heap(void) {
    setenv("TEXGL_JAVA_OPTIONS", "-Xmx32m", 1);
    capture_errors();
    open_screen(NULL);
    GLuint last = 0;
    for (GLuint first; (first = glGenLists(1000));)
        last = first;
    CHECK_EQUAL(glGetError(), GL_OUT_OF_MEMORY);
    CHECK(glIsList(last + 999) && !glIsList(last + 1000));
    CHECK_EQUAL(times_printed("its share of the Java heap"), 1);
    glDeleteLists(1, last);
    plain_texture(1, RED);
    CHECK_EQUAL(textured_color(), RED);
}

static void probe_versions(void) {
    for (int minor = 6; minor >= 0; minor--)
        CHECK(!OSMesaCreateContextAttribs(
            (int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, OSMESA_CONTEXT_MINOR_VERSION, minor, 0}, NULL));
}

static void probe_and_draw(void) {
    probe_versions();
    open_screen(NULL);
}

/* The sanitizer would end it before it could crash. */
__attribute__((no_sanitize("null"))) static void probe_and_crash(void) {
    probe_versions();
    setrlimit(RLIMIT_CORE, &(struct rlimit){0});
    exit(*(const volatile GLubyte *)glGetString(GL_VERSION));
}

static void a_refusal_is_explained_only_if_no_context_follows(void) {
    capture_errors();
    CHECK_EQUAL(in_child(probe_and_draw), 0);
    CHECK_EQUAL(times_printed("texgl: "), 0);
    CHECK_EQUAL(in_child(probe_versions), 0);
    CHECK_EQUAL(times_printed("texgl: "), 1);
    skip_if_emulated();
    CHECK_EQUAL(in_child(probe_and_crash), -SIGSEGV);
    CHECK_EQUAL(times_printed("OpenGL 4.0 is refused; texgl has 3.3"), 2);
}

MAIN(CASE(a_list_that_does_not_fit_ends_and_changes_nothing), CASE(names_do_not_fill_the_heap),
     CASE(a_refusal_is_explained_only_if_no_context_follows), CASE(null_pointers_are_errors),
     CASE(wild_sizes_and_layouts_are_errors), CASE(the_budget_keeps_the_old_image),
     CASE(a_memory_cap_keeps_the_old_image), CASE(the_jvm_starts_in_a_limited_address_space),
     CASE(unused_buffers_take_no_memory_and_old_ones_are_freed), CASE(queued_work_is_bounded))
