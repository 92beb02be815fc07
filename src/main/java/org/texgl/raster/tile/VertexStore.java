package org.texgl.raster.tile;

import java.util.Arrays;
import org.texgl.fragment.state.Varying;

/** Transformed vertices, in blocks whose rows {@link Varying} lays out. Small draws share a block. */
public final class VertexStore {
    public float[] floats = new float[0];

    private int end;
    private int block;
    private int blockRows;
    private int column = Varying.BLOCK;

    public static int floatsFor(int vertices, int rows) {
        return Math.ceilDiv(vertices, Varying.BLOCK) * rows * Varying.PITCH;
    }

    /** Where vertex {@code index} is, of those that were reserved together. */
    public static int locate(int first, int rows, int index) {
        return first + index + (index >> 8) * (rows * Varying.PITCH - Varying.BLOCK);
    }

    public int used() {
        return end;
    }

    /** Returns where the first is. This may replace {@link #floats} with a copy. */
    public int reserve(int vertices, int rows) {
        if (rows <= blockRows && column + vertices <= Varying.BLOCK) {
            column += vertices;
            return block + column - vertices;
        }
        int first = end;
        end += floatsFor(vertices, rows);
        if (end > floats.length) {
            floats = Arrays.copyOf(floats, end + end / 2);
        }
        block = end - rows * Varying.PITCH;
        blockRows = rows;
        column = (vertices - 1) % Varying.BLOCK + 1;
        return first;
    }

    /** Adds a vertex whose values lie side by side. */
    public int add(float[] values, int rows) {
        int vertex = reserve(1, rows);
        for (int row = 0; row < rows; row++) {
            floats[vertex + row * Varying.PITCH] = values[row];
        }
        return vertex;
    }

    public void clear() {
        end = 0;
        column = Varying.BLOCK;
    }
}
