package org.texgl.bridge;

import java.lang.foreign.MemorySegment;
import java.util.Map;
import java.util.TreeMap;

/** The memory that a program in another process shares for its frames and its large mapped buffers, by the addresses at which it has that. */
public final class FrameMemory {
    private final TreeMap<Long, SharedBlock> blocks = new TreeMap<>();

    /** Returns whether it has taken the block. */
    public synchronized boolean add(SharedBlock block) {
        return blocks.size() < Protocol.MOST_FRAMES
                && block.memory().byteSize() > 0
                && blocks.putIfAbsent(block.getLong(Protocol.NOTICE_ADDRESS), block) == null;
    }

    public synchronized void remove(long address) {
        SharedBlock block = blocks.remove(address);
        if (block != null) {
            block.close();
        }
    }

    public synchronized int count() {
        return blocks.size();
    }

    public synchronized MemorySegment slice(long address, long bytes) {
        Map.Entry<Long, SharedBlock> entry = blocks.floorEntry(address);
        if (entry == null) {
            throw new IllegalArgumentException("the frame's memory is not shared");
        }
        return entry.getValue().memory().asSlice(address - entry.getKey(), bytes);
    }

    public synchronized void clear() {
        while (!blocks.isEmpty()) {
            remove(blocks.firstKey());
        }
    }
}
