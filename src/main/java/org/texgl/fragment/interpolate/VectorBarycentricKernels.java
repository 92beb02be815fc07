package org.texgl.fragment.interpolate;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.fragment.interpolate.PrimitiveTable.PITCH;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_C;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BY;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CY;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_C;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarBarycentricKernels} in vectors. */
@NotInlined
public final class VectorBarycentricKernels implements BarycentricKernels {
    @Override
    public void shiftIn(float[] values, int kept, int[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector level =
                    FloatVector.fromArray(FLOATS, values, i).mul(255).add(0.5f);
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
    public void correctSlopes(float[] rows, int slopes, Shares shares, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector ratioB = FloatVector.fromArray(FLOATS, rows, RATIO_B + i);
            FloatVector ratioC = FloatVector.fromArray(FLOATS, rows, RATIO_C + i);
            FloatVector b = FloatVector.fromArray(FLOATS, shares.ofB, i);
            FloatVector c = FloatVector.fromArray(FLOATS, shares.ofC, i);
            FloatVector slopeB = FloatVector.fromArray(FLOATS, rows, slopes + i);
            FloatVector slopeC = FloatVector.fromArray(FLOATS, rows, slopes + PITCH + i);
            FloatVector moreB = ratioB.sub(1);
            FloatVector moreC = ratioC.sub(1);
            FloatVector scale = FloatVector.broadcast(FLOATS, 1f)
                    .div(moreB.mul(b).add(moreC.mul(c)).add(1));
            FloatVector shrink = moreB.mul(slopeB).add(moreC.mul(slopeC));
            slopeB.mul(ratioB)
                    .sub(b.mul(ratioB).mul(scale).mul(shrink))
                    .mul(scale)
                    .intoArray(rows, slopes + i);
            slopeC.mul(ratioC)
                    .sub(c.mul(ratioC).mul(scale).mul(shrink))
                    .mul(scale)
                    .intoArray(rows, slopes + PITCH + i);
        }
    }

    @Override
    public void divisor(float[] rows, Shares weights, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector toB = FloatVector.fromArray(FLOATS, rows, VALUE + TO_B + i);
            FloatVector toC = FloatVector.fromArray(FLOATS, rows, VALUE + TO_C + i);
            FloatVector q = toB.mul(FloatVector.fromArray(FLOATS, weights.ofB, i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, weights.ofC, i)))
                    .add(FloatVector.fromArray(FLOATS, rows, VALUE + i));
            FloatVector.broadcast(FLOATS, 1f).div(q).intoArray(rows, INVERSE_Q + i);
            toB.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_BX + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_CX + i)))
                    .intoArray(rows, QX + i);
            toB.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_BY + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_CY + i)))
                    .intoArray(rows, QY + i);
        }
    }

    @Override
    public void values(float[] rows, Shares weights, float nudge, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector start = FloatVector.fromArray(FLOATS, rows, VALUE + i);
            FloatVector change = FloatVector.fromArray(FLOATS, rows, VALUE + TO_B + i)
                    .mul(FloatVector.fromArray(FLOATS, weights.ofB, i))
                    .add(FloatVector.fromArray(FLOATS, rows, VALUE + TO_C + i)
                            .mul(FloatVector.fromArray(FLOATS, weights.ofC, i)));
            FloatVector step = start.abs().add(change.abs()).mul(nudge).blend(0, change.eq(0));
            start.add(change)
                    .add(step)
                    .mul(FloatVector.fromArray(FLOATS, rows, INVERSE_Q + i))
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void slopes(float[] rows, float[] quotients, float[] outX, float[] outY, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector toB = FloatVector.fromArray(FLOATS, rows, VALUE + TO_B + i);
            FloatVector toC = FloatVector.fromArray(FLOATS, rows, VALUE + TO_C + i);
            FloatVector quotient = FloatVector.fromArray(FLOATS, quotients, at + i);
            FloatVector inverse = FloatVector.fromArray(FLOATS, rows, INVERSE_Q + i);
            toB.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_BX + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_CX + i)))
                    .sub(quotient.mul(FloatVector.fromArray(FLOATS, rows, QX + i)))
                    .mul(inverse)
                    .intoArray(outX, at + i);
            toB.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_BY + i))
                    .add(toC.mul(FloatVector.fromArray(FLOATS, rows, SLOPE_CY + i)))
                    .sub(quotient.mul(FloatVector.fromArray(FLOATS, rows, QY + i)))
                    .mul(inverse)
                    .intoArray(outY, at + i);
        }
    }
}
