#include "crossing.h"

#include "host.h"
#include "inside.h"
#include "lock.h"
#include "messages.h"
#include "separate.h"

#include <errno.h>
#include <stdatomic.h>
#include <string.h>
#include <strings.h>

typedef enum { UNDECIDED, INSIDE, SEPARATE, NOWHERE } Place;

static _Atomic Place place;
static Lock deciding;
static int generation;

/* UNDECIDED stands for auto. */
static Place wanted_place(void) {
    const char *setting = host_setting("TEXGL_PROCESS");
    if (setting && strcasecmp(setting, "inside") == 0)
        return INSIDE;
    if (setting && strcasecmp(setting, "separate") == 0)
        return SEPARATE;
    if (setting && strcasecmp(setting, "auto") != 0)
        texgl_complain("ignoring TEXGL_PROCESS=%s; it takes auto or inside or separate", setting);
    return UNDECIDED;
}

static Place decide(void) {
    Place wanted = wanted_place();
    if (wanted != INSIDE && separate_join())
        return SEPARATE;
    const char *unfit = NULL;
    Start start = wanted == SEPARATE ? JVM_UNFIT : inside_start(&unfit);
    if (start != JVM_UNFIT)
        return start == JVM_STARTED ? INSIDE : NOWHERE;
    if (wanted != INSIDE)
        return separate_start() ? SEPARATE : NOWHERE;
    texgl_complain("TEXGL_PROCESS=inside gives no context, as %s; set it to auto", unfit);
    return NOWHERE;
}

static void note_fork(void) {
    deciding = LOCK_FREE;
    separate_forget();
    generation++;
    place = UNDECIDED;
}

bool crossing_open(void) {
    int host_errno = errno;
    if (place == UNDECIDED) {
        if (!inside_prepare(note_fork))
            return false;
        lock_take(&deciding);
        if (place == UNDECIDED)
            place = decide();
        lock_release(&deciding);
    }
    errno = host_errno;
    return place != NOWHERE;
}

int64_t crossing_call(int32_t request, void *argument) {
    Place now = place;
    return now == INSIDE ? inside_call(request, argument) : now == SEPARATE ? separate_call(request, argument) : 0;
}

int crossing_generation(void) {
    return generation;
}

bool crossing_is_lost(void) {
    return place == SEPARATE && separate_is_lost();
}

static bool create_and_lend(Block *block, size_t bytes, bool keeps_file) {
    if (!block_create(block, bytes, true))
        return false;
    block->generation = generation;
    block->is_lent = separate_lend(block);
    if (!keeps_file || !block->is_lent)
        block_close_file(block);
    if (!block->is_lent)
        block_unmap(block);
    return block->is_lent;
}

bool frame_memory_create(Block *block, size_t bytes, bool keeps_file) {
    if (place == SEPARATE)
        return create_and_lend(block, bytes, keeps_file);
    return (keeps_file && block_create(block, bytes, true)) || block_create(block, bytes, false);
}

void frame_memory_destroy(Block *block) {
    if (block->is_lent && block->generation == generation)
        separate_recall(block);
    block_unmap(block);
}
