package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.state.schema.Choices;

/** The attributes whose four components share an int (OpenGL 3.3, sections 2.7 and 2.8.2). */
public final class PackedAttributes {
    static final Choices TYPES = Choices.of(GL_INT_2_10_10_10_REV, GL_UNSIGNED_INT_2_10_10_10_REV);
    private static final int FIELD_BITS = 10;

    private final ImmediateMode vertices;
    private final float[] unpacked = new float[4];

    public PackedAttributes(ImmediateMode vertices) {
        this.vertices = vertices;
    }

    static float component(int type, boolean isNormalized, boolean keepsZero, int packed, int index) {
        int bits = Math.min(FIELD_BITS, Integer.SIZE - FIELD_BITS * index);
        int high = packed << (Integer.SIZE - bits - FIELD_BITS * index);
        boolean isSigned = type == GL_INT_2_10_10_10_REV;
        int value = isSigned ? high >> (Integer.SIZE - bits) : high >>> (Integer.SIZE - bits);
        if (isNormalized && isSigned && keepsZero) {
            return Math.max(value / (float) ((1 << (bits - 1)) - 1), -1);
        }
        return isNormalized ? (isSigned ? 2 * value + 1 : value) / (float) ((1 << bits) - 1) : value;
    }

    /** One of the other methods must follow, which says what they are. */
    public PackedAttributes unpack(int size, int type, boolean isNormalized, int packed) {
        TYPES.require(false, "type", type);
        for (int c = 0; c < 4; c++) {
            unpacked[c] = c < size ? component(type, isNormalized, false, packed, c) : c == 3 ? 1 : 0;
        }
        return this;
    }

    public void generic(int index) {
        vertices.generic(index, unpacked[0], unpacked[1], unpacked[2], unpacked[3]);
    }

    public void texCoord(int unit) {
        vertices.multiTexCoord(unit, unpacked[0], unpacked[1], unpacked[2], unpacked[3]);
    }

    public void normal() {
        vertices.normal(unpacked[0], unpacked[1], unpacked[2]);
    }

    public void color() {
        vertices.color(unpacked[0], unpacked[1], unpacked[2], unpacked[3]);
    }

    public void secondaryColor() {
        vertices.secondaryColor(unpacked[0], unpacked[1], unpacked[2]);
    }
}
