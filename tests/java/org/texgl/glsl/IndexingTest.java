package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;

/** Arrays at indices that differ from pixel to pixel. */
class IndexingTest extends ShaderFixture {
    private static final int LENGTH = 4096;

    /** The statements have the pixel's {@code x} and {@code y}, and set {@code result}. */
    private void check(String declarations, String statements, IntBinaryOperator expected) {
        useFragment(
                "uniform int one = 1;" + declarations,
                "int x = int(gl_FragCoord.x), y = int(gl_FragCoord.y), result;" + statements
                        + "color = vec4(ivec4(result, result >> 8, result >> 16, 0) & 255) / 255.0;");
        cover();
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                assertEquals(expected.applyAsInt(x, y), pixel(x, y), "at " + x + ", " + y);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"const", "", "uniform"})
    void aLargeTable(String qualifier) {
        check(
                qualifier + " int squares[] = int[]("
                        + IntStream.range(0, LENGTH)
                                .mapToObj(i -> Integer.toString(i * i))
                                .collect(Collectors.joining(","))
                        + ");",
                "result = squares[x + 42 * y]; for (int i = 0; i < 60; i++) result += squares[i] - i * i;",
                (x, y) -> (x + 42 * y) * (x + 42 * y));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 100, LENGTH})
    void aLocalArrayIsWrittenOnlyWhereItsBranchIsTaken(int length) {
        check(
                "const int N = " + length + ";",
                "int a[N]; for (int i = 0; i < min(N, 100) * one; i++) a[i] = i; if (y % 2 == 0) a[x % N] += 1000; result = a[x % N] + a[y % N];",
                (x, y) -> x % length + y % length + (y % 2 != 0 ? 0 : x % length == y % length ? 2000 : 1000));
    }

    @Test
    void aSharedCounterLeavesEachLaneItsOwnValue() {
        check(
                "uniform int w[4] = int[](1, 20, 300, 4000);",
                "int i; result = 0; for (i = one; i < 40; i += 2 * one) { if (i > x) break; if (i == y) continue;"
                        + " for (float f = float(i); f < float(i + 2 * one); f++) result += w[int(f) % 4]; }"
                        + " result += i << 17;",
                (x, y) -> IntStream.iterate(1, i -> i < 40 && i <= x, i -> i + 2)
                                .map(i -> i == y ? 0 : i % 4 == 1 ? 320 : 4001)
                                .sum()
                        + (Math.min((x + 1) | 1, 41) << 17));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = y; i < x + y; i++) result += i - y;",
                "for (int i = 0; i < x * (y + 1); i += y + 1) result += i / (y + 1);",
                "int k = 0; for (int i = 0; k < x; i += 2 * k - 1) { result += k * (k * k == i ? 1 : 0); k++; }",
                "for (int i = 0; i < 2 * x; i++) { result += i / 2; i++; }",
                "for (int i = 0, k = 0; i < x; i++, k += one) result += k;",
                "for (g = 0; g < 2 * x; g++) result += bump() / 2;"
            })
    void aCounterThatLanesCannotShareIsEachOnesOwn(String loop) {
        check("int g; int bump() { return g++; }", "result = 0;" + loop, (x, _) -> x * (x - 1) / 2);
    }

    @Test
    void aStackKeepsItsValuesThroughCallsAndLongLoops() {
        check(
                "int stack[100], top = 0; void push(int v) { if (v % 3 == 0) return; stack[top++] = v; }",
                "for (int i = 0; i < x; i++) push(i + y); result = 0; while (top > 0) result += stack[--top];",
                (x, y) -> IntStream.range(y, x + y).filter(v -> v % 3 != 0).sum());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void indicesNest(int length) {
        check(
                "const int N = " + length + "; struct S { int pad; ivec3 v[2]; };",
                "S s[N]; for (int i = 0; i < N; i++) s[i] = S(0, ivec3[](ivec3(1, 2, 3) + 10 * i, ivec3(4, 5, 6) + 10 * i));"
                        + "s[x % N].v[y % 2].zyx[x % 3] += 500; result = s[x % N].v[y % 2][y % 3];",
                (x, y) -> 10 * (x % length) + 3 * (y % 2) + y % 3 + 1 + (2 - x % 3 == y % 3 ? 500 : 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 50})
    void anIndexOutOfRangeReadsTheFirstElementAndWritesNone(int length) {
        check(
                "const int N = " + length + ";",
                "int a[N]; a[0] = 7; a[x - 10] = 9; result = a[y - 10];",
                (x, y) -> y - 10 > 0 && y - 10 < length ? (x == y ? 9 : 0) : x == 10 ? 9 : 7);
    }

    @Test
    void aDerivativeSeesTheNeighboursArray() {
        check("", "float a[40]; a[y % 40] = gl_FragCoord.x * 3.0; result = int(dFdx(a[y % 40]));", (_, _) -> 3);
    }

    @Test
    void aGeometryShaderReadsAllOfAnArrayThatWasWrittenAtRunTime() {
        use(
                "#version 150\nuniform int n = 128; out B { float f[128]; } b; void main() { for (int i = 0; i < n; i++) b.f[i] = i; }",
                """
 #version 150
 layout(triangles) in; layout(triangle_strip, max_vertices = 3) out;
 uniform int last = 127; in B { float f[128]; } b[]; out float red;
 void main() {
     for (int i = 0; i < 3; i++) { red = b[i].f[last]; gl_Position = vec4(vec2(i & 1, i >> 1) * 4.0 - 1.0, 0, 1); EmitVertex(); }
 }""",
                "#version 150\nin float red; out vec4 color; void main() { color = vec4(red / 255.0, 0, 0, 0); }");
        cover();
        assertEquals(127, pixel(5, 5));
    }
}
