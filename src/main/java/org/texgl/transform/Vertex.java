package org.texgl.transform;

import org.texgl.algebra.Vectors;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.Fog;
import org.texgl.fragment.state.Varying;
import org.texgl.pixel.Rgba;
import org.texgl.raster.tile.VertexStore;

/** One transformed vertex on its own, for the steps that do not work on blocks. Reused. */
public final class Vertex {
    /** In the order of {@link Varying}, but with the window position in pixels, as floats. */
    public final float[] values = new float[Varying.COUNT];

    /** The window position as the rasterizer takes it. */
    int subpixelX;

    int subpixelY;

    /** Whether the edge that starts here is on a polygon's boundary. */
    public boolean edge;

    public void load(float[] vertices, int vertex, int rows) {
        for (int row = Varying.COLOR; row < rows; row++) {
            values[row] = Varying.get(vertices, vertex, row);
        }
        values[Varying.CODES] = 0;
    }

    public void loadColors(float[] vertices, int vertex, int rows, boolean back) {
        for (int c = 0; c < 4; c++) {
            values[Varying.COLOR + c] = Varying.get(vertices, vertex, (back ? Varying.BACK_COLOR : Varying.COLOR) + c);
        }
        int secondary = back ? Varying.BACK_SECONDARY : Varying.SECONDARY;
        for (int c = 0; c < 3 && secondary + c < rows; c++) {
            values[Varying.SECONDARY + c] = Varying.get(vertices, vertex, secondary + c);
        }
        int alpha = back ? Varying.BACK_SECONDARY_ALPHA : Varying.SECONDARY_ALPHA;
        if (alpha < rows) {
            values[Varying.SECONDARY_ALPHA] = Varying.get(vertices, vertex, alpha);
        }
    }

    /** Takes the colours, fog coordinate and texture coordinates as they are given. */
    public void setUntransformed(Attributes current) {
        float[] given = current.values;
        for (int c = 0; c < 4; c++) {
            values[Varying.COLOR + c] = Rgba.clamp(given[Attributes.COLOR + c]);
        }
        for (int c = 0; c < 3; c++) {
            values[Varying.SECONDARY + c] = Rgba.clamp(given[Attributes.SECONDARY + c]);
        }
        values[Varying.FOG] = Fog.finite(given[Attributes.FOG]);
        for (int unit = 0; unit < Texturing.UNITS; unit++) {
            System.arraycopy(given, Attributes.texture(unit), values, Varying.texture(unit), 4);
        }
    }

    /** Equal values keep their bits, which may be an integer's. */
    void setBetween(Vertex from, Vertex to, double t, int firstRow, int endRow) {
        for (int i = firstRow; i < endRow; i++) {
            float start = from.values[i];
            values[i] = Float.floatToRawIntBits(start) == Float.floatToRawIntBits(to.values[i])
                    ? start
                    : (float) (start + t * ((double) to.values[i] - start));
        }
    }

    public float eyeDistance() {
        return Vectors.length(values[Varying.EYE], values[Varying.EYE + 1], values[Varying.EYE + 2]);
    }

    /** Returns where it is. */
    public int addTo(VertexStore store, int rows) {
        int vertex = store.add(values, rows);
        store.floats[vertex + Varying.X * Varying.PITCH] = Float.intBitsToFloat(subpixelX);
        store.floats[vertex + Varying.Y * Varying.PITCH] = Float.intBitsToFloat(subpixelY);
        return vertex;
    }
}
