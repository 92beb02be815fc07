package org.texgl.fragment.interpolate;

import org.texgl.environment.UnitCoordinates;
import org.texgl.sample.input.Coordinates;
import org.texgl.simd.Block;

/** The values that have been interpolated for a block of fragments. */
public final class FragmentInputs {
    public final int[] primary = new int[Block.ROOM];
    public final int[] secondary = new int[Block.ROOM];
    public final float[] distances = new float[Block.ROOM];
    public final UnitCoordinates units = new UnitCoordinates();

    /** Whether all of the block's primary colours are known to be opaque white. */
    public boolean primaryIsWhite;

    Coordinates coordinates(int unit) {
        Coordinates block = units.of(unit);
        block.hasSlopes = true;
        return block;
    }
}
