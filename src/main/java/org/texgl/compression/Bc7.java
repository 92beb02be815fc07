package org.texgl.compression;

import java.util.Arrays;
import org.texgl.pixel.Rgba;

/** The format of ARB_texture_compression_bptc that holds 8-bit colours. */
final class Bc7 {
    /**
     * A row of the specification's table of modes. All but the first are numbers of bits.
     *
     * @param lowBits for each subset: none, one that its two ends share as their lowest, or one for each
     */
    private record Mode(
            int subsets,
            int partition,
            int rotation,
            int selection,
            int color,
            int alpha,
            int lowBits,
            int index,
            int secondIndex) {}

    private static final Mode[] MODES = {
        new Mode(3, 4, 0, 0, 4, 0, 2, 3, 0),
        new Mode(2, 6, 0, 0, 6, 0, 1, 3, 0),
        new Mode(3, 6, 0, 0, 5, 0, 0, 2, 0),
        new Mode(2, 6, 0, 0, 7, 0, 2, 2, 0),
        new Mode(1, 0, 2, 1, 5, 6, 0, 2, 3),
        new Mode(1, 0, 2, 0, 7, 8, 0, 2, 2),
        new Mode(1, 0, 0, 0, 7, 7, 2, 4, 0),
        new Mode(2, 6, 0, 0, 5, 5, 2, 2, 0)
    };

    private static final int ENCODED_MODE = 6;

    private Bc7() {}

    static void decode(BlockBits block, long[] texels) {
        int number = Long.numberOfTrailingZeros(block.low);
        if (number >= MODES.length) {
            Arrays.fill(texels, 0);
            return;
        }
        Mode mode = MODES[number];
        block.take(number + 1);
        int partition = block.take(mode.partition);
        int rotation = block.take(mode.rotation);
        boolean swapsIndices = block.take(mode.selection) != 0;
        int[] ends = takeEnds(block, mode);
        int[] first = Bptc.takeWeights(block, mode.subsets, partition, mode.index);
        int[] second = mode.secondIndex == 0 ? first : Bptc.takeWeights(block, 1, 0, mode.secondIndex);
        for (int i = 0; i < texels.length; i++) {
            int at = 8 * Bptc.subsetOf(mode.subsets, partition, i);
            int color = 0;
            for (int c = 0; c < 4; c++) {
                // A rotation swaps alpha with one of the other channels.
                int channel = rotation == 0 ? c : c == 3 ? rotation - 1 : c == rotation - 1 ? 3 : c;
                int weight = ((c == 3) != swapsIndices ? second : first)[i];
                color |= Bptc.blend(ends[at + c], ends[at + 4 + c], weight) << (Byte.SIZE * channel);
            }
            texels[i] = color;
        }
    }

    /** Four bytes for each end of each subset. */
    private static int[] takeEnds(BlockBits block, Mode mode) {
        int[] ends = new int[8 * mode.subsets];
        for (int c = 0; c < 4; c++) {
            for (int at = c; at < ends.length; at += 4) {
                ends[at] = block.take(c < 3 ? mode.color : mode.alpha);
            }
        }
        int extra = Math.min(mode.lowBits, 1);
        int low = 0;
        for (int end = 0; end < 2 * mode.subsets; end++) {
            low = mode.lowBits == 1 && end % 2 == 1 ? low : block.take(extra);
            for (int c = 0; c < 4; c++) {
                int bits = (c < 3 ? mode.color : mode.alpha) + extra;
                int top = (ends[4 * end + c] << extra | low) << (Byte.SIZE - bits);
                ends[4 * end + c] = c == 3 && mode.alpha == 0 ? 0xFF : top | top >> bits;
            }
        }
        return ends;
    }

    static BlockBits encode(long[] texels) {
        int[][] colors = new int[texels.length][4];
        for (int i = 0; i < 4 * texels.length; i++) {
            colors[i / 4][i % 4] = Rgba.channel((int) texels[i / 4], i % 4);
        }
        int[][] ends = Bptc.endsOf(colors);
        for (int[] end : ends) {
            // An end's channels share their lowest bit. Alpha's is taken, so that opaque stays opaque.
            Arrays.setAll(end, c -> (end[c] & ~1) | (end[3] & 1));
        }
        int[] indices = Bptc.fit(colors, ends);
        BlockBits block = new BlockBits(0, 0);
        block.put(1 << ENCODED_MODE, ENCODED_MODE + 1);
        for (int i = 0; i < 8; i++) {
            block.put(ends[i % 2][i / 2] >> 1, MODES[ENCODED_MODE].color);
        }
        block.put(ends[0][0], 1);
        block.put(ends[1][0], 1);
        Bptc.putIndices(block, indices);
        return block;
    }
}
