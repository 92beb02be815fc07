package org.texgl.state.schema;

import java.util.Arrays;

/**
 * Where to store each legal pair of a pname and a constant, found in one step. Programs set filters, wraps and modes
 * thousands of times a frame. A pair that is not here takes the general way, which also explains what is wrong.
 *
 * @param slots each pair in the high half, with a flag for later versions and the offset in the low half
 */
@SuppressWarnings("ArrayRecordComponent")
public record ConstantIndex(long[] slots) {
    private static final int SLOT_BITS = 10;
    private static final int LATER = 1 << 16;

    public ConstantIndex(Parameters parameters) {
        this(new long[1 << SLOT_BITS]);
        Arrays.fill(slots, -1);
        for (Property property : parameters.properties()) {
            for (int i = 0; property.count == 1 && i < property.choices.count(false); i++) {
                int key = property.pname << 16 | property.choices.value(i);
                if (slots[slot(key)] == -1) {
                    slots[slot(key)] = (long) key << Integer.SIZE
                            | (property.later || i >= property.choices.count(true) ? LATER : 0)
                            | property.offset;
                }
            }
        }
    }

    private static int slot(int key) {
        return (key * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
    }

    /** The offset in the {@link Values}, or a negative number. */
    public int find(boolean strict, int pname, int constant) {
        int key = pname << 16 | constant;
        long entry = slots[slot(key)];
        boolean found = (pname | constant) >>> 16 == 0
                && (int) (entry >> Integer.SIZE) == key
                && !(strict && (entry & LATER) != 0);
        return found ? (int) entry & ~LATER : -1;
    }
}
