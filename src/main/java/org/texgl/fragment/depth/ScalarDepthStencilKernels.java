package org.texgl.fragment.depth;

import org.texgl.color.Comparison;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/** The definition of the {@link DepthStencilKernels}. */
@NotInlined
final class ScalarDepthStencilKernels implements DepthStencilKernels {
    @Override
    public void testDepths(Coverage coverage, DepthPlane plane, int[] stored, Comparison test, boolean write) {
        ComparisonRange passing = ComparisonRange.of(test);
        for (int y = coverage.box.bottom; y < coverage.box.top; y++) {
            long kept = 0;
            for (long rest = coverage.rows[y]; rest != 0; rest &= rest - 1) {
                int pixel = y * Tile.SIDE + Long.numberOfTrailingZeros(rest);
                int depth = plane.storedAt(pixel);
                if (depth - stored[pixel] + passing.bias() < passing.limit()) {
                    kept |= Long.lowestOneBit(rest);
                    stored[pixel] = write ? depth : stored[pixel];
                }
            }
            coverage.rows[y] = kept;
        }
    }

    @Override
    public void testStencils(Coverage coverage, DepthPlane plane, int[] depths, int[] stencils, FragmentTests tests) {
        for (int y = coverage.box.bottom; y < coverage.box.top; y++) {
            for (long rest = coverage.rows[y]; rest != 0; rest &= rest - 1) {
                int pixel = y * Tile.SIDE + Long.numberOfTrailingZeros(rest);
                coverage.rows[y] ^=
                        tests.passes(depths, stencils, pixel, plane.storedAt(pixel)) ? 0 : Long.lowestOneBit(rest);
            }
        }
    }

    @Override
    public void depths(DepthPlane plane, int[] pixels, int from, int end, int[] out) {
        for (int i = from; i < end; i++) {
            out[i] = plane.storedAt(pixels[i]);
        }
    }

    @Override
    public void testAlphas(int[] colors, Comparison test, int reference, int[] kept, int count) {
        ComparisonRange passing = ComparisonRange.of(test);
        for (int i = 0; i < count; i++) {
            kept[i] = passing.mask(colors[i] >>> 24, reference);
        }
    }

    @Override
    public void testListedDepths(int[] depths, int[] stored, Comparison test, int[] kept, int count) {
        ComparisonRange passing = ComparisonRange.of(test);
        for (int i = 0; i < count; i++) {
            kept[i] &= passing.mask(depths[i], stored[i]);
        }
    }
}
