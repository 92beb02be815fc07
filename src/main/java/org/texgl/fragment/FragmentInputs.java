package org.texgl.fragment;

import org.texgl.sample.Coordinates;
import org.texgl.sample.UnitCoordinates;
import org.texgl.simd.Block;

/** The values that have been interpolated for a block of fragments. */
final class FragmentInputs {
    final int[] primary = new int[Block.ROOM];
    final int[] secondary = new int[Block.ROOM];
    final float[] distances = new float[Block.ROOM];
    final UnitCoordinates units = new UnitCoordinates();

    /** Whether all of the block's primary colours are known to be opaque white. */
    boolean primaryIsWhite;

    Coordinates coordinates(int unit) {
        Coordinates block = units.of(unit);
        block.hasSlopes = true;
        return block;
    }
}
