package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.texgl.client.Pointer;
import org.texgl.environment.Texturing;
import org.texgl.state.buffer.Buffers;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Version;
import org.texgl.transform.Attributes;

/** The state of the vertex arrays, and their buffer bindings (OpenGL 1.5, sections 2.8 and 2.9.1). */
public final class VertexArrays extends Family {
    private static final long GROUP = (long) GL_CLIENT_VERTEX_ARRAY_BIT << Schema.CLIENT_SHIFT;
    private static final List<ArrayKind> KINDS = List.copyOf(EnumSet.range(ArrayKind.VERTEX, ArrayKind.FOG));
    private static final int FIRST_GENERIC = KINDS.size() + Texturing.UNITS - 1;
    private static final Choices ARRAYS = Choices.of(
                    GL_VERTEX_ARRAY,
                    GL_NORMAL_ARRAY,
                    GL_COLOR_ARRAY,
                    GL_INDEX_ARRAY,
                    GL_EDGE_FLAG_ARRAY,
                    GL_TEXTURE_COORD_ARRAY)
            .later(GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY);
    private static final Choices INTERLEAVED = Choices.range(GL_V2F, 14);
    /** For each interleaved format, a digit each for the size of its coordinates, colour, normal and position. */
    private static final int[] INTERLEAVED_SIZES = {
        0x0002, 0x0003, 0x0102, 0x0103, 0x0303, 0x0033, 0x0433, 0x2003, 0x4004, 0x2103, 0x2303, 0x2033, 0x2433, 0x4434
    };

    private static final ArrayKind[] INTERLEAVED_ORDER = {
        ArrayKind.COORDINATES, ArrayKind.COLOR, ArrayKind.NORMAL, ArrayKind.VERTEX
    };

    private static final Schema SCHEMA = new Schema(GROUP);
    /** For each kind: enabled, size, type and stride. */
    private static final Property[][] LAYOUTS = {
        layout(GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE),
        layout(GL_NORMAL_ARRAY, Property.HIDDEN, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE),
        layout(GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE),
        layout(GL_INDEX_ARRAY, Property.HIDDEN, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE),
        layout(GL_EDGE_FLAG_ARRAY, Property.HIDDEN, Property.HIDDEN, GL_EDGE_FLAG_ARRAY_STRIDE),
        layout(
                GL_TEXTURE_COORD_ARRAY,
                GL_TEXTURE_COORD_ARRAY_SIZE,
                GL_TEXTURE_COORD_ARRAY_TYPE,
                GL_TEXTURE_COORD_ARRAY_STRIDE),
        layout(
                SCHEMA.later(),
                GL_SECONDARY_COLOR_ARRAY,
                GL_SECONDARY_COLOR_ARRAY_SIZE,
                GL_SECONDARY_COLOR_ARRAY_TYPE,
                GL_SECONDARY_COLOR_ARRAY_STRIDE),
        layout(GL_FOG_COORD_ARRAY, Property.HIDDEN, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE)
    };

    private static final Property[] BINDINGS = layout(
            GL_VERTEX_ARRAY_BUFFER_BINDING,
            GL_NORMAL_ARRAY_BUFFER_BINDING,
            GL_COLOR_ARRAY_BUFFER_BINDING,
            GL_INDEX_ARRAY_BUFFER_BINDING,
            GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
            GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
            GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
            GL_FOG_COORD_ARRAY_BUFFER_BINDING);
    private static final Property[] COUNTS = layout(
            GL_VERTEX_ARRAY_COUNT_EXT,
            GL_NORMAL_ARRAY_COUNT_EXT,
            GL_COLOR_ARRAY_COUNT_EXT,
            GL_INDEX_ARRAY_COUNT_EXT,
            GL_EDGE_FLAG_ARRAY_COUNT_EXT,
            GL_TEXTURE_COORD_ARRAY_COUNT_EXT,
            Property.HIDDEN,
            Property.HIDDEN);
    private static final Property ARRAY_BUFFER = SCHEMA.integer(GL_ARRAY_BUFFER_BINDING, 0);
    private static final Property INDEX_BUFFER = SCHEMA.integer(GL_ELEMENT_ARRAY_BUFFER_BINDING, 0);
    private static final Property LOCK_FIRST = SCHEMA.integer(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT, 0);
    private static final Property LOCK_COUNT = SCHEMA.integer(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT, 0);
    private static final Property RESTARTS = SCHEMA.capability(GL_PRIMITIVE_RESTART);
    private static final Property RESTARTS_AT_MOST = SCHEMA.capability(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    private static final Property RESTART_INDEX = SCHEMA.integer(GL_PRIMITIVE_RESTART_INDEX, 0);

    static {
        SCHEMA.alias(GL_PRIMITIVE_RESTART_NV, RESTARTS, 0, 1);
        SCHEMA.alias(GL_PRIMITIVE_RESTART_INDEX_NV, RESTART_INDEX, 0, 1);
    }

    private static final Property ACTIVE = SCHEMA.integer(GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE0);

    /** One of each kind, the coordinates of the other units, the generic ones, then the two that only hold a binding. */
    final ClientArray[] all = newSet();

    final ClientArray arrayBinding = all[all.length - 2];
    final ClientArray indices = all[all.length - 1];
    private final List<ClientArray[]> saved = new ArrayList<>();

    private int nextCount;

    /** Set while glPopClientAttrib would restore the arrays of an object that has been deleted. */
    boolean skipsPop;

    public VertexArrays(Families families, Buffers buffers) {
        super(families, SCHEMA);
        buffers.offer(GL_ARRAY_BUFFER, arrayBinding);
        buffers.offer(GL_ELEMENT_ARRAY_BUFFER, indices);
        buffers.bindings.addAll(List.of(all));
    }

    private static Property[] layout(int... pnames) {
        return layout(SCHEMA, pnames);
    }

    private static Property[] layout(Schema schema, int... pnames) {
        Property[] properties = new Property[pnames.length];
        for (int i = 0; i < pnames.length; i++) {
            properties[i] = schema.integer(pnames[i], 0);
        }
        return properties;
    }

    static ClientArray[] newSet() {
        ClientArray[] set = new ClientArray[FIRST_GENERIC + Attributes.GENERIC_COUNT + 2];
        for (int i = 0; i < set.length; i++) {
            set[i] = i < KINDS.size()
                    ? new ClientArray(KINDS.get(i), 0)
                    : i < FIRST_GENERIC
                            ? new ClientArray(ArrayKind.COORDINATES, i - KINDS.size() + 1)
                            : new ClientArray(ArrayKind.GENERIC, i - FIRST_GENERIC);
        }
        return set;
    }

    ClientArray generic(int index) {
        return all[FIRST_GENERIC + index];
    }

    /** Leaves the state of one vertex array object in a set, and takes another's. */
    void exchange(ClientArray[] old, ClientArray[] next) {
        for (int i = 0; i < all.length; i++) {
            if (!all[i].equals(arrayBinding)) {
                old[i].set(all[i]);
                all[i].set(next[i]);
                next[i].dropBuffer();
            }
        }
    }

    ClientArray of(ArrayKind kind) {
        int unit = values.getInt(ACTIVE) - GL_TEXTURE0;
        return all[
                kind == ArrayKind.COORDINATES && unit > 0 ? KINDS.size() + unit - 1 : ARRAYS.indexOf(kind.capability)];
    }

    public void activate(int unit) {
        values.put(ACTIVE, GL_TEXTURE0 + ActiveTexture.UNITS.require(strict, "texture", unit));
    }

    public boolean isArray(int name) {
        return ARRAYS.accepts(strict, name);
    }

    private ClientArray named(int name) {
        return of(KINDS.get(ARRAYS.require(strict, "array", name)));
    }

    public boolean isEnabled(int name) {
        return named(name).enabled;
    }

    public void enable(int name, boolean on) {
        if (name == GL_PRIMITIVE_RESTART_NV && version.isModern()) {
            values.put(RESTARTS, on);
        } else {
            named(name).enabled = on;
        }
    }

    public void restartAt(int index) {
        values.put(RESTART_INDEX, index);
    }

    boolean restarts() {
        return values.is(RESTARTS);
    }

    int restartIndex() {
        return values.getInt(RESTART_INDEX);
    }

    /** Whether the greatest index of a type restarts, in place of {@link #restartIndex}. */
    boolean restartsAtGreatest() {
        return values.is(RESTARTS_AT_MOST);
    }

    public boolean hasArrayBuffer() {
        return arrayBinding.buffer != null;
    }

    public long address(int pname) {
        for (int i = 0; i < ARRAYS.count(strict); i++) {
            if (KINDS.get(i).pointerName == pname) {
                return of(KINDS.get(i)).pointer.address();
            }
        }
        throw GlError.invalidEnum(
                "pname is {e}; accepted: the pointers of the vertex arrays, the feedback and selection buffers, and the debug callback",
                pname);
    }

    /** A lock allows results to be kept between draws, and does not require it. */
    public void lock(int first, int count) {
        GlError.requireNotNegative("first", first);
        GlError.requireWithin("count", count, 1, Integer.MAX_VALUE);
        if (values.is(LOCK_COUNT)) {
            throw GlError.invalidOperation("the arrays are locked already; call glUnlockArraysEXT first");
        }
        values.put(LOCK_FIRST, first);
        values.put(LOCK_COUNT, count);
    }

    public void unlock() {
        if (!values.is(LOCK_COUNT)) {
            throw GlError.invalidOperation("the arrays are not locked");
        }
        values.put(LOCK_FIRST, 0);
        values.put(LOCK_COUNT, 0);
    }

    /** Gives the next pointer a count. */
    public VertexArrays withCount(int count) {
        GlError.requireNotNegative("count", count);
        nextCount = count;
        return this;
    }

    public void vertexPointer(int size, int type, int stride, Pointer data) {
        point(ArrayKind.VERTEX, size, type, stride, data);
    }

    public void normalPointer(int type, int stride, Pointer data) {
        point(ArrayKind.NORMAL, 3, type, stride, data);
    }

    public void colorPointer(int size, int type, int stride, Pointer data) {
        point(ArrayKind.COLOR, size, type, stride, data);
    }

    public void indexPointer(int type, int stride, Pointer data) {
        point(ArrayKind.INDEX, 1, type, stride, data);
    }

    public void texCoordPointer(int size, int type, int stride, Pointer data) {
        point(ArrayKind.COORDINATES, size, type, stride, data);
    }

    public void edgeFlagPointer(int stride, Pointer data) {
        point(ArrayKind.EDGE_FLAG, 1, GL_UNSIGNED_BYTE, stride, data);
    }

    public void secondaryColorPointer(int size, int type, int stride, Pointer data) {
        point(ArrayKind.SECONDARY, size, type, stride, data);
    }

    public void fogCoordPointer(int type, int stride, Pointer data) {
        point(ArrayKind.FOG, 1, type, stride, data);
    }

    private void point(ArrayKind kind, int size, int type, int stride, Pointer data) {
        point(of(kind), size, type, stride, data);
    }

    void point(ClientArray array, int size, int type, int stride, Pointer data) {
        ArrayKind kind = array.kind;
        int count = nextCount;
        nextCount = 0;
        boolean isBgra = size == GL_BGRA && kind.takesBgra() && version.isModern();
        boolean isPacked = PackedAttributes.TYPES.accepts(false, type) && kind.takesPackedTypes() && version.isModern();
        if (!isBgra) {
            GlError.requireWithin("size", size, kind.leastSize, isPacked ? 4 : kind.greatestSize);
        }
        if (!isPacked) {
            kind.types.require(strict, "type", type);
        }
        if (isBgra ? !isPacked && type != GL_UNSIGNED_BYTE : isPacked && size < 4 && kind != ArrayKind.NORMAL) {
            throw GlError.invalidOperation(
                    "size is {e} and type {e}; a packed type needs 4 or GL_BGRA, and GL_BGRA needs that or GL_UNSIGNED_BYTE",
                    size,
                    type);
        }
        GlError.requireNotNegative("stride", stride);
        array.describe(size, type, stride);
        array.staticCount = count;
        array.keepsZero = version == Version.ES_3_0;
        array.pointer.set(data);
        array.bind(arrayBinding.buffer);
    }

    public void interleave(int format, int stride, Pointer data) {
        int sizes = INTERLEAVED_SIZES[INTERLEAVED.require(strict, "format", format)];
        GlError.requireNotNegative("stride", stride);
        for (int i = 0; i < KINDS.size(); i++) {
            of(KINDS.get(i)).enabled = false;
        }
        int packed = 4 * ((sizes >> 12) + (sizes >> 8 & 15) + (sizes >> 4 & 15) + (sizes & 15));
        int offset = 0;
        for (int i = 0; i < INTERLEAVED_ORDER.length; i++) {
            ArrayKind kind = INTERLEAVED_ORDER[i];
            int words = sizes >> (12 - 4 * i) & 15;
            if (words > 0) {
                // One word is a colour of four bytes.
                point(
                        kind,
                        words == 1 ? 4 : words,
                        words == 1 ? GL_UNSIGNED_BYTE : GL_FLOAT,
                        stride == 0 ? packed : stride,
                        data);
                of(kind).pointer.advance(offset);
                of(kind).enabled = true;
                offset += 4 * words;
            }
        }
    }

    @Override
    public void refresh() {
        for (int i = 0; i < KINDS.size(); i++) {
            ClientArray array = of(KINDS.get(i));
            values.put(LAYOUTS[i][0], array.enabled);
            values.put(LAYOUTS[i][1], array.size);
            values.put(LAYOUTS[i][2], array.type);
            values.put(LAYOUTS[i][3], array.stride);
            values.put(COUNTS[i], array.staticCount);
            values.put(BINDINGS[i], array.name());
        }
        values.put(ARRAY_BUFFER, arrayBinding.name());
        values.put(INDEX_BUFFER, indices.name());
    }

    @Override
    public void pushed(int depth, long groups) {
        if ((groups & GROUP) != 0) {
            while (saved.size() <= depth) {
                saved.add(newSet());
            }
            for (int i = 0; i < all.length; i++) {
                saved.get(depth)[i].set(all[i]);
            }
        }
    }

    @Override
    public void popped(int depth, long groups) {
        for (int i = 0; (groups & GROUP) != 0 && i < all.length; i++) {
            ClientArray entry = saved.get(depth)[i];
            if (entry.buffer != null && entry.buffer.deleted) {
                entry.dropBuffer();
            }
            if (!skipsPop) {
                all[i].set(entry);
            }
            entry.dropBuffer();
        }
    }

    public void close() {
        saved.add(all);
        for (ClientArray[] set : saved) {
            for (ClientArray array : set) {
                array.dropBuffer();
            }
        }
    }
}
