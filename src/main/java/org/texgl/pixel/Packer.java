package org.texgl.pixel;

/** Writes rows of pixels to client memory (OpenGL 1.5, section 4.3.2). */
public final class Packer {
    private final ClientImage image;
    private final float[] components = new float[5];

    public Packer(ClientImage image) {
        this.image = image;
    }

    /** Writes framebuffer colours, whose luminance is R + G + B. Overwrites {@code colors}. */
    public void writeFramebufferColors(int x, int y, int count, int[] colors, PixelTransfer transfer) {
        if (transfer.changesColors() || !writeBytes(x, y, 0, count, colors)) {
            for (int i = 0; i < count; i++) {
                for (int c = 0; c < 4; c++) {
                    components[c] = transfer.color(c, Rgba.channel(colors[i], c) / 255f);
                }
                components[PixelFormat.LUMINANCE_CHANNEL] = Rgba.clamp(components[0] + components[1] + components[2]);
                writeComponents((long) x + i, y, 0);
            }
        }
    }

    /** Writes texels, whose luminance is R and which skip pixel transfer. Overwrites {@code colors}. */
    public void writeTexels(int y, int z, int count, int[] colors) {
        if (!writeBytes(0, y, z, count, colors)) {
            for (int i = 0; i < count; i++) {
                for (int c = 0; c < components.length; c++) {
                    components[c] = Rgba.channel(colors[i], c & 3) / 255f;
                }
                writeComponents(i, y, z);
            }
        }
    }

    private boolean writeBytes(int x, int y, int z, int count, int[] colors) {
        if (!image.hasPlainBytes() || image.format.components < 3) {
            return false;
        }
        if (image.format.channel(0) != 0) {
            for (int i = 0; i < count; i++) {
                colors[i] = Rgba.swapRedAndBlue(colors[i]);
            }
        }
        if (image.format.components == 4) {
            image.data.writeInts(image.offset(x, y, z), colors, count);
            return true;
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
        return true;
    }

    public boolean takesPlainFloats() {
        return image.type == PixelType.FLOAT && !image.swapsBytes();
    }

    public void writeWords(int x, int y, int count, int[] words) {
        image.data.writeInts(image.offset(x, y, 0), words, count);
    }

    private void writeComponents(long x, int y, int z) {
        PixelType type = image.type;
        int count = image.format.components;
        int packed = 0;
        for (int i = 0; i < count; i++) {
            float value = components[image.format.channel(i)];
            if (type.fields > 0) {
                packed |= (int) (value * type.fieldMax(i) + 0.5f) << type.fieldShift(i);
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
        DataType type = image.type.element;
        image.putElement(element, y, z, type.toBits(type.fromFraction(fraction)));
    }

    /** Writes a depth and, if the format has room, a stencil value. */
    public void writeDepth(long x, int y, double depth, int stencil) {
        if (image.format == PixelFormat.DEPTH_STENCIL) {
            image.putElement(x, y, 0, Rgba.depth(depth) << Byte.SIZE | (stencil & 0xFF));
        } else {
            writeFraction(x, y, 0, depth);
        }
    }

    public void writeIndex(long x, int y, int index) {
        DataType type = image.type.element;
        int mask = switch (type) {
            case BYTE -> Byte.MAX_VALUE;
            case SHORT -> Short.MAX_VALUE;
            case INT -> Integer.MAX_VALUE;
            default -> -1;
        };
        image.putElement(x, y, 0, type.toBits(index & mask));
    }
}
