package org.texgl.bridge;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;

/** A notice from a program, and the memory that came with it. Once it is closed, touching that memory only throws. */
public final class SharedBlock {
    private final Transport transport;

    @SuppressWarnings("MustBeClosedChecker") // close() closes it.
    private final Arena arena = Arena.ofShared();

    private final MemorySegment notice = Arena.ofAuto().allocate(Protocol.NOTICE_SIZE, Long.BYTES);

    public SharedBlock(Transport transport) {
        this.transport = transport;
    }

    /** The address of the notice. */
    public long notice() {
        return notice.address();
    }

    public int getInt(int field) {
        return notice.get(JAVA_INT, field);
    }

    public long getLong(int field) {
        return notice.get(JAVA_LONG, field);
    }

    /** Empty if none came. */
    public MemorySegment memory() {
        long mapped = getLong(Protocol.NOTICE_MAPPED);
        return MemorySegment.ofAddress(mapped)
                .reinterpret(mapped == 0 ? 0 : getLong(Protocol.NOTICE_BYTES), arena, null);
    }

    public void close() {
        arena.close();
        try {
            transport.release(notice());
        } finally {
            Reference.reachabilityFence(this);
        }
    }
}
