package org.texgl.shader.code;

/**
 * The immediate of a FETCH: which of the routine's samplers it reads, how many words of 32 bits from the texel on, and in how many
 * rows from the texel's up. Its results come a row at a time.
 */
public final class Fetch {
    private static final int WORDS_SHIFT = 8;
    private static final int ROWS_SHIFT = 12;

    private Fetch() {}

    public static int of(int sampler, int words, int rows) {
        return sampler | words << WORDS_SHIFT | rows << ROWS_SHIFT;
    }

    public static int sampler(int fetch) {
        return fetch & 0xFF;
    }

    public static int words(int fetch) {
        return fetch >> WORDS_SHIFT & 0xF;
    }

    static int rows(int fetch) {
        return fetch >> ROWS_SHIFT;
    }
}
