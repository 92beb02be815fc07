package org.texgl.color;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import org.texgl.simd.Block;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarColorKernels} in 16-bit lanes, red and blue apart from green and alpha. */
@NotInlined
public final class VectorColorKernels implements ColorKernels {
    private static final short LOW = 0xFF;
    private static final short HIGH = (short) 0xFF00;
    private static final short HALF = 128;
    private static final short ZERO = 0;
    private static final int[] BLACK = new int[Block.ROOM];

    @Override
    public void apply(ColorOp op, int[] a, int[] b, int[] c, int scale, int[] out, int count) {
        switch (op) {
            case REPLACE -> System.arraycopy(a, 0, out, 0, count);
            case MODULATE -> modulate(a, b, out, count);
            case ADD -> sum(a, b, 0, (short) scale, ZERO, out, count);
            case ADD_SIGNED -> sum(a, b, 0, (short) scale, (short) ((255 * scale + 1) / 2), out, count);
            case SUBTRACT -> sum(a, b, -1, (short) scale, (short) (255 * scale), out, count);
            case INTERPOLATE -> interpolate(a, b, c, out, count);
            case SCALED_MODULATE -> scaledInterpolate(a, BLACK, b, scale, out, count);
            case SCALED_INTERPOLATE -> scaledInterpolate(a, b, c, scale, out, count);
            case OVER -> over(a, b, out, count);
            case DOT3 -> dot(a, b, scale, out, count);
            case MIN -> extreme(a, b, 0x80808080, out, count);
            case MAX -> extreme(a, b, 0x7F7F7F7F, out, count);
        }
    }

    private static void modulate(int[] as, int[] bs, int[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            ShortVector a = IntVector.fromArray(INTS, as, i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, bs, i).reinterpretAsShorts();
            ShortVector rb = a.and(LOW).mul(b.and(LOW)).add(HALF);
            ShortVector ga = a.lanewise(LSHR, 8).mul(b.lanewise(LSHR, 8)).add(HALF);
            rb.add(rb.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .or(ga.add(ga.lanewise(LSHR, 8)).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    /** (a + (b ^ flip)) scale - bias; a flipped b is 255 - b. */
    private static void sum(int[] as, int[] bs, int flip, short scale, short bias, int[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            ShortVector a = IntVector.fromArray(INTS, as, i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, bs, i).lanewise(XOR, flip).reinterpretAsShorts();
            ShortVector rb =
                    a.and(LOW).add(b.and(LOW)).mul(scale).sub(bias).max(ZERO).min(LOW);
            ShortVector ga = a.lanewise(LSHR, 8)
                    .add(b.lanewise(LSHR, 8))
                    .mul(scale)
                    .sub(bias)
                    .max(ZERO)
                    .min(LOW);
            rb.or(ga.lanewise(LSHL, 8)).reinterpretAsInts().intoArray(out, i);
        }
    }

    private static void interpolate(int[] as, int[] bs, int[] cs, int[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            ShortVector a = IntVector.fromArray(INTS, as, i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, bs, i).reinterpretAsShorts();
            ShortVector c = IntVector.fromArray(INTS, cs, i).reinterpretAsShorts();
            ShortVector rb = a.and(LOW)
                    .sub(b.and(LOW))
                    .mul(c.and(LOW))
                    .add(b.and(LOW).mul(LOW))
                    .add(HALF);
            ShortVector bGa = b.lanewise(LSHR, 8);
            ShortVector ga = a.lanewise(LSHR, 8)
                    .sub(bGa)
                    .mul(c.lanewise(LSHR, 8))
                    .add(bGa.mul(LOW))
                    .add(HALF);
            rb.add(rb.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .or(ga.add(ga.lanewise(LSHR, 8)).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    private static void scaledInterpolate(int[] as, int[] bs, int[] cs, int scale, int[] out, int count) {
        short factor = (short) (2 * scale);
        short most = (short) (255 * 255 / factor);
        for (int i = 0; i < count; i += Lanes.stride) {
            ShortVector a = IntVector.fromArray(INTS, as, i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, bs, i).reinterpretAsShorts();
            ShortVector c = IntVector.fromArray(INTS, cs, i).reinterpretAsShorts();
            ShortVector rest = c.not();
            ShortVector rb = a.and(LOW).mul(c.and(LOW)).add(b.and(LOW).mul(rest.and(LOW)));
            ShortVector ga = a.lanewise(LSHR, 8)
                    .mul(c.lanewise(LSHR, 8))
                    .add(b.lanewise(LSHR, 8).mul(rest.lanewise(LSHR, 8)));
            rb = rb.lanewise(LSHR, 1).min(most).mul(factor).add(HALF);
            ga = ga.lanewise(LSHR, 1).min(most).mul(factor).add(HALF);
            rb.add(rb.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .or(ga.add(ga.lanewise(LSHR, 8)).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    private static void over(int[] as, int[] bs, int[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector source = IntVector.fromArray(INTS, as, i);
            IntVector alpha = source.lanewise(LSHR, 24);
            ShortVector weight = alpha.or(alpha.lanewise(LSHL, 16)).reinterpretAsShorts();
            ShortVector rest = weight.lanewise(XOR, LOW);
            ShortVector a = source.reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, bs, i).reinterpretAsShorts();
            ShortVector rb = a.and(LOW).mul(weight).add(b.and(LOW).mul(rest)).add(HALF);
            ShortVector ga = a.lanewise(LSHR, 8)
                    .mul(weight)
                    .add(b.lanewise(LSHR, 8).mul(rest))
                    .add(HALF);
            rb.add(rb.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .or(ga.add(ga.lanewise(LSHR, 8)).and(HIGH))
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    private static void dot(int[] as, int[] bs, int scale, int[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = IntVector.fromArray(INTS, as, i);
            IntVector b = IntVector.fromArray(INTS, bs, i);
            IntVector red = a.lanewise(LSHL, 1)
                    .and(0x1FE)
                    .sub(255)
                    .mul(b.lanewise(LSHL, 1).and(0x1FE).sub(255));
            IntVector green = a.lanewise(LSHR, 7)
                    .and(0x1FE)
                    .sub(255)
                    .mul(b.lanewise(LSHR, 7).and(0x1FE).sub(255));
            IntVector blue = a.lanewise(LSHR, 15)
                    .and(0x1FE)
                    .sub(255)
                    .mul(b.lanewise(LSHR, 15).and(0x1FE).sub(255));
            IntVector biased =
                    red.add(green).add(blue).mul(scale).max(0).min(255 * 255).add(128);
            biased.add(biased.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .mul(0x01010101)
                    .intoArray(out, i);
        }
    }

    /** The signed minimum of bytes after a flip, which decides whether that is the unsigned minimum or maximum. */
    private static void extreme(int[] as, int[] bs, int flip, int[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            ByteVector a = IntVector.fromArray(INTS, as, i).lanewise(XOR, flip).reinterpretAsBytes();
            ByteVector b = IntVector.fromArray(INTS, bs, i).lanewise(XOR, flip).reinterpretAsBytes();
            a.min(b).reinterpretAsInts().lanewise(XOR, flip).intoArray(out, i);
        }
    }
}
