package org.texgl.color;

import static org.texgl.simd.Fixed.EVEN;
import static org.texgl.simd.Fixed.HALVES;
import static org.texgl.simd.Fixed.join;

import org.texgl.pixel.Rgba;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The definition of each {@link ColorOp}. */
@NotInlined
final class ScalarColorKernels implements ColorKernels {

    @Override
    public void apply(ColorOp op, int[] a, int[] b, int[] c, int scale, int[] out, int count) {
        switch (op) {
            case REPLACE -> System.arraycopy(a, 0, out, 0, count);
            case MODULATE -> modulate(a, b, out, count);
            case DOT3 -> dot(a, b, scale, out, count);
            default -> eachChannel(op, a, b, c, scale, out, count);
        }
    }

    /** The commonest operation has its own loop, as it runs while the vector kernels warm up. */
    private static void modulate(int[] a, int[] b, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            int x = a[i];
            int y = b[i];
            long products = Integer.toUnsignedLong((x & 0xFF) * (y & 0xFF) | (x & 0xFF0000) * (y >> 16 & 0xFF))
                    | (long) ((x >> 8 & 0xFF) * (y >> 8 & 0xFF) | (x >> 8 & 0xFF0000) * (y >>> 24)) << 32;
            // This is Fixed.over255 on each quarter.
            long biased = products + HALVES;
            out[i] = join((biased + (biased >>> 8 & EVEN)) >>> 8 & EVEN);
        }
    }

    private static void eachChannel(ColorOp op, int[] a, int[] b, int[] c, int scale, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            int result = 0;
            for (int k = 0; k < 4; k++) {
                int weight = op == ColorOp.OVER ? a[i] >>> 24 : Rgba.channel(c[i], k);
                result |= op.channel(Rgba.channel(a[i], k), Rgba.channel(b[i], k), weight, scale) << (8 * k);
            }
            out[i] = result;
        }
    }

    private static void dot(int[] a, int[] b, int scale, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            int sum = 0;
            for (int k = 0; k < 3; k++) {
                sum += (2 * Rgba.channel(a[i], k) - 255) * (2 * Rgba.channel(b[i], k) - 255);
            }
            out[i] = Fixed.over255(Math.clamp((long) sum * scale, 0, 255 * 255)) * 0x01010101;
        }
    }
}
