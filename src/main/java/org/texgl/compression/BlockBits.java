package org.texgl.compression;

/** The 128 bits of a block, which are read or written in fields from the lowest up. */
final class BlockBits {
    long low;
    long high;
    private int position;

    BlockBits(long low, long high) {
        this.low = low;
        this.high = high;
    }

    int take(int bits) {
        long rest =
                position >= Long.SIZE ? high >>> position : position == 0 ? low : low >>> position | high << -position;
        position += bits;
        return (int) rest & ((1 << bits) - 1);
    }

    void put(int value, int bits) {
        for (int i = 0; i < bits; i++, position++) {
            long bit = (long) (value >> i & 1) << position;
            low |= position < Long.SIZE ? bit : 0;
            high |= position < Long.SIZE ? 0 : bit;
        }
    }
}
