package org.texgl.pixel;

import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads client pixels. Several threads may read rows at once, each with its own unpacker. */
public final class Unpacker implements PixelSource {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final ClientImage image;
    private final PixelTransfer transfer;
    private final float[] rgba = new float[4];
    private byte[] bytes = new byte[0];

    public Unpacker(ClientImage image, PixelTransfer transfer) {
        this.image = image;
        this.transfer = transfer;
    }

    @Override
    public boolean copyColors(int y, int z, int count, MemorySegment to, long offset) {
        boolean direct = image.format == PixelFormat.RGBA && image.hasPlainBytes() && !transfer.changesColors();
        if (direct) {
            image.data.copyTo(image.offset(0, y, z), to, offset, 4L * count);
        }
        return direct;
    }

    @Override
    public void readColors(int x, int y, int z, int count, int[] out) {
        if (image.hasPlainBytes()) {
            readBytes(image.offset(x, y, z), count, out);
            transfer.applyToColors(out, count);
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = image.format == PixelFormat.COLOR_INDEX ? transfer.colorOfIndex(number((long) x + i, y, z)) : color((long) x + i, y, z);
            }
        }
    }

    private void readBytes(long at, int count, int[] out) {
        PixelFormat format = image.format;
        if (format.components == 4) {
            image.data.readInts(at, out, count);
        } else {
            int length = count * format.components;
            if (bytes.length <= length) {
                bytes = new byte[length + 1];
            }
            image.data.readBytes(at, bytes, length);
            switch (format) {
                case RGB, BGR -> widenTriples(bytes, count, out);
                case LUMINANCE_ALPHA -> widenPairs(bytes, count, out);
                case LUMINANCE -> widenSingles(bytes, count, 0x010101, Rgba.ALPHA, out);
                default -> widenSingles(bytes, count, 1 << (8 * format.channel(0)), format == PixelFormat.ALPHA ? 0 : Rgba.ALPHA, out);
            }
        }
        if (format == PixelFormat.BGR || format == PixelFormat.BGRA) {
            for (int i = 0; i < count; i++) {
                out[i] = Rgba.swapRedAndBlue(out[i]);
            }
        }
    }

    /** Reads four bytes for three, so {@code in} has one to spare. */
    private static void widenTriples(byte[] in, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = (int) INTS.get(in, 3 * i) | Rgba.ALPHA;
        }
    }

    private static void widenPairs(byte[] in, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = (in[2 * i] & 0xFF) * 0x010101 | in[2 * i + 1] << 24;
        }
    }

    private static void widenSingles(byte[] in, int count, int spread, int alpha, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = (in[i] & 0xFF) * spread | alpha;
        }
    }

    private int color(long x, int y, int z) {
        PixelType type = image.type;
        int components = image.format.components;
        Arrays.fill(rgba, 0);
        rgba[3] = 1;
        int packed = type.fields > 0 ? image.getElement(x, y, z) : 0;
        for (int i = 0; i < components; i++) {
            float value = type.fields > 0 ? (packed >>> type.fieldShift(i) & type.fieldMax(i)) / (float) type.fieldMax(i)
                    : type.element.normalize(image.getElement(x * components + i, y, z));
            int channel = image.format.channel(i);
            if (channel == PixelFormat.LUMINANCE_CHANNEL) {
                Arrays.fill(rgba, 0, 3, value);
            } else {
                rgba[channel] = value;
            }
        }
        return Rgba.of(transfer.color(0, rgba[0]), transfer.color(1, rgba[1]), transfer.color(2, rgba[2]), transfer.color(3, rgba[3]));
    }

    @Override
    public void readDepths(int x, int y, int z, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            double number = number((long) x + i, y, z);
            out[i] = Rgba.depth(transfer.depth(isPacked() ? ((long) number >> Byte.SIZE) / (double) Rgba.MAX_DEPTH : image.type.element.toFraction(number)));
        }
    }

    @Override
    public void readStencils(int x, int y, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            double number = number((long) x + i, y, 0);
            out[i] = transfer.stencil(isPacked() ? (int) (long) number & 0xFF : number);
        }
    }

    @Override
    public void readBits(int x, int y, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = image.getElement((long) x + i, y, 0);
        }
    }

    @Override
    public boolean isPacked() { return image.format == PixelFormat.DEPTH_STENCIL; }

    private double number(long x, int y, int z) { return image.type.element.fromBits(image.getElement(x, y, z)); }
}
