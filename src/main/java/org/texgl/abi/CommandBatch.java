package org.texgl.abi;

import org.texgl.state.command.Dispatcher;

/** Decodes a run of commands. Each is an operation's number, then its arguments. Only the last may have pointers. */
final class CommandBatch {
    private CommandBatch() {}

    /** Returns the result of the last command, whose C addresses are in {@code pointers}. */
    static long run(Dispatcher dispatcher, int[] words, int length, long[] pointers) {
        int at = 0;
        while (at < length) {
            int op = words[at];
            int next = Integer.compareUnsigned(op, Dispatcher.operations()) < 0
                    ? at + 1 + Dispatcher.wordsOf(op)
                    : Integer.MAX_VALUE;
            if (next > length) {
                throw new IllegalArgumentException("the shim and the jar disagree; they must come from the same build");
            }
            try {
                if (next == length) {
                    return runLast(dispatcher, op, words, at + 1, pointers);
                }
                dispatcher.run(op, words, at + 1);
            } catch (RuntimeException | Error e) {
                Failures.refuse(dispatcher, op, e);
            }
            at = next;
        }
        return 0;
    }

    private static long runLast(Dispatcher dispatcher, int op, int[] words, int at, long[] pointers) {
        for (int i = 0; i < Dispatcher.pointersOf(op); i++) {
            dispatcher.pointers[i].setAddress(pointers[i]);
        }
        dispatcher.runAndRelease(op, words, at);
        String text = dispatcher.textResult();
        // A call has one kind of result, and the others are 0.
        return text != null
                ? CStrings.of(text).address()
                : dispatcher.numberResult() + dispatcher.memoryResult().address();
    }
}
