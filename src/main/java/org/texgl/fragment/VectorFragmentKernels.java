package org.texgl.fragment;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Comparison;
import org.texgl.sample.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** {@link ScalarFragmentKernels} in vectors. They have no branch on state, as a branch first taken late is recompiled. */
@NotInlined
public final class VectorFragmentKernels implements FragmentKernels {
    private static final long[] NO_ROWS = new long[Tile.SIDE];
    private static final IntVector LANES = IntVector.zero(INTS).addIndex(1);
    private static final IntVector LANE_BITS = IntVector.broadcast(INTS, 1).lanewise(LSHL, LANES);

    @Override
    public void testDepths(Coverage coverage, Gradients gradients, int[] stored, Comparison test, boolean write) {
        Rect box = coverage.box;
        if (gradients.depth.isFloat) {
            testFloatRows(
                    coverage.rows,
                    box.bottom,
                    box.top,
                    gradients.depth,
                    stored,
                    ComparisonRange.of(test),
                    write ? -1 : 0);
        } else {
            testRows(
                    coverage.rows,
                    box.bottom,
                    box.top,
                    gradients.depth,
                    stored,
                    ComparisonRange.of(test),
                    write ? -1 : 0);
        }
    }

    private static void testFloatRows(
            long[] rows, int first, int end, DepthPlane plane, int[] stored, ComparisonRange passing, int writeMask) {
        float stepX = plane.floatStepX;
        float stepY = plane.floatStepY;
        float origin = plane.floatOrigin;
        IntVector bias = IntVector.broadcast(INTS, passing.bias());
        IntVector limit = IntVector.broadcast(INTS, passing.limit());
        IntVector written = IntVector.broadcast(INTS, writeMask);
        for (int y = first; y < end; y++) {
            long kept = 0;
            float start = y * stepY + origin;
            for (long rest = rows[y]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                IntVector depth = LANES.add(x + Fixed.ROUNDER_BITS)
                        .reinterpretAsFloats()
                        .sub(Fixed.ROUNDER)
                        .mul(stepX)
                        .add(start)
                        .reinterpretAsInts()
                        .max(0)
                        .min(Fixed.ONE_BITS);
                IntVector old = IntVector.fromArray(INTS, stored, y * Tile.SIDE + x);
                IntVector change = depth.sub(old);
                VectorMask<Integer> passes = change.add(bias)
                        .lt(limit)
                        .and(LANE_BITS.and((int) (rest >>> x)).eq(LANE_BITS));
                old.blend(old.add(change.and(written)), passes).intoArray(stored, y * Tile.SIDE + x);
                kept |= passes.toLong() << x;
                rest &= -1L << COUNT << x;
            }
            rows[y] = kept;
        }
    }

    private static void testRows(
            long[] rows, int first, int end, DepthPlane plane, int[] stored, ComparisonRange passing, int writeMask) {
        int slopeX = plane.stepX;
        int slopeY = plane.stepY;
        int shift = plane.shift;
        IntVector start = LANES.mul(slopeX).add(plane.origin);
        IntVector bias = IntVector.broadcast(INTS, passing.bias());
        IntVector limit = IntVector.broadcast(INTS, passing.limit());
        IntVector written = IntVector.broadcast(INTS, writeMask);
        for (int y = first; y < end; y++) {
            long kept = 0;
            for (long rest = rows[y]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                IntVector depth = start.add(x * slopeX + y * slopeY)
                        .max(0)
                        .min((1 << DepthPlane.BITS) - 1)
                        .lanewise(ASHR, shift);
                IntVector old = IntVector.fromArray(INTS, stored, y * Tile.SIDE + x);
                IntVector change = depth.sub(old);
                VectorMask<Integer> passes = change.add(bias)
                        .lt(limit)
                        .and(LANE_BITS.and((int) (rest >>> x)).eq(LANE_BITS));
                old.blend(old.add(change.and(written)), passes).intoArray(stored, y * Tile.SIDE + x);
                kept |= passes.toLong() << x;
                rest &= -1L << COUNT << x;
            }
            rows[y] = kept;
        }
    }

    /** Each of the three outcomes changes the stencil values of its own fragments. */
    @Override
    public void testStencils(
            Coverage coverage, Gradients gradients, int[] depths, int[] stencils, FragmentTests tests) {
        long[] rows = coverage.rows;
        long[] before = coverage.earlierRows;
        int first = coverage.box.bottom;
        int end = coverage.box.top;
        System.arraycopy(rows, first, before, first, end - first);
        if (tests.stencil != Comparison.ALWAYS) {
            compareStencils(
                    rows,
                    first,
                    end,
                    stencils,
                    tests.stencilReference & tests.stencilValueMask,
                    tests.stencilValueMask,
                    ComparisonRange.of(tests.stencil));
            changeStencils(before, rows, first, end, stencils, tests.onStencilFail, tests);
            System.arraycopy(rows, first, before, first, end - first);
        }
        if (tests.depthOn) {
            testDepths(coverage, gradients, depths, tests.depth, tests.depthWrite);
            changeStencils(before, rows, first, end, stencils, tests.onDepthFail, tests);
        }
        changeStencils(rows, NO_ROWS, first, end, stencils, tests.onPass, tests);
    }

    private static void compareStencils(
            long[] rows, int first, int end, int[] stencils, int reference, int mask, ComparisonRange passing) {
        IntVector biased = IntVector.broadcast(INTS, reference + passing.bias());
        IntVector limit = IntVector.broadcast(INTS, passing.limit());
        for (int y = first; y < end; y++) {
            long kept = 0;
            for (long rest = rows[y]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                kept |= biased.sub(IntVector.fromArray(INTS, stencils, y * Tile.SIDE + x)
                                        .and(mask))
                                .lt(limit)
                                .toLong()
                        << x;
                rest &= -1L << COUNT << x;
            }
            rows[y] &= kept;
        }
    }

    private static void changeStencils(
            long[] rows, long[] except, int first, int end, int[] stencils, StencilOp op, FragmentTests tests) {
        int kept = op.kept;
        int flipped = op.flipped(tests.stencilReference);
        int added = op.added;
        int least = op.least;
        int most = op.most;
        int writeMask = tests.stencilWriteMask;
        for (int y = op == StencilOp.KEEP ? end : first; y < end; y++) {
            for (long rest = rows[y] & ~except[y]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                IntVector old = IntVector.fromArray(INTS, stencils, y * Tile.SIDE + x);
                IntVector change = old.and(kept)
                        .lanewise(XOR, flipped)
                        .add(added)
                        .max(least)
                        .min(most)
                        .lanewise(XOR, old)
                        .and(writeMask);
                old.blend(
                                old.lanewise(XOR, change),
                                LANE_BITS.and((int) (rest >>> x)).eq(LANE_BITS))
                        .intoArray(stencils, y * Tile.SIDE + x);
                rest &= -1L << COUNT << x;
            }
        }
    }

    @Override
    public void list(long[] rows, int firstRow, int endRow, PixelList fragments) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        int next = fragments.count;
        int piece = fragments.pieceCount;
        for (int y = firstRow; y < endRow; y++) {
            for (long rest = rows[y]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                // Adding the lowest bit carries through its run.
                long others = rest & (rest + Long.lowestOneBit(rest));
                int end = next + Long.bitCount(rest ^ others);
                int offset = y * Tile.SIDE + x - next;
                do {
                    pieces[piece++] = next;
                    LANES.add(offset + next).intoArray(pixels, next);
                    next += Lanes.stride;
                } while (next < end);
                next = end;
                rest = others;
            }
        }
        fragments.count = next;
        fragments.pieceCount = piece;
    }

    @Override
    public void read(PixelList fragments, int[] tile, int[] out) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        for (int piece = 0, end = fragments.pieceCount; piece < end; piece += Loops.one) {
            IntVector.fromArray(INTS, tile, pixels[pieces[piece]]).intoArray(out, pieces[piece]);
        }
    }

    @Override
    public void write(PixelList fragments, int[] values, int[] tile) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        for (int piece = 0, end = fragments.pieceCount; piece < end; piece += Loops.one) {
            int at = pieces[piece];
            IntVector.fromArray(INTS, tile, pixels[at])
                    .blend(IntVector.fromArray(INTS, values, at), LANES.lt(pieces[piece + 1] - at))
                    .intoArray(tile, pixels[at]);
        }
    }

    @Override
    public void depths(Gradients gradients, int[] pixels, int from, int end, int[] out) {
        if (gradients.depth.isFloat) {
            floatDepths(gradients.depth, pixels, from, end, out);
        } else {
            fixedDepths(gradients.depth, pixels, from, end, out);
        }
    }

    private static void floatDepths(DepthPlane plane, int[] pixels, int from, int end, int[] out) {
        for (int i = from; i < end; i += Lanes.stride) {
            IntVector pixel = IntVector.fromArray(INTS, pixels, i);
            FloatVector x = pixel.and(Tile.SIDE - 1)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Fixed.ROUNDER);
            FloatVector y = pixel.lanewise(ASHR, Tile.SHIFT)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Fixed.ROUNDER);
            x.mul(plane.floatStepX)
                    .add(y.mul(plane.floatStepY).add(plane.floatOrigin))
                    .reinterpretAsInts()
                    .max(0)
                    .min(Fixed.ONE_BITS)
                    .intoArray(out, i);
        }
    }

    private static void fixedDepths(DepthPlane plane, int[] pixels, int from, int end, int[] out) {
        int start = plane.origin;
        int slopeX = plane.stepX;
        int slopeY = plane.stepY;
        int shift = plane.shift;
        for (int i = from; i < end; i += Lanes.stride) {
            IntVector pixel = IntVector.fromArray(INTS, pixels, i);
            pixel.and(Tile.SIDE - 1)
                    .mul(slopeX)
                    .add(pixel.lanewise(ASHR, Tile.SHIFT).mul(slopeY))
                    .add(start)
                    .max(0)
                    .min((1 << DepthPlane.BITS) - 1)
                    .lanewise(ASHR, shift)
                    .intoArray(out, i);
        }
    }

    @Override
    public void testAlphas(int[] colors, Comparison test, int reference, int[] kept, int count) {
        ComparisonRange passing = ComparisonRange.of(test);
        int bias = passing.bias() - reference;
        int limit = passing.limit();
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.zero(INTS)
                    .blend(
                            -1,
                            IntVector.fromArray(INTS, colors, i)
                                    .lanewise(LSHR, 24)
                                    .add(bias)
                                    .lt(limit))
                    .intoArray(kept, i);
        }
    }

    @Override
    public void testListedDepths(int[] depths, int[] stored, Comparison test, int[] kept, int count) {
        ComparisonRange passing = ComparisonRange.of(test);
        int bias = passing.bias();
        int limit = passing.limit();
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector difference = IntVector.fromArray(INTS, depths, i).sub(IntVector.fromArray(INTS, stored, i));
            IntVector.zero(INTS)
                    .blend(
                            IntVector.fromArray(INTS, kept, i),
                            difference.add(bias).lt(limit))
                    .intoArray(kept, i);
        }
    }

    @Override
    public void writeMarked(PixelList fragments, int[] values, int[] marks, int bits, int[] tile) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        for (int piece = 0, end = fragments.pieceCount; piece < end; piece += Loops.one) {
            int at = pieces[piece];
            IntVector marked = IntVector.fromArray(INTS, marks, at)
                    .and(bits)
                    .and(LANES.sub(pieces[piece + 1] - at).lanewise(ASHR, 31));
            IntVector.fromArray(INTS, values, at)
                    .blend(IntVector.fromArray(INTS, tile, pixels[at]), marked.eq(0))
                    .intoArray(tile, pixels[at]);
        }
    }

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

    @Override
    public void linearFog(Fog fog, float[] distances, int[] out, int count) {
        int mask = fog.distanceMask;
        float a = fog.a;
        float b = fog.b;
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector c = FloatVector.fromArray(FLOATS, distances, i)
                    .reinterpretAsInts()
                    .and(mask)
                    .reinterpretAsFloats();
            c.mul(b)
                    .add(a)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .max(Fixed.ROUNDER_BITS)
                    .sub(Fixed.ROUNDER_BITS)
                    .min(255)
                    .mul(0x010101)
                    .or(Rgba.ALPHA)
                    .intoArray(out, i);
        }
    }

    @Override
    public void exponentialFog(Fog fog, float[] distances, int[] out, int count) {
        int mask = fog.distanceMask;
        float a = fog.a;
        float b = fog.b;
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector c = FloatVector.fromArray(FLOATS, distances, i)
                    .reinterpretAsInts()
                    .and(mask)
                    .reinterpretAsFloats();
            FloatVector exponent = c.mul(b)
                    .add(a)
                    .mul(c)
                    .reinterpretAsInts()
                    .max(0)
                    .min(THICKEST_BITS)
                    .reinterpretAsFloats();
            FloatVector rounded = exponent.add(Fixed.ROUNDER);
            FloatVector x = rounded.sub(Fixed.ROUNDER).sub(exponent);
            IntVector bits = x.mul(EXP_2)
                    .add(EXP_1)
                    .mul(x)
                    .add(EXP_0)
                    .reinterpretAsInts()
                    .sub(rounded.reinterpretAsInts().lanewise(LSHL, 23));
            bits.reinterpretAsFloats()
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .and(0xFF)
                    .mul(0x010101)
                    .or(Rgba.ALPHA)
                    .intoArray(out, i);
        }
    }
}
