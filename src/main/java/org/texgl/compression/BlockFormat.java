package org.texgl.compression;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * The kinds of compressed block. Each holds 4 by 4 texels, a row at a time. Here a texel is a long with its components as a
 * texture stores them, the first in the lowest bits: bytes, but 16 bits each in BC6H and EAC.
 */
public enum BlockFormat {
    RGB1(8),
    RGBA1(8),
    RGBA3(16),
    RGBA5(16),
    RED(8),
    SIGNED_RED(8),
    RED_GREEN(16),
    SIGNED_RED_GREEN(16),
    BC7(16),
    BC6H(16),
    SIGNED_BC6H(16),
    ETC2(8),
    ETC2_CUT_OUT(8),
    ETC2_ALPHA(16),
    EAC_RED(8),
    SIGNED_EAC_RED(8),
    EAC_RED_GREEN(16),
    SIGNED_EAC_RED_GREEN(16);

    public static final int SIDE = 4;
    public static final int TEXELS = SIDE * SIDE;

    public final int blockBytes;

    BlockFormat(int blockBytes) {
        this.blockBytes = blockBytes;
    }

    public long imageBytes(int width, int height) {
        return (long) Math.ceilDiv(width, SIDE) * Math.ceilDiv(height, SIDE) * blockBytes;
    }

    /** The format whose blocks differ at most in that their values have no sign. */
    public BlockFormat withoutSign() {
        return switch (this) {
            case SIGNED_RED -> RED;
            case SIGNED_RED_GREEN -> RED_GREEN;
            case SIGNED_BC6H -> BC6H;
            case SIGNED_EAC_RED -> EAC_RED;
            case SIGNED_EAC_RED_GREEN -> EAC_RED_GREEN;
            default -> this;
        };
    }

    boolean isSigned() {
        return withoutSign() != this;
    }

    /** Whether a three-dimensional texture can have it. */
    public boolean makesVolumes() {
        return this == BC7 || withoutSign() == BC6H;
    }

    public void decode(MemorySegment blocks, long at, long[] texels) {
        long first = blocks.get(JAVA_LONG_UNALIGNED, at);
        long last = blocks.get(JAVA_LONG_UNALIGNED, at + blockBytes - Long.BYTES);
        switch (withoutSign()) {
            case BC7 -> Bc7.decode(new BlockBits(first, last), texels);
            case BC6H -> Bc6h.decode(new BlockBits(first, last), isSigned(), texels);
            case ETC2, ETC2_CUT_OUT, ETC2_ALPHA -> {
                Etc2.decode(Long.reverseBytes(last), this == ETC2_CUT_OUT, texels);
                if (this == ETC2_ALPHA) {
                    Eac.ALPHA.decode(Long.reverseBytes(first), 3, texels);
                }
            }
            case EAC_RED, EAC_RED_GREEN -> {
                eac().decode(Long.reverseBytes(first), 0, texels);
                if (blockBytes > Long.BYTES) {
                    eac().decode(Long.reverseBytes(last), 1, texels);
                }
            }
            default -> S3tc.decode(this, first, last, texels);
        }
    }

    private Eac eac() {
        return isSigned() ? Eac.SIGNED : Eac.UNSIGNED;
    }

    /** The encoders are quick, and use few of a format's modes. */
    public void encode(long[] texels, MemorySegment blocks, long at) {
        BlockBits block = switch (withoutSign()) {
            case BC7 -> Bc7.encode(texels);
            case BC6H -> Bc6h.encode(texels, isSigned());
            case ETC2, ETC2_CUT_OUT, ETC2_ALPHA ->
                new BlockBits(
                        this == ETC2_ALPHA ? Long.reverseBytes(Eac.ALPHA.encode(texels, 3)) : 0,
                        Long.reverseBytes(Etc2.encode(texels, this == ETC2_CUT_OUT)));
            case EAC_RED, EAC_RED_GREEN ->
                new BlockBits(
                        Long.reverseBytes(eac().encode(texels, 0)),
                        Long.reverseBytes(eac().encode(texels, blockBytes / Long.BYTES - 1)));
            default ->
                S3tcEncoder.encode(
                        this,
                        Arrays.stream(texels).mapToInt(texel -> (int) texel).toArray());
        };
        // A block of eight bytes is its last word.
        blocks.set(JAVA_LONG_UNALIGNED, at, block.low);
        blocks.set(JAVA_LONG_UNALIGNED, at + blockBytes - Long.BYTES, block.high);
    }
}
