package org.texgl.compression;

import java.util.Arrays;
import java.util.Collections;

/** What BC6H and BC7 share (OpenGL 4.6, appendix D): their partitions of a block into subsets, and their weights. */
final class Bptc {
    /** By partition, each texel's subset: a bit for each where there are two subsets, and two bits where there are three. */
    private static final int[] OF_TWO = {
        0xCCCC, 0x8888, 0xEEEE, 0xECC8, 0xC880, 0xFEEC, 0xFEC8, 0xEC80, 0xC800, 0xFFEC, 0xFE80, 0xE800, 0xFFE8, 0xFF00,
        0xFFF0, 0xF000, 0xF710, 0x008E, 0x7100, 0x08CE, 0x008C, 0x7310, 0x3100, 0x8CCE, 0x088C, 0x3110, 0x6666, 0x366C,
        0x17E8, 0x0FF0, 0x718E, 0x399C, 0xAAAA, 0xF0F0, 0x5A5A, 0x33CC, 0x3C3C, 0x55AA, 0x9696, 0xA55A, 0x73CE, 0x13C8,
        0x324C, 0x3BDC, 0x6996, 0xC33C, 0x9966, 0x0660, 0x0272, 0x04E4, 0x4E40, 0x2720, 0xC936, 0x936C, 0x39C6, 0x639C,
        0x9336, 0x9CC6, 0x817E, 0xE718, 0xCCF0, 0x0FCC, 0x7744, 0xEE22
    };

    private static final int[] OF_THREE = {
        0xAA685050,
        0x6A5A5040,
        0x5A5A4200,
        0x5450A0A8,
        0xA5A50000,
        0xA0A05050,
        0x5555A0A0,
        0x5A5A5050,
        0xAA550000,
        0xAA555500,
        0xAAAA5500,
        0x90909090,
        0x94949494,
        0xA4A4A4A4,
        0xA9A59450,
        0x2A0A4250,
        0xA5945040,
        0x0A425054,
        0xA5A5A500,
        0x55A0A0A0,
        0xA8A85454,
        0x6A6A4040,
        0xA4A45000,
        0x1A1A0500,
        0x0050A4A4,
        0xAAA59090,
        0x14696914,
        0x69691400,
        0xA08585A0,
        0xAA821414,
        0x50A4A450,
        0x6A5A0200,
        0xA9A58000,
        0x5090A0A8,
        0xA8A09050,
        0x24242424,
        0x00AA5500,
        0x24924924,
        0x24499224,
        0x50A50A50,
        0x500AA550,
        0xAAAA4444,
        0x66660000,
        0xA5A0A5A0,
        0x50A050A0,
        0x69286928,
        0x44AAAA44,
        0x66666600,
        0xAA444444,
        0x54A854A8,
        0x95809580,
        0x96969600,
        0xA85454A8,
        0x80959580,
        0xAA141414,
        0x96960000,
        0xAAAA1414,
        0xA05050A0,
        0xA0A5A5A0,
        0x96000000,
        0x40804080,
        0xA9A8A9A8,
        0xAAAAAA44,
        0x2A4A5254
    };

    /** By partition, in hexadecimal: the anchor of the second of two subsets, and of the second and the third of three. */
    private static final String SECOND_OF_TWO = "FFFFFFFFFFFFFFFFF282288F28228822FF6828FF28222FF66268FF22FFFFF22F";

    private static final String SECOND_OF_THREE = "33FF83FF88666533338F336A588685FF8F356A8FF3F5FFFF3F55585A5A8DFC33";
    private static final String THIRD_OF_THREE = "F883FF38FFFFFFF8F8F3F8F83F6AFFA8F3FAA89A6F8F3668F3FFFFFFFFFF3FF8";

    private static final int WHOLE = 64;
    /** The encoders take one subset, with indices of so many bits. */
    private static final int FINEST = 4;

    private Bptc() {}

    static int subsetOf(int subsets, int partition, int texel) {
        return subsets == 1
                ? 0
                : subsets == 2 ? OF_TWO[partition] >> texel & 1 : OF_THREE[partition] >> (2 * texel) & 3;
    }

    /** Returns each texel's weight. One texel of each subset, its anchor, has an index that is a bit shorter. */
    static int[] takeWeights(BlockBits block, int subsets, int partition, int bits) {
        int second = subsets == 1
                ? 0
                : Character.digit((subsets == 2 ? SECOND_OF_TWO : SECOND_OF_THREE).charAt(partition), 16);
        int third = subsets < 3 ? 0 : Character.digit(THIRD_OF_THREE.charAt(partition), 16);
        int[] weights = new int[BlockFormat.TEXELS];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = weightOf(block.take(i == 0 || i == second || i == third ? bits - 1 : bits), bits);
        }
        return weights;
    }

    private static int weightOf(int index, int bits) {
        int most = (1 << bits) - 1;
        return (index * WHOLE + most / 2) / most;
    }

    static int blend(int first, int second, int weight) {
        return (first * (WHOLE - weight) + second * weight + WHOLE / 2) >> 6;
    }

    private static long distance(int[] one, int[] other) {
        long sum = 0;
        for (int c = 0; c < one.length; c++) {
            sum += (long) (one[c] - other[c]) * (one[c] - other[c]);
        }
        return sum;
    }

    /** Copies of the two colours that are the farthest apart. */
    static int[][] endsOf(int[][] colors) {
        int[][] ends = {colors[0], colors[0]};
        for (int[] one : colors) {
            for (int[] other : colors) {
                ends = distance(one, other) > distance(ends[0], ends[1]) ? new int[][] {one, other} : ends;
            }
        }
        return new int[][] {ends[0].clone(), ends[1].clone()};
    }

    /** Returns each colour's index between two ends, and swaps those if the anchor's index would not fit its bits. */
    static int[] fit(int[][] colors, int[][] ends) {
        int[][] palette = new int[1 << FINEST][ends[0].length];
        for (int index = 0; index < palette.length; index++) {
            for (int c = 0; c < ends[0].length; c++) {
                palette[index][c] = blend(ends[0][c], ends[1][c], weightOf(index, FINEST));
            }
        }
        int[] indices = new int[colors.length];
        for (int i = 0; i < colors.length; i++) {
            for (int index = 1; index < palette.length; index++) {
                indices[i] = distance(colors[i], palette[index]) < distance(colors[i], palette[indices[i]])
                        ? index
                        : indices[i];
            }
        }
        if (indices[0] >= palette.length / 2) {
            Collections.reverse(Arrays.asList(ends));
            Arrays.setAll(indices, i -> palette.length - 1 - indices[i]);
        }
        return indices;
    }

    static void putIndices(BlockBits block, int[] indices) {
        for (int i = 0; i < indices.length; i++) {
            block.put(indices[i], i == 0 ? FINEST - 1 : FINEST);
        }
    }
}
