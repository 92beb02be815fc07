package org.texgl.bridge;

import org.texgl.runtime.Link;
import org.texgl.runtime.Program;
import org.texgl.simd.NotInlined;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Words;

/** Decodes a run of commands. Each is an operation's number, its numbers, and then its C addresses. */
public final class CommandBatch {
    private CommandBatch() {}

    /** Returns the result of the last command. */
    public static long run(Dispatcher dispatcher, int[] words, int length) {
        long result = 0;
        for (int at = 0, next; at < length; at = next) {
            int op = words[at];
            next = dispatcher.setsTextureState(op) ? dispatcher.interpreter.setTextureConstants(words, at, length) : at;
            if (next > at) {
                continue;
            }
            boolean isKnown = op >= 0 && op < Dispatcher.operations();
            int pointers = isKnown ? Dispatcher.pointersOf(op) : 0;
            next = isKnown ? at + 1 + Dispatcher.wordsOf(op) + 2 * pointers : Integer.MAX_VALUE;
            if (next > length) {
                throw new IllegalArgumentException("the shim and the jar disagree; they must come from the same build");
            }
            try {
                if (next == length) {
                    runWithPointers(dispatcher, op, words, at + 1);
                    result = resultOf(dispatcher);
                } else if (pointers > 0) {
                    runWithPointers(dispatcher, op, words, at + 1);
                } else {
                    dispatcher.run(op, words, at + 1);
                }
            } catch (RuntimeException | Error e) {
                Failures.refuse(dispatcher, op, e);
            }
        }
        return result;
    }

    @NotInlined
    private static void runWithPointers(Dispatcher dispatcher, int op, int[] words, int at) {
        for (int i = 0; i < Dispatcher.pointersOf(op); i++) {
            dispatcher.pointers[i].setAddress(Words.getLong(words, at + Dispatcher.wordsOf(op) + 2 * i));
        }
        dispatcher.runAndRelease(op, words, at);
    }

    /** A call has one kind of result, and the others are 0. */
    private static long resultOf(Dispatcher dispatcher) {
        String text = dispatcher.textResult();
        if (text == null) {
            return dispatcher.numberResult() + dispatcher.memoryResult().address();
        }
        Link link = Program.link();
        return link == null ? CStrings.of(text).address() : link.keep(text);
    }
}
