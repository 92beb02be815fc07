package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.state.schema.Choices;
import org.texgl.transform.Attributes;

/** The kinds of vertex array, with what each accepts (OpenGL 1.5, table 2.4). */
@SuppressWarnings("ImmutableEnumChecker")
enum ArrayKind {
    VERTEX(
            GL_VERTEX_ARRAY,
            GL_VERTEX_ARRAY_POINTER,
            2,
            4,
            Choices.of(GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE).later(GL_HALF_FLOAT)),
    NORMAL(
            GL_NORMAL_ARRAY,
            GL_NORMAL_ARRAY_POINTER,
            3,
            3,
            Choices.of(GL_BYTE, GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE).later(GL_HALF_FLOAT)),
    COLOR(GL_COLOR_ARRAY, GL_COLOR_ARRAY_POINTER, 3, 4, ClientArray.TYPES),
    INDEX(
            GL_INDEX_ARRAY,
            GL_INDEX_ARRAY_POINTER,
            1,
            1,
            Choices.of(GL_UNSIGNED_BYTE, GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE)),
    EDGE_FLAG(GL_EDGE_FLAG_ARRAY, GL_EDGE_FLAG_ARRAY_POINTER, 1, 1, Choices.of(GL_UNSIGNED_BYTE)),
    COORDINATES(GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_POINTER, 1, 4, VERTEX.types),
    SECONDARY(GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_POINTER, 3, 3, ClientArray.TYPES),
    FOG(GL_FOG_COORD_ARRAY, GL_FOG_COORD_ARRAY_POINTER, 1, 1, Choices.of(GL_FLOAT, GL_DOUBLE, GL_HALF_FLOAT)),
    GENERIC(GL_NONE, GL_VERTEX_ATTRIB_ARRAY_POINTER, 1, 4, ClientArray.ALL_TYPES);

    final int capability;
    final int pointerName;
    final int leastSize;
    final int greatestSize;
    final Choices types;

    ArrayKind(int capability, int pointerName, int leastSize, int greatestSize, Choices types) {
        this.capability = capability;
        this.pointerName = pointerName;
        this.leastSize = leastSize;
        this.greatestSize = greatestSize;
        this.types = types;
    }

    int attribute(int unit) {
        return switch (this) {
            case VERTEX -> Attributes.POSITION;
            case NORMAL -> Attributes.NORMAL;
            case COLOR -> Attributes.COLOR;
            case INDEX -> Attributes.INDEX;
            case EDGE_FLAG -> Attributes.EDGE_FLAG;
            case COORDINATES -> Attributes.texture(unit);
            case SECONDARY -> Attributes.SECONDARY;
            case FOG -> Attributes.FOG;
            case GENERIC -> Attributes.generic(unit);
        };
    }

    boolean takesPackedTypes() {
        return greatestSize >= 3;
    }

    boolean takesBgra() {
        return this == COLOR || this == SECONDARY || this == GENERIC;
    }

    boolean isNormalized() {
        return this == NORMAL || this == COLOR || this == SECONDARY;
    }
}
