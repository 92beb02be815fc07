#include "turns.h"

#include "bell.h"
#include "host.h"

/*
 * With a core to spare, most answers come sooner than a sleeping processor would wake. With none, spinning only keeps
 * the other side from running. So each spin that fails must be paid for by many waits that do not.
 */
enum { SPIN_NANOSECONDS = 50000, COST_OF_FAILING = 32, MOST_DEBT = 256 };

static int32_t turn_of(Channel *channel) {
    return __atomic_load_n(&channel->turn, __ATOMIC_SEQ_CST);
}

static bool is_either(int32_t turn, Side own, Side also) {
    return turn == (int32_t)own || turn == (int32_t)also;
}

void turn_pass(Channel *channel, const int64_t bells[2], Side to) {
    __atomic_store_n(&channel->turn, to, __ATOMIC_SEQ_CST);
    if (__atomic_load_n(&channel->sleeps[to], __ATOMIC_SEQ_CST))
        bell_ring(bells[to], &channel->turn);
}

void turn_release(Channel *channel) {
    __atomic_store_n(&channel->turn, SIDE_RELEASED, __ATOMIC_SEQ_CST);
}

static void relax(void) {
#if defined __x86_64__ || defined __i386__
    __builtin_ia32_pause();
#endif
}

static bool spin(Channel *channel, Side own, Side also) {
    uint32_t debt = channel->debts[own];
    for (int64_t end = debt < MOST_DEBT ? host_nanoseconds() + SPIN_NANOSECONDS : 0;
         end && !is_either(turn_of(channel), own, also) && host_nanoseconds() < end;)
        relax();
    bool has_come = is_either(turn_of(channel), own, also);
    channel->debts[own] = debt < MOST_DEBT && !has_come ? debt + COST_OF_FAILING : debt - (debt > 0);
    return has_come;
}

bool turn_await(Channel *channel, const int64_t bells[2], Side own, Side also, int milliseconds) {
    if (is_either(turn_of(channel), own, also) || spin(channel, own, also))
        return true;
    __atomic_store_n(&channel->sleeps[own], true, __ATOMIC_SEQ_CST);
    int32_t seen = turn_of(channel);
    if (!is_either(seen, own, also))
        bell_await(bells[own], &channel->turn, seen, milliseconds);
    __atomic_store_n(&channel->sleeps[own], false, __ATOMIC_SEQ_CST);
    return is_either(turn_of(channel), own, also);
}
