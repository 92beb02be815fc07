package org.texgl.geometry;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.Varying;

/** Runs of vertices that a display list holds. Equal vertices are stored once. It never changes. */
public final class Mesh implements VertexSource, IndexSource {
    private final int attributes;

    /** By attribute and component, a value for each vertex. */
    private final float[][] columns;

    private final int vertexCount;
    private final int[] indices;
    private final PrimitiveMode[] modes;
    private final int[] ends;

    /** The values that it leaves current, and a bit for each of those. */
    private final float[] lastValues;

    private final int lastAttributes;

    Mesh(
            int attributes,
            float[][] columns,
            int vertexCount,
            int[] indices,
            PrimitiveMode[] modes,
            int[] ends,
            Attributes last) {
        this.attributes = attributes;
        this.columns = columns;
        this.vertexCount = vertexCount;
        this.indices = indices;
        this.modes = modes;
        this.ends = ends;
        lastValues = last.values.clone();
        lastAttributes = last.given;
    }

    public void draw(GeometryStage geometry) {
        if (vertexCount > 0) {
            geometry.begin(this, 0, vertexCount);
            for (int run = 0, start = 0; run < modes.length; start = ends[run++]) {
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
    public void read(int attribute, int @Nullable [] elements, int first, int count, float[] rows, int at) {
        for (int c = 0; c < Attributes.components(attribute); c++) {
            float[] column = columns[attribute + c];
            if (elements == null) {
                System.arraycopy(column, first, rows, at + c * Varying.PITCH, count);
            } else {
                for (int i = 0; i < count; i++) {
                    rows[at + c * Varying.PITCH + i] = column[elements[first + i]];
                }
            }
        }
    }

    @Override
    public void readIndices(int first, int count, int[] out) {
        System.arraycopy(indices, first, out, 0, count);
    }
}
