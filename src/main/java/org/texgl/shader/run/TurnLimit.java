package org.texgl.shader.run;

import org.texgl.runtime.Program;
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
    void enforce(Program program, float[] counts, float[] mask, int lanes) {
        if (++turns % TURNS_BETWEEN_CHECKS == 0) {
            program.requirePresent();
        }
        for (int i = 0; turns >= MOST && i < lanes; i++) {
            if (Float.floatToRawIntBits(counts[i]) <= -MOST && Float.floatToRawIntBits(mask[i]) != 0) {
                mask[i] = 0;
                program.warnOnce("a shader's loops were stopped after " + MOST
                        + " turns for one vertex or fragment, so its result may be wrong; they may be endless");
            }
        }
    }
}
