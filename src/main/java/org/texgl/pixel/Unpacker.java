package org.texgl.pixel;

import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads client pixels. Several threads may read rows at once, each with its own unpacker. */
public final class Unpacker implements PixelSource {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final ClientImage image;
    private final PixelTransfer transfer;
    private int[] elements = new int[0];
    private float[] floats = new float[0];
    private byte[] bytes = new byte[0];

    public Unpacker(ClientImage image, PixelTransfer transfer) {
        this.image = image;
        this.transfer = transfer;
    }

    @Override
    public boolean copyRow(int y, int z, int count, PixelFormat format, PixelType type, MemorySegment to, long offset) {
        boolean sameType = (type == PixelType.UNSIGNED_BYTE && !image.holdsIntegers)
                ? image.hasPlainBytes()
                : image.type == type && !image.swapsBytes();
        boolean direct = image.format == format && sameType && !transfer.changesColors();
        if (direct) {
            image.data.copyTo(image.offset(0, y, z), to, offset, (long) count * format.components * type.element.bytes);
        }
        return direct;
    }

    @Override
    public void readColors(int x, int y, int z, int count, int[] out) {
        if (image.hasPlainBytes()) {
            readBytes(image.offset(x, y, z), count, out);
            transfer.applyToColors(out, count);
        } else if (image.format != PixelFormat.COLOR_INDEX) {
            floats = floats.length < 4 * count ? new float[4 * count] : floats;
            readFloats(x, y, z, count, floats);
            Rgba.narrow(floats, count, out);
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = transfer.colorOfIndex(number((long) x + i, y, z));
            }
        }
    }

    /** Reads colour indices, shifted and offset. */
    public void readIndices(int y, int z, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = transfer.shift(number(i, y, z));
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
                case RG -> widenRedAndGreen(bytes, count, out);
                case LUMINANCE -> widenSingles(bytes, count, 0x010101, Rgba.ALPHA, out);
                default ->
                    widenSingles(
                            bytes,
                            count,
                            1 << (8 * format.channel(0)),
                            format == PixelFormat.ALPHA ? 0 : Rgba.ALPHA,
                            out);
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

    private static void widenRedAndGreen(byte[] in, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = Rgba.pack(in[2 * i] & 0xFF, in[2 * i + 1] & 0xFF, 0, 255);
        }
    }

    private static void widenSingles(byte[] in, int count, int spread, int alpha, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = (in[i] & 0xFF) * spread | alpha;
        }
    }

    /** One pass for each channel, so that the inner loop makes no decisions. */
    @Override
    public void readFloats(int x, int y, int z, int count, float[] out) {
        if (image.format == PixelFormat.COLOR_INDEX) {
            for (int i = 0; i < 4 * count; i++) {
                out[i] = transfer.channelOfIndex(i % 4, number((long) x + i / 4, y, z));
            }
            return;
        }
        PixelType type = image.type;
        PixelFormat format = image.format;
        int step = type.elementsPerPixel(format);
        if (elements.length < count * step) {
            elements = new int[count * step];
        }
        image.readElements((long) x * step, y, z, count * step, elements);
        if (image.holdsIntegers || type.packsFloats()) {
            for (int i = 0; i < 4 * count; i++) {
                out[i] = unusualChannel(i / 4 * step, i % 4);
            }
            return;
        }
        for (int channel = 0; channel < 4; channel++) {
            int component = format.componentFor(channel);
            int shift = type.fields > 0 ? type.fieldShift(component) : 0;
            int most = type.fields > 0 ? type.fieldMax(component) : 0;
            for (int i = 0; i < count; i++) {
                float value = component < 0
                        ? (channel == 3 ? 1 : 0)
                        : type.fields > 0
                                ? (elements[i] >>> shift & most) / (float) most
                                : image.toFraction(elements[i * step + component]);
                out[4 * i + channel] = transfer.color(channel, value);
            }
        }
    }

    /** Integers take no pixel transfer. */
    private float unusualChannel(int at, int channel) {
        PixelType type = image.type;
        int component = image.format.componentFor(channel);
        int missing = channel == 3 ? 1 : 0;
        if (type.packsFloats()) {
            return transfer.color(
                    channel, component < 0 ? missing : PackedFloats.decode(type, elements[at], component));
        }
        return image.toChannel(
                component < 0
                        ? missing
                        : type.fields > 0
                                ? elements[at] >>> type.fieldShift(component) & type.fieldMax(component)
                                : type.element.fromBits(elements[at + component]));
    }

    @Override
    public void readDepths(int x, int y, int z, int count, double[] out) {
        int step = image.type.elementsPerPixel(image.format);
        for (int i = 0; i < count; i++) {
            double number = number(((long) x + i) * step, y, z);
            out[i] = transfer.depth(
                    image.type == PixelType.INT_24_8
                            ? ((long) number >> Byte.SIZE) / (double) Rgba.MAX_DEPTH
                            : image.type.element.toFraction(number));
        }
    }

    @Override
    public void readStencils(int x, int y, int z, int count, int[] out) {
        int step = image.type.elementsPerPixel(image.format);
        for (int i = 0; i < count; i++) {
            long last = (x + i + 1L) * step - 1;
            out[i] = transfer.stencil(isPacked() ? image.getElement(last, y, z) & 0xFF : number(last, y, z));
        }
    }

    @Override
    public boolean isPacked() {
        return image.format == PixelFormat.DEPTH_STENCIL;
    }

    private double number(long x, int y, int z) {
        return image.type.element.fromBits(image.getElement(x, y, z));
    }
}
