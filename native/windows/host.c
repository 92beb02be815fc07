/* Files, settings and clocks on Windows. */
#include "host.h"

#include "messages.h"
#include "short_names.h"

#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

bool host_own_directory(char path[PATH_ROOM]) {
    HMODULE library = NULL;
    wchar_t wide[PATH_ROOM];
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       (const void *)host_own_directory, &library);
    DWORD length = GetModuleFileNameW(library, wide, PATH_ROOM);
    wchar_t *last = length > 0 && length < PATH_ROOM ? wcsrchr(wide, L'\\') : NULL;
    if (!last)
        return false;
    *last = 0;
    if (short_name_of(wide, path))
        return true;
    texgl_complain("Java cannot name the directory %s, which is outside the ANSI code page and has no short name; move "
                   "the program, or give the directory a short name with fsutil",
                   path);
    return false;
}

const char *host_setting(const char *name) {
    static char home[PATH_ROOM];
    const wchar_t *wide = strcmp(name, "JAVA_HOME") == 0         ? _wgetenv(L"JAVA_HOME")
                          : strcmp(name, "TEXGL_JAVA_HOME") == 0 ? _wgetenv(L"TEXGL_JAVA_HOME")
                                                                 : NULL;
    const char *value = wide && short_name_of(wide, home) ? home : getenv(name);
    return value && *value ? value : NULL;
}

bool host_setting_for_renderer(const char *name, bool is_path, char out[PATH_ROOM]) {
    wchar_t wide_name[64], full[PATH_ROOM];
    const wchar_t *value = MultiByteToWideChar(CP_ACP, 0, name, -1, wide_name, 64) ? _wgetenv(wide_name) : NULL;
    return value && *value &&
           WideCharToMultiByte(CP_UTF8, 0, is_path && _wfullpath(full, value, PATH_ROOM) ? full : value, -1, out,
                               PATH_ROOM, NULL, NULL);
}

NTSYSAPI BOOLEAN NTAPI RtlDllShutdownInProgress(void);

bool host_is_exiting(void) {
    return RtlDllShutdownInProgress();
}

static const wchar_t *const HIDDEN[] = {L"JAVA_TOOL_OPTIONS", L"_JAVA_OPTIONS"};
static wchar_t *hidden_values[sizeof HIDDEN / sizeof *HIDDEN];

/* The JVM reads its own C library's copy of the environment, which is not ours. */
static void set_for_jvm(const wchar_t *name, const wchar_t *value) {
    HMODULE runtime = GetModuleHandleW(L"ucrtbase.dll");
    int (*put)(const wchar_t *, const wchar_t *) = runtime ? (void *)GetProcAddress(runtime, "_wputenv_s") : NULL;
    if (put)
        put(name, value);
}

void host_lend_environment(void) {
    for (size_t i = 0; i < sizeof HIDDEN / sizeof *HIDDEN; i++) {
        DWORD room = GetEnvironmentVariableW(HIDDEN[i], NULL, 0);
        hidden_values[i] = room ? calloc(room, sizeof(wchar_t)) : NULL;
        if (hidden_values[i] && GetEnvironmentVariableW(HIDDEN[i], hidden_values[i], room))
            set_for_jvm(HIDDEN[i], L"");
    }
}

void host_restore_environment(void) {
    for (size_t i = 0; i < sizeof HIDDEN / sizeof *HIDDEN; i++) {
        if (hidden_values[i])
            set_for_jvm(HIDDEN[i], hidden_values[i]);
        free(hidden_values[i]);
    }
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
    if (library && wcslen(wide) + wcslen(L"\\java.dll") < PATH_ROOM)
        short_names_keep_in(wcscat(wide, L"\\java.dll"));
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

void host_await(_Atomic int32_t *word, int32_t value) {
    WaitOnAddress((void *)word, &value, sizeof value, INFINITE);
}

void host_wake(_Atomic int32_t *word) {
    WakeByAddressSingle((void *)word);
}

void host_trim_heap(void) {
    HeapCompact(GetProcessHeap(), 0);
}

const char *host_advise_on_limits(void) {
    return NULL;
}

const char *host_advise_on_memory(int64_t heap_bytes) {
    (void)heap_bytes;
    return NULL;
}

/* No package for Windows ships a start-up cache. */
bool host_cached_copy(const char *file, const char *directory, int64_t time, char out[PATH_ROOM]) {
    (void)file, (void)directory, (void)time, (void)out;
    return false;
}
