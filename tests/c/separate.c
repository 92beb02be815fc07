/* A renderer in a process of its own: when a program gets one, and how the two end. A hang fails by the time limit. */
#include "support/renderer.h"

#include <errno.h>
#include <sys/socket.h>

static uint32_t expected;

/* The sanitizer's allocator stays locked in a child, if another thread of the parent was in it. */
static void skip_if_forking_is_unsafe(void) {
#ifdef __SANITIZE_ADDRESS__
    exit(SKIPPED);
#endif
}

static void *draw_for_ever(void *unused) {
    open_screen(NULL);
    for (;;)
        floor_checksum();
    return unused;
}

static void draw_afresh(void) {
    capture_errors();
    OSMesaContext inherited = OSMesaGetCurrentContext();
    Offscreen *own = open_screen(NULL);
    CHECK_EQUAL(floor_checksum(), expected);
    CHECK(find_renderer());
    CHECK_EQUAL(times_printed("texgl: "), 0);
    /* The two have the same number in their renderers. */
    CHECK(!OSMesaMakeCurrent(inherited, own->pixels, GL_UNSIGNED_BYTE, 1, 1));
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, inherited));
    OSMesaDestroyContext(inherited);
    CHECK_EQUAL(floor_checksum(), expected);
}

static void draw_and_fork_again(void) {
    draw_afresh();
    CHECK_EQUAL(in_child(draw_afresh), 0);
}

static void use_the_inherited_context(void) {
    capture_errors();
    draw_floor();
    CHECK_EQUAL(pixel_at(0, 0), 0);
    CHECK(!glGetString(GL_VERSION) && !find_renderer());
    OSMesaDestroyContext(OSMesaGetCurrentContext());
    CHECK_EQUAL(times_printed("texgl: "), 1);
    CHECK_EQUAL(times_printed("from before a fork"), 1);
}

static void fork_while_drawing(void) {
    skip_if_forking_is_unsafe();
    open_screen(NULL);
    expected = floor_checksum();
    spawn(draw_for_ever, NULL, 0);
    CHECK_EQUAL(in_child(use_the_inherited_context), 0);
    CHECK_EQUAL(in_child(draw_and_fork_again), 0);
    CHECK_EQUAL(floor_checksum(), expected);
}

static void a_forked_child_makes_its_own_contexts(void) {
    fork_while_drawing();
    CHECK(!find_renderer());
}

static void so_does_the_child_of_a_program_with_a_renderer(void) {
    setenv("TEXGL_PROCESS", "separate", 1);
    fork_while_drawing();
}

static void be_refused(void) {
    capture_errors();
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, NULL) && !OSMesaCreateContext(OSMESA_RGBA, NULL));
    CHECK_EQUAL(times_printed("texgl: "), 1);
}

static void be_refused_for_the_fork(void) {
    be_refused();
    CHECK_EQUAL(times_printed("child of a fork"), 1);
}

static void inside_never_moves_out(void) {
    skip_if_forking_is_unsafe();
    setenv("TEXGL_PROCESS", "inside", 1);
    open_screen(NULL);
    CHECK_EQUAL(in_child(be_refused_for_the_fork), 0);
}

static void a_bad_setting_gets_one_message_and_the_default(void) {
    setenv("TEXGL_PROCESS", "elsewhere", 1);
    capture_errors();
    open_screen(open_screen(NULL));
    CHECK_EQUAL(times_printed("ignoring TEXGL_PROCESS=elsewhere"), 1);
    CHECK(!find_renderer());
}

static void a_missing_java_gets_one_message(void) {
    setenv("TEXGL_PROCESS", "separate", 1);
    setenv("TEXGL_JAVA_HOME", "/nonexistent", 1);
    be_refused();
    CHECK_EQUAL(times_printed("install Java 22 or later"), 1);
}

static pid_t open_separately(void) {
    setenv("TEXGL_PROCESS", "separate", 1);
    open_screen(NULL);
    clear_to(GREEN);
    CHECK_EQUAL(pixel_at(0, 0), GREEN);
    CHECK(find_renderer());
    return find_renderer();
}

static void fail(int number) {
    _exit(number);
}

static void the_host_gets_no_child_signal_or_thread(void) {
    skip_if_emulated();
    signal(SIGCHLD, fail);
    long threads = process_status("Threads:");
    open_separately();
    CHECK(wait(NULL) < 0 && errno == ECHILD);
    CHECK_EQUAL(process_status("Threads:"), threads);
}

static pid_t *volatile seen;

static void wait_for_ever(void) {
    pause();
}

static void draw_until_killed(void) {
    pid_t renderer = open_separately();
    seen[1] = start_child(wait_for_ever);
    seen[0] = renderer;
    for (;;)
        floor_checksum();
}

static void the_renderer_ends_with_a_killed_program_whose_child_lives_on(void) {
    seen = shared_with_children(2 * sizeof *seen);
    pid_t program = start_child(draw_until_killed);
    AWAIT(seen[0]);
    kill(program, SIGKILL);
    CHECK_EQUAL(await_child(program), -SIGKILL);
    AWAIT(has_ended(seen[0]));
    CHECK_EQUAL(kill(seen[1], SIGKILL), 0);
}

static void check_calls_do_nothing(void) {
    for (int i = 0; i < 100; i++) {
        draw_floor();
        CHECK_EQUAL(pixel_at(0, 0), 0);
    }
    GLuint is_ready = GL_FALSE;
    GLint status = GL_UNSIGNALED;
    glGetQueryObjectuiv(1, GL_QUERY_RESULT_AVAILABLE, &is_ready);
    glGetSynciv((GLsync)1, GL_SYNC_STATUS, 1, NULL, &status);
    CHECK(is_ready && status == GL_SIGNALED);
    CHECK_EQUAL(glClientWaitSync((GLsync)1, 0, 0), GL_ALREADY_SIGNALED);
    CHECK(!OSMesaCreateContext(OSMESA_RGBA, NULL));
    OSMesaDestroyContext(OSMesaGetCurrentContext());
    CHECK_EQUAL(times_printed("texgl: "), 1);
    CHECK_EQUAL(times_printed("the renderer's process has ended"), 1);
}

static void a_dead_renderer_gets_one_message(void) {
    pid_t renderer = open_separately();
    capture_errors();
    spawn(draw_for_ever, NULL, 0);
    usleep(200000);
    kill(renderer, SIGKILL);
    AWAIT(has_ended(renderer));
    check_calls_do_nothing();
}

static void closing_the_connection_is_no_hang(void) {
    pid_t renderer = open_separately();
    capture_errors();
    closefrom(STDERR_FILENO + 1);
    int pair[2];
    CHECK_EQUAL(socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, pair), 0);
    AWAIT(has_ended(renderer));
    check_calls_do_nothing();
    CHECK(read(pair[0], &(char){0}, 1) < 0 && read(pair[1], &(char){0}, 1) < 0);
}

static void note_renderer(void) {
    open_screen(NULL);
    seen[1] = seen[0];
    seen[0] = find_renderer();
}

static void forks_share_one_renderer(void) {
    skip_if_forking_is_unsafe();
    seen = shared_with_children(2 * sizeof *seen);
    open_screen(NULL);
    CHECK_EQUAL(in_child(note_renderer), 0);
    CHECK_EQUAL(in_child(note_renderer), 0);
    CHECK(seen[0] && seen[0] == seen[1]);
}

static void *draw_a_few(void *unused) {
    Offscreen *screen = open_screen(NULL);
    for (int i = 0; i < 10; i++) {
        clear_to(i % 2 ? RED : GREEN);
        CHECK_EQUAL(pixel_at(0, 0), i % 2 ? RED : GREEN);
    }
    close_screen(screen);
    return unused;
}

static void more_threads_than_channels_take_turns(void) {
    pthread_t threads[150];
    open_separately();
    for (int i = 0; i < COUNT(threads); i++)
        threads[i] = spawn(draw_a_few, NULL, 0);
    for (int i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], NULL);
}

static void APIENTRY count_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                   const GLchar *text, const void *count) {
    (void)source, (void)type, (void)id, (void)severity, (void)length, (void)text;
    ++*(int *)count;
}

static void make_quiet_calls(void) {
    for (int i = 0; i < 6000; i++)
        glLoadIdentity();
}

static void a_quiet_callback_hears_late_unless_it_is_synchronous(void) {
    setenv("TEXGL_PROCESS", "separate", 1);
    open_screen(NULL);
    int heard = 0;
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(count_message, &heard);
    glLineWidth(-1);
    CHECK_EQUAL(heard, 1);
    make_quiet_calls();
    glLineWidth(-1);
    CHECK_EQUAL(heard, 1);
    glGetError();
    CHECK_EQUAL(heard, 2);
    make_quiet_calls();
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glLineWidth(-1);
    CHECK_EQUAL(heard, 3);
}

/* A large buffer's memory is shared with the renderer once it is mapped. */
static void a_large_mapped_buffer_keeps_its_bytes(void) {
    enum { BYTES = 8 << 20, PLACE = BYTES - 100 };
    static char given[BYTES + 3];
    setenv("TEXGL_PROCESS", "separate", 1);
    open_screen(NULL);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    for (char round = 1; round <= 3; round++) {
        glBufferData(GL_ARRAY_BUFFER, BYTES + round, memset(given, round, sizeof given), GL_DYNAMIC_DRAW);
        char *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
        CHECK(mapped[0] == round && mapped[BYTES] == round);
        mapped[PLACE] = 50;
        CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
        glBufferSubData(GL_ARRAY_BUFFER, PLACE + 1, 1, (char[]){60});
        mapped = glMapBufferRange(GL_ARRAY_BUFFER, PLACE, 3, GL_MAP_READ_BIT | GL_MAP_WRITE_BIT);
        CHECK(mapped[0] == 50 && mapped[1] == 60 && mapped[2] == round);
        mapped[2] = 70;
        CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
        char read[5];
        glGetBufferSubData(GL_ARRAY_BUFFER, PLACE - 1, sizeof read, read);
        CHECK(memcmp(read, (char[]){round, 50, 60, 70, round}, sizeof read) == 0);
    }
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
}

MAIN(CASE(a_large_mapped_buffer_keeps_its_bytes), CASE(a_quiet_callback_hears_late_unless_it_is_synchronous),
     CASE(forks_share_one_renderer), CASE(more_threads_than_channels_take_turns),
     CASE(a_forked_child_makes_its_own_contexts), CASE(so_does_the_child_of_a_program_with_a_renderer),
     CASE(inside_never_moves_out), CASE(a_bad_setting_gets_one_message_and_the_default),
     CASE(a_missing_java_gets_one_message), CASE(the_host_gets_no_child_signal_or_thread),
     CASE(the_renderer_ends_with_a_killed_program_whose_child_lives_on), CASE(a_dead_renderer_gets_one_message),
     CASE(closing_the_connection_is_no_hang))
