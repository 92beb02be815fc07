package org.texgl.environment;

import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Coordinates;
import org.texgl.simd.NotInlined;

/** A block's coordinates for each texture unit. Few programs use more than one, so each is made on first use. */
public final class UnitCoordinates {
    private final @Nullable Coordinates[] byUnit = new Coordinates[Texturing.UNITS];

    public Coordinates of(int unit) {
        Coordinates block = byUnit[unit];
        return block != null ? block : add(unit);
    }

    @NotInlined
    private Coordinates add(int unit) {
        Coordinates block = new Coordinates();
        byUnit[unit] = block;
        return block;
    }
}
