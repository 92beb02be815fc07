package org.texgl.runtime;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.function.Consumer;

/**
 * The C library's heap, in a JVM that we started. Pages from calloc cost no time or memory until they are touched, where
 * an arena zeroes them all at once. Many programs never touch their stencil buffer, or our copy of their image.
 */
final class CHeap implements Consumer<MemorySegment> {
    /** A smaller block would not get pages of its own. */
    private static final long LEAST_BYTES = 1 << 17;

    private final long address;

    private CHeap(long address) {
        this.address = address;
    }

    private static native long calloc(long bytes);

    private static native void free(long address);

    /** Gives the free pages back to the system. */
    static native void trim();

    /** As {@link Arena#allocate(long, long)} does. */
    static MemorySegment allocate(Arena arena, long bytes, int alignment) {
        boolean suits = Collector.ownsJvm() && bytes >= LEAST_BYTES && bytes < Long.MAX_VALUE - alignment;
        long address = suits ? calloc(bytes + alignment) : 0;
        if (address == 0) {
            return arena.allocate(bytes, alignment);
        }
        return MemorySegment.ofAddress((address + alignment) & -alignment)
                .reinterpret(bytes, arena, new CHeap(address));
    }

    /** The arena is closing. */
    @Override
    public void accept(MemorySegment block) {
        free(address);
    }
}
