package org.texgl.remote;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.texgl.Constants;
import org.texgl.abi.DecoderFuzzer;
import org.texgl.bridge.Bridge;
import org.texgl.bridge.Protocol;
import org.texgl.bridge.Protocol.Request;
import org.texgl.bridge.Transport;
import org.texgl.state.command.Dispatcher;

/**
 * A program that sends a renderer random requests, commands and addresses, and answers its tasks with random bytes.
 * Following any of the addresses would crash the JVM.
 */
@SuppressWarnings("EnumOrdinal")
public final class ProtocolFuzzer implements Transport {
    private static final List<Integer> ARGUMENTS = List.copyOf(Constants.ALL.values());

    private static final MemorySegment CHANNEL = Arena.global().allocate(Protocol.CHANNEL_SIZE, 64);
    private static final MemorySegment FRAME = Arena.global().allocate(1 << 14, 64);
    private static final long FRAME_ADDRESS = 1 << 20;

    /** A context that draws in a framebuffer, so that commands get somewhere. */
    private static final long[][] OPENING = {
        {Request.CREATE_CONTEXT.ordinal(), 0, 1, 0, 24, 1, 1, 0, 0, 0},
        {Request.CREATE_FRAMEBUFFER.ordinal(), 0, 1, 0, 24, 1, 1, 0},
        {Request.ATTACH.ordinal(), 2, 70, 20, 280, 0, FRAME_ADDRESS, FRAME_ADDRESS},
        {Request.BIND.ordinal(), 1, 2, 2}
    };

    private final FuzzedDataProvider data;
    private final Semaphore isSpent = new Semaphore(0);
    private final Semaphore hasHungUp = new Semaphore(0);
    private final AtomicInteger held = new AtomicInteger();
    private int notices;
    private int requests;
    private long answersToOpening;

    private ProtocolFuzzer(FuzzedDataProvider data) {
        this.data = data;
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        ProtocolFuzzer program = new ProtocolFuzzer(data);
        CHANNEL.setString(Protocol.CHANNEL_OUTBOX, "TEXGL_MEMORY_MB=16\0TEXGL_SAMPLER=scalar\0TEXGL_DEBUG=1\0");
        CHANNEL.set(JAVA_INT, Protocol.CHANNEL_SEQUEL, Protocol.Sequel.TAKE_RESULT.ordinal());
        Tenant.start(program, 0);
        program.hasHungUp.acquireUninterruptibly();
        assertEquals(1 + 2 + 1 + 1, program.answersToOpening);
        assertEquals(0, program.held.get());
    }

    @Override
    public long accept() {
        return -1;
    }

    @Override
    public boolean receive(long connection, long address) {
        held.incrementAndGet();
        if (notices == 2) {
            isSpent.acquireUninterruptibly();
            return false;
        }
        MemorySegment memory = notices++ == 0 ? FRAME : CHANNEL;
        MemorySegment notice = Bridge.MEMORY.asSlice(address);
        notice.set(JAVA_INT, Protocol.NOTICE_MARK, Protocol.BUILD_MARK);
        notice.set(
                JAVA_INT, Protocol.NOTICE_NEWS, (notices == 1 ? Protocol.News.FRAME : Protocol.News.CHANNEL).ordinal());
        notice.set(JAVA_LONG, Protocol.NOTICE_ADDRESS_BYTES, data.consumeBoolean() ? 4 : 8);
        notice.set(JAVA_LONG, Protocol.NOTICE_ADDRESS, FRAME_ADDRESS);
        notice.set(JAVA_LONG, Protocol.NOTICE_BYTES, memory.byteSize());
        notice.set(JAVA_LONG, Protocol.NOTICE_MAPPED, memory.address());
        return true;
    }

    @Override
    public boolean reply(long connection, boolean isAccepted) {
        return isAccepted;
    }

    @Override
    public void hangUp(long connection) {
        hasHungUp.release();
    }

    @Override
    public void release(long notice) {
        held.decrementAndGet();
    }

    @Override
    public void passTurn(long notice, int side) {
        if (side == Protocol.Side.PROGRAM.ordinal() && requests <= OPENING.length && answersToOpening < 5) {
            answersToOpening += CHANNEL.get(JAVA_LONG, Protocol.CHANNEL_RESULT);
        }
    }

    @Override
    public boolean awaitTurn(long notice, boolean orRelease) {
        if (requests < OPENING.length) {
            long[] request = OPENING[requests++];
            CHANNEL.set(JAVA_INT, Protocol.CHANNEL_REQUEST, (int) request[0]);
            MemorySegment.copy(request, 1, CHANNEL, JAVA_LONG, Protocol.CHANNEL_ARGUMENTS, request.length - 1);
        } else if (data.remainingBytes() == 0) {
            isSpent.release();
            LockSupport.parkNanos(10_000);
            return false;
        } else if (orRelease || CHANNEL.get(JAVA_INT, Protocol.CHANNEL_SEQUEL) == Protocol.Sequel.PASS_BACK.ordinal()) {
            CHANNEL.set(JAVA_LONG, Protocol.CHANNEL_TASKS + Protocol.CLIENT_TASK_ADDRESS, number());
            CHANNEL.asSlice(Protocol.CHANNEL_INBOX).copyFrom(MemorySegment.ofArray(data.consumeBytes(16)));
        } else if (data.consumeInt(0, 15) == 0) {
            CHANNEL.set(JAVA_INT, Protocol.CHANNEL_REQUEST, data.consumeInt(-1, Request.values().length));
            for (int i = 0; i < Protocol.MOST_ARGUMENTS; i++) {
                CHANNEL.set(JAVA_LONG, Protocol.CHANNEL_ARGUMENTS + 8L * i, number());
            }
        } else {
            putCommand(CHANNEL.asSlice(Protocol.CHANNEL_MAILBOX));
        }
        return true;
    }

    private long number() {
        return data.consumeBoolean()
                ? data.consumeInt(0, 4)
                : data.consumeBoolean() ? FRAME_ADDRESS : data.consumeLong();
    }

    private void putCommand(MemorySegment mailbox) {
        int op = data.consumeInt(0, Dispatcher.operations() - 1);
        int[] words = new int[1 + Dispatcher.wordsOf(op) + 2 * Dispatcher.pointersOf(op)];
        words[0] = op;
        boolean isSlow = DecoderFuzzer.canBeSlow(op);
        for (int i = 1; i < words.length && !isSlow; i++) {
            words[i] = data.consumeBoolean() ? (int) number() : data.pickValue(ARGUMENTS);
        }
        CHANNEL.set(JAVA_INT, Protocol.CHANNEL_REQUEST, Request.DRAIN.ordinal());
        mailbox.set(JAVA_LONG, Protocol.MAILBOX_HANDLE, 1);
        mailbox.set(JAVA_INT, Protocol.MAILBOX_END, words.length);
        MemorySegment.copy(words, 0, mailbox, JAVA_INT, Protocol.MAILBOX_WORDS, words.length);
    }
}
