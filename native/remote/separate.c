#include "separate.h"

#include "bell.h"
#include "connection.h"
#include "tasks.h"
#include "host.h"
#include "locate.h"
#include "lock.h"
#include "messages.h"
#include "turns.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { PATIENCE_MILLISECONDS = 100 };

/* A channel is made when all those before it are in use, and is kept. */
typedef struct {
    atomic_bool is_taken;
    Block block;
    int64_t bells[2];
} Line;

static Line lines[MOST_CHANNELS];
static Lock sending;
static atomic_bool is_lost;

/* Threads that find no line wait here, the first on `returns` and the others behind it. */
static Lock queueing;
static _Atomic int32_t returns;
static atomic_bool has_queue;

bool separate_is_lost(void) {
    return is_lost;
}

static void note_loss(void) {
    if (!atomic_exchange(&is_lost, true) && !connection_has_ended_renderer())
        texgl_complain("the renderer's process has ended; GL calls do nothing from now on");
}

static Reply announce(News news, const Block *block, const int64_t *bells) {
    Notice notice = {.mark = BUILD_MARK,
                     .news = news,
                     .address_bytes = sizeof(void *),
                     .address = (uintptr_t)block->address,
                     .bytes = block->bytes};
    if (host_is_exiting())
        return REPLY_REFUSED;
    int host_errno = errno;
    lock_take(&sending);
    Reply reply = is_lost ? REPLY_REFUSED : connection_send(notice, news == NEWS_RECALL ? NULL : block, bells);
    lock_release(&sending);
    errno = host_errno;
    return reply;
}

static bool is_accepted(Reply reply) {
    if (reply == REPLY_NONE)
        note_loss();
    return reply == REPLY_ACCEPTED;
}

/* The renderer has another working directory, so the dump's is given in full. */
static void put_settings(char *out) {
    for (const char *const *name = JAVA_SETTINGS; *name; name++) {
        char text[PATH_ROOM];
        if (host_setting_for_renderer(*name, strcmp(*name, "TEXGL_DUMP") == 0, text))
            out += sprintf(out, "%s=%s", *name, text) + 1;
    }
}

static Reply open_line(Line *line) {
    if (!block_create(&line->block, sizeof(Channel), true)) {
        if (line == lines)
            texgl_complain_of_limits("cannot make the memory to share with a renderer");
        return REPLY_REFUSED;
    }
    put_settings((char *)((Channel *)line->block.address)->outbox);
    Reply reply = bell_create(&line->bells[0]) && bell_create(&line->bells[1])
                      ? announce(NEWS_CHANNEL, &line->block, line->bells)
                      : REPLY_REFUSED;
    block_close_file(&line->block);
    if (reply != REPLY_ACCEPTED) {
        for (int side = 0; side < 2; side++) {
            bell_destroy(line->bells[side]);
            line->bells[side] = 0;
        }
        block_unmap(&line->block);
    }
    return reply;
}

bool separate_join(void) {
    if (connection_join_shared() && open_line(lines) == REPLY_ACCEPTED)
        return true;
    connection_close();
    if (host_setting(SHARED_RENDERER))
        texgl_explain("the shared renderer cannot be reached, so this program gets a JVM of its own");
    if (connection_join_family() && open_line(lines) == REPLY_ACCEPTED)
        return true;
    connection_close();
    return false;
}

bool separate_start(void) {
    /* The thread may have little stack. */
    static char directory[PATH_ROOM], path[PATH_ROOM + 32];
    bool found = host_own_directory(directory);
    snprintf(path, sizeof path, "%s/" RENDERER_PROGRAM, directory);
    if (!found || access(path, F_OK) != 0) {
        texgl_complain("%s is missing; keep " RENDERER_PROGRAM " beside the library", path);
        return false;
    }
#ifdef _WIN32
    /* The program's own standard error is not always one that the renderer can have. */
    if (!locate_java((char[PATH_ROOM]){0}))
        return false;
#endif
    /* A renderer that cannot start its JVM says why, and refuses. */
    Reply reply = connection_spawn(path) ? open_line(lines) : REPLY_NONE;
    if (reply == REPLY_NONE) {
        const char *advice = host_advise_on_limits();
        texgl_complain("%s did not start; %s", path, advice ? advice : "check that it can be run");
    }
    if (reply != REPLY_ACCEPTED)
        connection_close();
    return reply == REPLY_ACCEPTED;
}

static void return_line(Line *line) {
    line->is_taken = false;
    if (has_queue) {
        returns++;
        host_wake(&returns);
    }
}

static Line *find_line(void) {
    for (Line *line = lines; line < lines + MOST_CHANNELS; line++) {
        if (atomic_exchange(&line->is_taken, true))
            continue;
        if (line->block.address || is_accepted(open_line(line)))
            return line;
        line->is_taken = false;
        break;
    }
    return NULL;
}

/* The first line always exists, so whoever has it will return it. */
static Line *await_line(void) {
    Line *line = NULL;
    lock_take(&queueing);
    has_queue = true;
    for (int32_t seen = returns; !is_lost && !(line = find_line()); seen = returns)
        host_await(&returns, seen);
    has_queue = false;
    lock_release(&queueing);
    return line;
}

/* Waits if no more can be made. Null if the renderer is lost. */
static Line *take_line(void) {
    /* The thread's last call may still be waiting there to be ended. */
    static __thread Line *last;
    if (is_lost || host_is_exiting())
        return NULL;
    if (last && !atomic_exchange(&last->is_taken, true)) {
        if (last->block.address)
            return last;
        return_line(last);
    }
    Line *line = has_queue ? NULL : find_line();
    return last = line ? line : await_line();
}

/* A callback may fork, and the child must not go on with the call. */
static int forks;

/* Passes the turn back and forth until the call is over, and returns whether there is a result. */
static bool converse(Line *line) {
    Channel *channel = line->block.address;
    int generation = forks;
    Sequel sequel;
    do {
        turn_pass(channel, line->bells, SIDE_RENDERER);
        while (!turn_await(channel, line->bells, SIDE_PROGRAM, SIDE_PROGRAM, PATIENCE_MILLISECONDS)) {
            if (!connection_is_alive()) {
                note_loss();
                return false;
            }
        }
        sequel = channel->sequel;
        tasks_run(channel, separate_lend, separate_recall);
        if (generation != forks)
            return false;
    } while (sequel == SEQUEL_PASS_BACK);
    if (sequel == SEQUEL_LEAVE)
        turn_release(channel);
    return sequel == SEQUEL_TAKE_RESULT;
}

static int64_t drain(Line *line, Mailbox *own) {
    Channel *channel = line->block.address;
    Mailbox *shared = &channel->mailbox;
    shared->handle = own->handle;
    shared->start = 0;
    shared->end = own->end - own->start;
    shared->front_changed = false;
    memcpy(shared->words, own->words + own->start, shared->end * sizeof *own->words);
    if (!converse(line))
        return 0;
    own->watched = shared->watched;
    own->awaits_image = shared->awaits_image;
    own->has_stale_image = shared->has_stale_image;
    if (shared->front_changed)
        own->front_changed = true;
    return channel->result;
}

static int64_t ask(Line *line, const int64_t *arguments) {
    Channel *channel = line->block.address;
    memcpy(channel->arguments, arguments, sizeof channel->arguments);
    return converse(line) ? channel->result : 0;
}

int64_t separate_call(int32_t request, void *argument) {
    int host_errno = errno;
    int64_t result = 0;
    Line *line = take_line();
    if (line) {
        ((Channel *)line->block.address)->request = request;
        result = request == REQUEST_DRAIN ? drain(line, argument) : ask(line, argument);
        return_line(line);
    }
    errno = host_errno;
    return result;
}

bool separate_lend(const Block *block) {
    return is_accepted(announce(NEWS_FRAME, block, NULL));
}

void separate_recall(const Block *block) {
    is_accepted(announce(NEWS_RECALL, block, NULL));
}

void separate_forget(void) {
    forks++;
    connection_forget();
    for (Line *line = lines; line < lines + MOST_CHANNELS; line++) {
        block_unmap(&line->block);
        line->is_taken = false;
    }
    sending = queueing = LOCK_FREE;
    has_queue = is_lost = false;
}
