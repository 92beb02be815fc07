package org.texgl.environment;

import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarCombinerKernels} in vectors. They have no branch on state, as a branch first taken late is recompiled. */
@NotInlined
public final class VectorCombinerKernels implements CombinerKernels {

    @Override
    public void modulate(float[][] channels, int[] colors, int[] out, int count) {
        modulateIn(channels[2], channels[3], colors, Short.SIZE, out, count);
        modulateIn(channels[0], channels[1], colors, 0, out, count);
    }

    /** As {@link #shiftIn}. Blending makes a product that is not positive, or no number, zero. */
    private static void modulateIn(float[] lows, float[] highs, int[] colors, int shift, int[] out, int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector pair = IntVector.fromArray(INTS, colors, i).lanewise(LSHR, shift);
            FloatVector a = ((FloatVector) pair.and(0xFF).convertShape(I2F, FLOATS, 0))
                    .mul(1f / 255)
                    .mul(FloatVector.fromArray(FLOATS, lows, i));
            FloatVector b = ((FloatVector) pair.lanewise(LSHR, 8).and(0xFF).convertShape(I2F, FLOATS, 0))
                    .mul(1f / 255)
                    .mul(FloatVector.fromArray(FLOATS, highs, i));
            IntVector low = zero.blend(a, zero.lt(a))
                    .mul(255)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .min(Fixed.ROUNDER_BITS + 255);
            IntVector high = zero.blend(b, zero.lt(b))
                    .mul(255)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .min(Fixed.ROUNDER_BITS + 255);
            high.lanewise(LSHL, 8)
                    .or(low)
                    .and(0xFFFF)
                    .or(IntVector.fromArray(INTS, out, i).lanewise(LSHL, 16))
                    .intoArray(out, i);
        }
    }

    @Override
    public void sum(
            float[] a,
            float[] b,
            float sign,
            float[] c,
            float[] d,
            float bias,
            float scale,
            boolean clamps,
            float[] out,
            int count) {
        sumRows(
                a,
                b,
                sign,
                c,
                d,
                bias,
                scale,
                clamps ? 0 : -1,
                clamps ? Fixed.ONE_BITS : Integer.MAX_VALUE,
                out,
                count);
    }

    /** A value that is not positive keeps the bits in {@code keptBelow}. */
    private static void sumRows(
            float[] a,
            float[] b,
            float sign,
            float[] c,
            float[] d,
            float bias,
            float scale,
            int keptBelow,
            int mostBits,
            float[] out,
            int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector value = FloatVector.fromArray(FLOATS, a, i)
                    .mul(FloatVector.fromArray(FLOATS, b, i))
                    .add(FloatVector.fromArray(FLOATS, c, i)
                            .mul(FloatVector.fromArray(FLOATS, d, i))
                            .mul(sign))
                    .add(bias)
                    .mul(scale);
            value.reinterpretAsInts()
                    .and(keptBelow)
                    .reinterpretAsFloats()
                    .blend(value, zero.lt(value))
                    .reinterpretAsInts()
                    .min(mostBits)
                    .reinterpretAsFloats()
                    .intoArray(out, i);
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
            high.lanewise(LSHL, 8)
                    .or(low)
                    .and(0xFFFF)
                    .or(IntVector.fromArray(INTS, out, i).lanewise(LSHL, 16))
                    .intoArray(out, i);
        }
    }

    @Override
    public void widen(int[] colors, int shift, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector channel =
                    IntVector.fromArray(INTS, colors, i).lanewise(LSHR, shift).and(0xFF);
            ((FloatVector) channel.convertShape(I2F, FLOATS, 0)).mul(1f / 255).intoArray(out, i);
        }
    }
}
