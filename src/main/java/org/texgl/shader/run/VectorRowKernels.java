package org.texgl.shader.run;

import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarRowKernels} in vectors. */
@NotInlined
public final class VectorRowKernels implements RowKernels {
    private static final IntVector OTHER_OF_PAIR =
            IntVector.zero(INTS).addIndex(1).lanewise(VectorOperators.XOR, 1);

    @Override
    public void fill(float value, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector.broadcast(FLOATS, value).intoArray(out, i);
        }
    }

    @Override
    public void widen(int[] colors, int shift, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, colors, i)
                    .lanewise(VectorOperators.LSHR, shift)
                    .and(0xFF)
                    .or(Fixed.ROUNDER_BITS)
                    .reinterpretAsFloats()
                    .sub(Fixed.ROUNDER)
                    .mul(Fixed.BYTE_STEP)
                    .intoArray(out, i);
        }
    }

    @Override
    public void subtract(float[] values, int other, int own, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector.fromArray(FLOATS, values, other + i)
                    .sub(FloatVector.fromArray(FLOATS, values, own + i))
                    .intoArray(out, own + i);
        }
    }

    @Override
    public void subtractInPairs(float[] values, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector own = FloatVector.fromArray(FLOATS, values, i);
            OTHER_OF_PAIR
                    .selectFrom(own.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .sub(own)
                    .intoArray(out, i);
        }
    }

    @Override
    public void addInts(float[] values, float[] sums, int count) {
        int whole = count & -Lanes.COUNT;
        for (int i = 0; i < whole; i += Lanes.stride) {
            FloatVector.fromArray(FLOATS, sums, i)
                    .reinterpretAsInts()
                    .add(FloatVector.fromArray(FLOATS, values, i).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(sums, i);
        }
        for (int i = whole; i < count; i++) {
            sums[i] = Float.intBitsToFloat(Float.floatToRawIntBits(sums[i]) + Float.floatToRawIntBits(values[i]));
        }
    }

    @Override
    public void narrow(float[][] channels, int[] out, int count) {
        shiftIn(channels[2], channels[3], out, count);
        shiftIn(channels[0], channels[1], out, count);
    }

    /** Moves the colours up by 16 bits and puts two channels below. */
    private static void shiftIn(float[] lows, float[] highs, int[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector low = FloatVector.fromArray(FLOATS, lows, i)
                    .mul(255)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .add(Fixed.NAN_DROP)
                    .max(Fixed.ROUNDER_BITS + Fixed.NAN_DROP)
                    .min(Fixed.ROUNDER_BITS + Fixed.NAN_DROP + 255);
            IntVector high = FloatVector.fromArray(FLOATS, highs, i)
                    .mul(255)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .add(Fixed.NAN_DROP)
                    .max(Fixed.ROUNDER_BITS + Fixed.NAN_DROP)
                    .min(Fixed.ROUNDER_BITS + Fixed.NAN_DROP + 255);
            high.lanewise(VectorOperators.LSHL, 8)
                    .or(low)
                    .and(0xFFFF)
                    .or(IntVector.fromArray(INTS, out, i).lanewise(VectorOperators.LSHL, 16))
                    .intoArray(out, i);
        }
    }
}
