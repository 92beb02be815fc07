package org.texgl.fragment.block;

import org.texgl.simd.Block;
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

    public void clear() {
        count = 0;
        pieceCount = 0;
    }

    public int add(int pixel) {
        isSorted = false;
        pieces[pieceCount++] = count;
        pixels[count] = pixel;
        return count++;
    }

    private boolean isRun() {
        return isSorted && pixels[count - 1] - pixels[0] == count - 1;
    }

    /** Vectors only pay if the pieces are more than a pixel or two. */
    private PixelListKernels kernels(PixelListGate stage, Policy policy) {
        pieces[pieceCount] = count;
        return stage.kernels(2 * pieceCount < count ? policy : Policy.SCALAR);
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
