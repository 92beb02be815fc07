package org.texgl.raster.tile;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Samples;

/** Finds the samples inside a shape (OpenGL 1.5, sections 3.3.3, 3.4.4 and 3.5.6). Positions are from the tile's first centre. */
public final class SampleScan {
    /** Subpixels for each step of a sample's offset. */
    public static final int STEP = Subpixel.ONE / Samples.EIGHTHS;

    public static final int REACH = Samples.FARTHEST_EIGHTHS * STEP;

    private SampleScan() {}

    /** A rectangle around the line from a point along (dx, dy), in pixels. A null state stands for no stipple. */
    static void band(
            double x,
            double y,
            double dx,
            double dy,
            double width,
            @Nullable DrawState stipple,
            int counter,
            Coverage out) {
        double length = Math.hypot(dx, dy);
        double alongX = dx / length;
        double alongY = dy / length;
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            double left = (double) Samples.x(sample) / Samples.EIGHTHS - x;
            for (int row = out.box.bottom; row < out.box.top; row++) {
                double up = row + (double) Samples.y(sample) / Samples.EIGHTHS - y;
                double distance = left * alongX + up * alongY;
                long mask = between(distance, alongX, length, out.box)
                        & between(up * alongX - left * alongY + width / 2, -alongY, width, out.box);
                for (long rest = stipple == null ? 0 : mask; stipple != null && rest != 0; rest &= rest - 1) {
                    int step = (int) Math.max(0, distance + Long.numberOfTrailingZeros(rest) * alongX);
                    mask ^= stipple.drawsLineFragment(counter + step) ? 0 : Long.lowestOneBit(rest);
                }
                out.samples[sample].rows[row] = mask;
            }
        }
        out.unite();
    }

    /** The columns in which a linear measure is from 0 up to, but not including, {@code most}. */
    private static long between(double start, double slope, double most, Rect box) {
        if (slope == 0) {
            return start >= 0 && start < most ? Coverage.span(box.left, box.right) : 0;
        }
        return columns(
                Math.min(-start / slope, (most - start) / slope),
                Math.max(-start / slope, (most - start) / slope),
                box);
    }

    private static long columns(double from, double to, Rect box) {
        return Coverage.span((int) Math.max(Math.ceil(from), box.left), (int) Math.min(Math.ceil(to), box.right));
    }

    static void disc(double x, double y, double radius, Coverage out) {
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            double centre = x - (double) Samples.x(sample) / Samples.EIGHTHS;
            for (int row = out.box.bottom; row < out.box.top; row++) {
                double up = row + (double) Samples.y(sample) / Samples.EIGHTHS - y;
                double reach = Math.sqrt(Math.max(0, radius * radius - up * up));
                out.samples[sample].rows[row] = columns(centre - reach, centre + reach, out.box);
            }
        }
        out.unite();
    }
}
