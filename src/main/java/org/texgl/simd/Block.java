package org.texgl.simd;

/** The fragments or samples that a kernel takes at once. */
public final class Block {
    /** Enough to amortize a kernel's call, and few enough that its rows mostly stay in the first-level cache. */
    public static final int SIZE = 512;

    /** The length of a block's arrays. Kernels finish their last vector, so they touch elements past the count. */
    public static final int ROOM = SIZE + 32;

    private Block() {}
}
