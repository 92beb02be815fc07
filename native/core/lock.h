/* A lock on which waiting threads sleep. All zeros is a free one, which a fork's child may so make of any. */
#ifndef TEXGL_LOCK_H
#define TEXGL_LOCK_H

#include "host.h"

typedef _Atomic int32_t Lock;

enum { LOCK_FREE, LOCK_HELD, LOCK_WANTED };

static inline void lock_take(Lock *lock) {
    if (atomic_compare_exchange_strong(lock, &(int32_t){LOCK_FREE}, LOCK_HELD))
        return;
    while (atomic_exchange(lock, LOCK_WANTED) != LOCK_FREE)
        host_await(lock, LOCK_WANTED);
}

static inline void lock_release(Lock *lock) {
    if (atomic_exchange(lock, LOCK_FREE) == LOCK_WANTED)
        host_wake(lock);
}

#endif
