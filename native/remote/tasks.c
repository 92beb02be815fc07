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

static void run(ClientTask *task, char *shared) {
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
    case TASK_PRINT:
        host_print(shared + task->offset);
        break;
    case TASK_CALL_BACK:
        call_back((GLDEBUGPROC)own, shared + task->offset, (GLsizei)bytes);
        break;
    }
}

/* A callback is always the last, and may fork, so the channel is not touched after it. */
void tasks_run(Channel *channel) {
    for (int i = 0, count = channel->task_count; i < count; i++)
        run(&channel->tasks[i], (char *)channel);
}
