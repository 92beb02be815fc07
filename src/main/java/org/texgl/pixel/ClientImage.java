package org.texgl.pixel;

import java.lang.foreign.MemorySegment;
import org.texgl.client.LayoutException;
import org.texgl.client.PixelStore;
import org.texgl.client.Pointer;
import org.texgl.runtime.Link;
import org.texgl.runtime.Program;
import org.texgl.runtime.Region;

/** Finds the elements of an image in client memory (OpenGL 1.5, section 3.6.4). Reused from call to call. */
public final class ClientImage {
    /** With a C pointer, skipping this much memory is taken for a mistake, and not followed into a crash. */
    private static final double MOST_PADDING = 1L << 40;

    private static final int ROWS_JUDGED = 64;

    public final Pointer data = new Pointer();
    PixelFormat format = PixelFormat.RGBA;
    public PixelType type = PixelType.UNSIGNED_BYTE;
    /** Whether signed integers map 0 to 0, as for a signed texture (EXT_texture_snorm), and not as in table 2.9. */
    public boolean keepsZero;

    /** Whether its format is one of integers, and whether those of the texture or the framebuffer have signs. */
    public boolean holdsIntegers;

    public boolean meetsSigned;

    private PixelStore store = new PixelStore();
    private int width;
    private int height;
    private int depth;
    private int pixelBytes;
    private long rowStride;
    private long imageStride;
    private long origin;
    private int firstBit;
    private long extent;
    private boolean isFetched;

    /** Lays the image out without touching it. */
    public ClientImage describe(
            Pointer pointer,
            PixelStore current,
            PixelFormat newFormat,
            PixelType newType,
            int dimensions,
            int w,
            int h,
            int d) {
        data.set(pointer);
        store = pointer.layoutOr(current);
        keepsZero = false;
        holdsIntegers = false;
        isFetched = false;
        format = newFormat;
        type = newType;
        width = w;
        height = h;
        depth = d;
        pixelBytes = type.elementsPerPixel(format) * type.element.bytes;
        boolean bits = type == PixelType.BITMAP;
        firstBit = bits ? store.skipPixels & 7 : 0;
        long length = store.rowLength > 0 ? store.rowLength : width;
        rowStride = Math.ceilDiv(bits ? (length + 7) / 8 : length * pixelBytes, store.alignment) * store.alignment;
        // Doubles cannot overflow, and are exact for any memory that exists.
        double slice = (double) rowStride * (dimensions == 3 && store.imageHeight > 0 ? store.imageHeight : height);
        double first = (bits ? store.skipPixels >> 3 : (double) store.skipPixels * pixelBytes)
                + (double) store.skipRows * rowStride
                + (dimensions == 3 ? store.skipImages * slice : 0);
        imageStride = (long) slice;
        origin = (long) first;
        extent = w <= 0 || h <= 0 || d <= 0 ? 0 : (long) (first + (d - 1) * slice + (h - 1.0) * rowStride + rowBytes());
        return this;
    }

    public ClientImage requireReadable() {
        checkPadding();
        if (data.check(extent).isRemote() && extent > 0 && !isFetched) {
            fetchRows(Program.requireLink());
        }
        return this;
    }

    /** Copies the rows from another process, without what glPixelStore skips, and lays the image out anew in the copy. */
    private void fetchRows(Link link) {
        long stride = rowBytes() + rowPadding();
        MemorySegment copy = link.room((long) ((double) stride * height * depth));
        for (int z = 0; z < depth; z++) {
            for (int y = 0; y < height; y++) {
                link.read(
                        data.address() + offset(0, y, z),
                        copy,
                        ((long) z * height + y) * stride,
                        y < height - 1 ? stride : rowBytes());
            }
        }
        link.awaitReads();
        data.see(copy, 0);
        origin = 0;
        rowStride = stride;
        imageStride = stride * height;
        isFetched = true;
    }

    /** Has its second image become its first. */
    public void skipImage() {
        origin += imageStride;
    }

    public ClientImage requireWritable() {
        checkPadding();
        data.requireWritable(extent);
        return this;
    }

    private void checkPadding() {
        checkPadding(data, extent - (double) rowBytes() * height * depth);
    }

    /** Takes how many bytes glPixelStore skips. */
    public static void checkPadding(Pointer data, double bytes) {
        if (!data.hasKnownSize() && bytes >= MOST_PADDING) {
            throw new LayoutException();
        }
    }

    /** The largest signed integer if {@link #keepsZero} applies to the type, and otherwise 0. */
    private double exactOne() {
        boolean applies = keepsZero && (type == PixelType.BYTE || type == PixelType.SHORT || type == PixelType.INT);
        return applies ? Math.scalb(1.0, Byte.SIZE * type.element.bytes - 1) - 1 : 0;
    }

    float toFraction(int bits) {
        return exactOne() == 0
                ? type.element.normalize(bits)
                : (float) Math.max(type.element.fromBits(bits) / exactOne(), -1);
    }

    int toBits(double fraction) {
        double limited = type.element.limit(fraction);
        return type.element.toBits(
                exactOne() == 0 ? type.element.fromFraction(limited) : Math.rint(limited * exactOne()));
    }

    /** The bits of the nearest integer that the texture or the framebuffer could hold. */
    float toChannel(double number) {
        return Float.intBitsToFloat(
                (int) (meetsSigned ? Math.min((long) number, Integer.MAX_VALUE) : Math.max((long) number, 0)));
    }

    long toInteger(float channel) {
        int bits = Float.floatToRawIntBits(channel);
        return meetsSigned ? bits : Integer.toUnsignedLong(bits);
    }

    boolean swapsBytes() {
        return store.swapBytes;
    }

    /** How many bytes it spans from the pointer on. */
    public long extent() {
        return extent;
    }

    public boolean isCutShort() {
        return !data.isNull() && data.size() < extent;
    }

    public void release() {
        data.clear();
    }

    public long rowBytes() {
        return type == PixelType.BITMAP ? (firstBit + (long) width + 7) / 8 : (long) width * pixelBytes;
    }

    /** How many bytes the alignment adds to each row. */
    public long rowPadding() {
        return store.rowLength > 0 ? 0 : rowStride - rowBytes();
    }

    /** How much the first rows differ from their neighbours, if they are this far apart. A picture's differ little. */
    public long roughness(long stride) {
        long sum = 0;
        for (int y = 1; y < Math.min(height, ROWS_JUDGED); y++) {
            for (long at = origin + y * stride; at < origin + y * stride + rowBytes(); at++) {
                sum += Math.abs((data.getByte(at) & 0xFF) - (data.getByte(at - stride) & 0xFF));
            }
        }
        return sum;
    }

    long offset(int x, int y, int z) {
        return origin + z * imageStride + y * rowStride + (long) x * pixelBytes;
    }

    /** Whether each component is one byte, in the order that the format names, with any alpha last. */
    boolean hasPlainBytes() {
        return !holdsIntegers
                && format != PixelFormat.COLOR_INDEX
                && format != PixelFormat.ABGR
                && (type == PixelType.UNSIGNED_BYTE || (type == PixelType.INT_8_8_8_8_REV && !store.swapBytes));
    }

    /** The bits of element {@code index} of a row. */
    int getElement(long index, int y, int z) {
        long row = offset(0, y, z);
        if (type == PixelType.BITMAP) {
            return data.getByte(row + (firstBit + index) / 8) >> bitPosition(index) & 1;
        }
        return switch (type.element.bytes) {
            case 1 -> data.getByte(row + index) & 0xFF;
            case 2 -> swapped(data.getShort(row + 2 * index) & 0xFFFF);
            default -> swapped(data.getInt(row + 4 * index));
        };
    }

    /** Packs some of a bitmap's row into ints, the leftmost pixel in the lowest bit. Bits past the count mean nothing. */
    public void readBits(int x, int y, int count, int[] out, int at) {
        long first = firstBit + (long) x;
        long end = offset(0, y, 0) + (first + count + 7) / 8;
        for (int word = 0; word * Integer.SIZE < count; word++) {
            long start = offset(0, y, 0) + first / 8 + 4L * word;
            long bits = 0;
            for (int i = 0; i <= Integer.BYTES && start + i < end; i++) {
                int octet = data.getByte(start + i);
                bits |= (long) (store.lsbFirst ? octet & 0xFF : Integer.reverse(octet) >>> 24) << (8 * i);
            }
            out[at + word] = (int) (bits >>> (first & 7));
        }
    }

    void readElements(long first, int y, int z, int count, int[] out) {
        if (type.element.bytes == Integer.BYTES && !store.swapBytes) {
            data.readInts(offset(0, y, z) + 4 * first, out, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            out[i] = getElement(first + i, y, z);
        }
    }

    public void putElement(long index, int y, int z, int bits) {
        long row = offset(0, y, z);
        if (type == PixelType.BITMAP) {
            data.putBits(row + (firstBit + index) / 8, 1 << bitPosition(index), -(bits & 1));
            return;
        }
        switch (type.element.bytes) {
            case 1 -> data.putByte(row + index, bits);
            case 2 -> data.putShort(row + 2 * index, swapped(bits));
            default -> data.putInt(row + 4 * index, swapped(bits));
        }
    }

    private int bitPosition(long index) {
        int bit = (int) (firstBit + index) & 7;
        return store.lsbFirst ? bit : 7 - bit;
    }

    private int swapped(int bits) {
        return store.swapBytes ? Integer.reverseBytes(bits) >>> (32 - 8 * type.element.bytes) : bits;
    }

    /** A private copy without padding, which remembers how to read itself. */
    public Pointer compactCopy(Region region) {
        if (data.isNull() || extent == 0) {
            return new Pointer();
        }
        requireReadable();
        long rowBytes = rowBytes();
        MemorySegment copy = region.allocate((long) ((double) rowBytes * height * depth));
        for (int z = 0; z < depth; z++) {
            for (int y = 0; y < height; y++) {
                data.copyTo(offset(0, y, z), copy, ((long) z * height + y) * rowBytes, rowBytes);
            }
        }
        PixelStore compact = new PixelStore();
        compact.swapBytes = store.swapBytes;
        compact.lsbFirst = store.lsbFirst;
        compact.skipPixels = firstBit;
        compact.rowLength = firstBit + width;
        return new Pointer().set(copy).withLayout(compact).settle();
    }
}
