package org.texgl.state.command;

import org.texgl.client.Pointer;

/** What commands mean. The {@link Dispatcher} only knows their shapes. */
public interface Interpreter {
    void execute(int op, int[] command, int at);

    /** Runs the next commands while they are glTexParameter and glTexEnv with plainly legal constants, and returns where it stopped. */
    int setTextureConstants(int[] commands, int at, int end);

    /** Refuses the arguments that the core profile has removed. */
    void checkForProfile(int op, int[] command, int at);

    /** Copies what the command's pointers point to, for a display list. */
    Pointer[] copyData(int op, int[] command, int at);

    /** Draws the vertices that are waiting, as some state may be about to change. */
    void flushVertices();

    /** Lets go of the caller's memory. */
    void release();

    void recordError(int op, int code, Throwable cause);
}
