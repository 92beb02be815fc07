#include "short_names.h"

static bool were_needed;

static bool narrow(const wchar_t *path, char out[PATH_ROOM]) {
    BOOL lossy = FALSE;
    bool is_utf8 = GetACP() == CP_UTF8;
    return WideCharToMultiByte(CP_ACP, is_utf8 ? 0 : WC_NO_BEST_FIT_CHARS, path, -1, out, PATH_ROOM, NULL,
                               is_utf8 ? NULL : &lossy) &&
           !lossy;
}

static bool is_ansi(const wchar_t *path) {
    char unused[PATH_ROOM];
    return narrow(path, unused);
}

bool short_name_of(const wchar_t *path, char out[PATH_ROOM]) {
    if (narrow(path, out))
        return true;
    were_needed = true;
    wchar_t short_path[PATH_ROOM];
    DWORD length = GetShortPathNameW(path, short_path, PATH_ROOM);
    return length > 0 && length < PATH_ROOM && narrow(short_path, out);
}

static HANDLE WINAPI find_first_file(const wchar_t *name, WIN32_FIND_DATAW *found) {
    HANDLE search = FindFirstFileW(name, found);
    if (search != INVALID_HANDLE_VALUE && found->cAlternateFileName[0] && !is_ansi(found->cFileName))
        wcscpy(found->cFileName, found->cAlternateFileName);
    return search;
}

static DWORD WINAPI final_path(HANDLE file, wchar_t *path, DWORD room, DWORD flags) {
    DWORD length = GetFinalPathNameByHandleW(file, path, room, flags);
    wchar_t short_path[PATH_ROOM];
    DWORD shorter = length > 0 && length < room && !is_ansi(path) ? GetShortPathNameW(path, short_path, PATH_ROOM) : 0;
    if (shorter == 0 || shorter >= room || shorter >= PATH_ROOM)
        return shorter >= room && shorter < PATH_ROOM ? shorter + 1 : length;
    wcscpy(path, short_path);
    return shorter;
}

static void replace_import(char *module, const char *name, void *replacement) {
    const IMAGE_NT_HEADERS *headers = (const void *)(module + ((const IMAGE_DOS_HEADER *)module)->e_lfanew);
    const IMAGE_IMPORT_DESCRIPTOR *from =
        (const void *)(module + headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress);
    for (; from->Name; from++) {
        const IMAGE_THUNK_DATA *entry = (const void *)(module + from->OriginalFirstThunk);
        for (void **slot = (void **)(module + from->FirstThunk); entry->u1.AddressOfData; entry++, slot++) {
            DWORD protection;
            if (!IMAGE_SNAP_BY_ORDINAL(entry->u1.Ordinal) &&
                strcmp((const char *)((const IMAGE_IMPORT_BY_NAME *)(module + entry->u1.AddressOfData))->Name, name) ==
                    0 &&
                VirtualProtect(slot, sizeof *slot, PAGE_READWRITE, &protection)) {
                *slot = replacement;
                VirtualProtect(slot, sizeof *slot, protection, &protection);
            }
        }
    }
}

void short_names_keep_in(const wchar_t *java_library) {
    HMODULE library =
        were_needed ? LoadLibraryExW(java_library, NULL, LOAD_LIBRARY_SEARCH_USER_DIRS | LOAD_LIBRARY_SEARCH_SYSTEM32)
                    : NULL;
    if (library) {
        replace_import((char *)library, "FindFirstFileW", find_first_file);
        replace_import((char *)library, "GetFinalPathNameByHandleW", final_path);
    }
}
