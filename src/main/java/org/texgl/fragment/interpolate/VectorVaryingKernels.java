package org.texgl.fragment.interpolate;

import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** {@link ScalarVaryingKernels} in vectors. A vector's fragments belong to neighbouring primitives, so one load and a shuffle do for a gather. */
@NotInlined
public final class VectorVaryingKernels implements VaryingKernels {
    @Override
    public void place(int[] pixels, int flip, Corners planes, Shares out, int at, int from, int end) {
        float[] ofB = out.ofB;
        float[] ofC = out.ofC;
        float left = Fixed.ROUNDER + (planes.origin & (Tile.SIDE - 1));
        float bottom = Fixed.ROUNDER + (planes.origin >> Tile.SHIFT);
        float b = planes.shareB;
        float bx = planes.slopeBx;
        float by = planes.slopeBy;
        float c = planes.shareC;
        float cx = planes.slopeCx;
        float cy = planes.slopeCy;
        for (int i = from; i < end; i += Lanes.COUNT) {
            IntVector pixel = IntVector.fromArray(INTS, pixels, i).lanewise(VectorOperators.XOR, flip);
            FloatVector x = pixel.and(Tile.SIDE - 1)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(left);
            FloatVector y = pixel.lanewise(VectorOperators.ASHR, Tile.SHIFT)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(bottom);
            x.mul(bx).add(y.mul(by)).add(b).intoArray(ofB, at + i);
            x.mul(cx).add(y.mul(cy)).add(c).intoArray(ofC, at + i);
        }
    }

    @Override
    public void weigh(int[] owners, float[] ratiosB, float[] ratiosC, Shares shares, Shares out, int at, int count) {
        float[] ofB = shares.ofB;
        float[] ofC = shares.ofC;
        float[] outB = out.ofB;
        float[] outC = out.ofC;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            int first = owners[i];
            IntVector lanes = IntVector.fromArray(INTS, owners, i).sub(first).and(Lanes.COUNT - 1);
            FloatVector b = FloatVector.fromArray(FLOATS, ofB, at + i);
            FloatVector c = FloatVector.fromArray(FLOATS, ofC, at + i);
            FloatVector heavyB = b.mul(lanes.selectFrom(
                            FloatVector.fromArray(FLOATS, ratiosB, first).reinterpretAsInts())
                    .reinterpretAsFloats());
            FloatVector heavyC = c.mul(lanes.selectFrom(
                            FloatVector.fromArray(FLOATS, ratiosC, first).reinterpretAsInts())
                    .reinterpretAsFloats());
            FloatVector scale = FloatVector.broadcast(FLOATS, 1f)
                    .div(heavyB.sub(b).add(heavyC.sub(c)).add(1));
            heavyB.mul(scale).intoArray(outB, at + i);
            heavyC.mul(scale).intoArray(outC, at + i);
        }
    }

    @Override
    public void mix(
            int[] owners, float[] starts, float[] toB, float[] toC, Shares weights, float[] out, int at, int count) {
        float[] ofB = weights.ofB;
        float[] ofC = weights.ofC;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            int first = owners[i];
            IntVector lanes = IntVector.fromArray(INTS, owners, i).sub(first).and(Lanes.COUNT - 1);
            FloatVector.fromArray(FLOATS, ofB, at + i)
                    .mul(lanes.selectFrom(
                                    FloatVector.fromArray(FLOATS, toB, first).reinterpretAsInts())
                            .reinterpretAsFloats())
                    .add(FloatVector.fromArray(FLOATS, ofC, at + i)
                            .mul(lanes.selectFrom(FloatVector.fromArray(FLOATS, toC, first)
                                            .reinterpretAsInts())
                                    .reinterpretAsFloats()))
                    .add(lanes.selectFrom(
                                    FloatVector.fromArray(FLOATS, starts, first).reinterpretAsInts())
                            .reinterpretAsFloats())
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void spread(int[] owners, float[] table, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, owners, i)
                    .sub(owners[i])
                    .and(Lanes.COUNT - 1)
                    .selectFrom(FloatVector.fromArray(FLOATS, table, owners[i]).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void locate(int[] pixels, int shift, int flip, float start, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, pixels, i)
                    .lanewise(VectorOperators.ASHR, shift)
                    .and(Tile.SIDE - 1)
                    .lanewise(VectorOperators.XOR, flip | Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Fixed.ROUNDER)
                    .add(start)
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void weighByRuns(
            int[] runs, int primitives, float[] ratiosB, float[] ratiosC, Shares shares, Shares out, int at) {
        float[] ofB = shares.ofB;
        float[] ofC = shares.ofC;
        float[] outB = out.ofB;
        float[] outC = out.ofC;
        for (int p = 0; p < primitives; p += Loops.one) {
            float ratioB = ratiosB[p];
            float ratioC = ratiosC[p];
            for (int i = at + runs[p], end = at + runs[p + 1]; i < end; i += Lanes.stride) {
                FloatVector b = FloatVector.fromArray(FLOATS, ofB, i);
                FloatVector c = FloatVector.fromArray(FLOATS, ofC, i);
                FloatVector heavyB = b.mul(ratioB);
                FloatVector heavyC = c.mul(ratioC);
                FloatVector scale = FloatVector.broadcast(FLOATS, 1f)
                        .div(heavyB.sub(b).add(heavyC.sub(c)).add(1));
                heavyB.mul(scale).intoArray(outB, i);
                heavyC.mul(scale).intoArray(outC, i);
            }
        }
    }

    @Override
    public void mixByRuns(
            int[] runs, int primitives, float[] starts, float[] toB, float[] toC, Shares weights, float[] out, int at) {
        float[] ofB = weights.ofB;
        float[] ofC = weights.ofC;
        for (int p = 0; p < primitives; p += Loops.one) {
            float b = toB[p];
            float c = toC[p];
            float start = starts[p];
            for (int i = at + runs[p], end = at + runs[p + 1]; i < end; i += Lanes.stride) {
                FloatVector.fromArray(FLOATS, ofB, i)
                        .mul(b)
                        .add(FloatVector.fromArray(FLOATS, ofC, i).mul(c))
                        .add(start)
                        .intoArray(out, i);
            }
        }
    }

    @Override
    public void spreadByRuns(int[] runs, int primitives, float[] table, float[] out, int at) {
        for (int p = 0; p < primitives; p += Loops.one) {
            float value = table[p];
            for (int i = at + runs[p], end = at + runs[p + 1]; i < end; i += Lanes.stride) {
                FloatVector.broadcast(FLOATS, value).intoArray(out, i);
            }
        }
    }
}
