package org.texgl.framebuffer;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ComponentType;
import org.texgl.texture.TexelLayout;

/**
 * Moves a block's fragments to and from a plane that has more than 8 bits, one at a time. Halves are converted a row at a time, in plain loops for
 * which C2 has vector instructions that the Vector API lacks.
 */
@NotInlined
final class DeepPixels {
    private final long[] offsets = new long[Block.ROOM];
    /** The numbers of the fragments that were selected. */
    private final int[] chosen = new int[Block.ROOM];

    /** By channel and fragment. */
    private final short[][] halves = new short[4][Block.ROOM];

    /** How many fragments there are, and how many of them were selected. */
    private int length;

    private int count;

    /** Takes the corner of the pixels' tile. {@code kept} has all bits set for each fragment that counts, or is null if all do. */
    void select(Surface plane, int left, int bottom, int[] pixels, int @Nullable [] kept, int newLength) {
        length = newLength;
        long corner = plane.offset(left, bottom);
        long across = plane.offset(left + 1, bottom) - corner;
        long up = plane.offset(left, bottom + 1) - corner;
        int next = 0;
        for (int i = 0; i < newLength; i++) {
            offsets[next] = corner + (pixels[i] & (Tile.SIDE - 1)) * across + (pixels[i] >> Tile.SHIFT) * up;
            chosen[next] = i;
            next += kept == null ? 1 : kept[i] & 1;
        }
        count = next;
    }

    /** All fragments have been selected. */
    void read(TexelLayout texels, MemorySegment memory, float[][] out) {
        if (texels.isFour(ComponentType.HALF)) {
            readFourHalves(memory, halves[0], halves[1], halves[2], halves[3]);
        }
        for (int c = 0; c < 4; c++) {
            read(texels, memory, c, out[c]);
        }
    }

    void write(TexelLayout texels, MemorySegment memory, float[][] colors, int writeMask) {
        boolean isWhole = texels.isFour(ComponentType.HALF) && writeMask == -1;
        for (int c = 0; c < 4; c++) {
            if (isWhole) {
                toHalves(colors[c], halves[c]);
            } else if (Rgba.channel(writeMask, c) != 0 && texels.base.keeps(c)) {
                write(texels, memory, c, colors[c]);
            }
        }
        if (isWhole) {
            writeFourHalves(memory, halves[0], halves[1], halves[2], halves[3]);
        }
    }

    private void fromHalves(short[] given, float[] out) {
        for (int i = 0; i < length; i++) {
            out[i] = Float.float16ToFloat(given[i]);
        }
    }

    private void toHalves(float[] values, short[] out) {
        for (int i = 0; i < length; i++) {
            out[i] = Float.floatToFloat16(values[i]);
        }
    }

    /** Four halves are what programs keep their light in, so each such pixel moves as one long. */
    private void readFourHalves(MemorySegment memory, short[] red, short[] green, short[] blue, short[] alpha) {
        for (int i = 0; i < count; i++) {
            long four = memory.get(JAVA_LONG_UNALIGNED, offsets[i]);
            red[i] = (short) four;
            green[i] = (short) (four >> 16);
            blue[i] = (short) (four >> 32);
            alpha[i] = (short) (four >> 48);
        }
    }

    private void writeFourHalves(MemorySegment memory, short[] red, short[] green, short[] blue, short[] alpha) {
        for (int i = 0; i < count; i++) {
            int at = chosen[i];
            long four = (red[at] & 0xFFFFL)
                    | (green[at] & 0xFFFFL) << 16
                    | (blue[at] & 0xFFFFL) << 32
                    | (long) alpha[at] << 48;
            memory.set(JAVA_LONG_UNALIGNED, offsets[i], four);
        }
    }

    private void read(TexelLayout texels, MemorySegment memory, int channel, float[] out) {
        long at = (long) texels.base.componentFor(channel) * texels.type.bytes;
        if (at >= 0 && texels.type == ComponentType.HALF) {
            short[] row = halves[channel];
            for (int i = 0; !texels.isFour(ComponentType.HALF) && i < count; i++) {
                row[i] = memory.get(JAVA_SHORT_UNALIGNED, offsets[i] + at);
            }
            fromHalves(row, out);
        } else if (at >= 0 && texels.type == ComponentType.FLOAT) {
            for (int i = 0; i < count; i++) {
                out[i] = memory.get(JAVA_FLOAT_UNALIGNED, offsets[i] + at);
            }
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = texels.channel(memory, offsets[i], channel);
            }
        }
    }

    /** The texels keep that channel. */
    private void write(TexelLayout texels, MemorySegment memory, int channel, float[] values) {
        long at = (long) texels.base.componentFor(channel) * texels.type.bytes;
        if (texels.type == ComponentType.HALF) {
            short[] row = halves[channel];
            toHalves(values, row);
            for (int i = 0; i < count; i++) {
                boolean isDropped = texels.dropsNegatives && values[chosen[i]] <= 0;
                memory.set(JAVA_SHORT_UNALIGNED, offsets[i] + at, isDropped ? 0 : row[chosen[i]]);
            }
        } else if (texels.type == ComponentType.FLOAT) {
            for (int i = 0; i < count; i++) {
                memory.set(JAVA_FLOAT_UNALIGNED, offsets[i] + at, values[chosen[i]]);
            }
        } else {
            for (int i = 0; i < count; i++) {
                texels.setChannel(memory, offsets[i], channel, values[chosen[i]]);
            }
        }
    }
}
