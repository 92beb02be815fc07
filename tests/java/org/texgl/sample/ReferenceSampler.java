package org.texgl.sample;

import static org.texgl.GL.*;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Sections 3.8.6 to 3.8.9 of OpenGL 1.5 in double precision, sharing nothing with the library. */
final class ReferenceSampler {
    private static final double MARGIN = 0.01;

    /** Table 3.19: for each face, the signed axes, counted from 1, of sc, tc and the major axis. */
    private static final int[][] FACES = {{-3, -2, 1}, {3, -2, -1}, {1, 3, 2}, {1, -3, -2}, {1, -2, 3}, {-1, -2, -3}};

    /** Whether the last sample lay where a tiny change would pick another texel, level or filter. */
    boolean wasOnBoundary;

    /** The colour that each of the texture's ints stands for. */
    IntFunction<double[]> values = texel ->
            IntStream.range(0, 4).mapToDouble(c -> texel >> (8 * c) & 255).toArray();

    private final RandomTexture texture;
    private int face;

    ReferenceSampler(RandomTexture texture) {
        this.texture = texture;
    }

    double[] sample(double[] position, double[] alongX, double[] alongY) {
        selectFace(position);
        return filter(position, Math.log(Math.max(stretch(position, alongX), stretch(position, alongY))) / Math.log(2));
    }

    double[] sample(double[] position, double lod) {
        selectFace(position);
        return filter(position, lod);
    }

    private static double component(double[] vector, int signedAxis) {
        return Math.signum((double) signedAxis) * vector[Math.abs(signedAxis) - 1];
    }

    private void selectFace(double[] position) {
        wasOnBoundary = false;
        face = 0;
        for (int other = 1; texture.isCube() && other < FACES.length; other++) {
            face = component(position, FACES[other][2]) > component(position, FACES[face][2]) ? other : face;
        }
    }

    private double coordinate(double[] position, int axis) {
        return texture.isCube()
                ? (component(position, FACES[face][axis]) / component(position, FACES[face][2]) + 1) / 2
                : position[axis];
    }

    /** Texels per pixel, by a finite difference. */
    private double stretch(double[] position, double[] slopes) {
        double step = 1e-7;
        double[] moved = IntStream.range(0, 3)
                .mapToDouble(i -> position[i] + step * slopes[i])
                .toArray();
        double sum = 0;
        for (int axis = 0; axis < texture.dimensions; axis++) {
            sum += Math.pow((coordinate(moved, axis) - coordinate(position, axis)) / step * texture.size(0, axis), 2);
        }
        return Math.sqrt(sum);
    }

    private double[] filter(double[] position, double unbiased) {
        int minify = texture.minify;
        double lod = Math.clamp(unbiased + texture.bias, texture.minLod, texture.maxLod);
        double switchOver = texture.magnify == GL_LINEAR
                        && (minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_NEAREST_MIPMAP_LINEAR)
                ? 0.5
                : 0;
        wasOnBoundary |= Math.abs(lod - switchOver) < MARGIN;
        if (lod <= switchOver || minify == GL_NEAREST || minify == GL_LINEAR) {
            return level(position, 0, (lod <= switchOver ? texture.magnify : minify) == GL_LINEAR);
        }
        boolean linear = minify == GL_LINEAR_MIPMAP_NEAREST || minify == GL_LINEAR_MIPMAP_LINEAR;
        int last = texture.levels - 1;
        if (minify == GL_NEAREST_MIPMAP_NEAREST || minify == GL_LINEAR_MIPMAP_NEAREST) {
            wasOnBoundary |= isNearlyWhole(lod + 0.5);
            return level(position, Math.min(last, (int) Math.ceil(lod + 0.5) - 1), linear);
        }
        int first = Math.min(last, (int) lod);
        double[] near = level(position, first, linear);
        double[] far = level(position, Math.min(last, first + 1), linear);
        return IntStream.range(0, 4)
                .mapToDouble(c -> near[c] + (far[c] - near[c]) * (lod % 1))
                .toArray();
    }

    private static boolean isNearlyWhole(double value) {
        return Math.abs(value - Math.rint(value)) < MARGIN;
    }

    private double[] level(double[] position, int level, boolean linear) {
        double[] color = new double[4];
        for (int corner = 0; corner < (linear ? 1 << texture.dimensions : 1); corner++) {
            int[] index = new int[3];
            double weight = 1;
            for (int axis = 0; axis < texture.dimensions; axis++) {
                int size = texture.size(level, axis);
                int wrap = texture.wraps[axis];
                double u = wrapped(coordinate(position, axis), wrap, size) * size;
                if (linear) {
                    int step = corner >> axis & 1;
                    index[axis] = (int) Math.floor(u - 0.5) + step;
                    weight *= 1 - Math.abs(u - 0.5 - index[axis]);
                } else {
                    // Only the projection onto a cube's face rounds a coordinate.
                    wasOnBoundary |= texture.isCube() && isNearlyWhole(coordinate(position, axis) * size);
                    index[axis] = (wrap == GL_CLAMP || wrap == GL_MIRROR_CLAMP_EXT) && u == size
                            ? size - 1
                            : (int) Math.floor(u);
                }
                index[axis] = wrap == GL_REPEAT ? Math.floorMod(index[axis], size) : index[axis];
            }
            double[] texel = values.apply(texel(level, index));
            for (int c = 0; c < 4; c++) {
                color[c] += weight * texel[c];
            }
        }
        return color;
    }

    private static double wrapped(double s, int wrap, int size) {
        double half = 0.5 / size;
        double fraction = s - Math.floor(s);
        return switch (wrap) {
            case GL_REPEAT -> fraction;
            case GL_CLAMP -> Math.clamp(s, 0, 1);
            case GL_CLAMP_TO_EDGE -> Math.clamp(s, half, 1 - half);
            case GL_CLAMP_TO_BORDER -> Math.clamp(s, -half, 1 + half);
            case GL_MIRROR_CLAMP_EXT -> Math.clamp(Math.abs(s), half, 1);
            case GL_MIRROR_CLAMP_TO_EDGE -> Math.clamp(Math.abs(s), half, 1 - half);
            case GL_MIRROR_CLAMP_TO_BORDER_EXT -> Math.clamp(Math.abs(s), half, 1 + half);
            default -> Math.clamp(Math.floor(s) % 2 == 0 ? fraction : 1 - fraction, half, 1 - half);
        };
    }

    private int texel(int level, int[] index) {
        int at = 0;
        for (int axis = 2; axis >= 0; axis--) {
            int i = index[axis] + texture.border(axis);
            if (i < 0 || i >= texture.stored(level, axis)) {
                return texture.borderColor;
            }
            at = at * texture.stored(level, axis) + i;
        }
        return texture.texels[face][level][at];
    }
}
