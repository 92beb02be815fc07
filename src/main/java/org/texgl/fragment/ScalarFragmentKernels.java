package org.texgl.fragment;

import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Comparison;
import org.texgl.sample.Fixed;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** The rasterizer's inner loops, one fragment at a time. */
@NotInlined
final class ScalarFragmentKernels implements FragmentKernels {
    @Override
    public void testDepths(Coverage coverage, Gradients gradients, int[] stored, Comparison test, boolean write) {
        ComparisonRange passing = ComparisonRange.of(test);
        for (int y = coverage.box.bottom; y < coverage.box.top; y++) {
            long kept = 0;
            for (long rest = coverage.rows[y]; rest != 0; rest &= rest - 1) {
                int pixel = y * Tile.SIDE + Long.numberOfTrailingZeros(rest);
                int depth = gradients.depth.storedAt(pixel);
                if (depth - stored[pixel] + passing.bias() < passing.limit()) {
                    kept |= Long.lowestOneBit(rest);
                    stored[pixel] = write ? depth : stored[pixel];
                }
            }
            coverage.rows[y] = kept;
        }
    }

    @Override
    public void testStencils(
            Coverage coverage, Gradients gradients, int[] depths, int[] stencils, FragmentTests tests) {
        for (int y = coverage.box.bottom; y < coverage.box.top; y++) {
            for (long rest = coverage.rows[y]; rest != 0; rest &= rest - 1) {
                int pixel = y * Tile.SIDE + Long.numberOfTrailingZeros(rest);
                coverage.rows[y] ^= tests.passes(depths, stencils, pixel, gradients.depth.storedAt(pixel))
                        ? 0
                        : Long.lowestOneBit(rest);
            }
        }
    }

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
        for (int i = 0, count = fragments.count; i < count; i += Loops.one) {
            tile[pixels[i]] = values[i];
        }
    }

    @Override
    public void depths(Gradients gradients, int[] pixels, int from, int end, int[] out) {
        for (int i = from; i < end; i += Loops.one) {
            out[i] = gradients.depth.storedAt(pixels[i]);
        }
    }

    @Override
    public void testAlphas(int[] colors, Comparison test, int reference, int[] kept, int count) {
        ComparisonRange passing = ComparisonRange.of(test);
        for (int i = 0; i < count; i += Loops.one) {
            kept[i] = passing.mask(colors[i] >>> 24, reference);
        }
    }

    @Override
    public void testListedDepths(int[] depths, int[] stored, Comparison test, int[] kept, int count) {
        ComparisonRange passing = ComparisonRange.of(test);
        for (int i = 0; i < count; i += Loops.one) {
            kept[i] &= passing.mask(depths[i], stored[i]);
        }
    }

    @Override
    public void writeMarked(PixelList fragments, int[] values, int[] marks, int bits, int[] tile) {
        int[] pixels = fragments.pixels;
        for (int i = 0, count = fragments.count; i < count; i += Loops.one) {
            tile[pixels[i]] ^= (tile[pixels[i]] ^ values[i]) & ((marks[i] & bits) != 0 ? -1 : 0);
        }
    }

    @Override
    public void fill(int value, int[] out, int from, int end) {
        for (int i = from; i < end; i += Loops.one) {
            out[i] = value;
        }
    }

    // These read their fields before the loop, as they run long in the JIT's first tier, which does not do that itself.

    @Override
    public void inverses(Perspective part, float[] planes) {
        int[] pixels = part.pixels;
        float[] xs = part.x;
        float[] ys = part.y;
        float[] inverses = part.inverse;
        float start = planes[part.divisor];
        float slopeX = planes[part.divisor + 1];
        float slopeY = planes[part.divisor + 2];
        for (int i = part.from, end = part.end; i < end; i += Loops.one) {
            float x = pixels[i] & (Tile.SIDE - 1);
            float y = pixels[i] >> Tile.SHIFT;
            xs[i] = x;
            ys[i] = y;
            inverses[i] = 1 / (x * slopeX + y * slopeY + start);
        }
    }

    @Override
    public void values(Perspective part, float[] planes, int plane, float[] out) {
        float[] xs = part.x;
        float[] ys = part.y;
        float[] inverses = part.inverse;
        float start = planes[plane];
        float slopeX = planes[plane + 1];
        float slopeY = planes[plane + 2];
        for (int i = part.from, end = part.end; i < end; i += Loops.one) {
            out[i] = (xs[i] * slopeX + ys[i] * slopeY + start) * inverses[i];
        }
    }

    @Override
    public void valuesAndSlopes(
            Perspective part, float[] planes, int plane, float[] out, float[] slopesX, float[] slopesY) {
        values(part, planes, plane, out);
        slopes(part, out, -planes[part.divisor + 1], planes[plane + 1], slopesX);
        slopes(part, out, -planes[part.divisor + 2], planes[plane + 2], slopesY);
    }

    private static void slopes(Perspective part, float[] values, float shrink, float slope, float[] out) {
        float[] inverses = part.inverse;
        for (int i = part.from, end = part.end; i < end; i += Loops.one) {
            out[i] = (values[i] * shrink + slope) * inverses[i];
        }
    }

    @Override
    public void colors(Perspective part, float[] planes, int plane, int mask, int[] out) {
        for (int i = part.from; i < part.end; i += Loops.one) {
            out[i] = Rgba.pack(
                            Fixed.toByte(part.value(planes, plane, i)),
                            Fixed.toByte(part.value(planes, plane + 3, i)),
                            Fixed.toByte(part.value(planes, plane + 6, i)),
                            Fixed.toByte(part.value(planes, plane + 9, i)))
                    & mask;
        }
    }

    @Override
    public void linearFog(Fog fog, float[] distances, int[] out, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            out[i] = Fixed.toByte(fog.distance(distances[i]) * fog.b + fog.a) * 0x010101 | Rgba.ALPHA;
        }
    }

    @Override
    public void exponentialFog(Fog fog, float[] distances, int[] out, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            float c = fog.distance(distances[i]);
            float exponent = Float.intBitsToFloat(Math.min(
                    Math.max(Float.floatToRawIntBits((c * fog.b + fog.a) * c), 0), THICKEST_BITS));
            float x = Fixed.round(exponent) - exponent;
            int bits = Float.floatToRawIntBits((x * EXP_2 + EXP_1) * x + EXP_0) - (Fixed.roundToInt(exponent) << 23);
            out[i] = Fixed.roundToInt(Float.intBitsToFloat(bits)) * 0x010101 | Rgba.ALPHA;
        }
    }
}
