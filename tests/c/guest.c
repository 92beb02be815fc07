/* The host's locale, handlers, limits and floating-point state survive the JVM. */
#include "support/offscreen.h"

#include <errno.h>
#include <fcntl.h>
#include <fenv.h>
#include <locale.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

#ifdef __aarch64__
#define get_vector_mode __builtin_aarch64_get_fpcr
#define set_vector_mode __builtin_aarch64_set_fpcr
enum { FLUSH_TO_ZERO = 1 << 24 };
#else
#define get_vector_mode __builtin_ia32_stmxcsr
#define set_vector_mode __builtin_ia32_ldmxcsr
enum { FLUSH_TO_ZERO = 0x8040 };
#endif

static void the_c_locale_stays(void) {
    setenv("LC_ALL", "C.UTF-8", 1);
    open_screen(NULL);
    CHECK(strcmp(setlocale(LC_ALL, NULL), "C") == 0);
}

static void a_chosen_locale_stays(void) {
    setenv("LC_ALL", "C", 1);
    CHECK(setlocale(LC_CTYPE, "C.UTF-8"));
    open_screen(NULL);
    CHECK(strcmp(setlocale(LC_CTYPE, NULL), "C.UTF-8") == 0);
}

static volatile sig_atomic_t caught;

static void note_signal(int number) {
    caught = number;
}

static void handlers_stay(void) {
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGUSR1, SIGUSR2};
    for (int i = 0; i < COUNT(SIGNALS); i++)
        signal(SIGNALS[i], note_signal);
    open_screen(NULL);
    floor_checksum();
    for (int i = 0; i < COUNT(SIGNALS); i++) {
        kill(getpid(), SIGNALS[i]);
        CHECK_EQUAL(caught, SIGNALS[i]);
    }
}

static void blocked_signals_wait_for_the_host(void) {
    open_screen(NULL);
    floor_checksum();
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &set, NULL);
    kill(getpid(), SIGTERM);
    int number;
    CHECK(sigwait(&set, &number) == 0 && number == SIGTERM);
}

static int fatal_signal;

static void fault(void) {
    *(volatile int *)mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) = 1;
}

static void draw_then_die(void) {
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(fatal_signal, SIG_DFL);
    open_screen(NULL);
    floor_checksum();
    if (fatal_signal == SIGSEGV)
        fault();
    raise(fatal_signal);
}

static void fatal_signals_end_the_host_as_usual(void) {
    skip_if_emulated();
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGPIPE, SIGSEGV};
    for (int i = 0; i < COUNT(SIGNALS); i++) {
        fatal_signal = SIGNALS[i];
        CHECK_EQUAL(in_child(draw_then_die), -fatal_signal);
    }
}

static sigjmp_buf recovery;
static volatile sig_atomic_t fault_is_expected;

static void recover(int number) {
    if (!fault_is_expected)
        _exit(number);
    siglongjmp(recovery, 1);
}

/* Freeing a texture stops the JVM's other threads, which it does by making them fault. */
static void *churn_textures(void *unused) {
    Offscreen *screen = open_screen(NULL);
    for (GLuint name = 1; name < 300; name++) {
        plain_texture(name, RED);
        draw_floor();
        glDeleteTextures(1, &name);
    }
    close_screen(screen);
    return unused;
}

static void check_own_faults_only(void) {
    pthread_t other = spawn(churn_textures, NULL, 0);
    churn_textures(NULL);
    pthread_join(other, NULL);
    fault_is_expected = 1;
    if (sigsetjmp(recovery, 1) == 0) {
        fault();
        CHECK(!"the fault was ignored");
    }
    open_screen(NULL);
    clear_to(GREEN);
    CHECK_EQUAL(pixel_at(0, 0), GREEN);
}

static void an_early_fault_handler_works(void) {
    signal(SIGSEGV, recover);
    check_own_faults_only();
}

static void a_late_fault_handler_works(void) {
    open_screen(NULL);
    struct sigaction action = {.sa_handler = recover}, old;
    CHECK(sigaction(SIGSEGV, &action, NULL) == 0 && sigaction(SIGSEGV, NULL, &old) == 0 && old.sa_handler == recover);
    check_own_faults_only();
}

static uint32_t *usual_checksum;

static void draw_in_the_usual_mode(void) {
    open_screen(NULL);
    *usual_checksum = floor_checksum();
}

static void floating_point_modes_stay_and_change_nothing(void) {
    enum { TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_INEXACT };
    usual_checksum = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    CHECK_EQUAL(in_child(draw_in_the_usual_mode), 0);

    feclearexcept(FE_ALL_EXCEPT);
    fesetround(FE_UPWARD);
    feenableexcept(TRAPS);
    /* Few ARM processors have traps. */
    int traps = fegetexcept();
    set_vector_mode(get_vector_mode() | FLUSH_TO_ZERO);
    unsigned mode = get_vector_mode();
    open_screen(NULL);
    glRectf(__builtin_nanf(""), 0, __builtin_inff(), 3e38f);
    uint32_t drawn = floor_checksum();
    CHECK_EQUAL(get_vector_mode(), mode);
    CHECK_EQUAL(fegetround(), FE_UPWARD);
    CHECK_EQUAL(fegetexcept(), traps);
    CHECK_EQUAL(drawn, *usual_checksum);
}

static void errno_stays(void) {
    open_screen(NULL);
    errno = EDOM;
    floor_checksum();
    CHECK_EQUAL(errno, EDOM);
}

static void describe_process(FILE *out) {
    static const char *const FILES[] = {"limits",      "coredump_filter", "comm",
                                        "personality", "oom_score_adj",   "timerslack_ns"};
    char line[4096];
    for (int i = 0; i < COUNT(FILES); i++) {
        snprintf(line, sizeof line, "/proc/self/%s", FILES[i]);
        FILE *file = fopen(line, "r");
        while (file && fgets(line, sizeof line, file))
            fputs(line, out);
        CHECK(!file || fclose(file) == 0);
    }
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, NULL, &mask);
    for (int number = 1; number < NSIG; number++) {
        struct sigaction action = {0};
        sigaction(number, NULL, &action);
        fprintf(out, "signal %d: %p %x %d\n", number, (void *)action.sa_handler,
                action.sa_flags & (SA_RESTART | SA_SIGINFO | SA_ONSTACK), sigismember(&mask, number));
    }
    for (int file = 0; file < 64; file++)
        if (fcntl(file, F_GETFD) == 0)
            fprintf(out, "a program that is run inherits file %d\n", file);
    for (char **entry = environ; *entry; entry++)
        fprintf(out, "%s\n", *entry);
    mode_t permissions = umask(0);
    umask(permissions);
    fprintf(out, "%o %d %s %s\n", permissions, getpriority(PRIO_PROCESS, 0), getcwd(line, sizeof line),
            setlocale(LC_ALL, NULL));
    CHECK_EQUAL(fclose(out), 0);
}

static void the_process_is_left_as_it_was(void) {
    struct rlimit files;
    CHECK_EQUAL(getrlimit(RLIMIT_NOFILE, &files), 0);
    CHECK_EQUAL(setrlimit(RLIMIT_NOFILE, &(struct rlimit){200, files.rlim_max}), 0);
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGUSR2);
    pthread_sigmask(SIG_BLOCK, &blocked, NULL);
    setenv("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC", 1);
    setenv("_JAVA_OPTIONS", "-Xmx1m", 1);
    setenv("LC_ALL", "C", 1);
    setenv("TEXGL_DUMP", "dump", 1);
    describe_process(fopen("before", "we"));
    open_screen(NULL);
    floor_checksum();
    glGetString(GL_RENDERER);
    describe_process(fopen("after", "we"));
    CHECK_EQUAL(system("diff before after && rm -r before after dump"), 0);
}

static void a_deleted_working_directory_does_no_harm(void) {
    struct stat before, after;
    CHECK(mkdir("gone", 0700) == 0 && chdir("gone") == 0 && stat(".", &before) == 0 && rmdir("../gone") == 0);
    open_screen(NULL);
    clear_to(GREEN);
    CHECK_EQUAL(pixel_at(0, 0), GREEN);
    CHECK(stat(".", &after) == 0 && after.st_ino == before.st_ino);
}

MAIN(CASE(the_c_locale_stays), CASE(a_chosen_locale_stays), CASE(handlers_stay),
     CASE(blocked_signals_wait_for_the_host), CASE(fatal_signals_end_the_host_as_usual),
     CASE(an_early_fault_handler_works), CASE(a_late_fault_handler_works),
     CASE(floating_point_modes_stay_and_change_nothing), CASE(errno_stays), CASE(the_process_is_left_as_it_was),
     CASE(a_deleted_working_directory_does_no_harm))
