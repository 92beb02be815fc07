/* Threads of every kind can draw, and leave nothing behind. */
#include "support/offscreen.h"

#include <semaphore.h>
#include <ucontext.h>

static uint32_t expected;

static void *draw_and_compare(void *unused) {
    Offscreen *screen = open_screen(NULL);
    for (int frame = 0; frame < 4; frame++)
        CHECK_EQUAL(floor_checksum(), expected);
    close_screen(screen);
    return unused;
}

static void sixteen_draw_at_once(void) {
    open_screen(NULL);
    expected = floor_checksum();
    pthread_t threads[16];
    for (int i = 0; i < COUNT(threads); i++)
        threads[i] = spawn(draw_and_compare, NULL, 0);
    for (int i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], NULL);
}

static void *call_a_list_that_calls_itself(void *unused) {
    Offscreen *screen = open_screen(NULL);
    glNewList(1, GL_COMPILE);
    glCallList(1);
    clear_to(GREEN);
    glEndList();
    glCallList(1);
    CHECK_EQUAL(pixel_at(0, 0), GREEN);
    close_screen(screen);
    return unused;
}

static void small_stacks_suffice(void) {
    for (size_t kib = PTHREAD_STACK_MIN > 32 << 10 ? PTHREAD_STACK_MIN >> 10 : 32; kib <= 512; kib += 48)
        pthread_join(spawn(call_a_list_that_calls_itself, NULL, kib << 10), NULL);
}

static void coroutine(void) {
    CHECK_EQUAL(floor_checksum(), expected);
    expected = 0;
}

static void coroutines_can_draw(void) {
#ifdef __SANITIZE_ADDRESS__
    exit(SKIPPED);
#endif
    static char stack[64 << 10];
    static ucontext_t here, there;
    open_screen(NULL);
    expected = floor_checksum();
    getcontext(&there);
    there.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
    there.uc_link = &here;
    makecontext(&there, coroutine, 0);
    swapcontext(&here, &there);
    CHECK_EQUAL(expected, 0);
}

static int descend(int kib) {
    volatile char frame[1024];
    frame[0] = 1;
    return kib == 0 ? (int)(pixel_at(0, 0) == GREEN) : descend(kib - 1) * frame[0];
}

static void the_main_thread_keeps_its_stack(void) {
    open_screen(NULL);
    clear_to(GREEN);
    CHECK_EQUAL(descend(5000), 1);
}

/* Odd threads end with their context still current. */
static void *use_once(void *odd) {
    Offscreen *screen = open_screen(NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 128, 128, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glRectf(-1, -1, -0.9f, -0.9f);
    CHECK_EQUAL(pixel_at(0, 0), WHITE);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    if (odd)
        return screen;
    close_screen(screen);
    return NULL;
}

static void come_and_go(int count) {
    for (long i = 0; i < count; i++) {
        void *left;
        pthread_join(spawn(use_once, (void *)(i % 2), 0), &left);
        if (left)
            close_screen(left);
    }
}

/*
 * The small heap and budget turn a leak in Java into a failure. C2 is off, as it takes tens of megabytes for a while at
 * times that no one can foresee, and would hide a leak of that size.
 */
static void thousands_come_and_go(void) {
    skip_if_emulated();
    setenv("TEXGL_MEMORY_MB", "4", 1);
    setenv("TEXGL_JAVA_OPTIONS", "-Xms24m -Xmx24m -XX:+AlwaysPreTouch -XX:TieredStopAtLevel=1", 1);
    come_and_go(1000);
    long threads = process_status("Threads:"), resident = process_status("VmRSS:");
    come_and_go(5000);
    CHECK(process_status("Threads:") < threads + sysconf(_SC_NPROCESSORS_ONLN) + 4);
#ifdef __SANITIZE_ADDRESS__
    /* It holds freed memory back. */
    resident += 1 << 20;
#endif
    CHECK(process_status("VmRSS:") < resident + (5 << 10));
}

static void *continue_drawing(void *screen) {
    use(screen);
    CHECK_EQUAL(textured_color(), RED);
    plain_texture(2, BLUE);
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    return NULL;
}

static void a_context_moves_between_threads(void) {
    Offscreen *screen = open_screen(NULL);
    plain_texture(1, RED);
    CHECK(OSMesaMakeCurrent(NULL, NULL, 0, 0, 0));
    pthread_join(spawn(continue_drawing, screen, 0), NULL);
    use(screen);
    CHECK_EQUAL(textured_color(), BLUE);
}

static void *delete_shared(void *first) {
    Offscreen *screen = open_screen(first);
    CHECK(glIsTexture(1));
    glDeleteTextures(1, (GLuint[]){1});
    close_screen(screen);
    return NULL;
}

static void a_deleted_texture_stays_where_it_is_bound(void) {
    Offscreen *screen = open_screen(NULL);
    plain_texture(1, RED);
    pthread_join(spawn(delete_shared, screen, 0), NULL);
    CHECK(!glIsTexture(1));
    CHECK_EQUAL(textured_color(), RED);
    glBindTexture(GL_TEXTURE_2D, 1);
    CHECK_EQUAL(textured_color(), WHITE);
}

static void *redefine_and_draw(void *first) {
    Offscreen *screen = open_screen(first);
    for (int i = 0; i < 300; i++) {
        plain_texture(1, i % 2 ? RED : BLUE);
        uint32_t color = textured_color();
        CHECK(color == RED || color == BLUE);
        if (i % 7 == 0)
            glDeleteTextures(1, (GLuint[]){1});
    }
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    close_screen(screen);
    return NULL;
}

static void threads_race_for_one_texture(void) {
    Offscreen *screen = open_screen(NULL);
    pthread_t threads[4];
    for (int i = 0; i < COUNT(threads); i++)
        threads[i] = spawn(redefine_and_draw, screen, 0);
    for (int i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], NULL);
}

static sem_t ready, go_on;

__attribute__((constructor)) static void make_semaphores(void) {
    sem_init(&ready, 0, 0);
    sem_init(&go_on, 0, 0);
}

static void *hand_over(void *screen) {
    use(screen);
    glFinish();
    sem_post(&ready);
    sem_wait(&go_on);
    return NULL;
}

static void a_thread_that_ends_leaves_the_new_owner_alone(void) {
    Offscreen *screen = open_screen(NULL);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 1, 1, 1);
    for (int frame = 0; frame < 20; frame++) {
        pthread_t thread = spawn(hand_over, screen, 0);
        sem_wait(&ready);
        use(screen);
        clear_to(0);
        sem_post(&go_on);
        for (int i = 0; i < 64 * 64; i++)
            glRectf(i % 64 / 32.0f - 1, i / 64 / 32.0f - 1, (i % 64 + 1) / 32.0f - 1, (i / 64 + 1) / 32.0f - 1);
        glFinish();
        pthread_join(thread, NULL);
        for (int i = 0; i < SIDE * SIDE; i++)
            CHECK_EQUAL(screen->pixels[i], 0x01010101);
    }
}

static Offscreen *loaders_screen;

static void *load_and_wait(void *sharing) {
    loaders_screen = open_screen(sharing);
    glBindTexture(GL_TEXTURE_2D, 7);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (uint32_t[]){GREEN, GREEN});
    glNewList(3, GL_COMPILE);
    glEndList();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    sem_post(&ready);
    sem_wait(&go_on);
    return NULL;
}

static void check_what_was_loaded(void) {
    glBindTexture(GL_TEXTURE_2D, 7);
    CHECK_EQUAL(textured_color(), GREEN);
    CHECK(glIsList(3));
}

static void a_loader_thread_need_not_flush(void) {
    spawn(load_and_wait, open_screen(NULL), 0);
    sem_wait(&ready);
    check_what_was_loaded();
}

static void objects_from_before_the_sharing_are_seen(void) {
    spawn(load_and_wait, NULL, 0);
    sem_wait(&ready);
    open_screen(loaders_screen);
    check_what_was_loaded();
}

MAIN(CASE(sixteen_draw_at_once), CASE(small_stacks_suffice), CASE(coroutines_can_draw),
     CASE(the_main_thread_keeps_its_stack), CASE(thousands_come_and_go), CASE(a_context_moves_between_threads),
     CASE(a_deleted_texture_stays_where_it_is_bound), CASE(threads_race_for_one_texture),
     CASE(a_thread_that_ends_leaves_the_new_owner_alone), CASE(a_loader_thread_need_not_flush),
     CASE(objects_from_before_the_sharing_are_seen))
