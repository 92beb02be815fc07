/* Prints what wgl.c should read back. */
#include "../c/support/offscreen.h"

int main(void) {
    open_screen(NULL);
    return printf("%x\n", floor_checksum()) < 0;
}
