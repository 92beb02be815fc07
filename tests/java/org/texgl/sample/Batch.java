package org.texgl.sample;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;
import org.texgl.GL;

/** Seeded inputs for the batch sampler. */
final class Batch {
    private static final float[] AWKWARD = {
        Float.NaN,
        Float.POSITIVE_INFINITY,
        Float.NEGATIVE_INFINITY,
        Float.MAX_VALUE,
        -1e30f,
        4194304.5f,
        -8388609f,
        3e9f,
        Float.MIN_VALUE,
        -0f,
        0,
        1,
        -1,
        0.5f
    };

    final int count;
    final boolean hasSlopes;

    /** The position, its slopes in x and in y, then the level of detail. */
    final float[][] inputs = new float[10][];

    Batch(Random random, int count, double awkwardShare) {
        this.count = count;
        hasSlopes = random.nextBoolean();
        for (int k = 0; k < inputs.length; k++) {
            inputs[k] = new float[count];
            float reach = k < 3 ? 2.5f : k == 9 ? 5 : Math.scalb(1f, -random.nextInt(7));
            for (int i = 0; i < count; i++) {
                // Repeats make the long runs of one level that real scenes have.
                inputs[k][i] = random.nextDouble() < awkwardShare
                        ? AWKWARD[random.nextInt(AWKWARD.length)]
                        : k >= 3 && i % 50 > 25 ? inputs[k][i - 1] : random.nextFloat(-reach, reach);
            }
        }
    }

    /** Makes the samples walk along rows, as sprites do, with now and then one that strays. */
    Batch inRows(Random random) {
        float step = Math.scalb(random.nextFloat(0.5f, 1), -random.nextInt(2, 9));
        for (int i = 1; i < count; i++) {
            if (random.nextInt(60) > 0) {
                for (int k = 0; k < inputs.length; k++) {
                    inputs[k][i] = inputs[k][i - 1] + (k == 0 ? step : 0);
                }
            }
        }
        for (int stray = 0; stray < count / 50; stray++) {
            inputs[random.nextInt(2)][random.nextInt(count)] = random.nextFloat();
        }
        return this;
    }

    double[] vector(int first, int i) {
        return new double[] {inputs[first][i], inputs[first + 1][i], inputs[first + 2][i]};
    }

    int[] run(GL gl, int[] fragments) {
        int[] colors = new int[count];
        float[][] in = inputs;
        if (hasSlopes) {
            gl.texglSampleGrad(count, in[0], in[1], in[2], in[3], in[4], in[5], in[6], in[7], in[8], fragments, colors);
        } else {
            gl.texglSample(count, in[0], in[1], in[2], in[9], fragments, colors);
        }
        assertEquals(GL_NO_ERROR, gl.glGetError());
        return colors;
    }

    /** Each input ends with its segment, so a read past the count is out of bounds. */
    int[] runFromSegments(GL gl, int[] fragments) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment[] in = Arrays.stream(inputs)
                    .map(values -> arena.allocateFrom(JAVA_FLOAT, values))
                    .toArray(MemorySegment[]::new);
            MemorySegment given = arena.allocateFrom(JAVA_INT, fragments);
            // The colours overwrite s, as a caller may have them do.
            if (hasSlopes) {
                gl.texglSampleGrad(count, in[0], in[1], in[2], in[3], in[4], in[5], in[6], in[7], in[8], given, in[0]);
            } else {
                gl.texglSample(count, in[0], in[1], in[2], in[9], given, in[0]);
            }
            assertEquals(GL_NO_ERROR, gl.glGetError());
            return in[0].toArray(JAVA_INT);
        }
    }

    float[] runInFloats(GL gl) {
        float[] colors = new float[4 * count];
        float[][] in = inputs;
        if (hasSlopes) {
            gl.texglSampleGradFloat(count, in[0], in[1], in[2], in[3], in[4], in[5], in[6], in[7], in[8], null, colors);
        } else {
            gl.texglSampleFloat(count, in[0], in[1], in[2], in[9], null, colors);
        }
        assertEquals(GL_NO_ERROR, gl.glGetError());
        return colors;
    }
}
