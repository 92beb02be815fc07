package org.texgl.fragment;

import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Sampling;
import org.texgl.texture.Shape;

/**
 * A primitive's values as planes over a tile. Each plane is its value at the first pixel's centre, then its slopes in x
 * and y. All but depth are divided by w, for interpolation in perspective.
 */
public final class Gradients {
    /** Depth is interpolated in ints of this many bits, which leaves room for values outside [0, 1]. */
    static final int DEPTH_BITS = 29;

    private static final float ROUNDING_ERROR = 0x1p-22f;

    /** Three floats for each {@link Varying}. */
    final float[] planes = new float[3 * Varying.COUNT];

    int depth;
    int depthSlopeX;
    int depthSlopeY;
    int depthShift;
    boolean hasOneColor;
    int color;
    /** A bit for each unit whose coordinates are divided by a q other than 1. */
    int projectiveUnits;

    private float[] values = planes;
    private int a;
    private int b;
    private int c;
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

    public void useVertices(float[] floats, int first, int second, int third) {
        values = floats;
        a = first;
        b = second;
        c = third;
    }

    void fitDepth(FramebufferFormat format, float offset) {
        depthShift = DEPTH_BITS - format.depthBits();
        double scale = (double) format.depthMax() * (1 << depthShift);
        double z = values[a + Varying.Z];
        double toB = (values[b + Varying.Z] - z) * scale;
        double toC = (values[c + Varying.Z] - z) * scale;
        double shifted = z + Math.max(-1, Math.min(1, offset));
        // Sums may wrap on the way from the tile's corner; they are right where the primitive is.
        depth = (int) (long) Math.floor(shifted * scale + toB * shareB + toC * shareC + (1 << (depthShift - 1)));
        depthSlopeX = (int) (long) Math.rint(toB * shareBx + toC * shareCx);
        depthSlopeY = (int) (long) Math.rint(toB * shareBy + toC * shareCy);
    }

    int depthAt(int pixel) {
        int z = depth + (pixel & (Tile.SIDE - 1)) * depthSlopeX + (pixel >> Tile.SHIFT) * depthSlopeY;
        return Math.min(Math.max(z, 0), (1 << DEPTH_BITS) - 1) >> depthShift;
    }

    void fitShading(DrawState state) {
        double w = 1.0 / values[a + Varying.INVERSE_W];
        weightB =
                values[b + Varying.INVERSE_W] == values[a + Varying.INVERSE_W] ? 1 : values[b + Varying.INVERSE_W] * w;
        weightC =
                values[c + Varying.INVERSE_W] == values[a + Varying.INVERSE_W] ? 1 : values[c + Varying.INVERSE_W] * w;
        store(Varying.INVERSE_W, 1, weightB - 1, weightC - 1);
        fitColor();
        if (state.colorSum) {
            fit(Varying.SECONDARY, 3, 255);
        }
        if (state.fog.form != Fog.Form.OFF) {
            fit(Varying.FOG, 1, 1);
        }
        projectiveUnits = 0;
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            Sampling sampling = state.units[unit].sampling;
            int q = Varying.texture(unit) + 3;
            fitCoordinates(Varying.texture(unit), sampling.needsR() ? 3 : 2, sampling.shadow == null);
            if ((values[a + q] != 1 || !isConstant(q)) && sampling.chain().shape != Shape.CUBE) {
                projectiveUnits |= 1 << unit;
                fit(q, 1, 1);
            }
        }
    }

    /**
     * Rounding would scatter the pixels that lie exactly on texel edges, as in a sprite at half size, to both sides. A
     * nudge the size of that error, and at most a subpixel, gives them all the texel that begins there.
     */
    private void fitCoordinates(int s, int count, boolean nudgesR) {
        fit(s, count, 1);
        for (int varying = s; varying < s + (nudgesR ? count : 2); varying++) {
            float size = Math.max(
                    Math.abs(values[a + varying]),
                    Math.max(Math.abs(values[b + varying]), Math.abs(values[c + varying])));
            float step = Math.abs(planes[3 * varying + 1]) + Math.abs(planes[3 * varying + 2]);
            planes[3 * varying] += isConstant(varying) ? 0 : Math.min(size * ROUNDING_ERROR, step / Subpixel.ONE);
        }
    }

    /** A value that does not vary must not be interpolated, or perspective would round it to either side of a texel edge. */
    boolean isConstant(int varying) {
        return values[a + varying] == values[b + varying] && values[a + varying] == values[c + varying];
    }

    float constant(int varying) {
        return values[a + varying];
    }

    private void fitColor() {
        int red = Varying.COLOR;
        hasOneColor = isConstant(red) && isConstant(red + 1) && isConstant(red + 2) && isConstant(red + 3);
        if (hasOneColor) {
            color = Rgba.of(values[a + red], values[a + red + 1], values[a + red + 2], values[a + red + 3]);
        } else {
            fit(red, 4, 255);
        }
    }

    private void fit(int first, int count, double scale) {
        for (int varying = first; varying < first + count; varying++) {
            double start = values[a + varying];
            store(
                    varying,
                    start * scale,
                    (values[b + varying] * weightB - start) * scale,
                    (values[c + varying] * weightC - start) * scale);
        }
    }

    private void store(int varying, double start, double toB, double toC) {
        planes[3 * varying] = (float) (start + toB * shareB + toC * shareC);
        planes[3 * varying + 1] = (float) (toB * shareBx + toC * shareCx);
        planes[3 * varying + 2] = (float) (toB * shareBy + toC * shareCy);
    }
}
