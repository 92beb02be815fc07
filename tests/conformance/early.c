/* A DLL that asks for a context while it is being loaded, and so holds the loader lock. */
#include <windows.h>

__declspec(dllexport) HGLRC context_from_dllmain = INVALID_HANDLE_VALUE;

BOOL WINAPI DllMain(HINSTANCE library, DWORD reason, void *reserved) {
    (void)library, (void)reserved;
    if (reason == DLL_PROCESS_ATTACH)
        context_from_dllmain = wglCreateContext(GetDC(FindWindowA("test", NULL)));
    return TRUE;
}
