package org.texgl.client;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.Link;
import org.texgl.runtime.Program;
import org.texgl.runtime.Region;
import org.texgl.runtime.Workers;

/**
 * A caller's pointer: a Java array, a segment or a C address. Reused, so that passing one allocates nothing.
 *
 * <p>An address in another process is never followed. Reads see a copy, which {@link #require} fetches, and writes are sent.
 */
public final class Pointer {
    /** Anything larger came from C, where the real size is unknown. */
    private static final long LARGEST_KNOWN_SIZE = 1L << 60;

    /** No memory is mapped here; such an address is an offset into a buffer object that is not bound. */
    private static final long FIRST_PAGE = 4096;

    private @Nullable Object array;
    private @Nullable MemorySegment segment;
    private long start;
    private long size;

    /** How many bytes the caller has said that there are. */
    private long promised = Long.MAX_VALUE;

    private @Nullable PixelStore layout;
    private boolean isRemote;
    private long remoteAddress;

    /** False for a pointer as the caller gave it, which a bound pixel buffer makes an offset. */
    private boolean isSettled = true;

    private Pointer point(@Nullable Object newArray, @Nullable MemorySegment newSegment, long newStart, long newSize) {
        array = newArray;
        segment = newSegment;
        start = newStart;
        size = newSize;
        promised = Long.MAX_VALUE;
        layout = null;
        isSettled = false;
        isRemote = false;
        return this;
    }

    public Pointer clear() {
        return point(null, null, 0, 0);
    }

    public Pointer set(@Nullable MemorySegment memory) {
        return memory == null ? clear() : set(memory, 0);
    }

    /** Points {@code offset} bytes into {@code memory}. */
    public Pointer set(MemorySegment memory, long offset) {
        return point(null, memory, offset, memory.byteSize() - offset);
    }

    /** An offset into a buffer object, which points to no client memory. */
    public Pointer set(long offset) {
        return point(null, MemorySegment.NULL, offset, 0);
    }

    /** A C address, past which all memory is taken to be the caller's. */
    public Pointer setAddress(long address) {
        if (Program.link() == null) {
            return set(AddressSpace.ALL, address);
        }
        point(null, MemorySegment.NULL, 0, Long.MAX_VALUE - address);
        isRemote = true;
        remoteAddress = address;
        return this;
    }

    public boolean isRemote() {
        return isRemote;
    }

    /** Has a remote pointer's reads see a copy, in which it points {@code offset} bytes from the start. */
    public void see(MemorySegment copy, long offset) {
        segment = copy;
        start = offset;
    }

    /** Apart, so that only those who pass C addresses need native access. */
    private static final class AddressSpace {
        static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

        private AddressSpace() {}
    }

    /** Moves forward by some bytes. */
    public void advance(long bytes) {
        if (isRemote) {
            setAddress(remoteAddress + bytes);
        } else {
            point(null, isNull() ? MemorySegment.NULL : memory(), start + bytes, size - bytes);
        }
    }

    public Pointer set(byte @Nullable [] values) {
        return values == null ? clear() : point(values, null, 0, values.length);
    }

    public Pointer set(short @Nullable [] values) {
        return values == null ? clear() : point(values, null, 0, 2L * values.length);
    }

    public Pointer set(int @Nullable [] values) {
        return values == null ? clear() : point(values, null, 0, 4L * values.length);
    }

    public Pointer set(float @Nullable [] values) {
        return values == null ? clear() : point(values, null, 0, 4L * values.length);
    }

    public Pointer set(double @Nullable [] values) {
        return values == null ? clear() : point(values, null, 0, 8L * values.length);
    }

    public Pointer set(long @Nullable [] values) {
        return values == null ? clear() : set(MemorySegment.ofArray(values));
    }

    /** A call that needs more bytes is then GL_INVALID_OPERATION (ARB_robustness). */
    public Pointer holdTo(long bytes) {
        promised = bytes;
        return this;
    }

    public Pointer settle() {
        isSettled = true;
        return this;
    }

    public boolean isSettled() {
        return isSettled;
    }

    public Pointer set(@Nullable String text) {
        return text == null ? clear() : set((text + '\0').getBytes(UTF_8));
    }

    public Pointer set(Pointer other) {
        point(other.array, other.segment, other.start, other.size);
        layout = other.layout;
        promised = other.promised;
        isSettled = other.isSettled;
        isRemote = other.isRemote;
        remoteAddress = other.remoteAddress;
        return this;
    }

    /** Pixels copied into a display list carry their own layout, whatever the unpack state is later. */
    public Pointer withLayout(PixelStore fixed) {
        layout = fixed;
        return this;
    }

    public PixelStore layoutOr(PixelStore current) {
        return layout == null ? current : layout;
    }

    public boolean isNull() {
        return array == null && (segment == null || (segment.isNative() && address() == 0));
    }

    public boolean hasKnownSize() {
        return size < LARGEST_KNOWN_SIZE;
    }

    /** Whether the drawing threads could read it. */
    public boolean suitsWorkers() {
        return array != null || Workers.canReach(memory());
    }

    public long size() {
        return size;
    }

    /** Whether it was given as a Java array or string. */
    public boolean isArray() {
        return array != null;
    }

    /** Whether this is memory on the Java heap, which has no C address. */
    public boolean isHeap() {
        return array != null || (segment != null && !segment.isNative());
    }

    /** Native memory in which it points {@link #start} bytes from the beginning, or null. */
    public @Nullable MemorySegment nativeMemory() {
        return isNull() || isHeap() ? null : segment;
    }

    public long start() {
        return start;
    }

    /** The C address or buffer offset; 0 for the Java heap. */
    public long address() {
        return isRemote ? remoteAddress : segment != null && segment.isNative() ? segment.address() + start : 0;
    }

    /** Checks, before a call changes anything, that it can read this many bytes. */
    public Pointer require(long bytes) {
        check(bytes);
        if (isRemote && bytes > 0) {
            Link link = Program.requireLink();
            see(link.room(bytes), 0);
            link.read(remoteAddress, memory(), 0, bytes);
            link.awaitReads();
        }
        return this;
    }

    /** Checks the text that it points to, and returns how many bytes come before a zero, or {@code limit}. */
    public int requireText(int limit) {
        if (isRemote) {
            check(1);
            see(Program.requireLink().readText(remoteAddress, limit), 0);
        }
        int count = 0;
        while (count < limit && check(count + 1).getByte(count) != 0) {
            count++;
        }
        return count;
    }

    public Pointer check(long bytes) {
        if (bytes > 0) {
            if (bytes > promised) {
                throw new LayoutException("the call writes " + bytes + " bytes, but bufSize is " + promised);
            }
            if (isNull() || (!isHeap() && address() >= 0 && address() < FIRST_PAGE)) {
                throw new NullDataException();
            }
            if (bytes > size) {
                throw new IllegalArgumentException(
                        "the call needs " + bytes + " bytes, but the array or segment has " + Math.max(0, size));
            }
            if (array == null && !memory().scope().isAlive()) {
                throw new IllegalStateException("the segment is closed");
            }
            if (array == null && !memory().isAccessibleBy(Thread.currentThread())) {
                throw new IllegalStateException("the segment is confined to another thread");
            }
        }
        return this;
    }

    public Pointer requireWritable(long bytes) {
        check(bytes);
        if (bytes > 0 && array == null && memory().isReadOnly()) {
            throw new IllegalArgumentException("the call writes to a read-only segment");
        }
        return this;
    }

    private MemorySegment memory() {
        MemorySegment memory = segment;
        return memory != null ? memory : wrapArray();
    }

    private MemorySegment wrapArray() {
        MemorySegment memory = switch (array) {
            case byte[] values -> MemorySegment.ofArray(values);
            case short[] values -> MemorySegment.ofArray(values);
            case int[] values -> MemorySegment.ofArray(values);
            case float[] values -> MemorySegment.ofArray(values);
            case double[] values -> MemorySegment.ofArray(values);
            case null, default -> throw new NullDataException();
        };
        segment = memory;
        return memory;
    }

    // Offsets below are in bytes.

    public byte getByte(long at) {
        return array instanceof byte[] values ? values[Math.toIntExact(at)] : memory().get(JAVA_BYTE, start + at);
    }

    public short getShort(long at) {
        return array instanceof short[] values && (at & 1) == 0
                ? values[(int) (at >> 1)]
                : memory().get(JAVA_SHORT_UNALIGNED, start + at);
    }

    public int getInt(long at) {
        return array instanceof int[] values && (at & 3) == 0
                ? values[(int) (at >> 2)]
                : memory().get(JAVA_INT_UNALIGNED, start + at);
    }

    public float getFloat(long at) {
        return array instanceof float[] values && (at & 3) == 0
                ? values[(int) (at >> 2)]
                : memory().get(JAVA_FLOAT_UNALIGNED, start + at);
    }

    public double getDouble(long at) {
        return array instanceof double[] values && (at & 7) == 0
                ? values[(int) (at >> 3)]
                : memory().get(JAVA_DOUBLE_UNALIGNED, start + at);
    }

    /** The size of the pointers that it may point to. */
    public int addressBytes() {
        return isRemote ? Program.requireLink().addressBytes() : Long.BYTES;
    }

    public long getAddress(int index) {
        return addressBytes() == Long.BYTES
                ? memory().get(JAVA_LONG_UNALIGNED, start + 8L * index)
                : Integer.toUnsignedLong(getInt(4L * index));
    }

    /** Checks that there is room for one, as the other writes do not. */
    public void putAddress(long address) {
        requireWritable(addressBytes());
        if (addressBytes() == Long.BYTES) {
            putLong(0, address);
        } else {
            putInt(0, (int) address);
        }
    }

    private MemorySegment target() {
        return isRemote ? Program.requireLink().outbox() : memory();
    }

    /** Where in the {@link #target} some bytes go. */
    private long place(long at, int bytes) {
        return isRemote ? Program.requireLink().place(remoteAddress + at, bytes) : start + at;
    }

    public void putBits(long at, int mask, int bits) {
        if (isRemote) {
            Program.requireLink().writeBits(remoteAddress + at, mask, bits);
        } else {
            putByte(at, (getByte(at) & ~mask) | (bits & mask));
        }
    }

    public void putByte(long at, int value) {
        target().set(JAVA_BYTE, place(at, Byte.BYTES), (byte) value);
    }

    public void putShort(long at, int value) {
        target().set(JAVA_SHORT_UNALIGNED, place(at, Short.BYTES), (short) value);
    }

    public void putInt(long at, int value) {
        target().set(JAVA_INT_UNALIGNED, place(at, Integer.BYTES), value);
    }

    public void putFloat(long at, float value) {
        putInt(at, Float.floatToRawIntBits(value));
    }

    public void putLong(long at, long value) {
        target().set(JAVA_LONG_UNALIGNED, place(at, Long.BYTES), value);
    }

    public void readBytes(long at, byte[] to, int count) {
        if (array instanceof byte[] values) {
            System.arraycopy(values, (int) at, to, 0, count);
        } else {
            MemorySegment.copy(memory(), JAVA_BYTE, start + at, to, 0, count);
        }
    }

    public void readInts(long at, int[] to, int count) {
        if (array instanceof int[] values && (at & 3) == 0) {
            System.arraycopy(values, (int) (at >> 2), to, 0, count);
        } else {
            MemorySegment.copy(memory(), JAVA_INT_UNALIGNED, start + at, to, 0, count);
        }
    }

    public void readFloats(long at, float[] to, int count) {
        if (array instanceof float[] values && (at & 3) == 0) {
            System.arraycopy(values, (int) (at >> 2), to, 0, count);
        } else {
            MemorySegment.copy(memory(), JAVA_FLOAT_UNALIGNED, start + at, to, 0, count);
        }
    }

    public void writeBytes(long at, byte[] from, int count) {
        MemorySegment.copy(from, 0, target(), JAVA_BYTE, place(at, count), count);
    }

    public void writeInts(long at, int[] from, int count) {
        if (array instanceof int[] values && (at & 3) == 0) {
            System.arraycopy(from, 0, values, (int) (at >> 2), count);
        } else {
            MemorySegment.copy(from, 0, target(), JAVA_INT_UNALIGNED, place(at, Integer.BYTES * count), count);
        }
    }

    public void copyTo(long at, MemorySegment to, long toOffset, long bytes) {
        if (bytes > 0) {
            MemorySegment.copy(memory(), start + at, to, toOffset, bytes);
        }
    }

    public void copyFrom(long at, MemorySegment from, long fromOffset, long bytes) {
        if (isRemote) {
            Program.requireLink().write(remoteAddress + at, from, fromOffset, bytes);
        } else if (bytes > 0) {
            MemorySegment.copy(from, fromOffset, memory(), start + at, bytes);
        }
    }

    /** A private copy of the first bytes, or a null pointer for a null pointer. */
    public Pointer copy(long bytes, Region region) {
        if (isNull()) {
            return new Pointer();
        }
        require(bytes);
        MemorySegment copy = region.allocate(bytes);
        copyTo(0, copy, 0, bytes);
        return new Pointer().set(copy).settle();
    }

    /** For one pixel, which no buffer object or setting of glPixelStore affects. */
    public Pointer asOnePixel() {
        return settle().withLayout(new PixelStore());
    }
}
