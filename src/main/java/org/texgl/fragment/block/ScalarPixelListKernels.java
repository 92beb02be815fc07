package org.texgl.fragment.block;

import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/** The definition of the {@link PixelListKernels}. */
@NotInlined
final class ScalarPixelListKernels implements PixelListKernels {

    @Override
    public void list(long[] rows, int firstRow, int endRow, PixelList fragments) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        int next = fragments.count;
        int piece = fragments.pieceCount;
        for (int y = firstRow; y < endRow; y++) {
            for (long rest = rows[y]; rest != 0; rest &= rest - 1) {
                pieces[piece++] = next;
                pixels[next++] = y * Tile.SIDE + Long.numberOfTrailingZeros(rest);
            }
        }
        fragments.count = next;
        fragments.pieceCount = piece;
    }

    @Override
    public void read(PixelList fragments, int[] tile, int[] out) {
        fragments.gather(tile, out, 0);
    }

    @Override
    public void write(PixelList fragments, int[] values, int[] tile) {
        int[] pixels = fragments.pixels;
        for (int i = 0, count = fragments.count; i < count; i++) {
            tile[pixels[i]] = values[i];
        }
    }

    @Override
    public void writeMarked(PixelList fragments, int[] values, int[] marks, int bits, int[] tile) {
        int[] pixels = fragments.pixels;
        for (int i = 0, count = fragments.count; i < count; i++) {
            tile[pixels[i]] ^= (tile[pixels[i]] ^ values[i]) & ((marks[i] & bits) != 0 ? -1 : 0);
        }
    }
}
