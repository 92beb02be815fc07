package org.texgl.abi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.MemorySegment;
import org.texgl.state.Context;
import org.texgl.state.Dispatcher;

/** A context of the C shims, and its side of the queue that native/core/queue.h lays out. */
final class NativeContext {
    static final int HANDLE = 16;
    private static final int LENGTH = 24;
    private static final int WATCHED = 28;
    private static final int FRONT_CHANGED = 30;
    private static final int POINTERS = 32;
    private static final int WORDS = POINTERS + Long.BYTES * Dispatcher.MOST_POINTERS;

    final Context context;
    private final long[] pointers = new long[Dispatcher.MOST_POINTERS];
    private int[] words = new int[0];

    NativeContext(Context context) {
        this.context = context;
    }

    long drain(long queue) {
        // KHR_debug leaves GL calls from a callback undefined; dropping them protects the call in progress.
        if (context.debug.isDelivering()) {
            return 0;
        }
        int length = Bridge.MEMORY.get(JAVA_INT, queue + LENGTH);
        if (words.length < length) {
            words = new int[2 * length];
        }
        MemorySegment.copy(Bridge.MEMORY, JAVA_INT, queue + WORDS, words, 0, length);
        MemorySegment.copy(Bridge.MEMORY, JAVA_LONG, queue + POINTERS, pointers, 0, pointers.length);
        long result = Batch.run(context.dispatcher, words, length, pointers);
        Bridge.MEMORY.set(JAVA_SHORT, queue + WATCHED, (short) (context.debug.isWatched() ? 1 : 0));
        if (context.drawing.takeFrontChanged()) {
            Bridge.MEMORY.set(JAVA_SHORT, queue + FRONT_CHANGED, (short) 1);
        }
        return result;
    }
}
