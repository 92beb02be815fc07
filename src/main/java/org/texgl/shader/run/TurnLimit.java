package org.texgl.shader.run;

import java.util.Arrays;
import org.texgl.shader.code.Routine;

/** Ends the loops of an invocation that has turned too often. It counts each lane's own turns, so no other lane's result changes. */
public final class TurnLimit {
    /** In all of an invocation's loops together. */
    public static final int MOST = 1 << 20;

    private static final int TURNS_BETWEEN_CHECKS = 1 << 8;

    /** Of the block, which no lane's exceed. */
    private long turns;

    /** It holds each lane's count, negated, as a mask that is true adds -1. */
    static int rowOf(Routine routine) {
        return routine.rows();
    }

    void reset() {
        turns = 0;
    }

    boolean isUnused() {
        return turns == 0;
    }

    /** Call when a turn's mask has been added to the counts. Clears the masks of the lanes that may not go on. */
    void enforce(Watchdog watchdog, float[] counts, float[] mask, int lanes) {
        if (++turns % TURNS_BETWEEN_CHECKS == 0) {
            watchdog.program.requirePresent();
        }
        if (watchdog.hasReset()) {
            Arrays.fill(mask, 0, lanes, 0);
        }
        int stopped = 0;
        for (int i = 0; turns >= MOST && i < lanes; i++) {
            if (Float.floatToRawIntBits(counts[i]) <= -MOST && Float.floatToRawIntBits(mask[i]) != 0) {
                mask[i] = 0;
                stopped++;
            }
        }
        if (stopped > 0) {
            watchdog.noteStopped(stopped);
        }
    }
}
