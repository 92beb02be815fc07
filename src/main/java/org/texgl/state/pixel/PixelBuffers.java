package org.texgl.state.pixel;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import org.texgl.client.Pointer;
import org.texgl.state.buffer.Buffer;
import org.texgl.state.buffer.BufferBinding;
import org.texgl.state.buffer.Buffers;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** The buffer objects that take the place of client memory for pixels (ARB_pixel_buffer_object). */
public final class PixelBuffers extends Family {
    private static final long GROUP = (long) GL_CLIENT_PIXEL_STORE_BIT << Schema.CLIENT_SHIFT;
    private static final Schema SCHEMA = new Schema(GROUP).later();
    private static final Property PACK_BINDING = SCHEMA.integer(GL_PIXEL_PACK_BUFFER_BINDING, 0);
    private static final Property UNPACK_BINDING = SCHEMA.integer(GL_PIXEL_UNPACK_BUFFER_BINDING, 0);

    final BufferBinding pack = new BufferBinding();
    final BufferBinding unpack = new BufferBinding();

    /** The two bindings of each entry of the client's attribute stack. */
    private final List<BufferBinding> saved = new ArrayList<>();

    public PixelBuffers(Families families, Buffers buffers) {
        super(families, SCHEMA);
        buffers.offer(GL_PIXEL_PACK_BUFFER, pack);
        buffers.offer(GL_PIXEL_UNPACK_BUFFER, unpack);
        buffers.bindings.addAll(List.of(pack, unpack));
    }

    /**
     * If a buffer is bound, makes the caller's pointer, which is then an offset, point into that. Returns whether it did.
     *
     * @param alignment what the offset must be a multiple of
     */
    static boolean resolve(BufferBinding binding, Pointer pointer, long bytes, int alignment) {
        Buffer buffer = binding.buffer;
        if (buffer == null || pointer.isSettled()) {
            return false;
        }
        buffer.requireUnmapped();
        if (pointer.isHeap()) {
            throw new IllegalArgumentException(
                    "with " + buffer + " bound, a pointer must be an offset, not Java memory");
        }
        long offset = pointer.address();
        long available = buffer.contents().byteSize();
        if (offset % alignment != 0) {
            throw GlError.invalidOperation(
                    "the offset into {} is {}; it must be a multiple of {}", buffer, offset, alignment);
        }
        if (bytes > 0 && (offset < 0 || bytes > available - offset)) {
            throw GlError.invalidOperation(
                    "{} bytes from offset {} lie past the {} bytes of {}", bytes, offset, available, buffer);
        }
        pointer.set(buffer.contents(), bytes > 0 ? offset : 0).settle();
        buffer.noteChange(offset, bytes);
        return true;
    }

    @Override
    public void refresh() {
        values.put(PACK_BINDING, pack.name());
        values.put(UNPACK_BINDING, unpack.name());
    }

    @Override
    public void pushed(int depth, long groups) {
        if ((groups & GROUP) != 0) {
            while (saved.size() < 2 * depth + 2) {
                saved.add(new BufferBinding());
            }
            saved.get(2 * depth).bind(pack.buffer);
            saved.get(2 * depth + 1).bind(unpack.buffer);
        }
    }

    @Override
    public void popped(int depth, long groups) {
        restore(pack, saved.get(2 * depth));
        restore(unpack, saved.get(2 * depth + 1));
    }

    private static void restore(BufferBinding binding, BufferBinding old) {
        binding.bind(old.buffer == null || old.buffer.deleted ? null : old.buffer);
        old.bind(null);
    }

    public void close() {
        pack.bind(null);
        unpack.bind(null);
        saved.forEach(BufferBinding::dropBuffer);
    }
}
