package org.texgl.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.SamplerMode;

/** A gather gives the texels that OpenGL 4.6, section 8.14.2, names, and a filter of extremes gives the least or greatest of them. */
@Tag("width")
class GatherProperties {
    private static final int COUNT = 200;
    private static final int BORDER = 0x40;
    private static final int[] WRAPS = {
        GL_REPEAT,
        GL_CLAMP_TO_EDGE,
        GL_CLAMP_TO_BORDER,
        GL_MIRRORED_REPEAT,
        GL_MIRROR_CLAMP_TO_EDGE,
        GL_MIRROR_CLAMP_TO_BORDER_EXT
    };

    private final float[][] coordinates = new float[2][COUNT];
    private final int[] sizes = new int[2];
    private final int[] wraps = new int[2];
    private int[] texels;

    private void install(GL gl, Random random) {
        for (int axis = 0; axis < 2; axis++) {
            sizes[axis] = random.nextInt(1, 10);
            wraps[axis] = WRAPS[random.nextInt(WRAPS.length)];
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S + axis, wraps[axis]);
            for (int i = 0; i < COUNT; i++) {
                coordinates[axis][i] = (random.nextInt(-40, 40) + 0.5f + random.nextFloat(0.1f, 0.9f)) / sizes[axis];
            }
        }
        texels = random.ints((long) sizes[0] * sizes[1]).toArray();
        gl.glTexImage2D(
                GL_TEXTURE_2D,
                0,
                random.nextBoolean() ? GL_RGBA8 : GL_RGBA32F,
                sizes[0],
                sizes[1],
                0,
                GL_RGBA,
                GL_UNSIGNED_BYTE,
                texels);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, RandomTexture.fractions(BORDER * 0x01010101));
    }

    private int wrap(int axis, int i) {
        int size = sizes[axis];
        int mirrored = i < 0 ? -1 - i : i;
        return switch (wraps[axis]) {
            case GL_REPEAT -> Math.floorMod(i, size);
            case GL_CLAMP_TO_EDGE -> Math.clamp(i, 0, size - 1);
            case GL_MIRRORED_REPEAT -> mirrored / size % 2 == 0 ? mirrored % size : size - 1 - mirrored % size;
            case GL_MIRROR_CLAMP_TO_EDGE -> Math.min(mirrored, size - 1);
            case GL_MIRROR_CLAMP_TO_BORDER_EXT -> mirrored;
            default -> i;
        };
    }

    private double[] footprint(int sample, int channel) {
        int left = (int) Math.floor(coordinates[0][sample] * sizes[0] - 0.5);
        int bottom = (int) Math.floor(coordinates[1][sample] * sizes[1] - 0.5);
        return IntStream.range(0, 4)
                .mapToDouble(k -> {
                    int x = wrap(0, left + (k == 1 || k == 2 ? 1 : 0));
                    int y = wrap(1, bottom + (k < 2 ? 1 : 0));
                    return (x < 0 || y < 0 || x >= sizes[0] || y >= sizes[1]
                                    ? BORDER
                                    : texels[y * sizes[0] + x] >> (8 * channel) & 0xFF)
                            / 255.0;
                })
                .toArray();
    }

    @Property(tries = 150, seed = "11", shrinking = ShrinkingMode.OFF)
    void aGatherGivesTheFourTexels(@ForAll long seed, @ForAll boolean isScalar) {
        Random random = new Random(seed);
        try (GLContext gl = GLContext.builder()
                .sampler(isScalar ? SamplerMode.SCALAR : SamplerMode.VECTOR)
                .build()) {
            install(gl, random);
            int channel = random.nextInt(4);
            float[] gathered = new float[4 * COUNT];
            gl.texglGather(GL_TEXTURE_2D, COUNT, coordinates[0], coordinates[1], null, null, channel, gathered);
            for (int i = 0; i < gathered.length; i++) {
                assertEquals(footprint(i / 4, channel)[i % 4], gathered[i], 1e-6);
            }
        }
    }

    @Property(tries = 60, seed = "12", shrinking = ShrinkingMode.OFF)
    void aReductionGivesTheirExtreme(@ForAll long seed, @ForAll boolean isLeast) {
        try (GLContext gl = GLContext.builder().build()) {
            install(gl, new Random(seed));
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_REDUCTION_MODE_ARB, isLeast ? GL_MIN : GL_MAX);
            gl.glEnable(GL_TEXTURE_2D);
            int[] colors = new int[COUNT];
            gl.texglSample(COUNT, coordinates[0], coordinates[1], null, null, null, colors);
            for (int i = 0; i < 4 * COUNT; i++) {
                DoubleSummaryStatistics taps =
                        Arrays.stream(footprint(i / 4, i % 4)).summaryStatistics();
                assertEquals(
                        Math.round(255 * (isLeast ? taps.getMin() : taps.getMax())),
                        colors[i / 4] >> (8 * (i % 4)) & 0xFF);
            }
        }
    }
}
