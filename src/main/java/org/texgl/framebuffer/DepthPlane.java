package org.texgl.framebuffer;

import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** Depth as a plane over a tile, and the arithmetic that gives each pixel its stored value. Reused. */
public final class DepthPlane {
    /** Fixed-point depth is interpolated in ints of this many bits, which leaves room for values outside [0, 1]. */
    public static final int BITS = 29;

    /** The depth at the first pixel's centre, and its slopes. */
    public double start;

    public double slopeX;
    public double slopeY;

    /** The part of {@link #start} that is the polygon offset. Floats add it last, as a steep plane's large terms would swallow it. */
    public float offset;

    /** What {@link #aim} works out: the same at one sample, in fixed point or as floats. */
    public boolean isFloat;

    public int origin;
    public int stepX;
    public int stepY;
    public int shift;
    public float floatOrigin;
    public float floatStepX;
    public float floatStepY;

    private final float[] across = new float[Tile.SIDE];
    private final int[] steps = new int[Tile.SIDE];

    public static int shift(FramebufferFormat format) {
        return BITS - Integer.bitCount(format.depthMax());
    }

    public static double scale(FramebufferFormat format) {
        return format.depthMax() << shift(format);
    }

    /** With the half step that makes dropping bits a rounding. */
    static int toFixed(double depth, FramebufferFormat format) {
        return (int) (long) Math.floor(depth * scale(format) + (1 << (shift(format) - 1)));
    }

    public static int toStored(int fixed, int shift) {
        return Math.min(Math.max(fixed, 0), (1 << BITS) - 1) >> shift;
    }

    public static int toStored(float depth) {
        return Math.min(Math.max(Float.floatToRawIntBits(depth), 0), Fixed.ONE_BITS);
    }

    public void set(double newStart, double newSlopeX, double newSlopeY, float newOffset) {
        offset = newOffset;
        start = newStart;
        slopeX = newSlopeX;
        slopeY = newSlopeY;
    }

    public double valueAt(double x, double y) {
        return start + x * slopeX + y * slopeY;
    }

    /** {@code sample} may be {@link Tile#MERGED}, for the pixel's centre. */
    public void aim(FramebufferFormat format, int sample) {
        double first = sample == Tile.MERGED
                ? start
                : valueAt((double) Samples.x(sample) / Samples.EIGHTHS, (double) Samples.y(sample) / Samples.EIGHTHS);
        isFloat = format.hasFloatDepth();
        if (isFloat) {
            floatOrigin = (float) (first - offset);
            floatStepX = (float) slopeX;
            floatStepY = (float) slopeY;
            return;
        }
        // Sums may wrap on the way from the tile's corner; they are right where the primitive is.
        shift = shift(format);
        origin = toFixed(first, format);
        stepX = (int) (long) Math.rint(slopeX * scale(format));
        stepY = (int) (long) Math.rint(slopeY * scale(format));
    }

    public int storedAt(int pixel) {
        int x = pixel & (Tile.SIDE - 1);
        int y = pixel >> Tile.SHIFT;
        return isFloat
                ? toStored(x * floatStepX + (y * floatStepY + floatOrigin) + offset)
                : toStored(origin + x * stepX + y * stepY, shift);
    }

    /** As {@link #storedAt} for whole rows, in loops that C2 vectorizes. */
    @NotInlined
    void fill(int[] out, int end) {
        for (int x = 0; x < Tile.SIDE; x++) {
            across[x] = x * floatStepX;
            steps[x] = x * stepX;
        }
        for (int y = 0; y * Tile.SIDE < end; y++) {
            if (isFloat) {
                fillRow(across, y * floatStepY + floatOrigin, offset, out, y * Tile.SIDE);
            } else {
                fillRow(steps, origin + y * stepY, shift, out, y * Tile.SIDE);
            }
        }
    }

    private static void fillRow(float[] across, float start, float offset, int[] out, int at) {
        for (int x = 0; x < Tile.SIDE; x++) {
            out[at + x] = toStored(across[x] + start + offset);
        }
    }

    private static void fillRow(int[] steps, int start, int shift, int[] out, int at) {
        for (int x = 0; x < Tile.SIDE; x++) {
            out[at + x] = toStored(steps[x] + start, shift);
        }
    }

    /** More than rounding can move a depth. */
    public static double margin(FramebufferFormat format) {
        return Math.max(0x1p-20, 2.0 / format.depthMax());
    }
}
