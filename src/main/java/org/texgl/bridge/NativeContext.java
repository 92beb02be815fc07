package org.texgl.bridge;

import static java.lang.foreign.ValueLayout.JAVA_BOOLEAN;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.texgl.runtime.Link;
import org.texgl.runtime.Program;
import org.texgl.simd.NotInlined;
import org.texgl.state.Context;

/** A context of the C shims, and its side of the mailbox that src/api/bridge.txt lays out. */
final class NativeContext {
    final Context context;

    private int[] words = new int[0];

    NativeContext(Context context) {
        this.context = context;
        context.pipeline.isFlushedWhenShared = true;
    }

    @NotInlined
    long drain(MemorySegment memory, long mailbox) {
        int start = memory.get(JAVA_INT, mailbox + Protocol.MAILBOX_START);
        int length = memory.get(JAVA_INT, mailbox + Protocol.MAILBOX_END) - start;
        Objects.checkFromIndexSize(start, length, Protocol.QUEUE_ROOM);
        if (words.length < length) {
            words = new int[2 * length];
        }
        MemorySegment.copy(memory, JAVA_INT, mailbox + Protocol.MAILBOX_WORDS + 4L * start, words, 0, length);

        long result = CommandBatch.run(context.dispatcher, words, length);
        Link link = Program.link();
        if (link != null && link.hasLeft()) {
            // The mailbox may hold the next request already. What there is to tell can wait for that.
            return 0;
        }
        boolean isStale = context.pipeline.awaitsImage();
        memory.set(JAVA_BOOLEAN, mailbox + Protocol.MAILBOX_WATCHED, !context.debug.allowsQueueing(link != null));
        memory.set(JAVA_BOOLEAN, mailbox + Protocol.MAILBOX_HAS_STALE_IMAGE, isStale);
        memory.set(
                JAVA_BOOLEAN,
                mailbox + Protocol.MAILBOX_AWAITS_IMAGE,
                isStale && context.pipeline.targets().usesWindow());
        if (context.pipeline.takeFrontChanged()) {
            memory.set(JAVA_BOOLEAN, mailbox + Protocol.MAILBOX_FRONT_CHANGED, true);
        }
        return result;
    }
}
