package org.texgl.compression;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/** One channel of EAC (OpenGL 4.6, sections C.1.3 and C.1.5): a base, a multiplier, a table, and three bits for each texel. */
enum Eac {
    ALPHA(Byte.SIZE, 0, 0xFF),
    /** These two have 11 bits, and are stored in 16. */
    UNSIGNED(Short.SIZE, 0, 2047),
    SIGNED(Short.SIZE, -1023, 1023);

    /** By table, what indices 0 to 3 take away. Indices 4 to 7 add one less. */
    private static final int[][] MODIFIERS = {
        {3, 6, 9, 15},
        {3, 7, 10, 13},
        {2, 5, 8, 13},
        {2, 4, 6, 13},
        {3, 6, 8, 12},
        {3, 7, 9, 11},
        {4, 7, 8, 11},
        {3, 5, 8, 11},
        {2, 6, 8, 10},
        {2, 5, 8, 10},
        {2, 4, 8, 10},
        {2, 5, 7, 10},
        {3, 4, 7, 10},
        {1, 2, 3, 10},
        {4, 6, 8, 9},
        {3, 5, 7, 9}
    };

    private final int storedBits;
    private final int least;
    private final int most;

    Eac(int storedBits, int least, int most) {
        this.storedBits = storedBits;
        this.least = least;
        this.most = most;
    }

    private static int shiftOf(int texel) {
        return 45 - 3 * Etc2.placeOf(texel);
    }

    /** As a texture stores it. */
    private int valueOf(long word, int index) {
        int modifier = MODIFIERS[(int) (word >> 48) & 15][index & 3];
        int multiplier = (int) (word >> 52) & 15;
        long base = switch (this) {
            case ALPHA -> word >>> 56;
            case UNSIGNED -> 8 * (word >>> 56) + 4;
            case SIGNED -> 8 * Math.max(word >> 56, -Byte.MAX_VALUE);
        };
        long step = this == ALPHA ? multiplier : Math.max(8 * multiplier, 1);
        int value = Math.clamp(base + step * (index < 4 ? -modifier : modifier - 1), least, most);
        int size = Math.abs(value);
        return this == ALPHA ? value : Integer.signum(value) * (size << 5 | size >> (this == SIGNED ? 5 : 6));
    }

    void decode(long word, int channel, long[] texels) {
        long mask = (1L << storedBits) - 1;
        for (int i = 0; i < texels.length; i++) {
            long value = valueOf(word, (int) (word >> shiftOf(i)) & 7) & mask;
            texels[i] = (texels[i] & ~(mask << (storedBits * channel))) | value << (storedBits * channel);
        }
    }

    /** Tries each table, stretched over the values' range. */
    long encode(long[] texels, int channel) {
        int[] values = new int[texels.length];
        for (int i = 0; i < values.length; i++) {
            long top = texels[i] << (Long.SIZE - storedBits * (channel + 1));
            values[i] = (int) (this == SIGNED ? top >> -storedBits : top >>> -storedBits);
        }
        IntSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double unit = 1 << (storedBits - Byte.SIZE);
        long best = 0;
        long leastError = Long.MAX_VALUE;
        for (int table = 0; table < MODIFIERS.length; table++) {
            long multiplier = Math.clamp(
                    (long) Math.ceil((range.getMax() - range.getMin()) / unit / (2 * MODIFIERS[table][3] - 1) - 0.1),
                    this == ALPHA ? 1 : 0,
                    15);
            long base = (long) Math.floor((range.getMax() + range.getMin()) / unit / 2 + multiplier / 2.0);
            long word = (long)
                                    (this == SIGNED
                                            ? Math.clamp(base, -Byte.MAX_VALUE, Byte.MAX_VALUE)
                                            : Math.clamp(base, 0, 0xFF))
                            << 56
                    | multiplier << 52
                    | (long) table << 48;
            long error = 0;
            for (int i = 0; i < values.length; i++) {
                int index = nearest(word, values[i]);
                word |= (long) index << shiftOf(i);
                error += Math.abs(valueOf(word, index) - values[i]);
            }
            best = error < leastError ? word : best;
            leastError = Math.min(leastError, error);
        }
        return best;
    }

    private int nearest(long word, int value) {
        int best = 0;
        for (int index = 1; index < 8; index++) {
            best = Math.abs(valueOf(word, index) - value) < Math.abs(valueOf(word, best) - value) ? index : best;
        }
        return best;
    }
}
