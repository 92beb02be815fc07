package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.runtime.HeapShare;
import org.texgl.state.buffer.Buffers;
import org.texgl.state.object.GlObject;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** Vertex array objects (ARB_vertex_array_object). The bound one's state is in the {@link VertexArrays} themselves. */
public final class VertexArrayObjects extends Family {
    private static final int SET_BYTES = 8192;

    private static final Schema SCHEMA = new Schema((long) GL_CLIENT_VERTEX_ARRAY_BIT << Schema.CLIENT_SHIFT).later();
    private static final Property BINDING = SCHEMA.integer(GL_VERTEX_ARRAY_BINDING, 0);

    /** No other context shares them. */
    public final SharedNames<ArrayObject> names = new SharedNames<>(new Namespace<>() {
        @Override
        public ArrayObject create(int name) {
            return new ArrayObject(name);
        }
    });

    private final VertexArrays arrays;
    private final ArrayObject initial = new ArrayObject(0);
    private ArrayObject bound = initial;

    static final class ArrayObject extends GlObject {
        private final HeapShare.Claim claim = new HeapShare.Claim();
        private ClientArray[] set = new ClientArray[0];

        ArrayObject(int name) {
            super(name);
        }

        ClientArray[] set() {
            if (set.length == 0) {
                claim.set(SET_BYTES);
                set = VertexArrays.newSet();
            }
            return set;
        }

        @Override
        public void free() {
            for (ClientArray array : set) {
                array.dropBuffer();
            }
            claim.set(0);
        }
    }

    /** Comes before the arrays' own family, so that glPopClientAttrib binds the object and then restores its arrays. */
    public VertexArrayObjects(Families families, Buffers buffers) {
        super(families, SCHEMA);
        arrays = new VertexArrays(families, buffers);
    }

    public VertexArrays arrays() {
        return arrays;
    }

    public boolean isAnyBound() {
        return bound.name != 0;
    }

    public void generate(int count, Pointer out) {
        names.get().generate(count, out);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void bind(int name) {
        ArrayObject next = name == 0 ? initial : names.get().get(name);
        if (next == null) {
            throw GlError.invalidOperation("array is {}; it must come from glGenVertexArrays", name);
        }
        if (!next.equals(bound)) {
            arrays.exchange(bound.set(), next.set());
            bound = next;
        }
        next.exists = true;
        values.put(BINDING, name);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            ArrayObject object = names.get().get(given.getInt(4L * i));
            if (object != null) {
                bind(object.equals(bound) ? 0 : bound.name);
                names.get().delete(object);
            }
        }
    }

    @Override
    public void popped(int depth, long groups) {
        int name = values.getInt(BINDING);
        arrays.skipsPop = name != 0 && !exists(name);
        bind(arrays.skipsPop ? bound.name : name);
    }

    public void close() {
        initial.free();
        names.leave();
    }
}
