package org.texgl.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.texgl.GLContext;
import org.texgl.SamplerMode;

/** GL_NEAREST takes texel floor(u), for the floats on either side of each edge too. Each texel holds its index. */
@Tag("width")
class TexelEdgeProperties {
    private static final int BORDER = -1;
    private static final int[] WRAP_NAMES = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    private static final int[] TARGETS = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D};

    private static int expected(double s, int size, int wrap) {
        long texel = (long) Math.floor(s * size);
        return switch (wrap) {
            case GL_REPEAT -> Math.floorMod(texel, size);
            case GL_CLAMP_TO_BORDER -> texel < 0 || texel >= size ? BORDER : (int) texel;
            case GL_MIRRORED_REPEAT -> expected(Math.abs(s - 2 * Math.rint(s / 2)), size, GL_CLAMP);
            default -> Math.clamp(texel, 0, size - 1);
        };
    }

    private static float[] aroundEdges(Random random, int size, int periods) {
        float[] coordinates = new float[300];
        for (int i = 0; i < coordinates.length; i += 3) {
            int edge = i < 21 ? (i / 3 - 3) * size : random.nextInt(-periods * size, periods * size + 1);
            coordinates[i] = edge / (float) size;
            coordinates[i + 1] = Math.nextDown(coordinates[i]);
            coordinates[i + 2] = Math.nextUp(coordinates[i]);
        }
        return coordinates;
    }

    private static GLContext open(boolean vector, int target, int wrap) {
        GLContext gl = GLContext.builder()
                .sampler(vector ? SamplerMode.VECTOR : SamplerMode.SCALAR)
                .build();
        gl.glEnable(target);
        gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        gl.glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, new float[] {1, 1, 1, 1});
        IntStream.of(WRAP_NAMES).forEach(name -> gl.glTexParameteri(target, name, wrap));
        return gl;
    }

    @Property(tries = 600, seed = "3", shrinking = ShrinkingMode.OFF)
    void eachAxisOfEachTarget(@ForAll long seed, @ForAll boolean vector) {
        Random random = new Random(seed);
        int dimensions = random.nextInt(1, 4);
        int axis = random.nextInt(dimensions);
        int power = 1 << random.nextInt(dimensions == 3 ? 11 : 15);
        int size = random.nextBoolean() ? power : random.nextInt(power) + 1;
        int wrap = RandomTexture.WRAPS[random.nextInt(RandomTexture.WRAPS.length)];
        // The hand-written kernels sample the first, and a routine the second.
        int format = random.nextBoolean() ? GL_RGBA8 : GL_RGBA16;
        int[] texels = IntStream.range(0, size).toArray();
        int width = axis == 0 ? size : 1;
        int height = axis == 1 ? size : 1;
        float[][] in = new float[3][];
        in[axis] = aroundEdges(random, size, 3);
        in[0] = axis == 0 ? in[0] : new float[in[axis].length];
        int[] colors = new int[in[axis].length];
        try (GLContext gl = open(vector, TARGETS[dimensions - 1], wrap)) {
            switch (dimensions) {
                case 1 -> gl.glTexImage1D(GL_TEXTURE_1D, 0, format, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
                case 2 ->
                    gl.glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
                default ->
                    gl.glTexImage3D(
                            GL_TEXTURE_3D,
                            0,
                            format,
                            width,
                            height,
                            axis == 2 ? size : 1,
                            0,
                            GL_RGBA,
                            GL_UNSIGNED_BYTE,
                            texels);
            }
            gl.texglSample(colors.length, in[0], in[1], in[2], null, null, colors);
        }
        for (int i = 0; i < colors.length; i++) {
            assertEquals(expected(in[axis][i], size, wrap), colors[i], in[axis][i] + " of " + size + ", wrap " + wrap);
        }
    }

    /** Directions whose face coordinates are exact, from a 4096th of a texel before an edge to as much after it. */
    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void cubeFaces(@ForAll long seed, @ForAll boolean vector) {
        Random random = new Random(seed);
        int size = 2 << random.nextInt(6);
        int edge = random.nextInt(1, size);
        int[] texels = IntStream.range(0, size * size).toArray();
        int[] colors = new int[1];
        try (GLContext gl = open(vector, GL_TEXTURE_CUBE_MAP, GL_CLAMP_TO_EDGE)) {
            for (int face = 0; face < 6; face++) {
                gl.glTexImage2D(
                        GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
                        0,
                        GL_RGBA,
                        size,
                        size,
                        0,
                        GL_RGBA,
                        GL_UNSIGNED_BYTE,
                        texels);
            }
            for (int side = -1; side <= 1; side++) {
                float c = 2 * (edge + side / 4096f) / size - 1;
                gl.texglSample(1, new float[] {c}, new float[] {-c}, new float[] {1}, null, null, colors);
                assertEquals((edge + Math.min(side, 0)) * (size + 1), colors[0]);
            }
        }
    }
}
