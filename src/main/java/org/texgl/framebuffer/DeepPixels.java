package org.texgl.framebuffer;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.TexelLayout;

/** Moves a block's fragments to and from a plane that has more than 8 bits. Floats and halves have loops of their own. */
@NotInlined
final class DeepPixels {
    private final long[] offsets = new long[Block.ROOM];
    /** The numbers of the fragments that were selected. */
    private final int[] chosen = new int[Block.ROOM];

    private int count;

    /** Takes the corner of the pixels' tile. {@code kept} has all bits set for each fragment that counts, or is null if all do. */
    void select(Surface plane, int left, int bottom, int[] pixels, int @Nullable [] kept, int length) {
        long corner = plane.offset(left, bottom);
        long across = plane.offset(left + 1, bottom) - corner;
        long up = plane.offset(left, bottom + 1) - corner;
        int next = 0;
        for (int i = 0; i < length; i++) {
            offsets[next] = corner + (pixels[i] & (Tile.SIDE - 1)) * across + (pixels[i] >> Tile.SHIFT) * up;
            chosen[next] = i;
            next += kept == null ? 1 : kept[i] & 1;
        }
        count = next;
    }

    /** Four halves are what programs keep their light in, so each such pixel moves as one long. */
    private static boolean isFourHalves(TexelLayout texels) {
        return texels.type == ComponentType.HALF && texels.base == BaseFormat.RGBA;
    }

    void read(TexelLayout texels, MemorySegment memory, float[][] out) {
        if (isFourHalves(texels)) {
            readFourHalves(memory, out[0], out[1], out[2], out[3]);
            return;
        }
        for (int c = 0; c < 4; c++) {
            read(texels, memory, c, out[c]);
        }
    }

    void write(TexelLayout texels, MemorySegment memory, float[][] colors, int writeMask) {
        if (isFourHalves(texels) && writeMask == -1) {
            writeFourHalves(memory, colors[0], colors[1], colors[2], colors[3]);
            return;
        }
        for (int c = 0; c < 4; c++) {
            if (Rgba.channel(writeMask, c) != 0 && texels.base.keeps(c)) {
                write(texels, memory, c, colors[c]);
            }
        }
    }

    private void readFourHalves(MemorySegment memory, float[] red, float[] green, float[] blue, float[] alpha) {
        for (int i = 0; i < count; i++) {
            long halves = memory.get(JAVA_LONG_UNALIGNED, offsets[i]);
            int at = chosen[i];
            red[at] = Float.float16ToFloat((short) halves);
            green[at] = Float.float16ToFloat((short) (halves >> 16));
            blue[at] = Float.float16ToFloat((short) (halves >> 32));
            alpha[at] = Float.float16ToFloat((short) (halves >> 48));
        }
    }

    private void writeFourHalves(MemorySegment memory, float[] red, float[] green, float[] blue, float[] alpha) {
        for (int i = 0; i < count; i++) {
            int at = chosen[i];
            memory.set(
                    JAVA_LONG_UNALIGNED,
                    offsets[i],
                    Fixed.portableHalf(red[at])
                            | Fixed.portableHalf(green[at]) << 16
                            | Fixed.portableHalf(blue[at]) << 32
                            | Fixed.portableHalf(alpha[at]) << 48);
        }
    }

    private void read(TexelLayout texels, MemorySegment memory, int channel, float[] out) {
        long at = (long) texels.base.componentFor(channel) * texels.type.bytes;
        if (at >= 0 && texels.type == ComponentType.HALF) {
            for (int i = 0; i < count; i++) {
                out[chosen[i]] = Float.float16ToFloat(memory.get(JAVA_SHORT_UNALIGNED, offsets[i] + at));
            }
        } else if (at >= 0 && texels.type == ComponentType.FLOAT) {
            for (int i = 0; i < count; i++) {
                out[chosen[i]] = memory.get(JAVA_FLOAT_UNALIGNED, offsets[i] + at);
            }
        } else {
            for (int i = 0; i < count; i++) {
                out[chosen[i]] = texels.channel(memory, offsets[i], channel);
            }
        }
    }

    /** The texels keep that channel. */
    private void write(TexelLayout texels, MemorySegment memory, int channel, float[] values) {
        long at = (long) texels.base.componentFor(channel) * texels.type.bytes;
        if (texels.type == ComponentType.HALF) {
            writeHalves(memory, at, texels.dropsNegatives, values);
        } else if (texels.type == ComponentType.FLOAT) {
            for (int i = 0; i < count; i++) {
                memory.set(JAVA_INT_UNALIGNED, offsets[i] + at, Fixed.portableBits(values[chosen[i]]));
            }
        } else {
            for (int i = 0; i < count; i++) {
                texels.setChannel(memory, offsets[i], channel, values[chosen[i]]);
            }
        }
    }

    private void writeHalves(MemorySegment memory, long at, boolean dropsNegatives, float[] values) {
        for (int i = 0; i < count; i++) {
            float value = values[chosen[i]];
            memory.set(JAVA_SHORT_UNALIGNED, offsets[i] + at, (short)
                    Fixed.portableHalf(dropsNegatives && value <= 0 ? 0 : value));
        }
    }
}
