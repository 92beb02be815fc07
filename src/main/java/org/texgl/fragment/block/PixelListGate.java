package org.texgl.fragment.block;

import org.texgl.framebuffer.Tile;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gates of the {@link PixelListKernels}. */
public final class PixelListGate extends Gate<PixelListKernels> {
    public static final PixelListGate LISTS = new PixelListGate();
    static final PixelListGate MARKED_WRITES = new PixelListGate();

    private PixelListGate() {
        super(new ScalarPixelListKernels());
    }

    @Override
    protected Trial<PixelListKernels> newTrial() {
        Coverage coverage = new Coverage();
        PixelList fragments = new PixelList();
        int[] tile = new int[Tile.ROOM];
        int[] block = new int[Block.ROOM];
        return (kernels, count) -> {
            coverage.coverForTrial(count);
            fragments.clear();
            kernels.list(coverage.rows, 0, coverage.box.top, fragments);
            fragments.pieces[fragments.pieceCount] = fragments.count;
            if (equals(LISTS)) {
                kernels.read(fragments, tile, block);
                kernels.write(fragments, block, tile);
            } else {
                kernels.writeMarked(fragments, block, block, 1, tile);
            }
        };
    }
}
