package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.pixel.PixelFormat;
import org.texgl.pixel.PixelSource;
import org.texgl.pixel.PixelType;
import org.texgl.pixel.Rgba;
import org.texgl.simd.NotInlined;

/** How a texel lies in memory: its components side by side. Only three bytes are padded, with an opaque alpha. */
public final class TexelLayout {
    public static final TexelLayout RGBA = new TexelLayout(BaseFormat.RGBA, ComponentType.BYTE);

    public final BaseFormat base;
    public final ComponentType type;
    public final int bytes;

    /** For texels of one or two bytes: what each is multiplied by to make a colour. */
    private final long firstSpread;

    private final long secondSpread;
    private final long filledPair;

    /** Whether it stands for a format of small floats that have no sign. */
    public final boolean dropsNegatives;

    public TexelLayout(BaseFormat base, ComponentType type) {
        this(base, type, false);
    }

    public TexelLayout(BaseFormat base, ComponentType type, boolean dropsNegatives) {
        this.dropsNegatives = dropsNegatives;
        this.base = base;
        this.type = type;
        bytes = base.components * type.bytes == 3 ? 4 : base.components * type.bytes;
        firstSpread = Integer.toUnsignedLong(base.spread(0));
        secondSpread = Integer.toUnsignedLong(base.spread(1));
        filledPair = Integer.toUnsignedLong(base.filledBits) * 0x1_0000_0001L;
    }

    /** Whether a texel is an {@link Rgba} colour. */
    public boolean isRgba() {
        return type.bytes == 1 && bytes == Integer.BYTES;
    }

    /** Whether a component is in the sRGB curve. */
    public boolean isCurved(int component) {
        return type == ComponentType.SRGB && base.channelOf(component) < 3;
    }

    double number(MemorySegment memory, long at, int component) {
        return type.read(memory, at + (long) component * type.bytes);
    }

    void setNumber(MemorySegment memory, long at, int component, double number) {
        type.write(memory, at + (long) component * type.bytes, dropsNegatives && number <= 0 ? 0 : number);
        if (base == BaseFormat.RGB && isRgba()) {
            memory.set(JAVA_BYTE, at + 3, (byte) -1);
        }
    }

    /** The colours of two neighbouring texels of one byte, the first in the low half. */
    public long pairOfSingles(int two) {
        return ((two & 0xFFL) | (two & 0xFF00L) << 24) * firstSpread | filledPair;
    }

    /** The same for texels of two bytes. */
    public long pairOfDoubles(int four) {
        long spaced = (four & 0xFFFFL) | (four & 0xFFFF0000L) << 16;
        return (spaced & 0xFF_0000_00FFL) * firstSpread | (spaced >> 8 & 0xFF_0000_00FFL) * secondSpread | filledPair;
    }

    /** A channel of the colour that a texel stands for, with no sRGB decoding. */
    public float channel(MemorySegment memory, long at, int channel) {
        int component = base.componentFor(channel);
        return type.toChannel(
                component >= 0 ? number(memory, at, component) : component == BaseFormat.ONE ? type.one : 0);
    }

    /** The texel as an {@link Rgba} colour. Signed bytes come as they are. */
    public int color(MemorySegment memory, long at) {
        if (type.bytes > 1) {
            return Rgba.of(
                    channel(memory, at, 0), channel(memory, at, 1), channel(memory, at, 2), channel(memory, at, 3));
        }
        return bytes == 1
                ? (int) pairOfSingles(memory.get(JAVA_BYTE, at))
                : bytes == 2
                        ? (int) pairOfDoubles(memory.get(JAVA_SHORT_UNALIGNED, at))
                        : memory.get(JAVA_INT_UNALIGNED, at);
    }

    /** Replaces each colour with its texel, which is one or two unsigned bytes. */
    public void packBytes(int[] colors, int from, int end) {
        int first = Byte.SIZE * base.channelOf(0);
        int second = Byte.SIZE * base.channelOf(base.components - 1);
        for (int i = from; i < end; i++) {
            colors[i] = (colors[i] >> first & 0xFF) | (colors[i] >> second & 0xFF) << Byte.SIZE;
        }
    }

    /** Changes the components whose channels are in the mask. */
    public void setColor(MemorySegment memory, long at, int color, int mask) {
        for (int k = 0; k < base.components; k++) {
            int channel = base.channelOf(k);
            if (Rgba.channel(mask, channel) != 0) {
                int value = Rgba.channel(color, channel);
                setNumber(
                        memory,
                        at,
                        k,
                        type == ComponentType.SIGNED_BYTE ? (byte) value : value * (double) type.one / 255);
            }
        }
    }

    /** The same from the four floats that begin at {@code first}. */
    public void setFloats(MemorySegment memory, long at, float[] color, int first, int mask) {
        for (int k = 0; k < base.components; k++) {
            int channel = base.channelOf(k);
            if (Rgba.channel(mask, channel) != 0) {
                setNumber(memory, at, k, type.toNumber(color[first + channel]));
            }
        }
    }

    /** Stores a channel of a fragment that the texel keeps. */
    public void setChannel(MemorySegment memory, long at, int channel, float value) {
        setNumber(memory, at, base.componentFor(channel), type.toNumber(value));
    }

    /** See {@link BaseFormat#toColors}. */
    public void toColors(BaseFormat seen, float[] texels, int count) {
        seen.toColors(texels, count, type.toChannel(type.one));
    }

    public boolean isFour(ComponentType each) {
        return base == BaseFormat.RGBA && type == each;
    }

    /**
     * These two take four floats for each texel, from {@code first} on. C2 turns their loops for halves into instructions that the
     * Vector API lacks.
     */
    @NotInlined
    public void readFloats(MemorySegment memory, long at, int count, float[] out, int first) {
        if (isFour(ComponentType.FLOAT)) {
            MemorySegment.copy(memory, JAVA_FLOAT_UNALIGNED, at, out, first, 4 * count);
        } else if (isFour(ComponentType.HALF)) {
            for (int i = 0; i < 4 * count; i++) {
                out[first + i] = Float.float16ToFloat(memory.get(JAVA_SHORT_UNALIGNED, at + 2L * i));
            }
        } else {
            for (int c = 0; c < 4; c++) {
                for (int i = 0; i < count; i++) {
                    out[first + 4 * i + c] = channel(memory, at + (long) i * bytes, c);
                }
            }
        }
    }

    @NotInlined
    public void writeFloats(MemorySegment memory, long at, int count, float[] colors, int first) {
        if (isFour(ComponentType.FLOAT)) {
            MemorySegment.copy(colors, first, memory, JAVA_FLOAT_UNALIGNED, at, 4 * count);
        } else if (isFour(ComponentType.HALF)) {
            for (int i = 0; i < 4 * count; i++) {
                memory.set(JAVA_SHORT_UNALIGNED, at + 2L * i, Float.floatToFloat16(colors[first + i]));
            }
        } else {
            for (int k = 0; k < base.components; k++) {
                for (int i = 0, from = first + base.channelOf(k); i < count; i++) {
                    setNumber(memory, at + (long) i * bytes, k, type.toNumber(colors[from + 4 * i]));
                }
            }
        }
    }

    /** Copies a row of pixels that are laid out as these texels are; false if they are not. */
    boolean copyRow(PixelSource source, int y, int z, int count, MemorySegment memory, long at) {
        PixelFormat format = switch (base) {
            case ALPHA -> PixelFormat.ALPHA;
            case LUMINANCE, INTENSITY -> PixelFormat.LUMINANCE;
            case LUMINANCE_ALPHA -> PixelFormat.LUMINANCE_ALPHA;
            case RED -> PixelFormat.RED;
            case RG -> PixelFormat.RG;
            case RGB -> isRgba() ? null : PixelFormat.RGB;
            case RGBA -> PixelFormat.RGBA;
            case DEPTH, STENCIL -> null;
        };
        PixelType pixelType = switch (type) {
            case BYTE, SRGB, UINT8 -> PixelType.UNSIGNED_BYTE;
            case SHORT, UINT16 -> PixelType.UNSIGNED_SHORT;
            case HALF -> dropsNegatives ? null : PixelType.HALF;
            case INT8 -> PixelType.BYTE;
            case INT16 -> PixelType.SHORT;
            case INT32 -> PixelType.INT;
            case UINT32 -> PixelType.UNSIGNED_INT;
            case FLOAT -> PixelType.FLOAT;
            case SIGNED_BYTE, SIGNED_SHORT, DEPTH -> null;
        };
        return format != null && pixelType != null && source.copyRow(y, z, count, format, pixelType, memory, at);
    }
}
