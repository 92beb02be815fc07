package org.texgl.fragment.block;

/** Moves values between a tile and a block, by its {@link PixelList}. {@link ScalarPixelListKernels} defines their results. */
public interface PixelListKernels {

    /** Adds the covered pixels of some rows. */
    void list(long[] rows, int firstRow, int endRow, PixelList fragments);

    void read(PixelList fragments, int[] tile, int[] out);

    void write(PixelList fragments, int[] values, int[] tile);

    /** As {@link #write}, for the fragments whose {@code marks} have any of these bits. */
    void writeMarked(PixelList fragments, int[] values, int[] marks, int bits, int[] tile);
}
