/* Files, settings, clocks and threads on Windows. */
#include "wgl.h"

#include "host.h"
#include "locate.h"

#include <stdio.h>
#include <stdlib.h>

/* Where the 64-bit process block keeps the address of the loader's lock. */
enum { LOADER_LOCK_OFFSET = 0x110, JVM_STACK_BYTES = 8 << 20 };

NTSYSAPI void *NTAPI RtlGetCurrentPeb(void);
NTSYSAPI BOOLEAN NTAPI RtlDllShutdownInProgress(void);

CRITICAL_SECTION wgl_lock;

static HINSTANCE this_library;
/* The thread's queue, and whether it was we who attached the thread. */
static DWORD queue_slot, attached_slot;
static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
static bool started;

/* This runs under the loader lock, so it never touches the JVM. */
BOOL WINAPI DllMain(HINSTANCE library, DWORD reason, void *reserved) {
    (void)reserved;
    if (reason != DLL_PROCESS_ATTACH)
        return TRUE;
    this_library = library;
    InitializeCriticalSection(&wgl_lock);
    queue_slot = TlsAlloc();
    attached_slot = TlsAlloc();
    return queue_slot != TLS_OUT_OF_INDEXES && attached_slot != TLS_OUT_OF_INDEXES;
}

static bool holds_loader_lock(void) {
    const CRITICAL_SECTION *lock = *(CRITICAL_SECTION **)((char *)RtlGetCurrentPeb() + LOADER_LOCK_OFFSET);
    return lock && (uintptr_t)lock->OwningThread == GetCurrentThreadId();
}

static DWORD WINAPI start_jvm(void *unused) {
    (void)unused;
    started = jvm_start();
    return 0;
}

static BOOL CALLBACK start_on_own_thread(INIT_ONCE *unused_once, void *unused_argument, void **unused_result) {
    (void)unused_once, (void)unused_argument, (void)unused_result;
    /* A JVM cannot be unloaded, so neither can the library that knows of it. */
    HMODULE pinned;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, (const char *)&once,
                       &pinned);
    HANDLE thread = CreateThread(NULL, JVM_STACK_BYTES, start_jvm, NULL, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (thread) {
        WaitForSingleObject(thread, INFINITE);
        CloseHandle(thread);
    }
    return TRUE;
}

bool host_start(void) {
    if (!started && holds_loader_lock()) {
        texgl_complain("the JVM cannot start while a DLL is being loaded; create the first context outside DllMain");
        return false;
    }
    return InitOnceExecuteOnce(&once, start_on_own_thread, NULL, NULL) && started;
}

/* A thread's end is announced under the loader lock, too late to detach; so it is attached only while it has a context.
 */
static void detach_if_idle(void) {
    if (!texgl_queue() && TlsGetValue(attached_slot) && !holds_loader_lock()) {
        jvm_detach();
        TlsSetValue(attached_slot, NULL);
    }
}

int64_t host_cross(int32_t request, void *argument) {
    /* At exit the JVM's threads have been killed, and a call could wait for them for ever. */
    if (RtlDllShutdownInProgress())
        return 0;
    Attachment attachment = TlsGetValue(attached_slot) ? ATTACH_NOT_NEEDED : jvm_attach();
    if (attachment == ATTACH_DONE)
        TlsSetValue(attached_slot, &once);
    int64_t result = attachment == ATTACH_FAILED ? 0 : jvm_call(request, argument);
    detach_if_idle();
    return result;
}

Queue *texgl_queue(void) {
    return TlsGetValue(queue_slot);
}

void host_set_queue(Queue *queue) {
    TlsSetValue(queue_slot, queue);
    if (!RtlDllShutdownInProgress())
        detach_if_idle();
}

bool host_own_directory(char path[PATH_ROOM]) {
    DWORD length = GetModuleFileNameA(this_library, path, PATH_ROOM);
    char *last = length > 0 && length < PATH_ROOM ? strrchr(path, '\\') : NULL;
    if (last)
        *last = 0;
    return last;
}

const char *host_setting(const char *name) {
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

bool host_is_setuid(void) {
    return false;
}

int64_t host_address_limit(void) {
    return 0;
}

/* By its full path, and with its dependencies from its own runtime or the system: never the current directory. */
static HMODULE load_jvm(const char *home) {
    char given[2 * PATH_ROOM], path[PATH_ROOM];
    wchar_t wide[PATH_ROOM];
    snprintf(given, sizeof given, "%s/bin", home);
    if (!host_real_path(given, path) || !MultiByteToWideChar(CP_ACP, 0, path, -1, wide, PATH_ROOM))
        return NULL;
    DLL_DIRECTORY_COOKIE directory = AddDllDirectory(wide);
    snprintf(given, sizeof given, "%s/" JVM_LIBRARY, home);
    HMODULE library = host_real_path(given, path)
                          ? LoadLibraryExA(path, NULL, LOAD_LIBRARY_SEARCH_USER_DIRS | LOAD_LIBRARY_SEARCH_SYSTEM32)
                          : NULL;
    if (directory)
        RemoveDllDirectory(directory);
    return library;
}

void *host_jvm_function(const char *home, const char *name) {
    HMODULE library = home ? load_jvm(home) : GetModuleHandleA("jvm.dll");
    return library ? (void *)GetProcAddress(library, name) : NULL;
}

bool host_real_path(const char *path, char out[PATH_ROOM]) {
    DWORD length = GetFullPathNameA(path, PATH_ROOM, out, NULL);
    return length > 0 && length < PATH_ROOM && GetFileAttributesA(out) != INVALID_FILE_ATTRIBUTES;
}

/* A program with no console can still be watched with a debugger. */
void host_print(const char *message) {
    fputs(message, stderr);
    fflush(stderr);
    OutputDebugStringA(message);
}

int64_t host_nanoseconds(void) {
    LARGE_INTEGER now, frequency;
    QueryPerformanceCounter(&now);
    QueryPerformanceFrequency(&frequency);
    return now.QuadPart / frequency.QuadPart * SECOND + now.QuadPart % frequency.QuadPart * SECOND / frequency.QuadPart;
}

void host_sleep(int64_t nanoseconds) {
    Sleep((DWORD)(nanoseconds / (SECOND / 1000)));
}
