package org.texgl.bridge;

import org.texgl.runtime.BudgetException;
import org.texgl.runtime.Program;
import org.texgl.state.command.Dispatcher;

/** Keeps exceptions from leaving an upcall stub, which would end the process. */
public final class Failures {
    private Failures() {}

    /** Turns an exception from a GL call into a GL error. Anything but a bad pointer is also printed, as it is a bug. */
    public static void refuse(Dispatcher dispatcher, int op, Throwable failure) {
        try {
            if (!(failure instanceof IllegalArgumentException || failure instanceof IllegalStateException)) {
                print(failure);
            }
            dispatcher.refuse(op, failure);
        } catch (RuntimeException | Error again) {
            // The error is recorded; this came from the listener that was told of it.
            print(again);
        }
    }

    /** Nothing is printed for a program that has ended, whose calls are cut short. */
    public static void print(Throwable failure) {
        if (Program.current().isGone()) {
            return;
        }
        boolean lacksMemory = failure instanceof BudgetException || failure instanceof OutOfMemoryError;
        StackTraceElement[] trace = failure.getStackTrace();
        Program.print(
                lacksMemory
                        ? String.valueOf(failure.getMessage())
                        : "internal error: " + failure + (trace.length > 0 ? " at " + trace[0] : ""));
    }
}
