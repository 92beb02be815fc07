/* Starting the JVM, and ending the process around it. A hang fails by the runner's time limit. */
#include "support/offscreen.h"

#include <semaphore.h>
#include <sys/stat.h>

static void calls_with_no_context_do_nothing(void) {
    long threads = process_status("Threads:");
    GLuint name = 7;
    glGenTextures(1, &name);
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, NULL);
    draw_floor();
    glFinish();
    CHECK_EQUAL(name, 7);
    CHECK(!glGetString(GL_VERSION) && !glGetError() && !glGenLists(1) && !OSMesaGetCurrentContext());
    CHECK_EQUAL(process_status("Threads:"), threads);
    close_screen(open_screen(NULL));
    CHECK_EQUAL(integer(GL_MAX_LIGHTS), -1);
}

static void check_one_complaint(const char *text) {
    capture_errors();
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, NULL) && !OSMesaCreateContext(OSMESA_RGBA, NULL));
    CHECK_EQUAL(times_printed("texgl: "), 1);
    CHECK_EQUAL(times_printed(text), 1);
}

static void a_missing_java_gets_one_message(void) {
    setenv("TEXGL_JAVA_HOME", "/nonexistent", 1);
    check_one_complaint("install Java 22 or later, and set TEXGL_JAVA_HOME");
}

static void an_old_java_gets_one_message(void) {
    CHECK_EQUAL(
        system(
            "mkdir -p old/lib/server && touch old/lib/server/libjvm.so && echo 'JAVA_VERSION=\"17.0.2\"' >old/release"),
        0);
    setenv("TEXGL_JAVA_HOME", realpath("old", NULL), 1);
    check_one_complaint("is version 17; install Java 22 or later");
    CHECK_EQUAL(system("rm -r old"), 0);
}

static void a_jvm_that_cannot_start_leaves_the_host_running(void) {
    setenv("TEXGL_JAVA_OPTIONS", "-Xmx1m", 1);
    check_one_complaint("did not start; check TEXGL_JAVA_OPTIONS");
}

static void an_old_java_home_is_passed_over(void) {
    setenv("JAVA_HOME", "/nonexistent", 1);
    open_screen(NULL);
    CHECK(strncmp((const char *)glGetString(GL_RENDERER), "texgl (vector sampler, ", 23) == 0);
}

static void without_c2_the_renderer_says_why_it_is_scalar(void) {
    setenv("TEXGL_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1", 1);
    open_screen(NULL);
    CHECK(strstr((const char *)glGetString(GL_RENDERER), "scalar sampler: the C2 compiler is off"));
    plain_texture(1, RED);
    CHECK_EQUAL(textured_color(), RED);
}

static void calls_carry_on_when_the_stub_replaces_jni(void) {
    setenv("TEXGL_JAVA_OPTIONS", "-Xlog:class+load:file=loaded", 1);
    open_screen(NULL);
    for (int rounds_after = 0; rounds_after < 20; rounds_after += system("grep -q abi.UpcallStub/ loaded") == 0) {
        for (int i = 0; i < 10000; i++) {
            glClearStencil(i);
            CHECK_EQUAL(integer(GL_STENCIL_CLEAR_VALUE), i);
        }
    }
    CHECK_EQUAL(unlink("loaded"), 0);
}

static void vector_kernels_go_straight_to_c2(void) {
    skip_if_emulated();
    setenv("TEXGL_SAMPLER", "vector", 1);
    setenv("TEXGL_JAVA_OPTIONS", "-Xlog:nmethod+install:file=installed", 1);
    open_screen(NULL);
    floor_checksum();
    CHECK_EQUAL(system("grep -q '(4) org.texgl.sample.bytes.FilterKernels.bilinear' installed"), 0);
    CHECK(system("grep -q '([123]) org.texgl.sample.bytes.FilterKernels' installed") != 0);
    CHECK_EQUAL(unlink("installed"), 0);
}

static void draw_upright(GLenum filter) {
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glLoadIdentity();
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        int x = corner == 1 || corner == 2, y = corner / 2;
        glTexCoord2f(0.1f + 0.7f * x, 0.1f + 0.7f * y);
        glVertex2i(2 * x - 1, 2 * y - 1);
    }
    glEnd();
    glFinish();
}

static long size_of(const char *path) {
    struct stat file;
    CHECK_EQUAL(stat(path, &file), 0);
    return file.st_size;
}

/* A kernel that boxed one vector would fill the young generation several times in each round. */
static void vector_kernels_box_nothing(void) {
#ifdef __x86_64__
    /* Older processors lack some of the operations, which the JIT then leaves boxed. */
    if (!__builtin_cpu_supports("avx2"))
        exit(SKIPPED);
#endif
    skip_if_emulated();
    setenv("TEXGL_SAMPLER", "vector", 1);
    setenv("TEXGL_JAVA_OPTIONS", "-Xlog:gc:file=collections", 1);
    open_screen(NULL);
    floor_checksum();
    long before = -1;
    for (int round = 0; round < 20 && size_of("collections") != before; round++) {
        before = size_of("collections");
        for (int frame = 0; frame < 100; frame++) {
            draw_floor();
            draw_upright(GL_NEAREST);
            draw_upright(GL_LINEAR);
        }
    }
    CHECK_EQUAL(size_of("collections"), before);
    CHECK_EQUAL(unlink("collections"), 0);
}

static sem_t drawing;

static void *draw_for_ever(void *unused) {
    open_screen(NULL);
    for (;;) {
        floor_checksum();
        sem_post(&drawing);
    }
    return unused;
}

static void start_drawing_threads(void) {
    sem_init(&drawing, 0, 0);
    for (int i = 0; i < 3; i++)
        spawn(draw_for_ever, NULL, 0);
    sem_wait(&drawing);
}

static void exit_in_flight(void) {
    start_drawing_threads();
    open_screen(NULL);
    draw_floor();
    exit(42);
}

static void exit_keeps_its_code(void) {
    for (int i = 0; i < 4; i++)
        CHECK_EQUAL(in_child(exit_in_flight), 42);
}

static void main_returns_with_threads_in_flight(void) {
    start_drawing_threads();
    CHECK(process_status("Threads:") > 4);
}

static void clean_up(void) {
    CHECK_EQUAL(pixel_at(0, 0), GREEN);
    OSMesaDestroyContext(OSMesaGetCurrentContext());
}

static void exit_handlers_can_call_gl(void) {
    atexit(clean_up);
    open_screen(NULL);
    clear_to(GREEN);
}

MAIN(CASE(calls_with_no_context_do_nothing), CASE(a_missing_java_gets_one_message), CASE(an_old_java_gets_one_message),
     CASE(a_jvm_that_cannot_start_leaves_the_host_running), CASE(an_old_java_home_is_passed_over),
     CASE(without_c2_the_renderer_says_why_it_is_scalar), CASE(calls_carry_on_when_the_stub_replaces_jni),
     CASE(vector_kernels_go_straight_to_c2), CASE(vector_kernels_box_nothing), CASE(exit_keeps_its_code),
     CASE(main_returns_with_threads_in_flight), CASE(exit_handlers_can_call_gl))
