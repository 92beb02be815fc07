package org.texgl.shader.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each pass alone, on a few instructions, with its printed result. */
class PassesTest {
    private final Builder b = new Builder(false);
    private final F32 x = new F32(b, b.input(0));
    private final F32 u = new F32(b, b.uniform(0));

    private Routine finish(F32... outputs) {
        return b.finish(Arrays.stream(outputs).mapToInt(F32::id).toArray());
    }

    private static void assertPrints(String expected, Routine routine) {
        assertEquals(expected, routine.listing().toString());
    }

    @Test
    void foldsConstantsAndSharesRepeats() {
        assertPrints(
                """
                v0 = MULTIPLY input0 6.0
                v1 = ADD v0 v0
                return v1
                """,
                finish(x.multiply(x.constant(2).multiply(3))
                        .add(x.multiply(6).multiply(1).add(0))));
    }

    @Test
    void anExactBuilderKeepsAProductWithZero() {
        Builder exact = new Builder(true);
        assertPrints("return 0\n", finish(x.multiply(0)));
        assertPrints("v0 = MULTIPLY input0 0\nreturn v0\n", exact.finish(new int[] {
            new F32(exact, exact.input(0)).multiply(0).id()
        }));
    }

    @Test
    void dropsWhatNoOutputNeedsAndWorksOutUniformsOnce() {
        x.squareRoot();
        Routine routine = finish(x.add(u.square()));
        assertPrints("""
                v0 = MULTIPLY uniform0 uniform0 (once)
                v1 = ADD input0 v0
                return v1
                """, routine);
        assertEquals(1, routine.steps().length);
    }

    @Test
    void onlyWhatADerivativeNeedsIsWide() {
        F32 slope = new F32(b, b.apply(Op.DIFFERENCE_X, x.square().id()));
        assertPrints("""
                v0 = MULTIPLY input0 input0 (wide)
                v1 = DIFFERENCE_X v0
                v2 = ADD v1 input0
                return v2
                """, finish(slope.add(x)));
    }

    @Test
    void aMaskIsTestedOnce() {
        F32 value = x;
        for (int limit : new int[] {1, 2, 1}) {
            int angle = value.id();
            value = x.isLess(limit)
                    .selectLazily(() -> new I32[] {new I32(b, b.apply(Op.TURNS, angle))}, value.bits())[0]
                    .asFloat();
        }
        Routine routine = finish(value);
        int[] branches = IntStream.range(0, routine.steps().length)
                .filter(at -> routine.steps()[at].op().isBranch())
                .toArray();
        assertArrayEquals(
                new int[] {branches[0], branches[1], branches[0]},
                Arrays.stream(branches).map(at -> routine.firstTests()[at]).toArray());
    }

    @Test
    void onlyACostlyBranchIsSkipped() {
        I32 cheap = x.isLess(1).selectLazily(() -> new I32[] {x.square().bits()}, x.bits())[0];
        I32 costly = x.isLess(2).selectLazily(() -> new I32[] {new I32(b, b.apply(Op.TURNS, x.id()))}, cheap)[0];
        assertPrints("""
                v0 = LESS input0 1.0
                v1 = JOIN v0
                ASSIGN v1 input0
                v2 = MULTIPLY input0 input0
                v3 = SELECT v0 v2 v1
                ASSIGN v1 v3
                v4 = LESS input0 2.0
                v5 = JOIN v4
                ASSIGN v5 v1
                IF v4
                  v6 = TURNS input0
                  v7 = SELECT v4 v6 v5
                  ASSIGN v5 v7
                END_IF
                return v5
                """, finish(costly.asFloat()));
    }

    @Test
    void variablesThatSwapAreCopiedFirst() {
        int[] variables = b.variables(x.id(), b.truth(true));
        b.beginLoop();
        b.endLoop(variables, new int[] {variables[1], variables[0]}, variables[1], true);
        assertPrints("""
                v0 = VARIABLE input0
                v1 = VARIABLE -1
                LOOP
                  v2 = VARIABLE v1
                  v3 = VARIABLE v0
                  ASSIGN v0 v2
                  ASSIGN v1 v3
                  COUNT_TURN v1
                END_LOOP v1
                return v0
                """, finish(new F32(b, variables[0])));
    }

    @Test
    void aLoopDoesNotTestItsOwnMaskAgain() {
        int[] variables = b.variables(x.id(), x.isLess(9).id());
        b.beginLoop();
        b.beginIf(variables[1], variables[1]);
        int turned = b.apply(Op.TURNS, variables[0]);
        b.endIf();
        F32 next = new F32(b, b.apply(Op.SELECT, variables[1], turned, variables[0]));
        b.endLoop(variables, new int[] {next.id(), next.isLess(9).id()}, variables[1], false);
        assertPrints("""
                v0 = LESS input0 9.0
                v1 = VARIABLE input0
                v2 = VARIABLE v0
                LOOP
                  v3 = TURNS v1
                  v4 = SELECT v2 v3 v1
                  v5 = LESS v4 9.0
                  ASSIGN v1 v4
                  ASSIGN v2 v5
                END_LOOP v2
                return v1
                """, finish(new F32(b, variables[0])));
    }

    @Test
    void aChainOfAnyLengthReusesOneRow() {
        F32 value = x;
        for (int i = 1; i < 100; i++) {
            value = value.add(i);
        }
        assertEquals(3, finish(value).rows());
    }

    @Test
    void inliningSharesAFetchAndDropsUnreadWords() {
        LookUp how = new LookUp(LookUp.Kind.FETCH, 7);
        F32 sum = new F32(b, b.lookUp(how, x.id())[1]).add(new F32(b, b.lookUp(how, x.id())[3]));
        Routine inlined = LookUpInliner.inline(
                finish(sum),
                (builder, lookUp, operands) ->
                        builder.fetch(Fetch.of(lookUp.sampler(), 4, 1), builder.bits(0), operands[0]));
        assertPrints("""
                v0 = FETCH[4x1] 0 input0
                v1 = RESULT[1] v0
                v2 = RESULT[3] v0
                v3 = ADD v1 v2
                return v3
                """, inlined);
    }

    @Test
    void makesShiftsAndProductsOfWhatIsExactlySo() {
        assertPrints(
                """
                v0 = MULTIPLY input0 0.25
                v1 = DIVIDE v0 3.0
                v2 = SHIFT_LEFT v1 3
                return v2
                """,
                finish(x.divide(x.constant(4))
                        .divide(x.constant(3))
                        .bits()
                        .multiply(8)
                        .asFloat()));
    }
}
