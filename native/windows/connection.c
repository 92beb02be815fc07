/* The renderer's standard input and output are pipes from and to the program. */
#include "connection.h"

#include "host.h"

#include <stdlib.h>
#include <windows.h>

static HANDLE renderer, to_renderer, from_renderer;

/* There is no shared renderer on Windows. */
/* Windows has no forks. */
bool connection_join_family(void) {
    return false;
}

void connection_forget(void) {
    connection_close();
}

bool connection_has_ended_renderer(void) {
    return false;
}

bool connection_join_shared(void) {
    return false;
}

static void close_handle(HANDLE *handle) {
    if (*handle)
        CloseHandle(*handle);
    *handle = NULL;
}

/* It inherits these handles, of which the last may be null, and no others. */
static HANDLE start(const char *path, HANDLE streams[3]) {
    STARTUPINFOEXA startup = {.StartupInfo = {.cb = sizeof startup,
                                              .dwFlags = STARTF_USESTDHANDLES,
                                              .hStdInput = streams[0],
                                              .hStdOutput = streams[1],
                                              .hStdError = streams[2]}};
    PROCESS_INFORMATION process = {0};
    SIZE_T bytes = 0;
    char line[] = RENDERER_PROGRAM " --serve";
    InitializeProcThreadAttributeList(NULL, 1, 0, &bytes);
    if ((startup.lpAttributeList = malloc(bytes)) &&
        InitializeProcThreadAttributeList(startup.lpAttributeList, 1, 0, &bytes)) {
        if (UpdateProcThreadAttribute(startup.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, streams,
                                      (streams[2] ? 3 : 2) * sizeof *streams, NULL, NULL) &&
            CreateProcessA(path, line, NULL, NULL, TRUE, CREATE_NO_WINDOW | EXTENDED_STARTUPINFO_PRESENT, NULL, NULL,
                           &startup.StartupInfo, &process))
            CloseHandle(process.hThread);
        DeleteProcThreadAttributeList(startup.lpAttributeList);
    }
    free(startup.lpAttributeList);
    return process.hProcess;
}

bool connection_spawn(const char *path) {
    HANDLE streams[3] = {0}, self = GetCurrentProcess(), errors = GetStdHandle(STD_ERROR_HANDLE);
    if (errors && errors != INVALID_HANDLE_VALUE &&
        !DuplicateHandle(self, errors, self, &streams[2], 0, TRUE, DUPLICATE_SAME_ACCESS))
        streams[2] = NULL;
    if (CreatePipe(&streams[0], &to_renderer, NULL, 0) && CreatePipe(&from_renderer, &streams[1], NULL, 0) &&
        SetHandleInformation(streams[0], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) &&
        SetHandleInformation(streams[1], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT))
        renderer = start(path, streams);
    for (int i = 0; i < 3; i++)
        close_handle(&streams[i]);
    return renderer;
}

/* Returns the renderer's handle to the same, or 0. */
static int64_t hand_over(intptr_t handle) {
    HANDLE theirs;
    return DuplicateHandle(GetCurrentProcess(), (HANDLE)handle, renderer, &theirs, 0, FALSE, DUPLICATE_SAME_ACCESS)
               ? (intptr_t)theirs
               : 0;
}

Reply connection_send(Notice notice, const Block *block, const int64_t *bells) {
    notice.section = block ? hand_over(block->file) : 0;
    for (int side = 0; bells && side < 2; side++)
        notice.bells[side] = hand_over((intptr_t)bells[side]);
    char answer;
    DWORD length;
    if (!WriteFile(to_renderer, &notice, sizeof notice, &length, NULL) ||
        !ReadFile(from_renderer, &answer, 1, &length, NULL) || length != 1)
        return REPLY_NONE;
    return answer ? REPLY_ACCEPTED : REPLY_REFUSED;
}

bool connection_is_alive(void) {
    return WaitForSingleObject(renderer, 0) == WAIT_TIMEOUT;
}

void connection_close(void) {
    close_handle(&to_renderer);
    close_handle(&from_renderer);
    close_handle(&renderer);
}
