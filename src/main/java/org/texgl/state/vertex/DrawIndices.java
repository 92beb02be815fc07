package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.assembly.IndexRange;
import org.texgl.assembly.IndexSource;
import org.texgl.client.ArrayFetch;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** The indices of a draw, with its base vertex and the index that restarts a primitive (OpenGL 3.3, sections 2.8.1 and 2.8.3). */
final class DrawIndices implements IndexSource {
    private static final Choices TYPES = Choices.of(GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT);

    /** That of the last indices that were scanned, with the base vertex. */
    final IndexRange range = new IndexRange();
    /** What is added to each index that is read. */
    int base;

    private final VertexArrays arrays;
    private final ClientArray given;
    private final int[] some = new int[4 * Varying.BLOCK];
    private boolean hasRestarts;
    private boolean mayRestart;
    private int restart;

    DrawIndices(VertexArrays arrays) {
        this.arrays = arrays;
        given = arrays.indices;
    }

    void setType(int type) {
        int bits = Byte.SIZE << TYPES.require(false, "type", type);
        given.describe(1, type, 0);
        mayRestart = arrays.restarts() || arrays.restartsAtGreatest();
        restart = arrays.restartsAtGreatest() ? -1 >>> (Integer.SIZE - bits) : arrays.restartIndex();
    }

    void pointAt(Pointer pointer) {
        given.pointer.set(pointer);
    }

    void pointAt(long address) {
        if (given.buffer == null) {
            given.pointer.setAddress(address);
        } else {
            given.pointer.set(address);
        }
    }

    /** Checks that they can be read, and finds their range if that is needed. */
    void open(int count, int baseVertex, boolean needsRange, ArrayFetch fetch) {
        fetch.clear();
        given.resolve(0, count - 1L, 0, fetch);
        fetch.fetch(false);
        base = baseVertex;
        range.clear();
        hasRestarts = false;
        for (int done = 0, part; (needsRange || base != 0 || mayRestart) && done < count; done += part) {
            part = Math.min(some.length, count - done);
            given.readIndices(done, part, some);
            range.include(some, mayRestart ? dropRestarts(part) : part);
        }
        if (base != 0 && range.size() > 0) {
            long lowest = range.lowest() + base;
            long highest = range.highest() + base;
            if (lowest < 0 || highest >>> Integer.SIZE != 0) {
                throw GlError.invalidOperation(
                        "with basevertex {}, the indices run from {} to {}", base, lowest, highest);
            }
            range.clear();
            range.include((int) lowest);
            range.include((int) highest);
        }
    }

    private int dropRestarts(int count) {

        int kept = 0;
        for (int i = 0; i < count; i++) {
            some[kept] = some[i];
            kept += some[i] == restart ? 0 : 1;
        }
        hasRestarts |= kept < count;
        return kept;
    }

    /** Whether every index restarts. */
    boolean nameNothing() {
        return hasRestarts && range.size() <= 0;
    }

    /** Where the primitive that starts at {@code first} ends. */
    int endOfRun(int first, int count) {

        for (int done = first, part; hasRestarts && done < count; done += part) {
            part = Math.min(Integer.SIZE, count - done);
            given.readIndices(done, part, some);
            for (int i = 0; i < part; i++) {
                if (some[i] == restart) {
                    return done + i;
                }
            }
        }
        return count;
    }

    int get(int position) {
        readIndices(position, 1, some);
        return some[0];
    }

    @Override
    public void readIndices(int first, int count, int[] out) {
        given.readIndices(first, count, out);
        int added = base;
        for (int i = added == 0 ? count : 0; i < count; i++) {
            out[i] += added;
        }
    }
}
