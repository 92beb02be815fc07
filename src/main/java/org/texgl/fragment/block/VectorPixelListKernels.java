package org.texgl.fragment.block;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.IntVector;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarPixelListKernels} in vectors. They have no branch on state, as a branch first taken late is recompiled. */
@NotInlined
public final class VectorPixelListKernels implements PixelListKernels {
    private static final IntVector LANES = IntVector.zero(INTS).addIndex(1);

    @Override
    public void list(long[] rows, int firstRow, int endRow, PixelList fragments) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        int next = fragments.count;
        int piece = fragments.pieceCount;
        for (int y = firstRow; y < endRow; y++) {
            for (long rest = rows[y]; rest != 0; ) {
                int x = Long.numberOfTrailingZeros(rest);
                // Adding the lowest bit carries through its run.
                long others = rest & (rest + Long.lowestOneBit(rest));
                int end = next + Long.bitCount(rest ^ others);
                int offset = y * Tile.SIDE + x - next;
                do {
                    pieces[piece++] = next;
                    LANES.add(offset + next).intoArray(pixels, next);
                    next += Lanes.stride;
                } while (next < end);
                next = end;
                rest = others;
            }
        }
        fragments.count = next;
        fragments.pieceCount = piece;
    }

    @Override
    public void read(PixelList fragments, int[] tile, int[] out) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        for (int piece = 0, end = fragments.pieceCount; piece < end; piece++) {
            IntVector.fromArray(INTS, tile, pixels[pieces[piece]]).intoArray(out, pieces[piece]);
        }
    }

    @Override
    public void write(PixelList fragments, int[] values, int[] tile) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        for (int piece = 0, end = fragments.pieceCount; piece < end; piece++) {
            int at = pieces[piece];
            IntVector.fromArray(INTS, tile, pixels[at])
                    .blend(IntVector.fromArray(INTS, values, at), LANES.lt(pieces[piece + 1] - at))
                    .intoArray(tile, pixels[at]);
        }
    }

    @Override
    public void writeMarked(PixelList fragments, int[] values, int[] marks, int bits, int[] tile) {
        int[] pixels = fragments.pixels;
        int[] pieces = fragments.pieces;
        for (int piece = 0, end = fragments.pieceCount; piece < end; piece++) {
            int at = pieces[piece];
            IntVector marked = IntVector.fromArray(INTS, marks, at)
                    .and(bits)
                    .and(LANES.sub(pieces[piece + 1] - at).lanewise(ASHR, 31));
            IntVector.fromArray(INTS, values, at)
                    .blend(IntVector.fromArray(INTS, tile, pixels[at]), marked.eq(0))
                    .intoArray(tile, pixels[at]);
        }
    }
}
