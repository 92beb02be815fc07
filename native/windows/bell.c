#include "bell.h"

#include <windows.h>

bool bell_create(int64_t *bell) {
    return (*bell = (intptr_t)CreateEventW(NULL, FALSE, FALSE, NULL));
}

void bell_destroy(int64_t bell) {
    if (bell)
        CloseHandle((HANDLE)(intptr_t)bell);
}

/* An event keeps a ring that came too early, so the word need not be looked at. */
void bell_await(int64_t bell, int32_t *word, int32_t value, int milliseconds) {
    (void)word, (void)value;
    WaitForSingleObject((HANDLE)(intptr_t)bell, milliseconds);
}

void bell_ring(int64_t bell, int32_t *word) {
    (void)word;
    SetEvent((HANDLE)(intptr_t)bell);
}
