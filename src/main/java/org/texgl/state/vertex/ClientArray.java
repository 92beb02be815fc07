package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.pixel.DataType;
import org.texgl.pixel.Pointer;
import org.texgl.state.buffer.BufferBinding;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** One vertex array: where its elements are, and how to read them. */
final class ClientArray extends BufferBinding {
    /** In the order of {@link DataType}. */
    static final Choices TYPES = Choices.of(
            GL_BYTE, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_DOUBLE);

    private static final DataType[] DATA_TYPES = DataType.values();

    final ArrayKind kind;
    final int unit;
    /** Client memory or, with a buffer, an offset into it. */
    final Pointer pointer = new Pointer();

    boolean enabled;
    int size;
    int type;
    int stride;
    /** From EXT_vertex_array; only queries see it. */
    int staticCount;

    /** The elements, from {@link #resolve} on. */
    final Pointer data = new Pointer();

    private DataType dataType = DataType.FLOAT;
    private long step;

    ClientArray(ArrayKind kind, int unit) {
        this.kind = kind;
        this.unit = unit;
        describe(kind.greatestSize, kind == ArrayKind.EDGE_FLAG ? GL_UNSIGNED_BYTE : GL_FLOAT, 0);
    }

    void describe(int newSize, int newType, int newStride) {
        size = newSize;
        type = newType;
        stride = newStride;
        dataType = DATA_TYPES[TYPES.indexOf(type)];
        step = stride != 0 ? stride : (long) size * dataType.bytes;
    }

    void set(ClientArray other) {
        describe(other.size, other.type, other.stride);
        enabled = other.enabled;
        staticCount = other.staticCount;
        pointer.set(other.pointer);
        bind(other.buffer);
    }

    /** The offset would otherwise be taken for an address. */
    @Override
    public void dropBuffer() {
        if (buffer != null) {
            bind(null);
            pointer.clear();
        }
    }

    /** Checks that the elements up to {@code last} can be read. */
    void resolve(long last) {
        long bytes = last > Long.MAX_VALUE / 2 / step ? Long.MAX_VALUE : last * step + (long) size * dataType.bytes;
        if (buffer == null) {
            data.set(pointer).require(bytes);
            return;
        }
        buffer.requireUnmapped();
        if (pointer.isHeap()) {
            throw new IllegalArgumentException(
                    "with " + buffer + " bound, a pointer must be an offset, not Java memory");
        }
        long offset = pointer.address();
        long available = buffer.contents().byteSize();
        if (offset < 0 || bytes > available - offset) {
            throw GlError.invalidOperation(
                    "element {} from offset {} lies past the {} bytes of {}", last, offset, available, buffer);
        }
        data.set(buffer.contents(), offset);
    }

    long index(int element) {
        return (long) dataType.read(data, element * step);
    }

    /** Reads as many components as the kind can have; missing ones are 0, 0 and 1. */
    void read(long element, float[] out, int at) {
        long start = element * step;
        if (dataType == DataType.FLOAT) {
            for (int i = 0; i < size; i++) {
                out[at + i] = data.getFloat(start + 4L * i);
            }
        } else {
            for (int i = 0; i < size; i++) {
                double value = dataType.read(data, start + (long) i * dataType.bytes);
                out[at + i] = (float) (kind.isNormalized() ? dataType.toFraction(value) : value);
            }
        }
        for (int i = size; i < kind.greatestSize; i++) {
            out[at + i] = i == 3 ? 1 : 0;
        }
    }
}
