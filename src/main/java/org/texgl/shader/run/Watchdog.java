package org.texgl.shader.run;

import org.texgl.runtime.Program;

/** Decides what becomes of a context whose shaders reach the {@link TurnLimit}. */
public final class Watchdog {
    /** A few stuck pixels cost a moment. When so many of a block are stuck together, the draw could take minutes. */
    private static final int LANES_OF_A_HANG = 64;

    final Program program = Program.current();
    private volatile boolean mayReset;
    private volatile boolean hasReset;

    /** The program has asked to lose the context in a reset (ARB_robustness). */
    public void allowReset() {
        mayReset = true;
    }

    /** From then on, none of the context's loops turns twice. */
    public boolean hasReset() {
        return hasReset;
    }

    void noteStopped(int lanes) {
        if (mayReset && lanes >= LANES_OF_A_HANG) {
            hasReset = true;
            program.warnOnce("a shader's loops seem to be endless, so its context was reset");
        } else {
            program.warnOnce("a shader's loops were stopped after " + TurnLimit.MOST
                    + " turns for one vertex or fragment, so its result may be wrong; they may be endless");
        }
    }
}
