#include "bell.h"

#include <linux/futex.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

bool bell_create(int64_t *bell) {
    *bell = 0;
    return true;
}

void bell_destroy(int64_t bell) {
    (void)bell;
}

void bell_await(int64_t bell, int32_t *word, int32_t value, int milliseconds) {
    (void)bell;
    syscall(SYS_futex, word, FUTEX_WAIT, value,
            &(struct timespec){milliseconds / 1000, milliseconds % 1000 * 1000000L});
}

/* The other side may not have woken yet from a sleep that is over, and must not be given the only wake-up. */
void bell_ring(int64_t bell, int32_t *word) {
    (void)bell;
    syscall(SYS_futex, word, FUTEX_WAKE, INT32_MAX);
}
