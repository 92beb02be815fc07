package org.texgl.state.buffer;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.texgl.client.Pointer;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;

/** Buffer objects (OpenGL 1.5, section 2.9). Draws read them at once, so a change never waits. */
public final class Buffers {
    private static final Choices TARGETS = Choices.of(
            GL_ARRAY_BUFFER,
            GL_ELEMENT_ARRAY_BUFFER,
            GL_PIXEL_PACK_BUFFER,
            GL_PIXEL_UNPACK_BUFFER,
            GL_COPY_READ_BUFFER,
            GL_COPY_WRITE_BUFFER,
            GL_TEXTURE_BUFFER,
            GL_UNIFORM_BUFFER,
            GL_TRANSFORM_FEEDBACK_BUFFER);
    private static final Choices USAGES = Choices.of(
            GL_STREAM_DRAW,
            GL_STREAM_READ,
            GL_STREAM_COPY,
            GL_STATIC_DRAW,
            GL_STATIC_READ,
            GL_STATIC_COPY,
            GL_DYNAMIC_DRAW,
            GL_DYNAMIC_READ,
            GL_DYNAMIC_COPY);
    private static final Choices ACCESSES = Choices.of(GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE);
    private static final Choices NAMES = Choices.of(
            GL_BUFFER_SIZE,
            GL_BUFFER_USAGE,
            GL_BUFFER_ACCESS,
            GL_BUFFER_MAPPED,
            GL_BUFFER_ACCESS_FLAGS,
            GL_BUFFER_MAP_LENGTH,
            GL_BUFFER_MAP_OFFSET);
    private static final int ONLY_FOR_WRITING =
            GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
    private static final Choices POINTER_NAMES = Choices.of(GL_BUFFER_MAP_POINTER);

    public final SharedNames<Buffer> names = new SharedNames<>(new Namespace<>() {
        @Override
        public Buffer create(int name) {
            return new Buffer(name);
        }
    });

    /** All that a deletion unbinds. */
    public final List<BufferBinding> bindings = new ArrayList<>();

    private final BufferBinding[] byTarget = new BufferBinding[TARGETS.count(false)];

    /** Each family offers the bindings that it reads. */
    public void offer(int target, BufferBinding binding) {
        byTarget[TARGETS.indexOf(target)] = binding;
    }

    private BufferBinding binding(int target) {
        return byTarget[TARGETS.require(false, "target", target)];
    }

    private Buffer bound(int target) {
        Buffer buffer = binding(target).buffer;
        if (buffer == null) {
            throw GlError.invalidOperation("no buffer is bound to {e}; call glBindBuffer first", target);
        }
        return buffer;
    }

    public void generate(int count, Pointer out) {
        names.get().generate(count, out);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            Buffer buffer = names.get().get(given.getInt(4L * i));
            if (buffer != null) {
                buffer.unmap(false);
                for (BufferBinding binding : bindings) {
                    if (buffer.equals(binding.buffer)) {
                        binding.dropBuffer();
                    }
                }
                names.get().delete(buffer);
            }
        }
    }

    public void bind(int target, int name) {
        BufferBinding binding = binding(target);
        Buffer buffer = name == 0 ? null : names.get().acquire(name);
        binding.bind(buffer);
        if (buffer != null) {
            buffer.exists = true;
            buffer.release();
        }
    }

    public void data(int target, long bytes, Pointer data, int usage) {
        Buffer buffer = bound(target);
        GlError.requireNotNegative("size", bytes);
        USAGES.require(false, "usage", usage);
        buffer.replace(bytes, data.require(data.isNull() ? 0 : bytes));
        buffer.usage = usage;
        buffer.access = GL_READ_WRITE;
    }

    private MemorySegment contentsFor(int target, long offset, long bytes) {
        Buffer buffer = bound(target);
        GlError.requireWithin("offset", offset, 0, buffer.contents().byteSize());
        GlError.requireWithin("size", bytes, 0, buffer.contents().byteSize() - offset);
        buffer.requireUnmapped();
        return buffer.contents();
    }

    public void write(int target, long offset, long bytes, Pointer data) {
        MemorySegment contents = contentsFor(target, offset, bytes);
        data.require(bytes).copyTo(0, contents, offset, bytes);
        bound(target).noteChange(offset, bytes);
    }

    public void copy(int readTarget, int writeTarget, long readOffset, long writeOffset, long bytes) {
        binding(writeTarget);
        MemorySegment from = contentsFor(readTarget, readOffset, bytes);
        MemorySegment to = contentsFor(writeTarget, writeOffset, bytes);
        if (bound(readTarget).equals(bound(writeTarget)) && Math.abs(readOffset - writeOffset) < bytes) {
            throw GlError.invalidValue("the two parts of {} overlap", bound(readTarget));
        }
        MemorySegment.copy(from, readOffset, to, writeOffset, bytes);
        bound(writeTarget).noteChange(writeOffset, bytes);
    }

    public void read(int target, long offset, long bytes, Pointer out) {
        MemorySegment contents = contentsFor(target, offset, bytes);
        out.requireWritable(bytes).copyFrom(0, contents, offset, bytes);
    }

    public MemorySegment map(int target, int access) {
        int flags = ACCESSES.require(false, "access", access) + 1;
        Buffer buffer = bound(target);
        buffer.requireUnmapped();
        buffer.map(0, buffer.contents().byteSize(), flags);
        return buffer.mapping;
    }

    /** ARB_map_buffer_range. */
    public MemorySegment mapRange(int target, long offset, long length, int flags) {
        contentsFor(target, offset, length);
        GlError.requireWithin("access", flags, 0, 2L * GL_MAP_UNSYNCHRONIZED_BIT - 1);
        boolean writes = (flags & GL_MAP_WRITE_BIT) != 0;
        if (length == 0) {
            throw GlError.invalidOperation("length is 0; there is nothing to map");
        } else if (((flags & GL_MAP_READ_BIT) != 0 ? (flags & ONLY_FOR_WRITING) != 0 : !writes)
                || (!writes && (flags & GL_MAP_FLUSH_EXPLICIT_BIT) != 0)) {
            throw GlError.invalidOperation(
                    "access is 0x{}; it must read or write, and the other bits are only for writing",
                    Integer.toHexString(flags));
        }
        Buffer buffer = bound(target);
        buffer.map(offset, length, flags);
        return buffer.mapping;
    }

    /** Nothing reads a buffer while it is mapped, so this only tells the copies that follow it. */
    public void flushRange(int target, long offset, long length) {
        Buffer buffer = bound(target);
        GlError.requireNotNegative("offset and length", Math.min(offset, length));
        if ((buffer.mapFlags & GL_MAP_FLUSH_EXPLICIT_BIT) == 0) {
            throw GlError.invalidOperation("{} is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT", buffer);
        }
        GlError.requireWithin("length", length, 0, buffer.mapLength - offset);
        buffer.flush(offset, length);
    }

    private Buffer named(int name) {
        Buffer buffer = names.get().get(name);
        if (buffer == null || !buffer.exists) {
            throw GlError.invalidValue("buffer is {}, which names no buffer", name);
        }
        return buffer;
    }

    public void invalidate(int name) {
        invalidate(name, 0, named(name).contents().byteSize());
    }

    /** ARB_invalidate_subdata lets the part keep what it has. */
    public void invalidate(int name, long offset, long length) {
        Buffer buffer = named(name);
        GlError.requireWithin("offset", offset, 0, buffer.contents().byteSize());
        GlError.requireWithin("length", length, 0, buffer.contents().byteSize() - offset);
        if (offset < buffer.mapOffset + buffer.mapLength && buffer.mapOffset < offset + length) {
            buffer.requireUnmapped();
        }
    }

    public boolean unmap(int target) {
        Buffer buffer = bound(target);
        if (!buffer.mapped) {
            throw GlError.invalidOperation("{} is not mapped", buffer);
        }
        buffer.unmap(buffer.access != GL_READ_ONLY);
        return true;
    }

    public void get(int target, int pname, Results results) {
        Buffer buffer = bound(target);
        NAMES.require(false, "pname", pname);
        results.add(
                switch (pname) {
                    case GL_BUFFER_SIZE -> (double) buffer.contents().byteSize();
                    case GL_BUFFER_USAGE -> buffer.usage;
                    case GL_BUFFER_ACCESS -> buffer.access;
                    case GL_BUFFER_ACCESS_FLAGS -> buffer.mapFlags;
                    case GL_BUFFER_MAP_OFFSET -> (double) buffer.mapOffset;
                    case GL_BUFFER_MAP_LENGTH -> (double) buffer.mapLength;
                    default -> buffer.mapped ? 1 : 0;
                });
    }

    public void getPointer(int target, int pname, Pointer out) {
        POINTER_NAMES.require(false, "pname", pname);
        Buffer buffer = bound(target);
        out.putAddress(buffer.mapping.address());
    }
}
