package org.texgl.fragment.depth;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.texgl.color.Comparison;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.fragment.state.StencilOp;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarDepthStencilKernels} in vectors. They have no branch on state, as a branch first taken late is recompiled. */
@NotInlined
public final class VectorDepthStencilKernels implements DepthStencilKernels {
    private static final long[] NO_ROWS = new long[Tile.SIDE];
    private static final IntVector LANES = IntVector.zero(INTS).addIndex(1);
    private static final IntVector LANE_BITS = IntVector.broadcast(INTS, 1).lanewise(LSHL, LANES);

    @Override
    public void testDepths(Coverage coverage, DepthPlane plane, int[] stored, Comparison test, boolean write) {
        Rect box = coverage.box;
        if (plane.isFloat) {
            testFloatRows(coverage.rows, box.bottom, box.top, plane, stored, ComparisonRange.of(test), write ? -1 : 0);
        } else {
            testRows(coverage.rows, box.bottom, box.top, plane, stored, ComparisonRange.of(test), write ? -1 : 0);
        }
    }

    private static void testFloatRows(
            long[] rows, int first, int end, DepthPlane plane, int[] stored, ComparisonRange passing, int writeMask) {
        float stepX = plane.floatStepX;
        float stepY = plane.floatStepY;
        float origin = plane.floatOrigin;
        float offset = plane.offset;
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
                        .add(offset)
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
    public void testStencils(Coverage coverage, DepthPlane plane, int[] depths, int[] stencils, FragmentTests tests) {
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
            testDepths(coverage, plane, depths, tests.depth, tests.depthWrite);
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
    public void depths(DepthPlane plane, int[] pixels, int from, int end, int[] out) {
        if (plane.isFloat) {
            floatDepths(plane, pixels, from, end, out);
        } else {
            fixedDepths(plane, pixels, from, end, out);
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
                    .add(plane.offset)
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
}
