package org.texgl.fragment.output;

import org.texgl.pixel.Rgba;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The definition of the {@link BlendKernels}. */
@NotInlined
final class ScalarBlendKernels implements BlendKernels {
    @Override
    public void addByAlpha(
            int[] source,
            int sourceKept,
            int sourceFlipped,
            int[] destination,
            int destinationKept,
            int destinationFlipped,
            int[] out,
            int count) {
        for (int i = 0; i < count; i++) {
            int alphas = (source[i] >>> 24) * 0x01010101;
            int own = (alphas & sourceKept) ^ sourceFlipped;
            int other = (alphas & destinationKept) ^ destinationFlipped;
            int color = 0;
            for (int c = 0; c < 4; c++) {
                int sum = Fixed.over255(Rgba.channel(source[i], c) * Rgba.channel(own, c))
                        + Fixed.over255(Rgba.channel(destination[i], c) * Rgba.channel(other, c));
                color |= Math.min(sum, 255) << (Byte.SIZE * c);
            }
            out[i] = color;
        }
    }
}
