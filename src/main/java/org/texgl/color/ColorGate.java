package org.texgl.color;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gate of one operation of the {@link ColorKernels}. */
final class ColorGate extends Gate<ColorKernels> {
    private final ColorOp op;

    ColorGate(ColorOp op) {
        super(new ScalarColorKernels());
        this.op = op;
    }

    @Override
    protected Trial<ColorKernels> newTrial() {
        int[] colors = new int[Block.ROOM];
        return (kernels, count) -> kernels.apply(op, colors, colors, colors, 1, colors, count);
    }
}
