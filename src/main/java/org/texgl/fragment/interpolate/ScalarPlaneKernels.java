package org.texgl.fragment.interpolate;

import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The definition of the {@link PlaneKernels}. */
@NotInlined
final class ScalarPlaneKernels implements PlaneKernels {

    @Override
    public void fill(int value, int[] out, int from, int end) {
        for (int i = from; i < end; i++) {
            out[i] = value;
        }
    }

    // These read their fields before the loop, as they run long in the JIT's first tier, which does not do that itself.

    @Override
    public void inverses(Perspective part, float[] planes) {
        int[] pixels = part.pixels;
        float[] xs = part.x;
        float[] ys = part.y;
        float[] inverses = part.inverse;
        float start = planes[part.divisor];
        float slopeX = planes[part.divisor + 1];
        float slopeY = planes[part.divisor + 2];
        for (int i = part.from, end = part.end; i < end; i++) {
            float x = pixels[i] & (Tile.SIDE - 1);
            float y = pixels[i] >> Tile.SHIFT;
            xs[i] = x;
            ys[i] = y;
            inverses[i] = 1 / (x * slopeX + y * slopeY + start);
        }
    }

    @Override
    public void values(Perspective part, float[] planes, int plane, float[] out) {
        float[] xs = part.x;
        float[] ys = part.y;
        float[] inverses = part.inverse;
        float start = planes[plane];
        float slopeX = planes[plane + 1];
        float slopeY = planes[plane + 2];
        for (int i = part.from, end = part.end; i < end; i++) {
            out[i] = (xs[i] * slopeX + ys[i] * slopeY + start) * inverses[i];
        }
    }

    @Override
    public void valuesAndSlopes(
            Perspective part, float[] planes, int plane, float[] out, float[] slopesX, float[] slopesY) {
        values(part, planes, plane, out);
        slopes(part, out, -planes[part.divisor + 1], planes[plane + 1], slopesX);
        slopes(part, out, -planes[part.divisor + 2], planes[plane + 2], slopesY);
    }

    private static void slopes(Perspective part, float[] values, float shrink, float slope, float[] out) {
        float[] inverses = part.inverse;
        for (int i = part.from, end = part.end; i < end; i++) {
            out[i] = (values[i] * shrink + slope) * inverses[i];
        }
    }

    @Override
    public void colors(Perspective part, float[] planes, int plane, int mask, int[] out) {
        for (int i = part.from; i < part.end; i++) {
            out[i] = Rgba.pack(
                            Fixed.toByte(part.value(planes, plane, i)),
                            Fixed.toByte(part.value(planes, plane + 3, i)),
                            Fixed.toByte(part.value(planes, plane + 6, i)),
                            Fixed.toByte(part.value(planes, plane + 9, i)))
                    & mask;
        }
    }
}
