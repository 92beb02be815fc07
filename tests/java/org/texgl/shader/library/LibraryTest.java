package org.texgl.shader.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Routine;

/** Lowerings alone, on far more arguments than a picture could hold. */
class LibraryTest {
    /** Runs a lowering of two uniforms, which a table works out. */
    private static IntBinaryOperator run(BinaryOperator<I32> lowering) {
        Builder b = new Builder(false);
        Routine routine = b.finish(new int[] {
            lowering.apply(new I32(b, b.uniform(0)), new I32(b, b.uniform(1))).id()
        });
        float[] table = new float[routine.table().size];
        routine.table().writeConstants(table);
        return (x, y) -> {
            routine.table().update(new float[] {Float.intBitsToFloat(x), Float.intBitsToFloat(y)}, table);
            return Float.floatToRawIntBits(table[~routine.outputs()[0]]);
        };
    }

    /** Of any length, and often next to a power of two. */
    private static int anyInt(Random random) {
        int shift = random.nextInt(Integer.SIZE);
        return random.nextInt(4) > 0 ? random.nextInt() >> shift : (1 << shift) + random.nextInt(-2, 3);
    }

    private static void assertDivides(IntBinaryOperator signed, IntBinaryOperator unsigned, int x, int y) {
        assertEquals(y == 0 ? 0 : x / y, signed.applyAsInt(x, y), () -> x + " / " + y);
        assertEquals(y == 0 ? -1 : Integer.divideUnsigned(x, y), unsigned.applyAsInt(x, y), () -> x + " / " + y);
    }

    @Test
    void quotientsAreExact() {
        IntBinaryOperator signed = run(IntegerDivision::signed);
        IntBinaryOperator unsigned = run(IntegerDivision::unsigned);
        Random random = new Random(1);
        for (int i = 0; i < 200_000; i++) {
            int y = anyInt(random);
            assertDivides(signed, unsigned, i % 2 == 0 ? anyInt(random) : y * anyInt(random) - i % 3, y);
        }
    }

    @Test
    void soAreThoseByAConstantPowerOfTwo() {
        Random random = new Random(2);
        for (int places = 0; places < Integer.SIZE; places++) {
            int y = 1 << places;
            IntBinaryOperator signed = run((x, _) -> IntegerDivision.signed(x, x.constant(y)));
            IntBinaryOperator unsigned = run((x, _) -> IntegerDivision.unsigned(x, x.constant(y)));
            for (int i = 0; i < 1000; i++) {
                assertDivides(signed, unsigned, anyInt(random), y);
            }
        }
    }

    @Test
    void constantsAreDividedAtOnce() {
        Builder b = new Builder(false);
        I32 x = new I32(b, b.bits(-700));
        IntBinaryOperator signed =
                (_, y) -> b.bitsOf(IntegerDivision.signed(x, x.constant(y)).id());
        IntBinaryOperator unsigned =
                (_, y) -> b.bitsOf(IntegerDivision.unsigned(x, x.constant(y)).id());
        assertDivides(signed, unsigned, -700, 9);
        assertEquals(4, b.size());
        assertDivides(signed, unsigned, -700, 0);
    }

    @Test
    void theAnglesOfAHashLoseNoBits() {
        IntBinaryOperator sine = run((x, _) -> Trigonometry.sine(x.asFloat()).bits());
        IntBinaryOperator cosine =
                run((x, _) -> Trigonometry.cosine(x.asFloat()).bits());
        for (int bits = Float.floatToRawIntBits(1000); bits < Float.floatToRawIntBits(300_000); bits += 1009) {
            double angle = Float.intBitsToFloat(bits);
            assertEquals(Math.sin(angle), Float.intBitsToFloat(sine.applyAsInt(bits, 0)), 3e-7);
            assertEquals(Math.cos(angle), Float.intBitsToFloat(cosine.applyAsInt(bits, 0)), 3e-7);
        }
    }
}
