package org.texgl.raster;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.framebuffer.Samples;

/** Triangles of every size, with corners on and near the samples, cover exactly what the rule for edges says, whichever way they take. */
final class CoverageProperties {
    private static final int SIDE = 128;
    private static final int ONE = 256;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 40, 8000})
    void eachSampleIsCoveredAsTheRuleSays(int pixels) {
        Random random = new Random(pixels);
        int[] corners = new int[6 * (pixels < 10 ? 2000 : 40)];
        for (int at = 0; at < corners.length; at += 6) {
            int grain = random.nextBoolean() ? 1 : ONE / Samples.EIGHTHS;
            for (int axis = 0; axis < 2; axis++) {
                int centre = random.nextInt(-ONE, (SIDE + 1) * ONE);
                for (int corner = 0; corner < 3; corner++) {
                    corners[at + 2 * corner + axis] =
                            (centre + random.nextInt(pixels * ONE) - pixels * ONE / 2) & -grain;
                }
            }
        }
        for (int way = 0; way < 8; way++) {
            boolean multisample = (way & 1) != 0;
            boolean culls = (way & 2) != 0;
            int[] expected = count(corners, multisample, culls);
            assertTrue(Arrays.stream(expected).sum() > 20);
            for (SamplerMode mode : new SamplerMode[] {SamplerMode.SCALAR, SamplerMode.VECTOR}) {
                assertArrayEquals(expected, draw(corners, multisample, culls, way >= 4, mode), mode + " in way " + way);
            }
        }
    }

    /** Each triangle adds 4 to a sample's red, so that their mean counts them. A lit one is sifted before it is lit. */
    private static int[] draw(int[] corners, boolean multisample, boolean culls, boolean isLit, SamplerMode mode) {
        try (GLContext gl = GLContext.builder()
                .size(SIDE, SIDE)
                .samples(multisample ? 4 : 0)
                .sampler(mode)
                .build()) {
            float[] positions = new float[corners.length];
            for (int i = 0; i < corners.length; i++) {
                positions[i] = (float) corners[i] / ONE;
            }
            gl.glOrtho(0, SIDE, 0, SIDE, -1, 1);
            gl.glEnable(GL_BLEND);
            gl.glBlendFunc(GL_ONE, GL_ONE);
            gl.glColor3f(4 / 255f, 0, 0);
            gl.glLightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[] {1, 1, 1, 1});
            gl.glEnable(GL_COLOR_MATERIAL);
            gl.glEnable(culls ? GL_CULL_FACE : GL_BLEND);
            gl.glEnable(isLit ? GL_LIGHTING : GL_BLEND);
            gl.glEnableClientState(GL_VERTEX_ARRAY);
            gl.glVertexPointer(2, GL_FLOAT, 0, positions);
            gl.glDrawArrays(GL_TRIANGLES, 0, corners.length / 2);
            return Arrays.stream(gl.frame().toArray(JAVA_INT))
                    .map(pixel -> pixel & 0xFF)
                    .toArray();
        }
    }

    private static int[] count(int[] corners, boolean multisample, boolean culls) {
        int[] counts = new int[SIDE * SIDE];
        int step = multisample ? ONE / Samples.EIGHTHS : 0;
        for (int at = 0; at < corners.length; at += 6) {
            int[] v = Arrays.copyOfRange(corners, at, at + 6);
            int sign = Long.signum((long) (v[2] - v[0]) * (v[5] - v[1]) - (long) (v[4] - v[0]) * (v[3] - v[1]));
            int reach = (Math.abs(v[2] - v[0]) + Math.abs(v[4] - v[0]) + Math.abs(v[3] - v[1]) + Math.abs(v[5] - v[1]))
                            / ONE
                    + 2;
            for (int y = Math.max(0, v[1] / ONE - reach);
                    sign > (culls ? 0 : -2) && y < Math.min(SIDE, v[1] / ONE + reach);
                    y++) {
                for (int x = Math.max(0, v[0] / ONE - reach); x < Math.min(SIDE, v[0] / ONE + reach); x++) {
                    for (int sample = 0; sample < Samples.COUNT; sample++) {
                        counts[y * SIDE + x] += holds(
                                        v,
                                        sign,
                                        x * ONE + ONE / 2 + Samples.x(sample) * step,
                                        y * ONE + ONE / 2 + Samples.y(sample) * step)
                                ? 1
                                : 0;
                    }
                }
            }
        }
        return counts;
    }

    /** A point on an edge belongs to the triangle on its right or, for a level edge, above it. */
    private static boolean holds(int[] v, int sign, int x, int y) {
        for (int from = 0; from < 6; from += 2) {
            long slopeX = (long) (v[from + 1] - v[(from + 3) % 6]) * sign;
            long slopeY = (long) (v[(from + 2) % 6] - v[from]) * sign;
            long measure = slopeX * (x - v[from]) + slopeY * (y - v[from + 1]);
            if (measure < 0 || (measure == 0 && (slopeX != 0 ? slopeX : slopeY) <= 0)) {
                return false;
            }
        }
        return true;
    }
}
