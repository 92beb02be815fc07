package org.texgl.fragment.interpolate;

import org.texgl.fragment.state.Interpolants;
import org.texgl.fragment.state.Interpolation;
import org.texgl.fragment.state.Varying;
import org.texgl.shader.code.Op;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;

/** What a block's primitives give their fragments, with a column for each primitive. Reused. */
final class PrimitiveTable {
    static final int PITCH = Block.ROOM;

    /** The second and third vertices' 1/w over the first's. */
    static final int RATIO_B = 0;

    static final int RATIO_C = PITCH;

    /** How those vertices' shares change from pixel to pixel. */
    static final int SLOPE_BX = 2 * PITCH;

    static final int SLOPE_CX = 3 * PITCH;
    static final int SLOPE_BY = 4 * PITCH;
    static final int SLOPE_CY = 5 * PITCH;

    /** For fragments that come from planes: the shares at the primitive's origin, which is a pixel of the tile. */
    static final int SHARE_B = 6 * PITCH;

    static final int SHARE_C = 7 * PITCH;
    static final int NO_ORIGIN = -1;

    /** A value has three rows: the first vertex's value, and at these distances the changes to the others'. */
    static final int TO_B = PITCH;

    static final int TO_C = 2 * PITCH;

    /** A tint this near a whole byte gives the same products as that byte, as none of those is within 1/510 of a half. */
    private static final float NEAR_A_BYTE = 0x1p-11f;

    float[] floats = new float[rowsOf(0)];
    final int[] origins = new int[Block.SIZE];
    int count;

    /** Whether each primitive has one w. */
    boolean isAffine;

    /** Where the rows of one of the {@link Interpolants} begin. */
    static int rowsOf(int value) {
        return (8 + 3 * value) * PITCH;
    }

    /** Returns the primitive's column. */
    int add(Interpolants values, Corners v) {
        if (floats.length < rowsOf(values.count)) {
            floats = new float[rowsOf(values.count)];
        }
        int column = count++;
        float[] table = floats;
        float ratioB = v.get(v.b, Varying.INVERSE_W) / v.get(v.a, Varying.INVERSE_W);
        float ratioC = v.get(v.c, Varying.INVERSE_W) / v.get(v.a, Varying.INVERSE_W);
        isAffine = (isAffine || column == 0) && ratioB == 1 && ratioC == 1;
        table[SLOPE_CY + column] = v.slopeCy;
        table[RATIO_B + column] = ratioB;
        table[RATIO_C + column] = ratioC;
        table[SLOPE_BX + column] = v.slopeBx;
        table[SLOPE_CX + column] = v.slopeCx;
        table[SLOPE_BY + column] = v.slopeBy;
        origins[column] = NO_ORIGIN;
        int[] rows = v.isBack ? values.back : values.front;
        float[] vertices = v.vertices;
        for (int i = 0, at = rowsOf(0) + column; i < values.count; i++, at += 3 * PITCH) {
            boolean isFlat = values.interpolations[i] == Interpolation.FLAT;
            float start = vertices[rows[i] + (isFlat ? v.colorA : v.a)];
            table[at] = start;
            table[at + TO_C] = isFlat ? 0 : vertices[rows[i] + v.c] - start;
            table[at + TO_B] = isFlat ? 0 : vertices[rows[i] + v.b] - start;
        }
        if (values.depth >= 0) {
            table[rowsOf(values.depth) + column] = (float) v.firstDepth();
        }
        if (values.facing >= 0) {
            table[rowsOf(values.facing) + column] = Float.intBitsToFloat(v.facesAway ? 0 : Op.TRUE);
        }
        return column;
    }

    /** See {@link VaryingInterpolator#spreadColors}; this gives each primitive's. */
    boolean findColors(int[] values, float[] constants, boolean mustBeBytes, int[] out) {
        for (int column = 0; column < count; column++) {
            int color = 0;
            for (int c = 0; c < 4; c++) {
                int at = rowsOf(values[c]) + column;
                float value = values[c] < 0 ? constants[c] : floats[at];
                int level = Fixed.fractionToByte(value);
                if ((values[c] >= 0 && (floats[at + TO_B] != 0 || floats[at + TO_C] != 0))
                        || (mustBeBytes && !(Math.abs(value * 255 - level) < NEAR_A_BYTE))) {
                    return false;
                }
                color |= level << (Byte.SIZE * c);
            }
            out[column] = color;
        }
        return true;
    }
}
