package org.texgl.color;

/** A test of an incoming value against a stored one. The ordinal's bits are the outcomes that pass. */
public enum Comparison {
    NEVER,
    LESS,
    EQUAL,
    LEQUAL,
    GREATER,
    NOTEQUAL,
    GEQUAL,
    ALWAYS;

    @SuppressWarnings("EnumOrdinal")
    public final int outcomes = ordinal();

    public boolean passes(int incoming, int stored) {
        return (outcomes & (incoming < stored ? 1 : incoming == stored ? 2 : 4)) != 0;
    }

    /** All bits set if an incoming value with this sign of difference passes. */
    public int mask(int sign) {
        return passes(sign, 0) ? -1 : 0;
    }
}
