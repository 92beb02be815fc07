package org.texgl.assembly;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.Varying;
import org.texgl.simd.NotInlined;
import org.texgl.transform.Attributes;
import org.texgl.transform.Bounds;
import org.texgl.transform.VertexSource;

/** Runs of vertices that a display list holds. Equal vertices are stored once. It never changes. */
public final class Mesh implements VertexSource, IndexSource {
    /** What it takes of the heap. */
    static final int OBJECT_BYTES = 512;

    static final int RUN_BYTES = 12;

    private final int attributes;

    /** For each component of its attributes, a value for each vertex. The indices follow. */
    private final MemorySegment memory;

    private final int vertexCount;
    private final long indicesAt;
    private final Bounds bounds;
    private final PrimitiveMode[] modes;
    private final int[] ends;
    private final boolean hasOnlyTriangles;

    /** The values that it leaves current, and a bit for each of those. */
    private final float[] lastValues;

    private final int lastAttributes;

    Mesh(
            int attributes,
            MemorySegment memory,
            int vertexCount,
            Bounds bounds,
            PrimitiveMode[] modes,
            int[] ends,
            Attributes last) {
        this.bounds = bounds;
        this.attributes = attributes;
        this.memory = memory;
        this.vertexCount = vertexCount;
        indicesAt = columnOf(Attributes.SIZE);
        this.modes = modes;
        this.ends = ends;
        boolean areTriangles = true;
        for (PrimitiveMode mode : modes) {
            areTriangles &= mode.corners() == 3;
        }
        hasOnlyTriangles = areTriangles;
        lastValues = last.values.clone();
        lastAttributes = last.given;
    }

    /** Where the values of an attribute's first component are. */
    private long columnOf(int attribute) {
        int before = 0;
        for (int rest = attributes & (Attributes.bit(attribute) - 1); rest != 0; rest &= rest - 1) {
            before += Attributes.components(Attributes.first(rest));
        }
        return (long) Float.BYTES * vertexCount * before;
    }

    public void draw(GeometryStage geometry) {
        Bounds.Place place = geometry.tally.countsPrimitives || geometry.tally.recorder != null
                ? Bounds.Place.ACROSS
                : bounds.locate(geometry.vertexState);
        if (vertexCount > 0 && place != Bounds.Place.OUTSIDE) {
            geometry.begin(this, 0, vertexCount, hasOnlyTriangles && place == Bounds.Place.INSIDE);
            for (int run = 0, start = 0; run < modes.length; start = ends[run++]) {
                geometry.restartNumbers();
                geometry.add(modes[run], this, start, ends[run] - start);
            }
            geometry.end();
        }
        for (int rest = lastAttributes; rest != 0; rest &= rest - 1) {
            System.arraycopy(lastValues, Attributes.first(rest), geometry.current.values, Attributes.first(rest), 4);
        }
    }

    @Override
    public int attributes() {
        return attributes;
    }

    @Override
    @NotInlined
    public void read(int attribute, int @Nullable [] elements, int first, int count, float[] rows, int at) {
        long column = columnOf(attribute);
        for (int c = 0; c < Attributes.components(attribute); c++, column += (long) Float.BYTES * vertexCount) {
            if (elements == null) {
                MemorySegment.copy(
                        memory, JAVA_FLOAT, column + (long) Float.BYTES * first, rows, at + c * Varying.PITCH, count);
            } else {
                for (int i = 0; i < count; i++) {
                    rows[at + c * Varying.PITCH + i] =
                            memory.get(JAVA_FLOAT, column + (long) Float.BYTES * elements[first + i]);
                }
            }
        }
    }

    @Override
    public void readIndices(int first, int count, int[] out) {
        MemorySegment.copy(memory, JAVA_INT, indicesAt + (long) Integer.BYTES * first, out, 0, count);
    }
}
