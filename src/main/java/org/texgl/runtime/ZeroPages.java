package org.texgl.runtime;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.Consumer;

/**
 * Large blocks from C's calloc, whose pages cost no time or memory until they are touched; an arena zeroes them all at
 * once. Many programs never touch their stencil buffer, or our copy of their image.
 */
final class ZeroPages implements Consumer<MemorySegment> {
    /** A smaller block would not get pages of its own. */
    private static final long LEAST_BYTES = 1 << 17;

    private static volatile boolean isOffered;

    private final long address;

    private ZeroPages(long address) {
        this.address = address;
    }

    /** Called through JNI by a C library that has registered the two functions. */
    static void offer() {
        isOffered = true;
    }

    private static native long calloc(long bytes);

    private static native void free(long address);

    /** As {@link Arena#allocate(long, long)} does. */
    static MemorySegment allocate(Arena arena, long bytes, int alignment) {
        long address =
                isOffered && bytes >= LEAST_BYTES && bytes < Long.MAX_VALUE - alignment ? calloc(bytes + alignment) : 0;
        if (address == 0) {
            return arena.allocate(bytes, alignment);
        }
        return MemorySegment.ofAddress((address + alignment) & -alignment)
                .reinterpret(bytes, arena, new ZeroPages(address));
    }

    /** The arena is closing. */
    @Override
    public void accept(MemorySegment block) {
        free(address);
    }
}
