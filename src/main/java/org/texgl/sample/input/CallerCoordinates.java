package org.texgl.sample.input;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.client.Pointer;

/** A block's s and t, still in a caller's native memory. The commonest filters read them there, which saves two copies. */
public final class CallerCoordinates {
    private static final long NOWHERE = -1;

    public MemorySegment s = MemorySegment.NULL;
    public MemorySegment t = MemorySegment.NULL;

    /** In bytes: where the coordinates start in each segment, and the block in those. */
    private long startS;

    private long startT;
    private long block = NOWHERE;

    /** Takes the arrays of a whole call. Returns whether they are of use. */
    public boolean open(Sampling sampling, Pointer givenS, Pointer givenT) {
        MemorySegment newS = givenS.nativeMemory();
        MemorySegment newT = givenT.nativeMemory();
        if (newS == null || newT == null || !sampling.readsFromCaller()) {
            return false;
        }
        s = newS;
        t = newT;
        startS = givenS.start();
        startT = givenT.start();
        return true;
    }

    /** From this byte on, both arrays must go on for {@link Block#ROOM} floats. */
    public void selectBlock(long at) {
        block = at;
    }

    public void close() {
        s = MemorySegment.NULL;
        t = MemorySegment.NULL;
        block = NOWHERE;
    }

    /** Whether the block's s and t are here, and not in its own arrays. */
    public boolean holdsBlock() {
        return block != NOWHERE;
    }

    public long offsetOfS(int sample) {
        return startS + block + 4L * sample;
    }

    public long offsetOfT(int sample) {
        return startT + block + 4L * sample;
    }

    public void copyTo(Coordinates out, int count) {
        MemorySegment.copy(s, JAVA_FLOAT_UNALIGNED, offsetOfS(0), out.s, 0, count);
        MemorySegment.copy(t, JAVA_FLOAT_UNALIGNED, offsetOfT(0), out.t, 0, count);
    }
}
