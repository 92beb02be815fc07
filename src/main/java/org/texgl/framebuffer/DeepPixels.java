package org.texgl.framebuffer;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ComponentType;
import org.texgl.texture.TexelLayout;

/** Moves a block's fragments to and from a plane that has more than 8 bits, a channel at a time. Floats and halves have loops of their own. */
@NotInlined
final class DeepPixels {
    private final long[] offsets = new long[Block.ROOM];
    /** The numbers of the fragments that were selected. */
    private final int[] chosen = new int[Block.ROOM];

    private int count;

    /** Takes the corner of the pixels' tile. {@code kept} has all bits set for each fragment that counts, or is null if all do. */
    void select(Surface plane, int left, int bottom, int[] pixels, int @Nullable [] kept, int length) {
        int next = 0;
        for (int i = 0; i < length; i++) {
            offsets[next] = plane.offset(left + (pixels[i] & (Tile.SIDE - 1)), bottom + (pixels[i] >> Tile.SHIFT));
            chosen[next] = i;
            next += kept == null ? 1 : kept[i] & 1;
        }
        count = next;
    }

    void read(TexelLayout texels, MemorySegment memory, int channel, float[] out) {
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
    void write(TexelLayout texels, MemorySegment memory, int channel, float[] values) {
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
            float value = Float.intBitsToFloat(Fixed.portableBits(values[chosen[i]]));
            memory.set(
                    JAVA_SHORT_UNALIGNED,
                    offsets[i] + at,
                    Float.floatToFloat16(dropsNegatives && value <= 0 ? 0 : value));
        }
    }
}
