package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.assembly.IndexSource;
import org.texgl.client.ArrayFetch;
import org.texgl.client.Pointer;
import org.texgl.pixel.DataType;
import org.texgl.pixel.Rgba;
import org.texgl.simd.NotInlined;
import org.texgl.state.buffer.BufferBinding;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** One vertex array: where its elements are, and how to read them. */
final class ClientArray extends BufferBinding implements IndexSource {
    /** In the order of {@link DataType}. */
    static final Choices TYPES = Choices.of(
                    GL_BYTE,
                    GL_UNSIGNED_BYTE,
                    GL_SHORT,
                    GL_UNSIGNED_SHORT,
                    GL_INT,
                    GL_UNSIGNED_INT,
                    GL_FLOAT,
                    GL_DOUBLE)
            .later(GL_HALF_FLOAT);

    static final Choices ALL_TYPES = TYPES.later(GL_FIXED);

    private static final long ALL_PRESENT = -1;
    private static final DataType[] DATA_TYPES = DataType.values();

    final ArrayKind kind;
    final int unit;
    final int attribute;
    /** Client memory or, with a buffer, an offset into it. */
    final Pointer pointer = new Pointer();

    boolean enabled;
    boolean isNormalized;
    /** Whether signed fractions are as in OpenGL ES 3.0, where 0 is exactly 0 and the least two numbers are -1. */
    boolean keepsZero;

    /** Whether its elements reach the shader as integers. */
    boolean isInteger;
    /** How many instances share an element; 0 if each vertex has one. It is unsigned. */
    int divisor;
    /** May be GL_BGRA. */
    int size;

    int type;
    int stride;
    /** From EXT_vertex_array; only queries see it. */
    int staticCount;

    /** The elements, from {@link #resolve} on. */
    final Pointer data = new Pointer();

    private DataType dataType = DataType.FLOAT;
    private boolean isPacked;
    private int elementBytes;
    private long step;

    /** How many elements its buffer has, if the draw asks for more. */
    private long presentElements = ALL_PRESENT;

    ClientArray(ArrayKind kind, int unit) {
        this.kind = kind;
        this.unit = unit;
        attribute = kind.attribute(unit);
        isNormalized = kind.isNormalized();
        describe(kind.greatestSize, kind == ArrayKind.EDGE_FLAG ? GL_UNSIGNED_BYTE : GL_FLOAT, 0);
    }

    void describe(int newSize, int newType, int newStride) {
        size = newSize;
        type = newType;
        stride = newStride;
        isPacked = PackedAttributes.TYPES.accepts(false, type);
        dataType = isPacked ? DataType.INT : DATA_TYPES[ALL_TYPES.indexOf(type)];
        elementBytes = isPacked || size == GL_BGRA ? Integer.BYTES : size * dataType.bytes;
        step = stride != 0 ? stride : elementBytes;
    }

    void set(ClientArray other) {
        describe(other.size, other.type, other.stride);
        enabled = other.enabled;
        isNormalized = other.isNormalized;
        isInteger = other.isInteger;
        keepsZero = other.keepsZero;
        divisor = other.divisor;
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

    /**
     * Checks that some elements can be read. Those in client memory can be once the arrayFetch has been fetched.
     *
     * @param mostMissing how many may lie past a buffer's end; as in Mesa, they read as zeros
     */
    void resolve(long first, long last, long mostMissing, ArrayFetch arrayFetch) {
        presentElements = ALL_PRESENT;
        long bytes = last > Long.MAX_VALUE / 2 / step ? Long.MAX_VALUE : last * step + elementBytes;
        if (buffer == null) {
            arrayFetch.add(data.set(pointer), Math.min(first, last) * step, bytes);
            return;
        }
        buffer.requireUnmapped();
        if (pointer.isHeap()) {
            throw new IllegalArgumentException(
                    "with " + buffer + " bound, a pointer must be an offset, not Java memory");
        }
        long offset = pointer.address();
        long available = buffer.contents().byteSize();
        long present =
                offset < 0 || offset > available - elementBytes ? 0 : (available - offset - elementBytes) / step + 1;
        if (offset < 0 || offset > available || last - present >= mostMissing) {
            throw GlError.invalidOperation(
                    "element {} from offset {} lies past the {} bytes of {}", last, offset, available, buffer);
        }
        data.set(buffer.contents(), offset);
        presentElements = last < present ? ALL_PRESENT : present;
    }

    /** Whether it matters which elements are read. The size of a C array in this process is unknown. */
    boolean hasBounds() {
        return buffer != null || pointer.hasKnownSize() || pointer.isRemote();
    }

    @Override
    public void readIndices(int first, int count, int[] out) {
        switch (dataType) {
            case UNSIGNED_INT -> data.readInts(4L * first, out, count);
            case UNSIGNED_SHORT -> {
                for (int i = 0; i < count; i++) {
                    out[i] = data.getShort(2L * first + 2L * i) & 0xFFFF;
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = data.getByte((long) first + i) & 0xFF;
                }
            }
        }
    }

    /** Reads as many components as the kind can have, {@code pitch} apart; missing ones are 0, 0 and 1. */
    @NotInlined
    void read(int @Nullable [] elements, int first, int count, float[] out, int at, int pitch) {
        if (presentElements == ALL_PRESENT) {
            readPresent(elements, first, count, out, at, pitch);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (offset(elements, first + i) < presentElements * step) {
                readPresent(elements, first + i, 1, out, at + i, pitch);
                continue;
            }
            for (int c = 0; c < kind.greatestSize; c++) {
                out[at + i + c * pitch] = c < size ? 0 : missingComponent(c);
            }
        }
    }

    private float missingComponent(int component) {
        return component < 3 ? 0 : isInteger ? Float.intBitsToFloat(1) : 1;
    }

    @NotInlined
    private void readPresent(int @Nullable [] elements, int first, int count, float[] out, int at, int pitch) {
        boolean hasThreeFloats = dataType == DataType.FLOAT && size >= 3;
        if (hasThreeFloats) {
            readThreeFloats(elements, first, count, out, at, pitch);
        }
        for (int c = hasThreeFloats ? 3 : 0; c < kind.greatestSize; c++) {
            int row = at + (size == GL_BGRA && c < 3 ? 2 - c : c) * pitch;
            if (c >= size) {
                Arrays.fill(out, row, row + count, missingComponent(c));
            } else if (isPacked) {
                readPacked(elements, first, count, c, out, row);
            } else if (dataType == DataType.FLOAT) {
                readFloats(elements, first, count, 4L * c, out, row);
            } else if (dataType == DataType.UNSIGNED_BYTE && isNormalized) {
                readFractions(elements, first, count, c, out, row);
            } else {
                readOthers(elements, first, count, (long) c * dataType.bytes, out, row);
            }
        }
    }

    private long offset(int @Nullable [] elements, int index) {
        return Integer.toUnsignedLong(elements == null ? index : elements[index]) * step;
    }

    /** Positions and normals, in one pass over their memory. */
    private void readThreeFloats(int @Nullable [] elements, int first, int count, float[] out, int at, int pitch) {
        for (int i = 0; i < count; i++) {
            long offset = offset(elements, first + i);
            out[at + i] = data.getFloat(offset);
            out[at + pitch + i] = data.getFloat(offset + 4);
            out[at + 2 * pitch + i] = data.getFloat(offset + 8);
        }
    }

    private void readFloats(int @Nullable [] elements, int first, int count, long skipped, float[] out, int at) {
        for (int i = 0; i < count; i++) {
            out[at + i] = data.getFloat(offset(elements, first + i) + skipped);
        }
    }

    private void readFractions(int @Nullable [] elements, int first, int count, long skipped, float[] out, int at) {
        for (int i = 0; i < count; i++) {
            out[at + i] = Rgba.fraction(data.getByte(offset(elements, first + i) + skipped) & 0xFF);
        }
    }

    private void readPacked(int @Nullable [] elements, int first, int count, int component, float[] out, int at) {
        for (int i = 0; i < count; i++) {
            out[at + i] = PackedAttributes.component(
                    type, isNormalized, keepsZero, data.getInt(offset(elements, first + i)), component);
        }
    }

    private void readOthers(int @Nullable [] elements, int first, int count, long skipped, float[] out, int at) {
        for (int i = 0; i < count; i++) {
            double value = dataType.read(data, offset(elements, first + i) + skipped);
            out[at + i] = isInteger
                    ? Float.intBitsToFloat((int) (long) value)
                    : (float)
                            (!isNormalized
                                    ? value
                                    : keepsZero ? dataType.toFractionWithZero(value) : dataType.toFraction(value));
        }
    }
}
