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
    /** Freeing a block stops every thread for a moment, so a small buffer that is filled anew in other sizes keeps room to spare. */
    private static final long MOST_SPARE_BYTES = 1 << 16;

    int usage = GL_STATIC_DRAW;
    int access = GL_READ_WRITE;
    boolean mapped;
    /** Rises whenever its contents may have changed. Programs order such changes between contexts, so it is plain. */
    public int version;

    /** The part that is mapped, and the bits of glMapBufferRange. */
    long mapOffset;

    long mapLength;
    int mapFlags;

    /** What the program sees while it is mapped: the contents, or the address of a copy in its own process. */
    MemorySegment mapping = MemorySegment.NULL;

    private @Nullable Memory memory;
    private MemorySegment contents = MemorySegment.NULL;

    /** How many bytes it has from an offset on. */
    long bytesFrom(long offset) {
        return Math.max(0, contents().byteSize() - offset);
    }

    Buffer(int name) {
        super(name);
    }

    public MemorySegment contents() {
        return contents;
    }

    /** The old contents go only after the new are in place, as they may be the source. */
    void replace(long bytes, Pointer data) {
        Memory next = memory != null && suits(memory.segment().byteSize(), bytes)
                ? memory
                : new Memory(memory == null || bytes > MOST_SPARE_BYTES ? bytes : 2 * bytes);
        data.copyTo(0, next.segment(), 0, data.isNull() ? 0 : bytes);
        version++;
        if (!next.equals(memory)) {
            free();
            memory = next;
        }
        contents = next.segment().asSlice(0, bytes);
    }

    private static boolean suits(long room, long bytes) {
        return bytes <= room && room - bytes <= 2 * MOST_SPARE_BYTES;
    }

    private MemorySegment mappedPart() {
        return contents().asSlice(mapOffset, mapLength);
    }

    void map(long offset, long length, int flags) {
        Link link = Program.link();
        MemorySegment part = contents().asSlice(offset, length);
        mapping = link == null || memory == null ? part : MemorySegment.ofAddress(link.lend(part));
        mapped = true;
        mapOffset = offset;
        mapLength = length;
        mapFlags = flags;
        access = (flags & GL_MAP_WRITE_BIT) == 0
                ? GL_READ_ONLY
                : (flags & GL_MAP_READ_BIT) == 0 ? GL_WRITE_ONLY : GL_READ_WRITE;
    }

    void unmap(boolean keepsChanges) {
        version++;
        Link link = Program.link();
        if (link != null && mapping.address() != 0) {
            if (keepsChanges) {
                link.read(mapping.address(), mappedPart(), 0, mapLength);
                link.awaitReads();
            }
            link.free(mapping.address());
        }
        mapping = MemorySegment.NULL;
        mapped = false;
        mapOffset = 0;
        mapLength = 0;
        mapFlags = 0;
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
