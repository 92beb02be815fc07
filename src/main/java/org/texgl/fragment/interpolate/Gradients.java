package org.texgl.fragment.interpolate;

import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Shape;

/**
 * A primitive's values as planes over a tile. Each plane is its value at the first pixel's centre, then its slopes in x
 * and y. All but depth are divided by w, for interpolation in perspective.
 */
public final class Gradients {

    static final float ROUNDING_ERROR = 0x1p-22f;

    public final Corners corners = new Corners();

    /** Three floats for each {@link Varying}. */
    final float[] planes = new float[3 * Varying.COUNT];

    public final DepthPlane depth = new DepthPlane();
    boolean hasOneColor;
    int color;

    /** A bit for each unit whose coordinates are divided by a q other than 1. */
    int projectiveUnits;

    /** The planes of the second and third vertices' shares. */
    private double shareB;

    private double shareBx;
    private double shareBy;
    private double shareC;
    private double shareCx;
    private double shareCy;
    private double weightB;
    private double weightC;

    /** Returns false if the triangle has no area. */
    public boolean spanTriangle(double x0, double y0, double x1, double y1, double x2, double y2) {
        double area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
        double inverse = 1 / area;
        setShares(x0, y0, (y2 - y0) * inverse, (x0 - x2) * inverse, (y0 - y1) * inverse, (x1 - x0) * inverse);
        return area != 0;
    }

    /** The same for the {@link #corners}, over the tile that begins at this pixel. */
    public boolean spanTriangle(int left, int bottom) {
        Corners v = corners;
        return spanTriangle(
                pixels(v.a, Varying.X, left),
                pixels(v.a, Varying.Y, bottom),
                pixels(v.b, Varying.X, left),
                pixels(v.b, Varying.Y, bottom),
                pixels(v.c, Varying.X, left),
                pixels(v.c, Varying.Y, bottom));
    }

    private double pixels(int vertex, int axis, int first) {
        return (Varying.bits(corners.vertices, vertex, axis) - first * Subpixel.ONE - Subpixel.HALF)
                * (1.0 / Subpixel.ONE);
    }

    /** Values change only in the direction (dx, dy), and reach the second vertex's at its end. */
    public void spanLine(double x0, double y0, double dx, double dy) {
        double inverse = 1 / (dx * dx + dy * dy);
        setShares(x0, y0, dx * inverse, dy * inverse, 0, 0);
    }

    public void spanPoint() {
        setShares(0, 0, 0, 0, 0, 0);
    }

    private void setShares(double x0, double y0, double bx, double by, double cx, double cy) {
        shareBx = bx;
        shareBy = by;
        shareB = -(bx * x0 + by * y0);
        shareCx = cx;
        shareCy = cy;
        shareC = -(cx * x0 + cy * y0);
    }

    /** Gives the planes of the shares, from the box's corner. */
    void fitShares(Rect box, PrimitiveTable table, int column) {
        float[] out = table.floats;
        out[PrimitiveTable.SLOPE_BX + column] = (float) shareBx;
        out[PrimitiveTable.SLOPE_BY + column] = (float) shareBy;
        out[PrimitiveTable.SLOPE_CX + column] = (float) shareCx;
        out[PrimitiveTable.SLOPE_CY + column] = (float) shareCy;
        out[PrimitiveTable.SHARE_B + column] = (float) (shareB + box.left * shareBx + box.bottom * shareBy);
        out[PrimitiveTable.SHARE_C + column] = (float) (shareC + box.left * shareCx + box.bottom * shareCy);
        table.origins[column] = box.bottom * Tile.SIDE + box.left;
    }

    public void fitDepth(FramebufferFormat format) {
        Corners v = corners;
        double z = v.get(v.a, Varying.Z);
        double toB = v.get(v.b, Varying.Z) - z;
        double toC = v.get(v.c, Varying.Z) - z;
        depth.set(
                v.firstDepth() + toB * shareB + toC * shareC,
                toB * shareBx + toC * shareCx,
                toB * shareBy + toC * shareCy,
                v.boundedOffset());
        depth.aim(format, Tile.MERGED);
    }

    @NotInlined
    public void fitShading(DrawState state) {
        Corners v = corners;
        float inverseW = v.get(v.a, Varying.INVERSE_W);
        double w = 1.0 / inverseW;
        weightB = v.get(v.b, Varying.INVERSE_W) == inverseW ? 1 : v.get(v.b, Varying.INVERSE_W) * w;
        weightC = v.get(v.c, Varying.INVERSE_W) == inverseW ? 1 : v.get(v.c, Varying.INVERSE_W) * w;
        store(Varying.INVERSE_W, 1, weightB - 1, weightC - 1);
        if (state.showsPrimary) {
            fitColor();
        }
        for (int i = 0; state.colorSum && i < 3; i++) {
            fit(Varying.SECONDARY + i, v.secondaryRow() + i, v.colorA, v.colorB, v.colorC, 255);
        }
        if (state.fog.isOn()) {
            fit(Varying.FOG);
        }
        projectiveUnits = 0;
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            fitUnit(Integer.numberOfTrailingZeros(rest), state.units[Integer.numberOfTrailingZeros(rest)].sampling);
        }
    }

    private void fitUnit(int unit, Sampling sampling) {
        int s = Varying.texture(unit);
        fitCoordinate(s);
        fitCoordinate(s + 1);
        if (sampling.shadow != null) {
            fit(s + 2);
        } else if (sampling.needsR()) {
            fitCoordinate(s + 2);
        }
        if ((constant(s + 3) != 1 || !isConstant(s + 3)) && sampling.chain().shape != Shape.CUBE) {
            projectiveUnits |= 1 << unit;
            fit(s + 3);
        }
    }

    /**
     * Rounding would scatter the pixels that lie exactly on texel edges, as in a sprite at half size, to both sides. A
     * nudge the size of that error, and at most a subpixel, gives them all the texel that begins there.
     */
    private void fitCoordinate(int row) {
        fit(row);
        Corners v = corners;
        float size = larger(Math.abs(v.get(v.a, row)), larger(Math.abs(v.get(v.b, row)), Math.abs(v.get(v.c, row))))
                * ROUNDING_ERROR;
        float step = (Math.abs(planes[3 * row + 1]) + Math.abs(planes[3 * row + 2])) * (1f / Subpixel.ONE);
        planes[3 * row] += size < step ? size : step;
    }

    /** Math.max spends time on NaN. */
    private static float larger(float x, float y) {
        return x > y ? x : y;
    }

    /** A value that does not vary must not be interpolated, or perspective would round it to either side of a texel edge. */
    boolean isConstant(int row) {
        Corners v = corners;
        return v.get(v.a, row) == v.get(v.b, row) && v.get(v.a, row) == v.get(v.c, row);
    }

    float constant(int row) {
        return corners.get(corners.a, row);
    }

    private void fitColor() {
        Corners v = corners;
        int red = v.colorRow();
        int differences = 0;
        for (int row = red; row < red + 4; row++) {
            int bits = Varying.bits(v.vertices, v.colorA, row);
            differences |=
                    (bits ^ Varying.bits(v.vertices, v.colorB, row)) | (bits ^ Varying.bits(v.vertices, v.colorC, row));
        }
        hasOneColor = differences == 0;
        if (hasOneColor) {
            color = Rgba.of(
                    v.get(v.colorA, red), v.get(v.colorA, red + 1), v.get(v.colorA, red + 2), v.get(v.colorA, red + 3));
            return;
        }
        for (int i = 0; i < 4; i++) {
            fit(Varying.COLOR + i, red + i, v.colorA, v.colorB, v.colorC, 255);
        }
    }

    private void fit(int row) {
        fit(row, row, corners.a, corners.b, corners.c, 1);
    }

    private void fit(int plane, int row, int a, int b, int c, double scale) {
        double start = corners.get(a, row);
        store(
                plane,
                start * scale,
                (corners.get(b, row) * weightB - start) * scale,
                (corners.get(c, row) * weightC - start) * scale);
    }

    private void store(int plane, double start, double toB, double toC) {
        planes[3 * plane] = (float) (start + toB * shareB + toC * shareC);
        planes[3 * plane + 1] = (float) (toB * shareBx + toC * shareCx);
        planes[3 * plane + 2] = (float) (toB * shareBy + toC * shareCy);
    }
}
