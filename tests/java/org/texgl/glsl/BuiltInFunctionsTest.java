package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;

/** The built-in functions against double precision, over all of the floats' range. */
class BuiltInFunctionsTest extends ShaderFixture {
    private static final float NEGATIVE_NAN = Float.intBitsToFloat(0xFFC00000);
    private static final float[] SPECIAL = {
        0,
        1,
        2,
        3,
        0.5f,
        2.5f,
        127.75f,
        128,
        126,
        88.5f,
        89,
        1e7f,
        (float) Math.PI,
        (float) Math.PI / 2,
        Float.MIN_NORMAL,
        Float.MAX_VALUE,
        Float.POSITIVE_INFINITY,
        Float.NaN
    };

    /** For each pixel, x, y and z. The first pixels have every pair of special values, of either sign. */
    private static final float[] ARGUMENTS = new float[4 * SIDE * SIDE];

    static {
        Random random = new Random(32);
        int specials = 2 * SPECIAL.length;
        for (int i = 0; i < ARGUMENTS.length; i++) {
            int pixel = i / 4;
            int special = (i % 4 == 0 ? pixel : pixel / specials) % specials;
            float size = pixel < specials * specials && i % 4 < 2
                    ? SPECIAL[special / 2]
                    : Math.scalb(
                            1 + random.nextFloat(), pixel % 2 == 0 ? random.nextInt(-126, 128) : random.nextInt(-8, 8));
            int sign = pixel < specials * specials ? special % 2 : random.nextInt(2);
            ARGUMENTS[i] = Float.intBitsToFloat(Float.floatToRawIntBits(size) | sign << 31);
        }
    }

    interface Definition {
        double of(double x, double y, double z);
    }

    /** The error may be this much times the larger of the result and the floor. */
    private static Arguments within(double error, double floor, String call, Definition definition) {
        return Arguments.of(call, definition, error, floor);
    }

    private static Arguments exactly(String call, Definition definition) {
        return within(0, 0, call, definition);
    }

    private static double area(double x, int one) {
        return Math.log(x + Math.sqrt(x * x + one));
    }

    static Stream<Arguments> functions() {
        return Stream.of(
                within(2e-7, 0, "radians(x)", (x, _, _) -> Math.toRadians(x)),
                within(2e-7, 0, "degrees(x)", (x, _, _) -> Math.toDegrees(x)),
                within(3e-7, 0.02, "sin(x)", (x, _, _) -> Math.sin(x)),
                within(3e-7, 0.02, "cos(x)", (x, _, _) -> Math.cos(x)),
                within(1e-6, 0.02, "tan(x) * cos(x)", (x, _, _) -> Math.sin(x)),
                within(5e-7, 0, "asin(x)", (x, _, _) -> Math.asin(Math.clamp(x, -1, 1))),
                within(5e-7, 0, "acos(x)", (x, _, _) -> Math.acos(Math.clamp(x, -1, 1))),
                within(5e-7, 0, "atan(x)", (x, _, _) -> Math.atan(x)),
                within(5e-7, 0, "atan(x, y)", (x, y, _) -> Math.atan2(x, y + 0.0)),
                within(3e-7, 0, "exp2(x)", (x, _, _) -> Math.pow(2, x)),
                within(1e-5, 0, "exp(x)", (x, _, _) -> Math.exp(x)),
                within(3e-7, 0, "log2(x)", (x, _, _) -> Math.log(x) / Math.log(2)),
                within(4e-7, 0, "log(x)", (x, _, _) -> Math.log(x)),
                within(2e-5, 0, "pow(x, 2.2)", (x, _, _) -> x < 0 ? Double.NaN : Math.pow(x, 2.2f)),
                within(3e-7, 0, "pow(x, 3.0)", (x, _, _) -> x * x * x),
                within(
                        2e-5,
                        0,
                        "pow(x, abs(y) < 100.0 && y != 0.0 ? y : 5.0)",
                        (x, y, _) -> power(x, Math.abs(y) < 100 && y != 0 ? y : 5)),
                within(1e-5, 0.05, "sinh(x)", (x, _, _) -> Math.sinh(x)),
                within(1e-5, 0, "cosh(x)", (x, _, _) -> Math.cosh(x)),
                within(3e-7, 1, "tanh(x)", (x, _, _) -> Math.tanh(x)),
                within(4e-7, 1, "asinh(x)", (x, _, _) -> Math.copySign(area(Math.abs(x), 1), x)),
                within(4e-7, 1, "acosh(x)", (x, _, _) -> x < 1 ? Double.NaN : area(x, -1)),
                within(
                        4e-7,
                        1,
                        "atanh(x)",
                        (x, _, _) -> Math.abs(x) > 1 ? Double.NaN : Math.log((1 + x) / (1 - x)) / 2),
                exactly("sqrt(x)", (x, _, _) -> Math.sqrt(x)),
                within(2e-7, 0, "inversesqrt(x)", (x, _, _) -> 1 / Math.sqrt(x)),
                exactly("abs(x)", (x, _, _) -> Math.abs(x)),
                exactly("sign(x)", (x, _, _) -> Double.isNaN(x) ? 0 : Math.signum(x)),
                exactly("floor(x)", (x, _, _) -> Math.floor(x)),
                exactly("ceil(x)", (x, _, _) -> Math.ceil(x)),
                exactly("trunc(x)", (x, _, _) -> x < 0 ? Math.ceil(x) : Math.floor(x)),
                exactly("round(x)", (x, _, _) -> Math.rint(x)),
                exactly("roundEven(x)", (x, _, _) -> Math.rint(x)),
                exactly("fract(x)", (x, _, _) -> x - Math.floor(x)),
                exactly("modf(x, y)", (x, _, _) -> x % 1),
                exactly("mod(x, 4.0)", (x, _, _) -> x - 4 * Math.floor(x / 4)),
                exactly("min(x, y)", (x, y, _) -> Double.isNaN(x) ? y : Double.isNaN(y) ? x : Math.min(x, y)),
                exactly("max(x, y)", (x, y, _) -> Double.isNaN(x) ? y : Double.isNaN(y) ? x : Math.max(x, y)),
                exactly("clamp(x, -1.0, 3.0)", (x, _, _) -> Double.isNaN(x) ? -1 : Math.clamp(x, -1, 3)),
                within(2e-7, 0, "mix(abs(x), abs(z), 0.25)", (x, _, z) -> 0.75 * Math.abs(x) + 0.25 * Math.abs(z)),
                exactly("step(x, y)", (x, y, _) -> x <= y ? 1 : 0),
                within(
                        3e-7,
                        0,
                        "smoothstep(0.0, 2.0, x)",
                        (x, _, _) -> x > 0 ? Math.pow(Math.min(x, 2), 2) * (3 - Math.min(x, 2)) / 4 : 0),
                exactly(
                        "float(isnan(x)) + 2.0 * float(isinf(x))",
                        (x, _, _) -> Double.isNaN(x) ? 1 : Double.isInfinite(x) ? 2 : 0),
                exactly("float(floatBitsToInt(-(x - x)) == 0x7FC00000)", (x, _, _) -> Double.isFinite(x) ? 0 : 1),
                exactly("length(x)", (x, _, _) -> Math.abs(x)),
                within(3e-7, 0, "distance(vec2(sin(x), 2), vec2(0))", (x, _, _) -> Math.hypot(Math.sin(x), 2)),
                within(4e-7, 0, "normalize(vec2(sin(x), 2)).y", (x, _, _) -> 2 / Math.hypot(Math.sin(x), 2)));
    }

    private static double power(double x, double y) {
        return x == 0 ? 0 : x < 0 && y != Math.rint(y) ? Double.NaN : Math.pow(x, y);
    }

    private void floatTexture(int width, int height, float[] texels) {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, width, height, 0, GL_RGBA, GL_FLOAT, texels);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    }

    private float[] evaluate(String expression) {
        int target = newTexture(GL_TEXTURE_2D);
        floatTexture(SIDE, SIDE, ARGUMENTS);
        drawIn(target);
        newTexture(GL_TEXTURE_2D);
        floatTexture(SIDE, SIDE, ARGUMENTS);
        useFragment(
                "uniform sampler2D given;",
                "vec4 v = texture(given, at); float x = v.x, y = v.y, z = v.z; color = vec4(" + expression + ");");
        cover();
        float[] results = new float[SIDE * SIDE];
        gl.glReadPixels(0, 0, SIDE, SIDE, GL_RED, GL_FLOAT, results);
        return results;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("functions")
    void agreesWithDoubles(String call, Definition definition, double error, double floor) {
        float[] results = evaluate(call);
        for (int i = 0; i < results.length; i++) {
            float expected = (float) definition.of(ARGUMENTS[4 * i], ARGUMENTS[4 * i + 1], ARGUMENTS[4 * i + 2]);
            boolean agrees = Float.isNaN(expected)
                    ? Float.floatToRawIntBits(results[i]) == Float.floatToRawIntBits(Float.NaN)
                    : results[i] == expected
                            || (Float.isFinite(expected)
                                    && Math.abs(Math.clamp(results[i], -0x1p128, 0x1p128) - expected)
                                            <= Math.max(error * Math.max(Math.abs(expected), floor), Float.MIN_NORMAL));
            assertTrue(
                    agrees,
                    "x = " + ARGUMENTS[4 * i] + " and y = " + ARGUMENTS[4 * i + 1] + " give " + results[i] + ", not "
                            + expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cos(zero)",
                "cos(0.0)",
                "sin(zero + radians(90.0))",
                "-cos(zero + radians(180.0))",
                "exp(zero)",
                "cosh(zero)",
                "pow(zero + 1.0, 0.3)",
                "exp2(zero + 5.0) / 32.0",
                "log2(zero + 2.0)"
            })
    void isExactlyOne(String expression) {
        useFragment("uniform float zero;", "color = vec4(0, float(" + expression + " == 1.0), 0, 1);");
        cover();
        assertColor(GREEN, pixel(0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"texture(given, at)", "vec4(nan, -nan, nan, -nan)", "vec4(1, 1, 1, nan) * at.x"})
    void aNanOfEitherSignIsZeroInEightBits(String color) {
        floatTexture(1, 1, new float[] {Float.NaN, NEGATIVE_NAN, Float.NaN, NEGATIVE_NAN});
        useFragment("uniform sampler2D given; uniform float nan;", "color = " + color + ";");
        gl.glUniform1f(uniform("nan"), Float.NaN);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glEnable(GL_BLEND);
        cover();
        assertEquals(SIDE * SIDE, count(0));
    }
}
