/* The DLL's start, and the way from any thread into Java. */
#include "wgl.h"

#include "host.h"
#include "inside.h"

/* Where the process block keeps the address of the loader's lock. */
enum { LOADER_LOCK_OFFSET = sizeof(void *) == 8 ? 0x110 : 0xA0 };

NTSYSAPI void *NTAPI RtlGetCurrentPeb(void);

CRITICAL_SECTION wgl_lock;

/* The thread's queue, whether it has a context, and whether it was we who attached it. */
static DWORD queue_slot, kept_slot, attached_slot;

/* This runs under the loader lock, so it never touches the JVM. */
BOOL WINAPI DllMain(HINSTANCE library, DWORD reason, void *reserved) {
    (void)library, (void)reserved;
    if (reason != DLL_PROCESS_ATTACH)
        return TRUE;
    InitializeCriticalSection(&wgl_lock);
    queue_slot = TlsAlloc();
    kept_slot = TlsAlloc();
    attached_slot = TlsAlloc();
    return queue_slot != TLS_OUT_OF_INDEXES && kept_slot != TLS_OUT_OF_INDEXES && attached_slot != TLS_OUT_OF_INDEXES;
}

static bool holds_loader_lock(void) {
    const CRITICAL_SECTION *lock = *(CRITICAL_SECTION **)((char *)RtlGetCurrentPeb() + LOADER_LOCK_OFFSET);
    return lock && (uintptr_t)lock->OwningThread == GetCurrentThreadId();
}

bool inside_prepare(void (*in_child)(void)) {
    (void)in_child;
    if (holds_loader_lock()) {
        texgl_complain("the JVM cannot start while a DLL is being loaded; create the first context outside DllMain");
        return false;
    }
    /* A JVM cannot be unloaded, so neither can the library that knows of one. */
    HMODULE pinned;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                       (const char *)&queue_slot, &pinned);
    return true;
}

static DWORD WINAPI start_jvm(void *result) {
    *(Start *)result = jvm_start(NULL);
    return 0;
}

Start inside_start(const char **unfit) {
    *unfit = sizeof(void *) == 8 ? OLD_JVM : "the program is 32-bit, and no Java 22 is";
    if (sizeof(void *) < 8)
        return JVM_UNFIT;
    Start started = JVM_FAILED;
    HANDLE thread = CreateThread(NULL, JVM_STACK_BYTES, start_jvm, &started, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
    if (thread) {
        WaitForSingleObject(thread, INFINITE);
        CloseHandle(thread);
    }
    return started;
}

/* A thread's end is announced under the loader lock, too late to detach; so it is attached only while it has a context.
 */
static void detach_if_idle(void) {
    if (!TlsGetValue(kept_slot) && TlsGetValue(attached_slot) && !holds_loader_lock()) {
        jvm_detach();
        TlsSetValue(attached_slot, NULL);
    }
}

int64_t inside_call(int32_t request, void *argument) {
    /* At exit the JVM's threads have been killed, and a call could wait for them for ever. */
    if (host_is_exiting())
        return 0;
    Attachment attachment = TlsGetValue(attached_slot) ? ATTACH_NOT_NEEDED : jvm_attach();
    if (attachment == ATTACH_DONE)
        TlsSetValue(attached_slot, &attached_slot);
    int64_t result = attachment == ATTACH_FAILED ? 0 : jvm_call(request, argument);
    detach_if_idle();
    return result;
}

Queue *texgl_queue(void) {
    return TlsGetValue(queue_slot);
}

void texgl_set_queue(Queue *queue) {
    TlsSetValue(queue_slot, queue);
}

void inside_keep_thread(void (*at_its_end)(void)) {
    TlsSetValue(kept_slot, at_its_end);
    if (!host_is_exiting())
        detach_if_idle();
}
