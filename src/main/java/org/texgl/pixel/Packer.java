package org.texgl.pixel;

import java.lang.foreign.MemorySegment;

/** Writes rows of pixels to client memory (OpenGL 1.5, section 4.3.2). */
public final class Packer {
    private final ClientImage image;
    private final float[] components = new float[5];
    private int[] words = new int[0];

    public Packer(ClientImage image) {
        this.image = image;
    }

    /** Writes colours of four floats each. Luminance is taken from red. */
    public void writeFloats(int x, int y, int z, int count, float[] colors) {
        if (takesPlainFloats()) {
            writePlainFloats(image.offset(x, y, z), count, colors);
            return;
        }
        for (int i = 0; i < count; i++) {
            System.arraycopy(colors, 4 * i, components, 0, 4);
            components[PixelFormat.LUMINANCE_CHANNEL] = components[0];
            writeComponents((long) x + i, y, z);
        }
    }

    private void writePlainFloats(long at, int count, float[] colors) {
        if (image.format == PixelFormat.RGBA) {
            image.data.copyFrom(at, MemorySegment.ofArray(colors), 0, 4L * Float.BYTES * count);
            return;
        }
        int step = image.format.components;
        words = words.length < step * count ? new int[step * count] : words;
        for (int k = 0; k < step; k++) {
            int channel = image.format.channel(k) == PixelFormat.LUMINANCE_CHANNEL ? 0 : image.format.channel(k);
            for (int i = 0; i < count; i++) {
                words[step * i + k] = Float.floatToRawIntBits(colors[4 * i + channel]);
            }
        }
        image.data.writeInts(at, words, step * count);
    }

    /** Whether the pixels are three or four bytes. */
    public boolean takesPlainBytes() {
        return image.hasPlainBytes() && image.format.components >= 3;
    }

    /** Writes {@link Rgba} colours as such pixels, and overwrites them. */
    public void writeBytes(int x, int y, int z, int count, int[] colors) {
        if (image.format.channel(0) != 0) {
            for (int i = 0; i < count; i++) {
                colors[i] = Rgba.swapRedAndBlue(colors[i]);
            }
        }
        if (image.format.components == 4) {
            image.data.writeInts(image.offset(x, y, z), colors, count);
            return;
        }
        int whole = count / 4;
        long at = image.offset(x, y, z);
        for (int i = 4 * whole; i < count; i++) {
            image.data.putShort(at + 3L * i, colors[i]);
            image.data.putByte(at + 3L * i + 2, colors[i] >> 16);
        }
        // Four pixels fill three ints.
        for (int i = 0; i < whole; i++) {
            int second = colors[4 * i + 1] & Rgba.RGB;
            int third = colors[4 * i + 2] & Rgba.RGB;
            int fourth = colors[4 * i + 3];
            colors[3 * i] = (colors[4 * i] & Rgba.RGB) | second << 24;
            colors[3 * i + 1] = second >> 8 | third << 16;
            colors[3 * i + 2] = third >> 16 | fourth << 8;
        }
        image.data.writeInts(at, colors, 3 * whole);
    }

    public boolean takesPlainFloats() {
        return image.type == PixelType.FLOAT && !image.swapsBytes();
    }

    public void writeWords(int x, int y, int count, int[] values) {
        image.data.writeInts(image.offset(x, y, 0), values, count);
    }

    private void writeComponents(long x, int y, int z) {
        PixelType type = image.type;
        int count = image.format.components;
        int packed = type.packsFloats() ? PackedFloats.encode(type, components) : 0;
        for (int i = 0; i < count && !type.packsFloats(); i++) {
            float value = components[image.format.channel(i)];
            if (image.holdsIntegers && type.fields > 0) {
                packed |= Math.clamp(image.toInteger(value), 0, type.fieldMax(i)) << type.fieldShift(i);
            } else if (image.holdsIntegers) {
                image.putElement(x * count + i, y, z, type.element.saturate(image.toInteger(value)));
            } else if (type.fields > 0) {
                packed |= (int) (Rgba.clamp(value) * type.fieldMax(i) + 0.5f) << type.fieldShift(i);
            } else {
                writeFraction(x * count + i, y, z, exact(value));
            }
        }
        if (type.fields > 0) {
            image.putElement(x, y, z, packed);
        }
    }

    /** A float that stands for n/255 is too coarse for 32-bit integers; this gives back the exact fraction. */
    private static double exact(float value) {
        int nearest = Rgba.quantize(value);
        return nearest / 255f == value ? nearest / 255.0 : value;
    }

    private void writeFraction(long element, int y, int z, double fraction) {
        image.putElement(element, y, z, image.toBits(fraction));
    }

    /** Writes a depth and, if the format has room, a stencil value. */
    public void writeDepth(long x, int y, int z, double depth, int stencil) {
        if (image.type == PixelType.FLOAT_AND_24_8) {
            writeFraction(2 * x, y, z, depth);
            image.putElement(2 * x + 1, y, z, stencil & 0xFF);
        } else if (image.format == PixelFormat.DEPTH_STENCIL) {
            image.putElement(x, y, z, Rgba.depth(depth) << Byte.SIZE | (stencil & 0xFF));
        } else {
            writeFraction(x, y, z, depth);
        }
    }

    public void writeIndex(long x, int y, int z, int index) {
        DataType type = image.type.element;
        int mask = switch (type) {
            case BYTE -> Byte.MAX_VALUE;
            case SHORT -> Short.MAX_VALUE;
            case INT -> Integer.MAX_VALUE;
            default -> -1;
        };
        image.putElement(x, y, z, type.toBits(index & mask));
    }
}
