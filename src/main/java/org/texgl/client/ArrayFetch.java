package org.texgl.client;

import java.lang.foreign.MemorySegment;
import org.texgl.runtime.Link;
import org.texgl.runtime.Program;

/** {@link Pointer#require} for parts of several arrays. Those of another process come at once, and once where they overlap. */
public final class ArrayFetch {
    /** In the order of the addresses at which their parts begin. */
    private final Pointer[] pointers;

    private final long[] starts;
    private final long[] ends;
    private int count;

    public ArrayFetch(int most) {
        pointers = new Pointer[most];
        starts = new long[most];
        ends = new long[most];
    }

    public void clear() {
        count = 0;
    }

    /** The offsets are in bytes. */
    public void add(Pointer pointer, long from, long end) {
        if (pointer.check(end).isRemote()) {
            int at = count++;
            for (; at > 0 && starts[at - 1] > pointer.address() + from; at--) {
                pointers[at] = pointers[at - 1];
                starts[at] = starts[at - 1];
                ends[at] = ends[at - 1];
            }
            pointers[at] = pointer;
            starts[at] = pointer.address() + from;
            ends[at] = pointer.address() + end;
        }
    }

    /** See {@link Link#awaitLastReads} for {@code isLast}. */
    public void fetch(boolean isLast) {
        if (count == 0) {
            return;
        }
        Link link = Program.requireLink();
        for (int first = 0, next; first < count; first = next) {
            long end = ends[first];
            for (next = first + 1; next < count && starts[next] <= end; next++) {
                end = Math.max(end, ends[next]);
            }
            MemorySegment copy = link.room(end - starts[first]);
            link.read(starts[first], copy, 0, copy.byteSize());
            for (int i = first; i < next; i++) {
                pointers[i].see(copy, pointers[i].address() - starts[first]);
            }
        }
        if (isLast) {
            link.awaitLastReads();
        } else {
            link.awaitReads();
        }
    }
}
