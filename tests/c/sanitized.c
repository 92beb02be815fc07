/*
 * It is built with -fsanitize=address, and ends with a leak check. Each thread has a block of the JVM's thread-local
 * storage, and with so many, one lies where the sanitizer of GCC 12 would misread it.
 */
#include "support/offscreen.h"
#include "support/process.h"

#include <semaphore.h>

enum { THREADS = 130 };

static sem_t has_drawn;

static void *draw_and_stay(void *unused) {
    Offscreen *screen = open_screen(NULL);
    clear_to(GREEN);
    CHECK_EQUAL(pixel_at(0, 0), GREEN);
    close_screen(screen);
    sem_post(&has_drawn);
    pause();
    return unused;
}

int main(void) {
    sem_init(&has_drawn, 0, 0);
    for (int i = 0; i < THREADS; i++) {
        spawn(draw_and_stay, NULL, 0);
        sem_wait(&has_drawn);
    }
    return 0;
}
