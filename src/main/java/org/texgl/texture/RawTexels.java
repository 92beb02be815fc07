package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.texgl.compression.BlockFormat;
import org.texgl.pixel.PackedFloats;
import org.texgl.pixel.PixelType;

/** Moves texels by their bits, as their formats define those. In a compressed image, a block stands for a texel. */
public final class RawTexels {
    /** The bits of a half that has no sign. */
    private static final int HALF_BITS = 15;

    private RawTexels() {}

    /** The texels along each side of what counts as one. */
    public static int sideOf(Image image) {
        return image.format.compression() == null ? 1 : BlockFormat.SIDE;
    }

    /** Copies part of one slice to a place that has as many texels or blocks. The formats are compatible. */
    public static void copy(Image from, Box part, Image to, Box place) {
        int count = Math.ceilDiv(part.width, sideOf(from));
        boolean isAlike = from.format.compression() == null && from.format.isSameAs(to.format);
        MemorySegment packed = from.format.packing() == null || isAlike ? null : MemorySegment.ofArray(new int[count]);
        for (int row = 0; row < Math.ceilDiv(part.height, sideOf(from)); row++) {
            int y = part.y + row * sideOf(from);
            int toY = place.y + row * sideOf(to);
            if (isAlike) {
                copyRow(from, from.index(part.x, y, part.z), to, to.index(place.x, toY, place.z), count);
            } else {
                MemorySegment bits = rowOf(from, part.x, y, part.z, count);
                write(packed == null ? bits : pack(from, bits, packed), to, rowOf(to, place.x, toY, place.z, count));
            }
        }
        if (to.format.compression() != null) {
            BlockTransfer.decode(to, place);
        }
    }

    /** Sets part of one slice to the only texel of an image that has the same format. */
    public static void fill(Image texel, Image to, Box place) {
        long first = to.index(place.x, place.y, place.z);
        copyRow(texel, texel.index(0, 0, 0), to, first, 1);
        for (int done = 1; done < place.width; done *= 2) {
            copyRow(to, first, to, first + done, Math.min(done, place.width - done));
        }
        for (int row = 1; row < place.height; row++) {
            copyRow(to, first, to, first + (long) row * to.rowPitch, place.width);
        }
    }

    private static void copyRow(Image from, long index, Image to, long toIndex, long count) {
        int bytes = from.layout.bytes;
        int extra = from.format.extraBytesPerTexel();
        MemorySegment.copy(from.stored, index * bytes, to.stored, toIndex * bytes, count * bytes);
        MemorySegment.copy(from.extra, index * extra, to.extra, toIndex * extra, count * extra);
    }

    private static MemorySegment rowOf(Image image, int x, int y, int z, long count) {
        BlockFormat blocks = image.format.compression();
        return blocks == null
                ? image.stored.asSlice(image.offset(x, y, z), count * image.layout.bytes)
                : image.extra.asSlice(BlockTransfer.blockAt(image, x, y, z), count * blocks.blockBytes);
    }

    private static MemorySegment pack(Image image, MemorySegment stored, MemorySegment out) {
        PixelType type = Objects.requireNonNull(image.format.packing());
        float[] color = new float[4];
        for (long i = 0; i < out.byteSize() / Integer.BYTES; i++) {
            int word = 0;
            for (int field = 0; field < type.fields; field++) {
                int kept = stored.get(JAVA_SHORT_UNALIGNED, i * image.layout.bytes + 2L * field) & 0xFFFF;
                color[field] = Float.float16ToFloat((short) kept);
                word |= narrow(image.layout.type, kept, type.fieldMax(field)) << type.fieldShift(field);
            }
            out.setAtIndex(
                    JAVA_INT_UNALIGNED, i, type == PixelType.INT_5_9_9_9_REV ? PackedFloats.encode(type, color) : word);
        }
        return out;
    }

    /** A field of a packed format from the 16 bits that it is stored in; {@link #widen} undoes it. */
    private static int narrow(ComponentType type, int kept, int most) {
        return switch (type) {
            case HALF -> kept >> (HALF_BITS - Integer.bitCount(most)) & most;
            case SHORT -> (kept * most + type.one / 2) / type.one;
            default -> Math.min(kept, most);
        };
    }

    private static int widen(ComponentType type, int field, int most) {
        return switch (type) {
            case HALF -> field << (HALF_BITS - Integer.bitCount(most));
            case SHORT -> (field * type.one + most / 2) / most;
            default -> field;
        };
    }

    private static void write(MemorySegment bits, Image image, MemorySegment stored) {
        PixelType type = image.format.packing();
        if (type == null) {
            stored.copyFrom(bits);
            return;
        }
        for (long i = 0; i < bits.byteSize() / Integer.BYTES; i++) {
            int word = bits.getAtIndex(JAVA_INT_UNALIGNED, i);
            for (int field = 0; field < type.fields; field++) {
                int kept = type == PixelType.INT_5_9_9_9_REV
                        ? Float.floatToFloat16(PackedFloats.decode(type, word, field))
                        : widen(
                                image.layout.type,
                                word >>> type.fieldShift(field) & type.fieldMax(field),
                                type.fieldMax(field));
                stored.set(JAVA_SHORT_UNALIGNED, i * image.layout.bytes + 2L * field, (short) kept);
            }
        }
    }
}
