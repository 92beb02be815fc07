package org.texgl.assembly;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texgl.runtime.Region;
import org.texgl.transform.Attributes;
import org.texgl.transform.Bounds;

/** Gathers runs of vertices into a {@link Mesh}. They all have the same attributes of their own. */
public final class MeshBuilder {
    private final int attributes;

    /** Where each of a vertex's floats is among the {@link Attributes}. */
    private final int[] places;

    /** The vertices' bits, one vertex after another. */
    private int[] bits;

    private int vertexCount;

    /** An open hash table of each vertex's number plus one. */
    private int[] table = new int[16];

    private int[] indices = new int[16];
    private int indexCount;
    private final List<PrimitiveMode> modes = new ArrayList<>();
    private int[] ends = new int[4];

    public MeshBuilder(int attributes) {
        this.attributes = attributes | Attributes.bit(Attributes.POSITION);
        int[] all = new int[Attributes.SIZE];
        int count = 0;
        for (int rest = this.attributes; rest != 0; rest &= rest - 1) {
            for (int c = 0; c < Attributes.components(Attributes.first(rest)); c++) {
                all[count++] = Attributes.first(rest) + c;
            }
        }
        places = Arrays.copyOf(all, count);
        bits = new int[4 * count];
    }

    /** The most that a builder takes for so many vertices, with the arrays that it has outgrown. */
    public static long heapBytes(int attributes, long vertices) {
        return vertices * Integer.BYTES * (16L * Integer.bitCount(attributes) + 32);
    }

    /** Its position is among the values. */
    public void addVertex(float[] values) {
        int at = vertexCount * places.length;
        if (at == bits.length) {
            bits = Arrays.copyOf(bits, 2 * at);
        }
        for (int i = 0; i < places.length; i++) {
            bits[at + i] = Float.floatToRawIntBits(values[places[i]]);
        }
        int slot = find(vertexCount);
        if (table[slot] == 0) {
            table[slot] = ++vertexCount;
        }
        if (indexCount == indices.length) {
            indices = Arrays.copyOf(indices, 2 * indexCount);
        }
        indices[indexCount++] = table[slot] - 1;
        if (2 * vertexCount > table.length) {
            table = new int[4 * table.length];
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                table[find(vertex)] = vertex + 1;
            }
        }
    }

    /** The slot of an equal vertex, or the free one where this belongs. */
    private int find(int vertex) {
        int size = places.length;
        int hash = 0;
        for (int i = vertex * size; i < (vertex + 1) * size; i++) {
            hash = (Integer.rotateLeft(hash, 13) ^ bits[i]) * 0x9E3779B9;
        }
        int slot = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
        while (table[slot] != 0
                && !Arrays.equals(
                        bits, vertex * size, (vertex + 1) * size, bits, (table[slot] - 1) * size, table[slot] * size)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    public void endRun(PrimitiveMode mode) {
        if (modes.size() == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        ends[modes.size()] = indexCount;
        modes.add(mode);
    }

    /** The mesh leaves current the values that {@code last} was given. */
    public Mesh build(Attributes last, Region region) {
        MemorySegment memory = region.allocate(Integer.BYTES * ((long) places.length * vertexCount + indexCount));
        int[] column = new int[vertexCount];
        Bounds bounds = new Bounds();
        for (int i = 0; i < 4 * vertexCount; i++) {
            bounds.include(i % 4, Float.intBitsToFloat(bits[i / 4 * places.length + i % 4]));
        }
        long at = 0;
        for (int i = 0; i < places.length; i++, at += (long) Integer.BYTES * vertexCount) {
            for (int vertex = 0; vertex < vertexCount; vertex++) {
                column[vertex] = bits[vertex * places.length + i];
            }
            MemorySegment.copy(column, 0, memory, JAVA_INT, at, vertexCount);
        }
        MemorySegment.copy(indices, 0, memory, JAVA_INT, at, indexCount);
        region.count(Mesh.OBJECT_BYTES + (long) Mesh.RUN_BYTES * modes.size());
        return new Mesh(
                attributes,
                memory,
                vertexCount,
                bounds,
                modes.toArray(new PrimitiveMode[0]),
                Arrays.copyOf(ends, modes.size()),
                last);
    }
}
