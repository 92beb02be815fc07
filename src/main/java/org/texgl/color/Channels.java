package org.texgl.color;

/** Moves colour channels about. These loops are simple enough for C2 to vectorize, so both paths share them. */
public final class Channels {
    /** Flags that combiners and blend factors add to a source, for the two operations below. */
    public static final int SPREAD_ALPHA = 0x10;

    public static final int INVERT = 0x20;

    private Channels() {}

    public static void spreadAlpha(int[] colors, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (colors[i] >>> 24) * 0x01010101;
        }
    }

    public static void invert(int[] colors, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = ~colors[i];
        }
    }

    /** Takes the bits in {@code mask} from {@code first}, and the rest from {@code second}. */
    public static void merge(int[] first, int mask, int[] second, int[] out, int count) {
        int rest = ~mask;
        for (int i = 0; i < count; i++) {
            out[i] = (first[i] & mask) | (second[i] & rest);
        }
    }
}
