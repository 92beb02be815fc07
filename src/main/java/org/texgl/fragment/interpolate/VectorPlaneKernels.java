package org.texgl.fragment.interpolate;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarPlaneKernels} in vectors. They have no branch on state, as a branch first taken late is recompiled. */
@NotInlined
public final class VectorPlaneKernels implements PlaneKernels {

    @Override
    public void fill(int value, int[] out, int from, int end) {
        for (int i = from; i < end; i += Lanes.stride) {
            IntVector.broadcast(INTS, value).intoArray(out, i);
        }
    }

    @Override
    public void inverses(Perspective part, float[] planes) {
        int[] pixels = part.pixels;
        float[] xs = part.x;
        float[] ys = part.y;
        float[] out = part.inverse;
        float start = planes[part.divisor];
        float slopeX = planes[part.divisor + 1];
        float slopeY = planes[part.divisor + 2];
        for (int i = part.from, end = part.end; i < end; i += Lanes.stride) {
            IntVector pixel = IntVector.fromArray(INTS, pixels, i);
            FloatVector x = pixel.and(Tile.SIDE - 1)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Fixed.ROUNDER);
            FloatVector y = pixel.lanewise(ASHR, Tile.SHIFT)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Fixed.ROUNDER);
            x.intoArray(xs, i);
            y.intoArray(ys, i);
            FloatVector.broadcast(FLOATS, 1)
                    .div(x.mul(slopeX).add(y.mul(slopeY)).add(start))
                    .intoArray(out, i);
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
        for (int i = part.from, end = part.end; i < end; i += Lanes.stride) {
            FloatVector.fromArray(FLOATS, xs, i)
                    .mul(slopeX)
                    .add(FloatVector.fromArray(FLOATS, ys, i).mul(slopeY))
                    .add(start)
                    .mul(FloatVector.fromArray(FLOATS, inverses, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void valuesAndSlopes(
            Perspective part, float[] planes, int plane, float[] out, float[] slopesX, float[] slopesY) {
        float[] xs = part.x;
        float[] ys = part.y;
        float[] inverses = part.inverse;
        float start = planes[plane];
        float slopeX = planes[plane + 1];
        float slopeY = planes[plane + 2];
        float shrinkX = -planes[part.divisor + 1];
        float shrinkY = -planes[part.divisor + 2];
        for (int i = part.from, end = part.end; i < end; i += Lanes.stride) {
            FloatVector inverse = FloatVector.fromArray(FLOATS, inverses, i);
            FloatVector value = FloatVector.fromArray(FLOATS, xs, i)
                    .mul(slopeX)
                    .add(FloatVector.fromArray(FLOATS, ys, i).mul(slopeY))
                    .add(start)
                    .mul(inverse);
            value.intoArray(out, i);
            value.mul(shrinkX).add(slopeX).mul(inverse).intoArray(slopesX, i);
            value.mul(shrinkY).add(slopeY).mul(inverse).intoArray(slopesY, i);
        }
    }

    @Override
    public void colors(Perspective part, float[] planes, int plane, int mask, int[] out) {
        shiftIn(part, planes, plane + 6, mask >>> 16, out);
        shiftIn(part, planes, plane, mask & 0xFFFF, out);
    }

    /** Moves the colours up by 16 bits and puts two channels below. Four at once would not fit the registers. */
    private static void shiftIn(Perspective part, float[] planes, int plane, int mask, int[] out) {
        float[] xs = part.x;
        float[] ys = part.y;
        float[] inverses = part.inverse;
        float lowStart = planes[plane];
        float lowX = planes[plane + 1];
        float lowY = planes[plane + 2];
        float highStart = planes[plane + 3];
        float highX = planes[plane + 4];
        float highY = planes[plane + 5];
        for (int i = part.from, end = part.end; i < end; i += Lanes.stride) {
            FloatVector x = FloatVector.fromArray(FLOATS, xs, i);
            FloatVector y = FloatVector.fromArray(FLOATS, ys, i);
            FloatVector inverse = FloatVector.fromArray(FLOATS, inverses, i);
            IntVector low = x.mul(lowX)
                    .add(y.mul(lowY))
                    .add(lowStart)
                    .mul(inverse)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .max(Fixed.ROUNDER_BITS)
                    .min(Fixed.ROUNDER_BITS + 255);
            IntVector high = x.mul(highX)
                    .add(y.mul(highY))
                    .add(highStart)
                    .mul(inverse)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .max(Fixed.ROUNDER_BITS)
                    .min(Fixed.ROUNDER_BITS + 255);
            high.lanewise(LSHL, 8)
                    .or(low)
                    .and(mask)
                    .or(IntVector.fromArray(INTS, out, i).lanewise(LSHL, 16))
                    .intoArray(out, i);
        }
    }
}
