package org.texgl.compression;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The formats of ARB_texture_compression_bptc that hold half floats. */
final class Bc6h {
    /**
     * A line is a mode's number in binary, and then its fields in their order. A field is a channel, one of the ends w to z,
     * and the bits of that end that it holds, of which the one that is named last comes first.
     */
    private static final String LAYOUTS = """
        00 gy4 by4 bz4 rw9:0 gw9:0 bw9:0 rx4:0 gz4 gy3:0 gx4:0 bz0 gz3:0 bx4:0 bz1 by3:0 ry4:0 bz2 rz4:0 bz3
        01 gy5 gz4 gz5 rw6:0 bz0 bz1 by4 gw6:0 by5 bz2 gy4 bw6:0 bz3 bz5 bz4 rx5:0 gy3:0 gx5:0 gz3:0 bx5:0 by3:0 ry5:0 rz5:0
        00010 rw9:0 gw9:0 bw9:0 rx4:0 rw10 gy3:0 gx3:0 gw10 bz0 gz3:0 bx3:0 bw10 bz1 by3:0 ry4:0 bz2 rz4:0 bz3
        00110 rw9:0 gw9:0 bw9:0 rx3:0 rw10 gz4 gy3:0 gx4:0 gw10 gz3:0 bx3:0 bw10 bz1 by3:0 ry3:0 bz0 bz2 rz3:0 gy4 bz3
        01010 rw9:0 gw9:0 bw9:0 rx3:0 rw10 by4 gy3:0 gx3:0 gw10 bz0 gz3:0 bx4:0 bw10 by3:0 ry3:0 bz1 bz2 rz3:0 bz4 bz3
        01110 rw8:0 by4 gw8:0 gy4 bw8:0 bz4 rx4:0 gz4 gy3:0 gx4:0 bz0 gz3:0 bx4:0 bz1 by3:0 ry4:0 bz2 rz4:0 bz3
        10010 rw7:0 gz4 by4 gw7:0 bz2 gy4 bw7:0 bz3 bz4 rx5:0 gy3:0 gx4:0 bz0 gz3:0 bx4:0 bz1 by3:0 ry5:0 rz5:0
        10110 rw7:0 bz0 by4 gw7:0 gy5 gy4 bw7:0 gz5 bz4 rx4:0 gz4 gy3:0 gx5:0 gz3:0 bx4:0 bz1 by3:0 ry4:0 bz2 rz4:0 bz3
        11010 rw7:0 bz1 by4 gw7:0 by5 gy4 bw7:0 bz5 bz4 rx4:0 gz4 gy3:0 gx4:0 bz0 gz3:0 bx5:0 by3:0 ry4:0 bz2 rz4:0 bz3
        11110 rw5:0 gz4 bz0 bz1 by4 gw5:0 gy5 by5 bz2 gy4 bw5:0 gz5 bz3 bz5 bz4 rx5:0 gy3:0 gx5:0 gz3:0 bx5:0 by3:0 ry5:0 rz5:0
        00011 rw9:0 gw9:0 bw9:0 rx9:0 gx9:0 bx9:0
        00111 rw9:0 gw9:0 bw9:0 rx8:0 rw10 gx8:0 gw10 bx8:0 bw10
        01011 rw9:0 gw9:0 bw9:0 rx7:0 rw10:11 gx7:0 gw10:11 bx7:0 bw10:11
        01111 rw9:0 gw9:0 bw9:0 rx3:0 rw10:15 gx3:0 gw10:15 bx3:0 bw10:15""";

    private static final Pattern FIELD = Pattern.compile("([rgb])([w-z])(\\d+)(?::(\\d+))?");
    /** One subset, whose ends have 10 bits each. */
    private static final int ENCODED_MODE = 0b00011;

    private static final int ENCODED_BITS = 10;
    private static final int LARGEST_HALF = 0x7BFF;
    private static final int SIGN = 0x8000;
    /** By their numbers; the others are reserved. */
    private static final @Nullable Mode[] MODES = new Mode[1 << 5];

    private static final class Mode {
        /** For each bit of the header after the mode: 16 times its channel among those of all ends, plus its place there. */
        final int[] places;
        /** By each channel of each end. */
        final int[] widths = new int[12];

        Mode(String layout) {
            IntStream.Builder all = IntStream.builder();
            for (Matcher field = FIELD.matcher(layout); field.find(); ) {
                int channel = 3 * (field.group(2).charAt(0) - 'w') + "rgb".indexOf(field.group(1));
                int last = Integer.parseInt(field.group(3));
                int first = field.group(4) == null ? last : Integer.parseInt(field.group(4));
                for (int i = 0; i <= Math.abs(last - first); i++) {
                    all.add(Short.SIZE * channel + first + i * Integer.signum(last - first));
                    widths[channel]++;
                }
            }
            places = all.build().toArray();
        }

        int subsets() {
            return widths[widths.length - 1] > 0 ? 2 : 1;
        }
    }

    static {
        for (String line : LAYOUTS.split("\n", -1)) {
            MODES[Integer.parseInt(line.substring(0, line.indexOf(' ')), 2)] = new Mode(line);
        }
    }

    private Bc6h() {}

    static void decode(BlockBits block, boolean isSigned, long[] texels) {
        Mode mode = MODES[block.take((block.low & 2) == 0 ? 2 : 5)];
        Arrays.fill(texels, 0);
        if (mode == null) {
            return;
        }
        int[] ends = takeEnds(block, mode, isSigned);
        int partition = block.take(mode.subsets() == 2 ? 5 : 0);
        int[] weights = Bptc.takeWeights(block, mode.subsets(), partition, mode.subsets() == 2 ? 3 : 4);
        for (int i = 0; i < texels.length; i++) {
            int at = 6 * Bptc.subsetOf(mode.subsets(), partition, i);
            for (int c = 0; c < 3; c++) {
                int value = Bptc.blend(ends[at + c], ends[at + 3 + c], weights[i]);
                int half = !isSigned ? (value * 31) >> 6 : ((Math.abs(value) * 31) >> 5) | (value < 0 ? SIGN : 0);
                texels[i] |= (long) half << (Short.SIZE * c);
            }
        }
    }

    private static int[] takeEnds(BlockBits block, Mode mode, boolean isSigned) {
        int[] given = new int[mode.widths.length];
        for (int place : mode.places) {
            given[place / Short.SIZE] |= block.take(1) << (place % Short.SIZE);
        }
        int bits = mode.widths[0];
        int[] ends = new int[6 * mode.subsets()];
        for (int i = 0; i < ends.length; i++) {
            // An end that has fewer bits than the first is a difference from that.
            int value = mode.widths[i] == bits
                    ? given[i]
                    : (given[i % 3] + signed(given[i], mode.widths[i])) & ((1 << bits) - 1);
            ends[i] = widen(isSigned ? signed(value, bits) : value, bits, isSigned);
        }
        return ends;
    }

    private static int signed(int value, int bits) {
        return value << -bits >> -bits;
    }

    /** To 16 bits, with any sign. */
    private static int widen(int value, int bits, boolean isSigned) {
        if (value == 0 || bits == Short.SIZE) {
            return value;
        }
        int sizeBits = isSigned ? bits - 1 : bits;
        int size = Math.abs(value) >= (1 << sizeBits) - 1
                ? (isSigned ? SIGN : 2 * SIGN) - 1
                : ((Math.abs(value) << Short.SIZE) + SIGN) >> bits;
        return Integer.signum(value) * size;
    }

    static BlockBits encode(long[] texels, boolean isSigned) {
        int[][] colors = new int[texels.length][3];
        for (int i = 0; i < 3 * texels.length; i++) {
            int half = (short) (texels[i / 3] >> (Short.SIZE * (i % 3)));
            int size = Math.min(half & (SIGN - 1), LARGEST_HALF);
            colors[i / 3][i % 3] = isSigned ? Integer.signum(half) * (size * 32 / 31) : half < 0 ? 0 : size * 64 / 31;
        }
        int[][] ends = Bptc.endsOf(colors);
        for (int[] end : ends) {
            Arrays.setAll(end, c -> widen(narrow(end[c]), ENCODED_BITS, isSigned));
        }
        int[] indices = Bptc.fit(colors, ends);
        BlockBits block = new BlockBits(0, 0);
        block.put(ENCODED_MODE, 5);
        for (int i = 0; i < 6; i++) {
            block.put(narrow(ends[i / 3][i % 3]), ENCODED_BITS);
        }
        Bptc.putIndices(block, indices);
        return block;
    }

    private static int narrow(int value) {
        return value / (1 << (Short.SIZE - ENCODED_BITS));
    }
}
