package org.texgl.state.buffer;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.runtime.ChangeStamps;
import org.texgl.runtime.Link;
import org.texgl.runtime.Memory;
import org.texgl.runtime.Program;
import org.texgl.state.object.GlObject;
import org.texgl.state.schema.GlError;

/** A buffer object. */
public final class Buffer extends GlObject {
    /** How finely changes are noted. */
    public static final int PAGE_BYTES = 1 << 12;

    /** In a renderer, a mapping of this size moves the contents to memory that the program shares, rather than copy them both ways. */
    private static final long LEAST_SHARED_BYTES = 1 << 18;

    /** Freeing a block stops every thread for a moment, so a small buffer that is filled anew in other sizes keeps room to spare. */
    private static final long MOST_SPARE_BYTES = 1 << 16;

    int usage = GL_STATIC_DRAW;
    int access = GL_READ_WRITE;
    boolean mapped;
    /** Rises whenever its contents may have changed. Programs order such changes between contexts, so it is plain. */
    public int version;

    /** By page; null until a copy follows them. */
    private @Nullable ChangeStamps stamps;

    /** Where the contents are in place of {@link #memory}, which then only counts against the budget. */
    private Link.@Nullable Shared shared;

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

    public ChangeStamps stamps() {
        if (stamps == null) {
            int pages = Math.toIntExact(Math.ceilDiv(contents.byteSize(), PAGE_BYTES));
            stamps = new ChangeStamps(pages);
            stamps.noteChange(0, pages);
        }
        return stamps;
    }

    public void noteChange(long offset, long bytes) {
        version++;
        if (stamps != null && bytes > 0) {
            stamps.noteChange((int) (offset / PAGE_BYTES), (int) Math.ceilDiv(offset + bytes, PAGE_BYTES));
        }
    }

    /** The old contents go only after the new are in place, as they may be the source. */
    void replace(long bytes, Pointer data) {
        Memory next = memory != null && suits(memory.segment().byteSize(), bytes)
                ? memory
                : new Memory(memory == null || bytes > MOST_SPARE_BYTES ? bytes : 2 * bytes);
        MemorySegment room = shared != null && next.equals(memory) ? shared.memory() : next.segment();
        data.copyTo(0, room, 0, data.isNull() ? 0 : bytes);
        unmap(false);
        if (!next.equals(memory)) {
            free();
            memory = next;
        }
        stamps = bytes == contents.byteSize() ? stamps : null;
        contents = room.asSlice(0, bytes);
        noteChange(0, data.isNull() ? 0 : bytes);
    }

    private static boolean suits(long room, long bytes) {
        return bytes <= room && room - bytes <= 2 * MOST_SPARE_BYTES;
    }

    private MemorySegment mappedPart() {
        return contents().asSlice(mapOffset, mapLength);
    }

    void map(long offset, long length, int flags) {
        Link link = Program.link();
        if (link != null && memory != null && shared == null && length >= LEAST_SHARED_BYTES) {
            share(link, memory);
        }
        MemorySegment part = contents().asSlice(offset, length);
        mapping = link == null || memory == null
                ? part
                : MemorySegment.ofAddress(shared != null ? shared.address() + offset : link.lend(part));
        mapped = true;
        mapOffset = offset;
        mapLength = length;
        mapFlags = flags;
        access = (flags & GL_MAP_WRITE_BIT) == 0
                ? GL_READ_ONLY
                : (flags & GL_MAP_READ_BIT) == 0 ? GL_WRITE_ONLY : GL_READ_WRITE;
    }

    private void share(Link link, Memory own) {
        shared = link.share(own.segment().byteSize());
        if (shared != null) {
            contents = shared.memory().asSlice(0, contents.byteSize()).copyFrom(contents);
        }
    }

    /** The offset is from the start of the mapping. */
    void flush(long offset, long length) {
        noteChange(mapOffset + offset, length);
    }

    void unmap(boolean keepsChanges) {
        // What is not flushed is undefined.
        flush(0, (mapFlags & (GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT)) == GL_MAP_WRITE_BIT ? mapLength : 0);
        Link link = Program.link();
        if (link != null && shared == null && mapping.address() != 0) {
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
        if (shared != null) {
            Program.requireLink().unshare(shared);
            shared = null;
        }
        if (memory != null) {
            memory.free();
        }
    }

    @Override
    public String toString() {
        return describe("buffer");
    }
}
