package org.texgl.cli;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;

/** A file's contents, of which nothing is read before it is known to be there. */
final class FileBytes {
    boolean isBigEndian;
    private final MemorySegment bytes;

    FileBytes(MemorySegment bytes) {
        this.bytes = bytes;
    }

    boolean startsWith(String latin1) {
        MemorySegment start = MemorySegment.ofArray(latin1.getBytes(StandardCharsets.ISO_8859_1));
        return bytes.byteSize() >= start.byteSize()
                && bytes.asSlice(0, start.byteSize()).mismatch(start) < 0;
    }

    MemorySegment slice(long at, long length) {
        if (at < 0 || length < 0 || length > bytes.byteSize() - at) {
            throw new UnreadableException(
                    "is cut short: it has " + bytes.byteSize() + " bytes, and its header asks for "
                            + Long.toUnsignedString(length) + " from byte " + Long.toUnsignedString(at));
        }
        return bytes.asSlice(at, length);
    }

    long length() {
        return bytes.byteSize();
    }

    /** An unsigned one of up to four bytes, the lowest first. */
    int number(long at, int length) {
        slice(at, length);
        int number = 0;
        for (int i = 0; i < length; i++) {
            number |= (bytes.get(JAVA_BYTE, at + i) & 0xFF) << (Byte.SIZE * i);
        }
        return number;
    }

    int octet(long at) {
        return number(at, 1);
    }

    int half(long at) {
        return number(at, 2);
    }

    /** Rows that are {@code pitch} bytes apart, with nothing between them. */
    MemorySegment rows(long at, long rowBytes, long pitch, int count) {
        MemorySegment stored = slice(at, pitch * (count - 1) + rowBytes);
        if (pitch == rowBytes) {
            return stored;
        }
        MemorySegment packed = MemorySegment.ofArray(new long[(int) Math.ceilDiv(rowBytes * count, Long.BYTES)]);
        for (int row = 0; row < count; row++) {
            MemorySegment.copy(stored, row * pitch, packed, row * rowBytes, rowBytes);
        }
        return packed.asSlice(0, rowBytes * count);
    }

    int word(long at) {
        int word = slice(at, Integer.BYTES).get(JAVA_INT_UNALIGNED, 0);
        return isBigEndian ? Integer.reverseBytes(word) : word;
    }

    long size(long at) {
        return Integer.toUnsignedLong(word(at));
    }

    String text(long at, int length) {
        return new String(slice(at, length).toArray(JAVA_BYTE), StandardCharsets.ISO_8859_1);
    }
}
