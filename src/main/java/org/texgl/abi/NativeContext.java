package org.texgl.abi;

import static java.lang.foreign.ValueLayout.JAVA_BOOLEAN;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.texgl.abi.Bridge.MEMORY;

import java.lang.foreign.MemorySegment;
import org.texgl.state.Context;

/** A context of the C shims, and its side of the mailbox that src/api/bridge.txt lays out. */
final class NativeContext {
    final Context context;
    private final long[] pointers = new long[Protocol.MOST_POINTERS];
    private int[] words = new int[0];

    NativeContext(Context context) {
        this.context = context;
    }

    long drain(long mailbox) {
        int start = MEMORY.get(JAVA_INT, mailbox + Protocol.MAILBOX_START);
        int length = MEMORY.get(JAVA_INT, mailbox + Protocol.MAILBOX_END) - start;
        if (words.length < length) {
            words = new int[2 * length];
        }
        MemorySegment.copy(MEMORY, JAVA_INT, mailbox + Protocol.MAILBOX_WORDS + 4L * start, words, 0, length);
        MemorySegment.copy(MEMORY, JAVA_LONG, mailbox + Protocol.MAILBOX_POINTERS, pointers, 0, pointers.length);
        long result = CommandBatch.run(context.dispatcher, words, length, pointers);
        MEMORY.set(JAVA_BOOLEAN, mailbox + Protocol.MAILBOX_WATCHED, context.debug.isWatched());
        MEMORY.set(JAVA_BOOLEAN, mailbox + Protocol.MAILBOX_AWAITS_IMAGE, context.pipeline.awaitsImage());
        if (context.pipeline.takeFrontChanged()) {
            MEMORY.set(JAVA_BOOLEAN, mailbox + Protocol.MAILBOX_FRONT_CHANGED, true);
        }
        return result;
    }
}
