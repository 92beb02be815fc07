/* texgl-renderer.exe, which serves the one program that started it. */
#include "bell.h"
#include "door.h"
#include "jvm.h"
#include "messages.h"
#include "serve.h"

#include <stdio.h>
#include <string.h>
#include <windows.h>

static HANDLE from_program, to_program;

static void end(void) {
    TerminateProcess(GetCurrentProcess(), 0);
}

int64_t door_accept(void) {
    static int given;
    return given++ ? -1 : 0;
}

bool door_receive(int64_t connection, Notice *notice) {
    (void)connection;
    for (DWORD done = 0, part; done < sizeof *notice; done += part)
        if (!ReadFile(from_program, (char *)notice + done, sizeof *notice - done, &part, NULL) || !part)
            end();
    HANDLE section = (HANDLE)notice->section;
    notice->mapped = section ? (intptr_t)MapViewOfFile(section, FILE_MAP_WRITE, 0, 0, notice->bytes) : 0;
    if (section)
        CloseHandle(section);
    return true;
}

bool door_reply(int64_t connection, bool is_accepted) {
    (void)connection;
    return WriteFile(to_program, &(char){is_accepted}, 1, &(DWORD){0}, NULL);
}

void door_hang_up(int64_t connection) {
    (void)connection;
    end();
}

void door_release(Notice *notice) {
    if (notice->mapped)
        UnmapViewOfFile((void *)notice->mapped);
    bell_destroy(notice->bells[SIDE_PROGRAM]);
    bell_destroy(notice->bells[SIDE_RENDERER]);
    *notice = (Notice){0};
}

static DWORD WINAPI serve(void *unused) {
    (void)unused;
    if (serve_prepare()) {
        serve_programs(false);
        Sleep(INFINITE);
    }
    door_receive(0, &(Notice){0});
    return door_reply(0, false);
}

int main(int count, char **arguments) {
    if (count != 2 || strcmp(arguments[1], "--serve") != 0) {
        texgl_complain("opengl32.dll starts this program; keep the two together");
        return 2;
    }
    from_program = GetStdHandle(STD_INPUT_HANDLE);
    /* Whatever Java prints must not be taken for an answer. */
    HANDLE self = GetCurrentProcess();
    DuplicateHandle(self, GetStdHandle(STD_OUTPUT_HANDLE), self, &to_program, 0, FALSE, DUPLICATE_SAME_ACCESS);
    if (!freopen("NUL", "w", stdout))
        return 1;
    SetStdHandle(STD_OUTPUT_HANDLE, GetStdHandle(STD_ERROR_HANDLE));
    WaitForSingleObject(CreateThread(NULL, JVM_STACK_BYTES, serve, NULL, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL),
                        INFINITE);
    return 1;
}
