/* Masks, alternate stacks and handlers that call GL. These run with the preloaded library and without it. */
#include "support/offscreen.h"

#include <errno.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>

static sigset_t own_mask(void) {
    sigset_t mask;
    memset(&mask, 0, sizeof mask);
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    return mask;
}

/* Freeing a texture stops the JVM's other threads, which it does by making them fault. */
static void *churn_textures(void *blocks_first) {
    sigset_t all;
    sigfillset(&all);
    if (blocks_first)
        pthread_sigmask(SIG_BLOCK, &all, NULL);
    open_screen(NULL);
    glFinish();
    sigprocmask(SIG_BLOCK, &all, NULL);
    sigset_t before = own_mask();
    for (GLuint name = 1; name < 400; name++) {
        plain_texture(name, RED);
        draw_floor();
        glDeleteTextures(1, &name);
    }
    sigset_t after = own_mask();
    CHECK(memcmp(&before, &after, sizeof before) == 0);
    return NULL;
}

static void threads_can_block_every_signal(void) {
    pthread_t other = spawn(churn_textures, "first", 0);
    churn_textures(NULL);
    pthread_join(other, NULL);
}

static char alternate[1 << 16];
static sigjmp_buf recovery;

static void recover_on_alternate_stack(int number) {
    char *here = __builtin_frame_address(0);
    if (here < alternate || here >= alternate + sizeof alternate)
        _exit(number);
    siglongjmp(recovery, 1);
}

static int overflow(int depth) {
    volatile char frame[512];
    frame[0] = (char)depth;
    return depth < 0 ? 0 : overflow(depth + 1) + frame[0];
}

static void *overflow_and_recover(void *unused) {
    stack_t before;
    CHECK_EQUAL(sigaltstack(&(stack_t){.ss_sp = alternate, .ss_size = sizeof alternate}, &before), 0);
    open_screen(NULL);
    uint32_t expected = floor_checksum();
    for (volatile int i = 0; i < 2; i++)
        if (sigsetjmp(recovery, 1) == 0)
            exit(overflow(0) | 1);
    CHECK_EQUAL(floor_checksum(), expected);
    sigaltstack(&before, NULL);
    return unused;
}

static void a_stack_overflow_reaches_the_alternate_stack(void) {
    sigaction(SIGSEGV, &(struct sigaction){.sa_handler = recover_on_alternate_stack, .sa_flags = SA_ONSTACK}, NULL);
    pthread_join(spawn(overflow_and_recover, NULL, 1 << 20), NULL);
    overflow_and_recover(NULL);
}

static volatile sig_atomic_t interruptions;

static void call_gl(int number) {
    (void)number;
    interruptions++;
    glGetError();
    glPointSize(3);
    glIsTexture(1);
}

static void every(int microseconds, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    sigfillset(&action.sa_mask);
    sigaction(SIGALRM, &action, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, microseconds}, {0, microseconds}}, NULL);
}

static void calls_from_a_handler_are_harmless(void) {
    open_screen(NULL);
    uint32_t expected = floor_checksum();
    every(500, call_gl);
    while (interruptions < 2000) {
        for (int i = 0; i < 20000; i++)
            glNormal3f(0, 0, 1);
        CHECK_EQUAL(floor_checksum(), expected);
    }
}

static void shut_down(int number) {
    (void)number;
    glDeleteTextures(1, (GLuint[]){1});
    glFinish();
    OSMesaContext context = OSMesaGetCurrentContext();
    OSMesaMakeCurrent(NULL, NULL, 0, 0, 0);
    OSMesaDestroyContext(context);
    _exit(42);
}

static void draw_until_shut_down(void) {
    open_screen(NULL);
    every(30000, shut_down);
    for (;;)
        floor_checksum();
}

static void a_handler_can_shut_gl_down(void) {
    for (int i = 0; i < 5; i++)
        CHECK_EQUAL(in_child(draw_until_shut_down), 42);
}

static void signal_behaves_as_in_the_c_library(void) {
    open_screen(NULL);
    static const int SIGNALS[] = {SIGUSR1, SIGFPE};
    for (int i = 0; i < COUNT(SIGNALS); i++) {
        struct sigaction action;
        CHECK(signal(SIGNALS[i], call_gl) != SIG_ERR && sigaction(SIGNALS[i], NULL, &action) == 0);
        CHECK(action.sa_flags & SA_RESTART && sigismember(&action.sa_mask, SIGNALS[i]));
        CHECK(signal(SIGNALS[i], SIG_ERR) == SIG_ERR && errno == EINVAL);
    }
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    struct sigaction action;
    CHECK(siginterrupt(SIGUSR1, 1) == 0 && signal(SIGUSR1, call_gl) == call_gl);
    CHECK(sigaction(SIGUSR1, NULL, &action) == 0 && !(action.sa_flags & SA_RESTART));
}

static void a_flight_recording_leaves_the_host_running(void) {
    setenv("TEXGL_JAVA_OPTIONS",
           "-XX:StartFlightRecording=duration=1s,settings=profile,filename=flight.jfr "
           "-XX:FlightRecorderOptions=repository=flights",
           1);
    open_screen(NULL);
    while (system("test -s flight.jfr") != 0)
        floor_checksum();
    CHECK_EQUAL(system("rm -r flight.jfr flights"), 0);
}

MAIN(CASE(threads_can_block_every_signal), CASE(a_stack_overflow_reaches_the_alternate_stack),
     CASE(calls_from_a_handler_are_harmless), CASE(a_handler_can_shut_gl_down),
     CASE(signal_behaves_as_in_the_c_library), CASE(a_flight_recording_leaves_the_host_running))
