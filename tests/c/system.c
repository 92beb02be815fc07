/* The limits that a shell or a container sets, and a program that adopts orphans, as a container's first process does.
 */
#include "support/offscreen.h"
#include "support/process.h"
#include "support/renderer.h"
#include <errno.h>
#include <malloc.h>
#include <sys/prctl.h>
#include <sys/resource.h>

static void limit(int resource, rlim_t most) {
    skip_if_emulated();
#ifdef __SANITIZE_ADDRESS__
    exit(SKIPPED);
#endif
    CHECK_EQUAL(setrlimit(resource, &(struct rlimit){most, most}), 0);
}

static void draw(void) {
    open_screen(NULL);
    plain_texture(1, RED);
    CHECK_EQUAL(textured_color(), RED);
}

static void draw_separately(void) {
    setenv("TEXGL_PROCESS", "separate", 1);
    draw();
}

static void a_renderer_needs_no_file(void) {
    limit(RLIMIT_FSIZE, 0);
    draw_separately();
    void *depths;
    CHECK(OSMesaGetDepthBuffer(OSMesaGetCurrentContext(), NULL, NULL, NULL, &depths));
}

static void check_refusal(const char *limit_name) {
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, NULL));
    CHECK_EQUAL(times_printed("texgl: "), 1);
    CHECK_EQUAL(times_printed(limit_name), 1);
}

static void too_few_threads_are_named(void) {
    capture_errors();
    /* Root has no such limit. */
    CHECK(getuid() != 0 || setuid(54321) == 0);
    limit(RLIMIT_NPROC, 1);
    check_refusal("ulimit -u");
}

static void too_few_files_are_named(void) {
    capture_errors();
    closefrom(STDERR_FILENO + 1);
    limit(RLIMIT_NOFILE, 4);
    check_refusal("ulimit -n");
}

static void too_little_address_space_is_named(void) {
    capture_errors();
    limit(RLIMIT_AS, 200 << 20);
    check_refusal("ulimit -v");
}

static void a_small_stack_will_do(void) {
    limit(RLIMIT_STACK, 128 << 10);
    draw_separately();
}

static void many_cores_leave_the_program_its_address_space(void) {
    mallopt(M_ARENA_MAX, 1024);
    setenv("TEXGL_THREADS", "128", 1);
    setenv("TEXGL_JAVA_OPTIONS", "-XX:ActiveProcessorCount=128", 1);
    limit(RLIMIT_AS, 8L << 30);
    draw();
    CHECK(OSMesaMakeCurrent(OSMesaGetCurrentContext(), malloc(4 << 20), GL_UNSIGNED_BYTE, 1024, 1024));
    for (int i = 0; i < 20; i++)
        floor_checksum();
    CHECK(mmap(NULL, 4L << 30, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != MAP_FAILED);
}

static void adopt_orphans(void) {
    skip_if_emulated();
#ifdef __SANITIZE_ADDRESS__
    exit(SKIPPED);
#endif
    CHECK_EQUAL(prctl(PR_SET_CHILD_SUBREAPER, 1), 0);
}

static void check_no_child_is_left(void) {
    CHECK(wait(NULL) < 0 && errno == ECHILD);
}

static void draw_and_vanish(void) {
    draw();
    _exit(0);
}

static void forked_workers_leave_no_orphan(void) {
    adopt_orphans();
    draw();
    for (int i = 0; i < 3; i++)
        CHECK_EQUAL(in_child(draw_and_vanish), 0);
    check_no_child_is_left();
}

static void nor_does_a_program_with_its_own_renderer(void) {
    adopt_orphans();
    CHECK_EQUAL(in_child(draw_separately), 0);
    draw_separately();
    check_no_child_is_left();
}

/* Without a start-up cache, the JVM has most of its classes still to read. */
static void a_program_may_close_the_jvms_descriptors(void) {
    setenv("TEXGL_JAVA_OPTIONS", "-XX:AOTMode=off", 1);
    draw();
    for (int number = STDERR_FILENO + 1; number < 1024; number++)
        close(number);
    FILE *own[6];
    for (int i = 0; i < COUNT(own); i++)
        CHECK((own[i] = tmpfile()) && write(fileno(own[i]), "start", 5) == 5);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, &(const char *){"void main() { gl_FragColor = vec4(0, 1, 0, 1); }"}, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    CHECK_EQUAL(textured_color(), GREEN);
    for (int i = 0; i < COUNT(own); i++)
        CHECK_EQUAL(lseek(fileno(own[i]), 0, SEEK_CUR), 5);
}

MAIN(CASE(a_program_may_close_the_jvms_descriptors), CASE(a_renderer_needs_no_file), CASE(too_few_threads_are_named),
     CASE(too_few_files_are_named), CASE(too_little_address_space_is_named), CASE(a_small_stack_will_do),
     CASE(many_cores_leave_the_program_its_address_space), CASE(forked_workers_leave_no_orphan),
     CASE(nor_does_a_program_with_its_own_renderer))
