package org.texgl.raster;

import java.util.Arrays;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Fixed;

/** The rasterizer's inner loops, one fragment at a time. */
final class ScalarRasterKernels implements RasterKernels {
    @Override
    public void testDepths(Coverage coverage, Gradients gradients, int[] stored, DepthRange passing, boolean write) {
        for (int y = coverage.box.bottom; y < coverage.box.top; y++) {
            long kept = 0;
            for (long rest = coverage.rows[y]; rest != 0; rest &= rest - 1) {
                int pixel = y * Tile.SIDE + Long.numberOfTrailingZeros(rest);
                int depth = gradients.depthAt(pixel);
                if (depth - stored[pixel] + passing.bias() < passing.limit()) {
                    kept |= Long.lowestOneBit(rest);
                    stored[pixel] = write ? depth : stored[pixel];
                }
            }
            coverage.rows[y] = kept;
        }
    }

    @Override
    public void list(long[] rows, int firstRow, int endRow, int[] pixels, int at) {
        int next = at;
        for (int y = firstRow; y < endRow; y++) {
            for (long rest = rows[y]; rest != 0; rest &= rest - 1) {
                pixels[next++] = y * Tile.SIDE + Long.numberOfTrailingZeros(rest);
            }
        }
    }

    @Override
    public void fill(int value, int[] out, int from, int end) {
        Arrays.fill(out, from, end, value);
    }

    @Override
    public void inverses(Perspective part, float[] planes) {
        for (int i = part.from; i < part.end; i++) {
            part.x[i] = part.pixels[i] & (Tile.SIDE - 1);
            part.y[i] = part.pixels[i] >> Tile.SHIFT;
            part.inverse[i] = 1
                    / (part.x[i] * planes[part.divisor + 1]
                            + part.y[i] * planes[part.divisor + 2]
                            + planes[part.divisor]);
        }
    }

    private static float value(Perspective part, float[] planes, int plane, int i) {
        return (part.x[i] * planes[plane + 1] + part.y[i] * planes[plane + 2] + planes[plane]) * part.inverse[i];
    }

    @Override
    public void values(Perspective part, float[] planes, int plane, float[] out) {
        for (int i = part.from; i < part.end; i++) {
            out[i] = value(part, planes, plane, i);
        }
    }

    @Override
    public void valuesAndSlopes(
            Perspective part, float[] planes, int plane, float[] out, float[] slopesX, float[] slopesY) {
        for (int i = part.from; i < part.end; i++) {
            float value = value(part, planes, plane, i);
            out[i] = value;
            slopesX[i] = (value * -planes[part.divisor + 1] + planes[plane + 1]) * part.inverse[i];
            slopesY[i] = (value * -planes[part.divisor + 2] + planes[plane + 2]) * part.inverse[i];
        }
    }

    @Override
    public void colors(Perspective part, float[] planes, int plane, int mask, int[] out) {
        for (int i = part.from; i < part.end; i++) {
            out[i] = Rgba.pack(
                            toByte(value(part, planes, plane, i)),
                            toByte(value(part, planes, plane + 3, i)),
                            toByte(value(part, planes, plane + 6, i)),
                            toByte(value(part, planes, plane + 9, i)))
                    & mask;
        }
    }

    private static int toByte(float value) {
        return Math.min(
                        Math.max(Float.floatToRawIntBits(value + Fixed.ROUNDER), Fixed.ROUNDER_BITS),
                        Fixed.ROUNDER_BITS + 255)
                & 0xFF;
    }

    private static float distance(Fog fog, float value) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(value) & fog.distanceMask);
    }

    @Override
    public void linearFog(Fog fog, float[] distances, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = toByte(distance(fog, distances[i]) * fog.b + fog.a) * 0x010101 | Rgba.ALPHA;
        }
    }

    @Override
    public void exponentialFog(Fog fog, float[] distances, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            float c = distance(fog, distances[i]);
            float exponent = Float.intBitsToFloat(Math.min(
                    Math.max(Float.floatToRawIntBits((c * fog.b + fog.a) * c), 0), THICKEST_BITS));
            float x = Fixed.round(exponent) - exponent;
            int bits = Float.floatToRawIntBits((x * EXP_2 + EXP_1) * x + EXP_0) - (Fixed.roundToInt(exponent) << 23);
            out[i] = Fixed.roundToInt(Float.intBitsToFloat(bits)) * 0x010101 | Rgba.ALPHA;
        }
    }
}
