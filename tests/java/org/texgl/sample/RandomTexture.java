package org.texgl.sample;

import static org.texgl.Constants.pick;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.texgl.GL;

/** A seeded texture of noise, with its parameters. */
final class RandomTexture {
    static final int[] WRAPS = {GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT};
    private static final int[] MIRRORED_ONCE = {
        GL_MIRROR_CLAMP_EXT, GL_MIRROR_CLAMP_TO_EDGE, GL_MIRROR_CLAMP_TO_BORDER_EXT
    };

    final int target;
    final int dimensions;
    final int border;
    final int levels;
    final int minify;
    final int magnify;
    final int[] wraps = new int[3];
    final int borderColor;
    final float bias;
    final float minLod;
    final float maxLod;

    /** By face, then level. */
    final int[][][] texels;

    private final int[] baseSize = {1, 1, 1};

    RandomTexture(Random random) {
        target = pick(
                random, GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP);
        dimensions = target == GL_TEXTURE_1D ? 1 : target == GL_TEXTURE_3D ? 3 : 2;
        border = pick(random, 0, 0, 1);
        boolean powersOfTwo = random.nextBoolean();
        boolean repeats = random.nextInt(4) == 0;
        for (int axis = 0; axis < dimensions; axis++) {
            baseSize[axis] =
                    axis > 0 && isCube() ? baseSize[0] : powersOfTwo ? 1 << random.nextInt(5) : random.nextInt(1, 20);
        }
        Arrays.setAll(wraps, _ -> repeats ? GL_REPEAT : pick(random, random.nextInt(4) == 0 ? MIRRORED_ONCE : WRAPS));
        levels = 32 - Integer.numberOfLeadingZeros(baseSize[0] | baseSize[1] | baseSize[2]);
        minify = pick(
                random,
                GL_NEAREST,
                GL_LINEAR,
                GL_NEAREST_MIPMAP_NEAREST,
                GL_LINEAR_MIPMAP_NEAREST,
                GL_NEAREST_MIPMAP_LINEAR,
                GL_LINEAR_MIPMAP_LINEAR);
        magnify = pick(random, GL_NEAREST, GL_LINEAR);
        borderColor = random.nextInt();
        bias = random.nextBoolean() ? 0 : random.nextFloat(-2, 2);
        minLod = random.nextInt(4) > 0 ? -1000 : random.nextFloat(-1, 2);
        maxLod = random.nextInt(4) > 0 ? 1000 : random.nextFloat(2, 4);
        texels = new int[isCube() ? 6 : 1][levels][];
        for (int[][] face : texels) {
            Arrays.setAll(
                    face,
                    level -> random.ints((long) stored(level, 0) * stored(level, 1) * stored(level, 2))
                            .toArray());
        }
    }

    boolean isCube() {
        return target == GL_TEXTURE_CUBE_MAP;
    }

    boolean wrapsByMask() {
        return target == GL_TEXTURE_2D
                && wraps[0] == GL_REPEAT
                && wraps[1] == GL_REPEAT
                && Integer.bitCount(baseSize[0] * baseSize[1]) == 1;
    }

    int size(int level, int axis) {
        return Math.max(1, baseSize[axis] >> level);
    }

    int border(int axis) {
        return axis < dimensions ? border : 0;
    }

    int stored(int level, int axis) {
        return size(level, axis) + 2 * border(axis);
    }

    static float[] fractions(int color) {
        return new float[] {
            (color & 255) / 255f, (color >> 8 & 255) / 255f, (color >> 16 & 255) / 255f, (color >>> 24) / 255f
        };
    }

    void install(GL gl, int internal) {
        int format = internal == GL_DEPTH_COMPONENT ? internal : GL_RGBA;
        int type = internal == GL_DEPTH_COMPONENT ? GL_UNSIGNED_INT : GL_UNSIGNED_BYTE;
        install(gl, internal, format, type, data -> data);
    }

    /** {@code pixels} turns an image's ints into what is uploaded. */
    void install(GL gl, int internal, int format, int type, UnaryOperator<int[]> pixels) {
        for (int face = 0; face < texels.length; face++) {
            for (int level = 0; level < levels; level++) {
                int[] data = pixels.apply(texels[face][level]);
                switch (dimensions) {
                    case 1 -> gl.glTexImage1D(target, level, internal, stored(level, 0), border, format, type, data);
                    case 2 ->
                        gl.glTexImage2D(
                                isCube() ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target,
                                level,
                                internal,
                                stored(level, 0),
                                stored(level, 1),
                                border,
                                format,
                                type,
                                data);
                    default ->
                        gl.glTexImage3D(
                                target,
                                level,
                                internal,
                                stored(level, 0),
                                stored(level, 1),
                                stored(level, 2),
                                border,
                                format,
                                type,
                                data);
                }
            }
        }
        gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minify);
        gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnify);
        gl.glTexParameteri(target, GL_TEXTURE_WRAP_S, wraps[0]);
        gl.glTexParameteri(target, GL_TEXTURE_WRAP_T, wraps[1]);
        gl.glTexParameteri(target, GL_TEXTURE_WRAP_R, wraps[2]);
        gl.glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, fractions(borderColor));
        gl.glTexParameterf(target, GL_TEXTURE_LOD_BIAS, bias);
        gl.glTexParameterf(target, GL_TEXTURE_MIN_LOD, minLod);
        gl.glTexParameterf(target, GL_TEXTURE_MAX_LOD, maxLod);
        gl.glEnable(target);
    }
}
