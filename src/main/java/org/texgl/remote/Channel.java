package org.texgl.remote;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.concurrent.Semaphore;
import org.texgl.bridge.Bridge;
import org.texgl.bridge.Protocol;
import org.texgl.bridge.Protocol.Sequel;
import org.texgl.bridge.Protocol.Side;
import org.texgl.bridge.SharedBlock;
import org.texgl.bridge.Transport;
import org.texgl.runtime.Daemons;
import org.texgl.runtime.Program;

/** The thread that answers the requests which come through one block of shared memory. */
@SuppressWarnings("EnumOrdinal") // C knows the constants by their order.
final class Channel implements Runnable {
    final ClientTasks tasks;

    private final Transport transport;
    private final SharedBlock block;
    private final MemorySegment memory;
    private final Program program;
    private final Bridge bridge;
    private final Semaphore hasStopped = new Semaphore(0);

    Channel(Transport transport, SharedBlock block, ClientTasks.Owner owner, Bridge bridge) {
        this.transport = transport;
        this.block = block;
        this.bridge = bridge;
        memory = block.memory();
        program = owner.program();
        tasks = new ClientTasks(this, memory, owner);
    }

    boolean start() {
        return Daemons.start("texgl channel", this) != null;
    }

    @Override
    public void run() {
        try {
            Program.serve(tasks);
            while (awaitTurn(false)) {
                int request = memory.get(JAVA_INT, Protocol.CHANNEL_REQUEST);
                long at = request == Protocol.Request.DRAIN.ordinal()
                        ? Protocol.CHANNEL_MAILBOX
                        : Protocol.CHANNEL_ARGUMENTS;
                long result = bridge.serve(request, memory, at);
                boolean hasLeft = tasks.hasLeft();
                tasks.endCall();
                if (!hasLeft) {
                    memory.set(JAVA_LONG, Protocol.CHANNEL_RESULT, result);
                    pass(tasks.takeAll(), Sequel.TAKE_RESULT);
                }
            }
        } finally {
            hasStopped.release();
        }
    }

    /** Returns false if the program has ended. */
    private boolean awaitTurn(boolean orRelease) {
        while (!program.isGone() && !transport.awaitTurn(block.notice(), orRelease)) {
            // Waiting ends now and then, as a program could have taken away the signal to stop.
        }
        return !program.isGone();
    }

    private void pass(int taskCount, Sequel sequel) {
        memory.set(JAVA_INT, Protocol.CHANNEL_TASK_COUNT, taskCount);
        memory.set(JAVA_INT, Protocol.CHANNEL_SEQUEL, sequel.ordinal());
        transport.passTurn(block.notice(), Side.PROGRAM.ordinal());
    }

    /** Has the program run some tasks, in the middle of a request. Returns whether it has. */
    boolean exchange(int taskCount, boolean mayLeave) {
        pass(taskCount, mayLeave ? Sequel.LEAVE : Sequel.PASS_BACK);
        return awaitTurn(mayLeave);
    }

    /** Call when the program has ended. */
    void stop() {
        transport.passTurn(block.notice(), Side.RENDERER.ordinal());
        hasStopped.acquireUninterruptibly();
    }

    void close() {
        block.close();
    }
}
