package org.texgl.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.Constants.pick;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.SamplerMode;

/** Tables 3.22 to 3.26 of OpenGL 1.5 in double precision, against both paths. */
@Tag("width")
class EnvironmentProperties {
    private static final int ALPHA = 3;

    /** Every result is rounded once. */
    private static final double TOLERANCE = 0.52;

    static void randomize(GL gl, Random random) {
        gl.glTexEnvi(
                GL_TEXTURE_ENV,
                GL_TEXTURE_ENV_MODE,
                pick(random, GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE, GL_COMBINE, GL_COMBINE));
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, RandomTexture.fractions(random.nextInt()));
        gl.glTexEnvi(
                GL_TEXTURE_ENV,
                GL_COMBINE_RGB,
                pick(
                        random,
                        GL_REPLACE,
                        GL_MODULATE,
                        GL_ADD,
                        GL_ADD_SIGNED,
                        GL_INTERPOLATE,
                        GL_SUBTRACT,
                        GL_DOT3_RGB,
                        GL_DOT3_RGBA));
        gl.glTexEnvi(
                GL_TEXTURE_ENV,
                GL_COMBINE_ALPHA,
                pick(random, GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT));
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, pick(random, 1, 1, 2, 4));
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_ALPHA_SCALE, pick(random, 1, 1, 2, 4));
        for (int i = 0; i < 3; i++) {
            for (int source : new int[] {GL_SOURCE0_RGB, GL_SOURCE0_ALPHA}) {
                gl.glTexEnvi(
                        GL_TEXTURE_ENV,
                        source + i,
                        pick(random, GL_TEXTURE, GL_TEXTURE0, GL_PREVIOUS, GL_PRIMARY_COLOR, GL_CONSTANT));
            }
            gl.glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB + i, GL_SRC_COLOR + random.nextInt(4));
            gl.glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_ALPHA + i, GL_SRC_ALPHA + random.nextInt(2));
        }
    }

    @Property(tries = 2500, seed = "3", shrinking = ShrinkingMode.OFF)
    void everyCellFollowsTheTables(@ForAll long seed, @ForAll boolean vector) {
        Random random = new Random(seed);
        int format = pick(random, GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA);
        int[] texel = {random.nextInt()};
        int[] fragments = random.ints(19).toArray();
        int[] colors = new int[fragments.length];
        try (GLContext gl = GLContext.builder()
                .sampler(vector ? SamplerMode.VECTOR : SamplerMode.SCALAR)
                .build()) {
            gl.glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
            gl.glEnable(GL_TEXTURE_2D);
            randomize(gl, random);
            gl.texglSample(colors.length, new float[colors.length], null, null, null, fragments, colors);
            Equations equations = new Equations(gl, format, RandomTexture.fractions(texel[0]));
            for (int i = 0; i < 4 * colors.length; i++) {
                double expected = equations.channel(RandomTexture.fractions(fragments[i / 4]), i % 4);
                assertEquals(255 * Math.clamp(expected, 0, 1), colors[i / 4] >> (8 * (i % 4)) & 255, TOLERANCE);
            }
        }
    }

    private static final class Equations {
        private final GL gl;
        private final int format;
        private final boolean hasAlpha;
        private final float[] texture;
        private final float[] constant = new float[4];

        Equations(GL gl, int format, float[] given) {
            this.gl = gl;
            this.format = format;
            hasAlpha = format != GL_LUMINANCE && format != GL_RGB;
            texture = given.clone();
            if (format != GL_RGB && format != GL_RGBA) {
                Arrays.fill(texture, 0, ALPHA, format == GL_ALPHA ? 0 : given[0]);
            }
            texture[ALPHA] = !hasAlpha ? 1 : format == GL_INTENSITY ? given[0] : given[ALPHA];
            gl.glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, constant);
        }

        private int setting(int pname) {
            int[] value = new int[1];
            gl.glGetTexEnviv(GL_TEXTURE_ENV, pname, value);
            return value[0];
        }

        double channel(float[] fragment, int c) {
            int mode = setting(GL_TEXTURE_ENV_MODE);
            double f = fragment[c];
            double t = texture[c];
            if (mode == GL_COMBINE) {
                return combined(fragment, c) * setting(c == ALPHA ? GL_ALPHA_SCALE : GL_RGB_SCALE);
            } else if (mode == GL_DECAL) {
                return c != ALPHA && (format == GL_RGB || format == GL_RGBA) ? f + (t - f) * texture[ALPHA] : f;
            } else if (c == ALPHA ? !hasAlpha : format == GL_ALPHA) {
                return f;
            } else if (mode == GL_REPLACE) {
                return t;
            } else if (mode == GL_MODULATE || (c == ALPHA && format != GL_INTENSITY)) {
                return f * t;
            }
            return mode == GL_ADD ? f + t : f * (1 - t) + constant[c] * t;
        }

        private double combined(float[] fragment, int c) {
            int function =
                    setting(c == ALPHA && setting(GL_COMBINE_RGB) != GL_DOT3_RGBA ? GL_COMBINE_ALPHA : GL_COMBINE_RGB);
            double a = argument(fragment, 0, c);
            double b = argument(fragment, 1, c);
            return switch (function) {
                case GL_REPLACE -> a;
                case GL_MODULATE -> a * b;
                case GL_ADD -> a + b;
                case GL_ADD_SIGNED -> a + b - 0.5;
                case GL_SUBTRACT -> a - b;
                case GL_INTERPOLATE -> b + (a - b) * argument(fragment, 2, c);
                default ->
                    IntStream.range(0, ALPHA)
                            .mapToDouble(k -> 4 * (argument(fragment, 0, k) - 0.5) * (argument(fragment, 1, k) - 0.5))
                            .sum();
            };
        }

        private double argument(float[] fragment, int index, int c) {
            int source = setting((c == ALPHA ? GL_SOURCE0_ALPHA : GL_SOURCE0_RGB) + index);
            int operand = setting((c == ALPHA ? GL_OPERAND0_ALPHA : GL_OPERAND0_RGB) + index);
            float[] color = source == GL_CONSTANT
                    ? constant
                    : source == GL_TEXTURE || source == GL_TEXTURE0 ? texture : fragment;
            double value = color[operand == GL_SRC_ALPHA || operand == GL_ONE_MINUS_SRC_ALPHA ? ALPHA : c];
            return operand == GL_SRC_COLOR || operand == GL_SRC_ALPHA ? value : 1 - value;
        }
    }
}
