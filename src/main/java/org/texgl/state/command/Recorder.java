package org.texgl.state.command;

/** Takes the commands of a display list while it is being compiled. */
public interface Recorder {
    /** Returns whether the command should also run. */
    boolean record(int op, int[] arguments, int at);

    /** The commands that an array draw stands for come next. */
    void markArrayDraw();
}
