package org.texgl.assembly;

/** The least and the greatest of some vertex numbers, which are unsigned. Reused. */
public final class IndexRange {
    /** With their top bits flipped, so that they compare as signed numbers. */
    private int least;

    private int most;

    public void clear() {
        least = Integer.MAX_VALUE;
        most = Integer.MIN_VALUE;
    }

    public long lowest() {
        return (long) least - Integer.MIN_VALUE;
    }

    public long highest() {
        return (long) most - Integer.MIN_VALUE;
    }

    /** How many numbers it spans; not positive if it is empty. */
    public long size() {
        return (long) most - least + 1;
    }

    public void include(int number) {
        least = Math.min(least, number ^ Integer.MIN_VALUE);
        most = Math.max(most, number ^ Integer.MIN_VALUE);
    }

    /** C2 vectorizes a loop only if it has one such result. */
    public void include(int[] numbers, int count) {
        int low = least;
        for (int i = 0; i < count; i++) {
            low = Math.min(low, numbers[i] ^ Integer.MIN_VALUE);
        }
        int high = most;
        for (int i = 0; i < count; i++) {
            high = Math.max(high, numbers[i] ^ Integer.MIN_VALUE);
        }
        least = low;
        most = high;
    }
}
