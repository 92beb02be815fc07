package org.texgl.glsl.link;

import java.util.List;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Type;

/**
 * A uniform, an attribute, an output or a captured varying that a program uses. A structure has one for each of its fields.
 *
 * @param length 0 unless it is an array
 * @param location that of its first element; -1 for a built-in one, or one in a block
 * @param offset where a uniform starts in their storage, or an output's index
 */
public record ActiveVariable(String name, Basic type, int length, int location, int offset, Placement placement) {
    /** Where a uniform is in its block, in bytes. */
    public record Placement(int block, int offset, int arrayStride, int matrixStride, boolean isRowMajor) {
        static final Placement NONE = new Placement(-1, -1, -1, -1, false);
    }

    ActiveVariable(String name, Basic type, int length, int location, int offset) {
        this(name, type, length, location, offset, Placement.NONE);
    }

    public int elements() {
        return Math.max(1, length);
    }

    /** Lists the basic types and the arrays of them in a value, whose first scalar has that offset. */
    static void list(String name, Type type, int offset, List<ActiveVariable> out) {
        if (type.innermost() instanceof Basic basic) {
            out.add(new ActiveVariable(name, basic, type instanceof Type.Array array ? array.length() : 0, -1, offset));
        } else if (type instanceof Type.Array array) {
            for (int i = 0; i < array.length(); i++) {
                list(
                        name + "[" + i + "]",
                        array.element(),
                        offset + i * array.element().size(),
                        out);
            }
        } else {
            int at = offset;
            for (Type.Field field : ((Type.Struct) type).fields) {
                list(name + "." + field.name(), field.type(), at, out);
                at += field.type().size();
            }
        }
    }

    /** The element that a name such as {@code a} or {@code a[2]} picks of this, or -1. */
    public int elementNamed(String given) {
        if (given.equals(name) || !given.startsWith(name + "[")) {
            return given.equals(name) ? 0 : -1;
        }
        String rest = given.substring(name.length() + 1);
        int element = rest.matches("(0|[1-9]\\d{0,8})]") ? Integer.parseInt(rest, 0, rest.length() - 1, 10) : -1;
        return element < length ? element : -1;
    }
}
