#include "tasks.h"

#include "host.h"

#include <GL/gl.h>
#include <stdlib.h>
#include <string.h>

static void call_back(GLDEBUGPROC function, const char *given, GLsizei length) {
    Callback call;
    memcpy(&call, given, sizeof call);
    function(call.numbers[0], call.numbers[1], call.numbers[2], call.numbers[3], length, given + sizeof call,
             (void *)(uintptr_t)call.user_data);
}

static void share(ClientTask *task, bool (*lend)(const Block *)) {
    Block *block = malloc(sizeof *block);
    bool is_made = block && block_create(block, (size_t)task->bytes, true);
    bool is_lent = is_made && lend(block);
    if (is_made)
        block_close_file(block);
    task->address = is_lent ? (uintptr_t)block->address : 0;
    task->offset = (int64_t)(uintptr_t)block;
    if (is_made && !is_lent)
        block_unmap(block);
    if (!is_lent)
        free(block);
}

static void run(ClientTask *task, char *shared, bool (*lend)(const Block *), void (*recall)(const Block *)) {
    char *own = (char *)(uintptr_t)task->address;
    size_t bytes = (size_t)task->bytes;
    switch ((Task)task->kind) {
    case TASK_READ:
        memcpy(shared + task->offset, own, bytes);
        break;
    case TASK_READ_TEXT:
        memccpy(shared + task->offset, own, 0, bytes);
        break;
    case TASK_WRITE:
        memcpy(own, shared + task->offset, bytes);
        break;
    case TASK_WRITE_BITS:
        *own = (char)((*own & ~task->offset) | (task->bytes & task->offset));
        break;
    case TASK_ALLOCATE:
        task->address = (int64_t)bytes == task->bytes ? (uintptr_t)malloc(bytes ? bytes : 1) : 0;
        break;
    case TASK_FREE:
        free(own);
        break;
    case TASK_SHARE:
        share(task, lend);
        break;
    case TASK_UNSHARE:
        recall((Block *)own);
        block_unmap((Block *)own);
        free(own);
        break;
    case TASK_PRINT:
        host_print(shared + task->offset);
        break;
    case TASK_CALL_BACK:
        call_back((GLDEBUGPROC)own, shared + task->offset, (GLsizei)bytes);
        break;
    }
}

/* A callback is always the last, and may fork, so the channel is not touched after it. */
void tasks_run(Channel *channel, bool (*lend)(const Block *), void (*recall)(const Block *)) {
    for (int i = 0, count = channel->task_count; i < count; i++)
        run(&channel->tasks[i], (char *)channel, lend, recall);
}
