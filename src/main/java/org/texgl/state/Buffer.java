package org.texgl.state;

import static org.texgl.state.Enums.*;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Memory;
import org.texgl.pixel.Pointer;

/** A buffer object. */
final class Buffer extends GlObject {
    int usage = GL_STATIC_DRAW;
    int access = GL_READ_WRITE;
    boolean mapped;
    private @Nullable Memory memory;

    Buffer(int name) {
        super(name);
    }

    MemorySegment contents() {
        return memory == null ? MemorySegment.NULL : memory.segment();
    }

    /** The old contents go only after the new are in place, as they may be the source. */
    void replace(long bytes, Pointer data) {
        Memory next = memory != null && contents().byteSize() == bytes ? memory : new Memory(bytes);
        data.copyTo(0, next.segment(), 0, data.isNull() ? 0 : bytes);
        if (!next.equals(memory)) {
            free();
            memory = next;
        }
    }

    void requireUnmapped() {
        if (mapped) {
            throw GlError.invalidOperation("{} is mapped; call glUnmapBuffer first", this);
        }
    }

    /** Moves a reference from one buffer to another, and returns the new one. */
    static @Nullable Buffer swap(@Nullable Buffer old, @Nullable Buffer next) {
        if (next != null) {
            next.retain();
        }
        if (old != null) {
            old.release();
        }
        return next;
    }

    static int nameOf(@Nullable Buffer buffer) {
        return buffer == null ? 0 : buffer.name;
    }

    @Override
    void free() {
        if (memory != null) {
            memory.free();
        }
    }

    @Override
    public String toString() {
        return describe("buffer");
    }
}
