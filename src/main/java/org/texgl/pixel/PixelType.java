package org.texgl.pixel;

/** How a client pixel's components are stored: one element each, all in one packed element, or as one bit. */
public enum PixelType {
    BITMAP(DataType.UNSIGNED_BYTE),
    BYTE(DataType.BYTE),
    UNSIGNED_BYTE(DataType.UNSIGNED_BYTE),
    SHORT(DataType.SHORT),
    UNSIGNED_SHORT(DataType.UNSIGNED_SHORT),
    INT(DataType.INT),
    UNSIGNED_INT(DataType.UNSIGNED_INT),
    FLOAT(DataType.FLOAT),
    BYTE_3_3_2(DataType.UNSIGNED_BYTE, false, 3, 3, 2),
    BYTE_2_3_3_REV(DataType.UNSIGNED_BYTE, true, 3, 3, 2),
    SHORT_5_6_5(DataType.UNSIGNED_SHORT, false, 5, 6, 5),
    SHORT_5_6_5_REV(DataType.UNSIGNED_SHORT, true, 5, 6, 5),
    SHORT_4_4_4_4(DataType.UNSIGNED_SHORT, false, 4, 4, 4, 4),
    SHORT_4_4_4_4_REV(DataType.UNSIGNED_SHORT, true, 4, 4, 4, 4),
    SHORT_5_5_5_1(DataType.UNSIGNED_SHORT, false, 5, 5, 5, 1),
    SHORT_1_5_5_5_REV(DataType.UNSIGNED_SHORT, true, 5, 5, 5, 1),
    INT_8_8_8_8(DataType.UNSIGNED_INT, false, 8, 8, 8, 8),
    INT_8_8_8_8_REV(DataType.UNSIGNED_INT, true, 8, 8, 8, 8),
    INT_10_10_10_2(DataType.UNSIGNED_INT, false, 10, 10, 10, 2),
    INT_2_10_10_10_REV(DataType.UNSIGNED_INT, true, 10, 10, 10, 2),
    INT_24_8(DataType.UNSIGNED_INT, false, 24, 8),
    HALF(DataType.HALF),
    /** A depth, then an int whose low byte is a stencil value. */
    FLOAT_AND_24_8(DataType.FLOAT),

    /** These two hold {@link PackedFloats}. */
    INT_10F_11F_11F_REV(DataType.UNSIGNED_INT, true, 11, 11, 10),
    INT_5_9_9_9_REV(DataType.UNSIGNED_INT, true, 9, 9, 9);

    public final DataType element;
    /** How many components share one element; 0 unless packed. */
    public final int fields;
    /** One byte for each field. */
    private final int widths;

    private final int shifts;

    PixelType(DataType element) {
        this(element, false);
    }

    PixelType(DataType element, boolean firstIsLowest, int... bits) {
        this.element = element;
        fields = bits.length;
        int packedWidths = 0;
        int packedShifts = 0;
        int used = 0;
        for (int i = 0; i < bits.length; i++) {
            packedWidths |= bits[i] << (8 * i);
            packedShifts |= (firstIsLowest ? used : 8 * element.bytes - used - bits[i]) << (8 * i);
            used += bits[i];
        }
        widths = packedWidths;
        shifts = packedShifts;
    }

    public boolean packsFloats() {
        return this == INT_10F_11F_11F_REV || this == INT_5_9_9_9_REV;
    }

    public int fieldMax(int field) {
        return (1 << Rgba.channel(widths, field)) - 1;
    }

    public int fieldShift(int field) {
        return Rgba.channel(shifts, field);
    }

    public int elementsPerPixel(PixelFormat format) {
        return fields > 0 ? 1 : format.components;
    }
}
