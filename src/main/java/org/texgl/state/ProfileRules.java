package org.texgl.state;

/** What a profile refuses of all that texgl can do. */
interface ProfileRules {
    /** Throws a GL error before the command runs, unless the profile allows it. */
    void check(int op, int[] words, int at);
}
