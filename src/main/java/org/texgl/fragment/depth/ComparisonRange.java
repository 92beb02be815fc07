package org.texgl.fragment.depth;

import org.texgl.color.Comparison;

/** A comparison as one test: it passes if incoming - stored + bias, with wrapping, is below the limit. */
public record ComparisonRange(int bias, int limit) {
    private static final int FAR = 1 << 30;
    private static final ComparisonRange[] BY_COMPARISON = {
        between(0, -1),
        between(-FAR, -1),
        between(0, 0),
        between(-FAR, 0),
        between(1, FAR),
        between(1, -1),
        between(0, FAR),
        between(-FAR, FAR)
    };

    /** The differences from {@code first} up to {@code last}, going round past the largest int if need be. */
    private static ComparisonRange between(int first, int last) {
        return new ComparisonRange(Integer.MIN_VALUE - first, Integer.MIN_VALUE + (last - first) + 1);
    }

    @SuppressWarnings("EnumOrdinal")
    public static ComparisonRange of(Comparison comparison) {
        return BY_COMPARISON[comparison.ordinal()];
    }

    /** All bits set if it passes. */
    int mask(int incoming, int stored) {
        return (int) (((long) (incoming - stored + bias) - limit) >> 63);
    }
}
