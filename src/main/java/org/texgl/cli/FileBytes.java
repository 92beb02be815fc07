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
