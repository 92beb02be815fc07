package org.texgl.fragment.block;

import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Where the fragments of a block are in the tile, and the moving of values between the two. */
public final class PixelList {
    public final int[] pixels = new int[Block.ROOM];

    /** Where each piece begins in the block. A piece is some neighbouring pixels, no more than a vector holds. */
    final int[] pieces = new int[Block.ROOM];

    public int count;
    int pieceCount;

    /** Whether the block holds one primitive's fragments, which come in rising order. */
    public boolean isSorted;
    /** {@link Coverage#widthOfSquares} of the whole block. */
    public int widthOfSquares;

    public void clear() {
        count = 0;
        pieceCount = 0;
    }

    public int add(int pixel) {
        isSorted = false;
        widthOfSquares = 0;
        pieces[pieceCount++] = count;
        pixels[count] = pixel;
        return count++;
    }

    /** Whether each pixel follows the last. */
    public boolean isRun() {
        return isSorted && pixels[count - 1] - pixels[0] == count - 1;
    }

    /** Vectors only pay if the pieces are more than a pixel or two. */
    private PixelListKernels kernels(PixelListGate stage, Policy policy) {
        pieces[pieceCount] = count;
        return stage.kernels(suitsVectors() ? policy : Policy.SCALAR);
    }

    private boolean suitsVectors() {
        return 2 * pieceCount < count;
    }

    /** Writes each fragment to the samples that its mask has a bit for. */
    @NotInlined
    public void writeSamples(Policy policy, int[] values, int[] masks, int[][] layers) {
        if (suitsVectors()) {
            for (int sample = 0; sample < Samples.COUNT; sample++) {
                writeMarked(policy, values, masks, 1 << sample, layers[sample]);
            }
            return;
        }
        int[] first = layers[0];
        int[] second = layers[1];
        int[] third = layers[2];
        int[] fourth = layers[3];
        // A sample that is left out goes past the tile's end, which takes no branch.
        for (int i = 0; i < count; i++) {
            int distance = pixels[i] - Tile.PIXELS;
            int mask = masks[i];
            int value = values[i];
            first[Tile.PIXELS + (distance & mask << 31 >> 31)] = value;
            second[Tile.PIXELS + (distance & mask << 30 >> 31)] = value;
            third[Tile.PIXELS + (distance & mask << 29 >> 31)] = value;
            fourth[Tile.PIXELS + (distance & mask << 28 >> 31)] = value;
        }
    }

    public void gather(int[] byPixel, int[] out, int from) {
        for (int i = from; i < count; i++) {
            out[i] = byPixel[pixels[i]];
        }
    }

    public void read(Policy policy, int[] tile, int[] out) {
        if (isRun()) {
            System.arraycopy(tile, pixels[0], out, 0, count);
        } else {
            kernels(PixelListGate.LISTS, policy).read(this, tile, out);
        }
    }

    /** Writes the fragments whose {@code marks} have any of these bits. */
    public void writeMarked(Policy policy, int[] values, int[] marks, int bits, int[] tile) {
        kernels(PixelListGate.MARKED_WRITES, policy).writeMarked(this, values, marks, bits, tile);
    }

    public void write(Policy policy, int[] values, int[] tile) {
        if (isRun()) {
            System.arraycopy(values, 0, tile, pixels[0], count);
        } else {
            kernels(PixelListGate.LISTS, policy).write(this, values, tile);
        }
    }
}
