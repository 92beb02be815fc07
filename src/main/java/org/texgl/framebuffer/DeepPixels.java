package org.texgl.framebuffer;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.texture.TexelLayout;

/** Moves a block's fragments to and from a plane that has more than 8 bits, a run of neighbouring pixels at a time. */
@NotInlined
final class DeepPixels {
    private static final int[] IN_ORDER = new int[Tile.PIXELS];

    static {
        for (int pixel = 0; pixel < IN_ORDER.length; pixel++) {
            IN_ORDER[pixel] = pixel;
        }
    }

    /** Four floats for each fragment. */
    private final float[] colors = new float[4 * Block.ROOM];

    /** For each run: its first fragment, its length, and where its first pixel is. */
    private final int[] firsts = new int[Block.ROOM];

    private final int[] lengths = new int[Block.ROOM];
    private final long[] offsets = new long[Block.ROOM];
    private int runs;
    private int count;

    /** Takes the corner of the pixels' tile. {@code kept} has all bits set for each fragment that counts, or is null if all do. */
    void select(Surface plane, int left, int bottom, int[] pixels, int @Nullable [] kept, int newCount) {
        count = newCount;
        runs = 0;
        for (int first = 0, end; first < newCount; first = end) {
            end = first + 1;
            if (kept == null || kept[first] != 0) {
                int x = pixels[first] & (Tile.SIDE - 1);
                int most = Math.min(newCount, first + Tile.SIDE - x);
                int shift = pixels[first] - first;
                if (kept == null && pixels[most - 1] == shift + most - 1) {
                    int gap = Arrays.mismatch(pixels, first, most, IN_ORDER, pixels[first], shift + most);
                    end = gap < 0 ? most : first + gap;
                }
                while (end < most && pixels[end] == shift + end && (kept == null || kept[end] != 0)) {
                    end++;
                }
                firsts[runs] = first;
                lengths[runs] = end - first;
                offsets[runs++] = plane.offset(left + x, bottom + (pixels[first] >> Tile.SHIFT));
            }
        }
    }

    void read(Surface plane, float[][] out) {
        TexelLayout texels = Objects.requireNonNull(plane.texels);
        if (texels.isFourFloats()) {
            for (int run = 0; run < runs; run++) {
                texels.readFloats(plane.memory, offsets[run], lengths[run], colors, 4 * firsts[run]);
            }
            separate(colors, out[0], out[1], out[2], out[3], count);
            return;
        }
        for (int c = 0; c < 4; c++) {
            for (int run = 0; run < runs; run++) {
                texels.readChannel(plane.memory, offsets[run], lengths[run], c, out[c], firsts[run], 1);
            }
        }
    }

    void write(Surface plane, float[][] channels, int writeMask) {
        TexelLayout texels = Objects.requireNonNull(plane.texels);
        if (texels.isFourFloats() && writeMask == -1) {
            interleave(channels[0], channels[1], channels[2], channels[3], colors, count);
            for (int run = 0; run < runs; run++) {
                texels.writeFloats(plane.memory, offsets[run], lengths[run], colors, 4 * firsts[run]);
            }
            return;
        }
        for (int c = 0; c < 4; c++) {
            if (Rgba.channel(writeMask, c) != 0 && texels.base.keeps(c)) {
                for (int run = 0; run < runs; run++) {
                    texels.writeChannel(plane.memory, offsets[run], lengths[run], c, channels[c], firsts[run], 1);
                }
            }
        }
    }

    private static void separate(float[] colors, float[] red, float[] green, float[] blue, float[] alpha, int count) {
        for (int i = 0; i < count; i++) {
            red[i] = colors[4 * i];
            green[i] = colors[4 * i + 1];
            blue[i] = colors[4 * i + 2];
            alpha[i] = colors[4 * i + 3];
        }
    }

    private static void interleave(float[] red, float[] green, float[] blue, float[] alpha, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[4 * i] = red[i];
            out[4 * i + 1] = green[i];
            out[4 * i + 2] = blue[i];
            out[4 * i + 3] = alpha[i];
        }
    }
}
