package org.texgl.shader.code;

import org.texgl.simd.Fixed;

/** Defines {@link Op#TURNS}. The product of a float and 1 / 2 pi needs only 64 of that number's bits, chosen by the exponent. */
final class Turns {
    /** The first 192 bits after the point. */
    private static final long[] INVERSE_OF_TWO_PI = {0x28BE60DB9391054AL, 0x7F09D5F47D4D3770L, 0x36D8A5664F10E410L};

    /** The exponent of a float whose last bit is worth 1. */
    private static final int WHOLE_EXPONENT = 150;

    /** By exponent: the fraction of a turn that a float's last bit is worth. */
    private static final long[] FRACTIONS = new long[256];

    static {
        for (int exponent = 1; exponent < FRACTIONS.length; exponent++) {
            int next = exponent - WHOLE_EXPONENT + Long.SIZE - 1;
            long bit = next < 0 ? 0 : INVERSE_OF_TWO_PI[next / Long.SIZE] >>> (Long.SIZE - 1 - next % Long.SIZE) & 1;
            FRACTIONS[exponent] = FRACTIONS[exponent - 1] << 1 | bit;
        }
    }

    private Turns() {}

    static int of(int bits) {
        long fraction = ((bits & Fixed.MANTISSA) + Fixed.MANTISSA + 1) * FRACTIONS[bits >>> 23 & 0xFF];
        return (int) ((bits < 0 ? -fraction : fraction) >> Integer.SIZE);
    }
}
