package org.texgl.state.buffer;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A binding of part of a buffer object. */
public final class RangeBinding extends BufferBinding {
    long offset;
    /** 0 for all that follows the offset. */
    long bytes;

    /** As much of the part as the buffer has now. */
    public MemorySegment contents() {
        long available = buffer == null ? 0 : buffer.bytesFrom(offset);
        return buffer == null || available == 0
                ? MemorySegment.NULL
                : buffer.contents().asSlice(offset, bytes == 0 ? available : Math.min(bytes, available));
    }

    /** Takes a place in the part. */
    public void noteChange(long from, long length) {
        Objects.requireNonNull(buffer).noteChange(offset + from, length);
    }

    public void bind(@Nullable Buffer next, long newOffset, long newBytes) {
        bind(next);
        offset = newOffset;
        bytes = newBytes;
    }

    /** Takes another's part, and leaves that one empty. */
    public void take(RangeBinding other) {
        bind(other.buffer, other.offset, other.bytes);
        other.dropBuffer();
    }

    /** These two are what queries give. */
    public long offset() {
        return offset;
    }

    public long size() {
        return bytes > 0 ? bytes : contents().byteSize();
    }
}
