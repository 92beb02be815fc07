package org.texgl.state.buffer;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.runtime.Link;
import org.texgl.runtime.Memory;
import org.texgl.runtime.Program;
import org.texgl.state.object.GlObject;
import org.texgl.state.schema.GlError;

/** A buffer object. */
public final class Buffer extends GlObject {
    int usage = GL_STATIC_DRAW;
    int access = GL_READ_WRITE;
    boolean mapped;

    /** What the program sees while it is mapped: the contents, or the address of a copy in its own process. */
    MemorySegment mapping = MemorySegment.NULL;

    private @Nullable Memory memory;

    Buffer(int name) {
        super(name);
    }

    public MemorySegment contents() {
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

    void map(int newAccess) {
        Link link = Program.link();
        mapping = link == null || memory == null ? contents() : MemorySegment.ofAddress(link.lend(contents()));
        mapped = true;
        access = newAccess;
    }

    void unmap(boolean keepsChanges) {
        Link link = Program.link();
        if (link != null && mapping.address() != 0) {
            if (keepsChanges) {
                link.read(mapping.address(), contents(), 0, contents().byteSize());
                link.awaitReads();
            }
            link.free(mapping.address());
        }
        mapping = MemorySegment.NULL;
        mapped = false;
    }

    public void requireUnmapped() {
        if (mapped) {
            throw GlError.invalidOperation("{} is mapped; call glUnmapBuffer first", this);
        }
    }

    @Override
    public void free() {
        unmap(false);
        if (memory != null) {
            memory.free();
        }
    }

    @Override
    public String toString() {
        return describe("buffer");
    }
}
