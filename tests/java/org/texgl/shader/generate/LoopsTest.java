package org.texgl.shader.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.simd.Block;
import org.texgl.simd.Policy;

@Tag("width")
class LoopsTest {
    private static final float[] SPECIAL = {
        0,
        -0f,
        1,
        -1,
        0.5f,
        -2.5f,
        8388607.5f,
        -8388609,
        3e9f,
        -3e9f,
        Float.MIN_VALUE,
        Float.POSITIVE_INFINITY,
        Float.NaN
    };

    /** Any operation that makes a NaN may make any. */
    private static int canonical(Op op, int bits) {
        boolean isArithmetic = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.SQUARE_ROOT, Op.FLOOR)
                .contains(op);
        return isArithmetic ? Float.floatToIntBits(Float.intBitsToFloat(bits)) : bits;
    }

    @Test
    void eachKindOfLoopGivesTheBitsThatDefineAnOperation() {
        Random random = new Random(5);
        float[][] rows = new float[4][Block.ROOM];
        for (int i = 0; i < Block.SIZE; i++) {
            boolean isSpecial = i < SPECIAL.length * SPECIAL.length;
            rows[0][i] = isSpecial ? SPECIAL[i % SPECIAL.length] : (float) random.nextGaussian(0, 100);
            rows[1][i] = isSpecial ? SPECIAL[i / SPECIAL.length] : (float) random.nextGaussian();
            rows[2][i] = random.nextFloat();
        }
        for (Op op : Arrays.stream(Op.values()).filter(Op::hasVectorForm).toList()) {
            for (LoopWriter<?> writer :
                    List.of(new PlainLoopWriter(LoopBody.of(op)), new VectorLoopWriter(LoopBody.of(op)))) {
                int[] places = {0, 1, 2, 3};
                places[op.operands] = 3;
                writer.define().run(rows, places, new float[0], Block.SIZE);
                for (int i = 0; i < Block.SIZE; i++) {
                    int expected = op.apply(
                            Float.floatToRawIntBits(rows[0][i]),
                            Float.floatToRawIntBits(rows[1][i]),
                            Float.floatToRawIntBits(rows[2][i]));
                    assertEquals(
                            canonical(op, expected),
                            canonical(op, Float.floatToRawIntBits(rows[3][i])),
                            op + " at " + i);
                }
            }
        }
    }

    @Test
    void theHalvesOfALoopDoItsWork() {
        Builder b = new Builder(true);
        F32 x = new F32(b, b.input(0));
        Routine routine = b.finish(new int[] {
            x.polynomial(1, 2, 3).add(x.multiply(5)).bits().shiftLeft(1).id()
        });
        float[] table = new float[routine.table().size];
        routine.table().writeConstants(table);
        FusedSteps[] loops = Fuser.halve(routine, Fuser.fuse(routine, false), 0);
        float[][] rows = new float[routine.rows()][Block.ROOM];
        rows[0][0] = 2;
        for (FusedSteps half : List.of(loops[0], loops[loops[0].end()])) {
            half.gate().quickest(Policy.VECTOR).run(rows, half.places(), table, 1);
        }
        assertEquals(Float.floatToRawIntBits(27) << 1, Float.floatToRawIntBits(rows[routine.outputs()[0]][0]));
    }
}
