package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;
import org.texgl.transform.Attributes;

/** The arrays of generic attributes (OpenGL 2.1, sections 2.8 and 6.1.14). */
public final class GenericArrays {
    private static final Choices NAMES = Choices.range(GL_VERTEX_ATTRIB_ARRAY_ENABLED, 5)
            .and(
                    GL_VERTEX_ATTRIB_ARRAY_NORMALIZED,
                    GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
                    GL_VERTEX_ATTRIB_ARRAY_INTEGER,
                    GL_VERTEX_ATTRIB_ARRAY_DIVISOR);
    private static final Choices INTEGER_TYPES = Choices.range(GL_BYTE, 6);
    private static final Choices POINTER_NAMES = Choices.of(GL_VERTEX_ATTRIB_ARRAY_POINTER);

    private final VertexArrays arrays;
    private final Attributes current;

    public GenericArrays(VertexArrays arrays, Attributes current) {
        this.arrays = arrays;
        this.current = current;
    }

    public static void checkIndex(int index) {
        GlError.requireWithin("index", Integer.toUnsignedLong(index), 0, Attributes.GENERIC_COUNT - 1);
    }

    private ClientArray of(int index) {
        checkIndex(index);
        return arrays.generic(index);
    }

    public void point(int index, int size, int type, boolean normalized, int stride, Pointer data) {
        if (size == GL_BGRA && !normalized) {
            throw GlError.invalidOperation("size is GL_BGRA, so normalized must be GL_TRUE");
        }
        arrays.point(of(index), size, type == GL_HALF_FLOAT_OES ? GL_HALF_FLOAT : type, stride, data);
        of(index).isNormalized = normalized;
        of(index).isInteger = false;
    }

    public void pointAtIntegers(int index, int size, int type, int stride, Pointer data) {
        GlError.requireWithin("size", size, 1, 4);
        INTEGER_TYPES.require(false, "type", type);
        point(index, size, type, false, stride, data);
        of(index).isInteger = true;
    }

    public void divide(int index, int divisor) {
        of(index).divisor = divisor;
    }

    public void enable(int index, boolean on) {
        of(index).enabled = on;
    }

    public void get(int index, int pname, Results results, boolean asIntegers) {
        ClientArray array = of(index);
        NAMES.require(false, "pname", pname);
        if (pname == GL_CURRENT_VERTEX_ATTRIB) {
            if (index == 0 && !arrays.version.isEs() && !arrays.version.isCore()) {
                throw GlError.invalidOperation("attribute 0 is the position, which has no current value");
            }
            for (int c = 0; c < 4; c++) {
                float value = current.values[Attributes.generic(index) + c];
                results.add(asIntegers ? (double) Float.floatToRawIntBits(value) : value);
            }
            return;
        }
        results.add(
                switch (pname) {
                    case GL_VERTEX_ATTRIB_ARRAY_ENABLED -> array.enabled ? 1 : 0;
                    case GL_VERTEX_ATTRIB_ARRAY_SIZE -> array.size;
                    case GL_VERTEX_ATTRIB_ARRAY_STRIDE -> array.stride;
                    case GL_VERTEX_ATTRIB_ARRAY_TYPE -> array.type;
                    case GL_VERTEX_ATTRIB_ARRAY_NORMALIZED -> array.isNormalized ? 1 : 0;
                    case GL_VERTEX_ATTRIB_ARRAY_INTEGER -> array.isInteger ? 1 : 0;
                    case GL_VERTEX_ATTRIB_ARRAY_DIVISOR -> array.divisor;
                    default -> array.name();
                });
    }

    public void getPointer(int index, int pname, Pointer out) {
        POINTER_NAMES.require(false, "pname", pname);
        out.putAddress(of(index).pointer.address());
    }
}
