/* GLX and the program's X connections: their ends, their locks and their threads. A hang fails by the time limit. */
#include "support/onscreen.h"

#include <semaphore.h>

static void draw_on_a_new_connection(void) {
    display = NULL;
    Window window = open_window(True);
    clear_to(GREEN);
    glXSwapBuffers(display, window);
    CHECK_EQUAL(shown(window, 1, 1), X_GREEN);
}

static void a_display_can_close_under_a_current_context(void) {
    for (int destroys = 0; destroys < 4; destroys++) {
        draw_on_a_new_connection();
        GLXFBConfig config = choose((int[]){GLX_DOUBLEBUFFER, False, None});
        GLXContext context = new_context(config, NULL);
        GLXPixmap pixmap =
            glXCreatePixmap(display, config, XCreatePixmap(display, DefaultRootWindow(display), SIDE, SIDE, 24), NULL);
        CHECK(glXMakeCurrent(display, pixmap, context));
        clear_to(RED);
        if (destroys & 1)
            glXDestroyPixmap(display, pixmap);
        if (destroys & 2)
            glXDestroyContext(display, context);
        XCloseDisplay(display);
    }
    draw_on_a_new_connection();
}

static void *swap_under_the_display_lock(void *unused) {
    XLockDisplay(display);
    Window window = open_window(True);
    XUnlockDisplay(display);
    for (int frame = 0; frame < 200; frame++) {
        glViewport(0, 0, SIDE, SIDE);
        clear_to(RED);
        XLockDisplay(display);
        XNoOp(display);
        glXSwapBuffers(display, window);
        XUnlockDisplay(display);
    }
    CHECK_EQUAL(pixel_at(0, 0), RED);
    return unused;
}

static void threads_can_hold_the_display_lock(void) {
    XInitThreads();
    choose(NULL);
    pthread_t other = spawn(swap_under_the_display_lock, NULL, 0);
    swap_under_the_display_lock(NULL);
    pthread_join(other, NULL);
}

static sem_t drawn, may_end;

static void *draw_and_wait(void *context) {
    open_window(False);
    clear_to(RED);
    *(GLXContext *)context = glXGetCurrentContext();
    sem_post(&drawn);
    sem_wait(&may_end);
    return NULL;
}

static void a_thread_ends_without_its_connection(void) {
    XInitThreads();
    sem_init(&drawn, 0, 0);
    sem_init(&may_end, 0, 0);
    for (int closes = 0; closes < 2; closes++) {
        GLXContext context;
        pthread_t thread = spawn(draw_and_wait, &context, 0);
        sem_wait(&drawn);
        if (closes)
            XCloseDisplay(display);
        else
            XLockDisplay(display);
        sem_post(&may_end);
        pthread_join(thread, NULL);
        if (!closes) {
            XUnlockDisplay(display);
            CHECK(glXMakeCurrent(display, open_window(False), context) && glXMakeCurrent(display, None, NULL));
        }
    }
}

MAIN(CASE(a_display_can_close_under_a_current_context), CASE(threads_can_hold_the_display_lock),
     CASE(a_thread_ends_without_its_connection))
