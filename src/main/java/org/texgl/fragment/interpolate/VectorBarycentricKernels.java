package org.texgl.fragment.interpolate;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** {@link ScalarBarycentricKernels} in vectors. */
@NotInlined
public final class VectorBarycentricKernels implements BarycentricKernels {
    /** A vector's fragments belong to neighbouring primitives, so one load and a shuffle do for a gather. */
    @Override
    public void spread(float[] table, int from, int rows, int[] owners, float[] w, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector lanes =
                    IntVector.fromArray(INTS, owners, i).sub(owners[i]).and(COUNT - 1);
            int first = from + owners[i];
            for (int row = 0; row < rows; row += Loops.one) {
                lanes.selectFrom(FloatVector.fromArray(FLOATS, table, first + row * P)
                                .reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(w, SPREAD + row * P + i);
            }
        }
    }

    @Override
    public void correctShares(float[] w, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector first = FloatVector.fromArray(FLOATS, w, SPREAD + i);
            FloatVector ratioB =
                    FloatVector.fromArray(FLOATS, w, SPREAD + P + i).div(first);
            FloatVector ratioC =
                    FloatVector.fromArray(FLOATS, w, SPREAD + 2 * P + i).div(first);
            FloatVector b = FloatVector.fromArray(FLOATS, w, B + i);
            FloatVector c = FloatVector.fromArray(FLOATS, w, C + i);
            FloatVector scale = FloatVector.broadcast(FLOATS, 1)
                    .div(ratioB.sub(1).mul(b).add(ratioC.sub(1).mul(c)).add(1));
            ratioB.intoArray(w, RATIO_B + i);
            ratioC.intoArray(w, RATIO_C + i);
            scale.intoArray(w, SCALE + i);
            b.mul(ratioB).mul(scale).intoArray(w, B + i);
            c.mul(ratioC).mul(scale).intoArray(w, C + i);
        }
    }

    @Override
    public void correctSlopes(float[] w, int given, int to, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector ratioB = FloatVector.fromArray(FLOATS, w, RATIO_B + i);
            FloatVector ratioC = FloatVector.fromArray(FLOATS, w, RATIO_C + i);
            FloatVector b = FloatVector.fromArray(FLOATS, w, given + i);
            FloatVector c = FloatVector.fromArray(FLOATS, w, given + P + i);
            FloatVector scale = FloatVector.fromArray(FLOATS, w, SCALE + i);
            FloatVector shrink = ratioB.sub(1).mul(b).add(ratioC.sub(1).mul(c));
            b.mul(ratioB)
                    .sub(FloatVector.fromArray(FLOATS, w, B + i).mul(shrink))
                    .mul(scale)
                    .intoArray(w, to + i);
            c.mul(ratioC)
                    .sub(FloatVector.fromArray(FLOATS, w, C + i).mul(shrink))
                    .mul(scale)
                    .intoArray(w, to + P + i);
        }
    }

    @Override
    public void shiftIn(float[] w, int value, int kept, int[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector first = FloatVector.fromArray(FLOATS, w, value + i);
            FloatVector toB = FloatVector.fromArray(FLOATS, w, value + P + i).sub(first);
            FloatVector toC =
                    FloatVector.fromArray(FLOATS, w, value + 2 * P + i).sub(first);
            FloatVector level = toB.mul(FloatVector.fromArray(FLOATS, w, B + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, w, C + i)))
                    .add(first)
                    .mul(255)
                    .add(0.5f);
            FloatVector rounded = level.add(Fixed.ROUNDER);
            rounded.reinterpretAsInts()
                    .add(level.sub(rounded.sub(Fixed.ROUNDER))
                            .reinterpretAsInts()
                            .lanewise(ASHR, 31))
                    .max(Fixed.ROUNDER_BITS)
                    .min(Fixed.ROUNDER_BITS + 255)
                    .and(0xFF)
                    .or(IntVector.fromArray(INTS, out, at + i).lanewise(LSHL, 8).and(kept))
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void divisor(float[] w, int value, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector first = FloatVector.fromArray(FLOATS, w, value + i);
            FloatVector toB = FloatVector.fromArray(FLOATS, w, value + P + i).sub(first);
            FloatVector toC =
                    FloatVector.fromArray(FLOATS, w, value + 2 * P + i).sub(first);
            FloatVector.broadcast(FLOATS, 1)
                    .div(toB.mul(FloatVector.fromArray(FLOATS, w, B + i))
                            .add(toC.mul(FloatVector.fromArray(FLOATS, w, C + i)))
                            .add(first))
                    .intoArray(w, INVERSE_Q + i);
            toB.mul(FloatVector.fromArray(FLOATS, w, BX + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, w, CX + i)))
                    .intoArray(w, QX + i);
            toB.mul(FloatVector.fromArray(FLOATS, w, BY + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, w, CY + i)))
                    .intoArray(w, QY + i);
        }
    }

    @Override
    public void values(float[] w, int value, float nudge, int scale, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector first = FloatVector.fromArray(FLOATS, w, value + i);
            FloatVector toB = FloatVector.fromArray(FLOATS, w, value + P + i).sub(first);
            FloatVector toC =
                    FloatVector.fromArray(FLOATS, w, value + 2 * P + i).sub(first);
            FloatVector change = toB.mul(FloatVector.fromArray(FLOATS, w, B + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, w, C + i)));
            FloatVector step = first.abs().add(change.abs()).mul(nudge).blend(0, change.eq(0));
            first.add(change)
                    .add(step)
                    .mul(FloatVector.fromArray(FLOATS, w, scale + i))
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void slopes(float[] w, int value, float[] quotients, float[] outX, float[] outY, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector first = FloatVector.fromArray(FLOATS, w, value + i);
            FloatVector toB = FloatVector.fromArray(FLOATS, w, value + P + i).sub(first);
            FloatVector toC =
                    FloatVector.fromArray(FLOATS, w, value + 2 * P + i).sub(first);
            FloatVector quotient = FloatVector.fromArray(FLOATS, quotients, at + i);
            FloatVector inverse = FloatVector.fromArray(FLOATS, w, INVERSE_Q + i);
            toB.mul(FloatVector.fromArray(FLOATS, w, BX + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, w, CX + i)))
                    .sub(quotient.mul(FloatVector.fromArray(FLOATS, w, QX + i)))
                    .mul(inverse)
                    .intoArray(outX, at + i);
            toB.mul(FloatVector.fromArray(FLOATS, w, BY + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, w, CY + i)))
                    .sub(quotient.mul(FloatVector.fromArray(FLOATS, w, QY + i)))
                    .mul(inverse)
                    .intoArray(outY, at + i);
        }
    }
}
