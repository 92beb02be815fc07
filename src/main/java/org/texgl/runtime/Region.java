package org.texgl.runtime;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/**
 * Pieces of memory that are freed together, under the current program's budget. The first few small ones are on the heap,
 * as freeing an off-heap block makes every thread of the JVM stop for a moment.
 */
public final class Region {
    private static final int MOST_ON_HEAP = 1 << 14;
    private static final int LARGEST_SHARED_BLOCK = 1 << 20;
    private static final int SEGMENT_BYTES = 64;

    private final Budget budget = Program.current().budget;
    private final HeapShare.Claim claim = new HeapShare.Claim(budget.heap);
    private final List<Memory> blocks = new ArrayList<>();
    private MemorySegment rest = MemorySegment.NULL;
    private long size;
    private long onHeap;

    /** It is aligned for a long. */
    public MemorySegment allocate(long bytes) {
        long padded = Math.ceilDiv(Math.min(bytes, Long.MAX_VALUE / 2), Long.BYTES) * Long.BYTES;
        MemorySegment piece;
        if (size + padded < MOST_ON_HEAP) {
            count(SEGMENT_BYTES + padded);
            piece = MemorySegment.ofArray(new long[(int) padded / Long.BYTES]);
        } else {
            count(SEGMENT_BYTES);
            piece = padded > rest.byteSize() ? addBlock(padded) : rest;
            rest = piece.asSlice(padded);
        }
        size += padded;
        return piece.asSlice(0, bytes);
    }

    /** Blocks grow with the region, so that they are few and waste little. */
    private MemorySegment addBlock(long bytes) {
        Memory block = new Memory(budget, Math.max(bytes, Math.min(size, LARGEST_SHARED_BLOCK)));
        try {
            blocks.add(block);
        } catch (OutOfMemoryError e) {
            block.free();
            throw e;
        }
        return block.segment();
    }

    /** Counts what its owner keeps on the heap beside it. */
    public void count(long heapBytes) {
        budget.charge(heapBytes);
        onHeap += heapBytes;
        claim.add(heapBytes);
    }

    /** Leaves it empty. */
    public void free() {
        while (!blocks.isEmpty()) {
            blocks.removeLast().free();
        }
        budget.charge(-onHeap);
        claim.set(0);
        rest = MemorySegment.NULL;
        size = 0;
        onHeap = 0;
    }
}
