package org.texgl.bridge;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicInteger;
import org.texgl.environment.ScalarSamplerWarmup;
import org.texgl.runtime.Daemons;

/**
 * How the shims reach the {@link Bridge}. An upcall stub is the quicker way, but the first takes 40 ms to make. So calls
 * come through JNI until there have been enough to pay for one, which is then made in the background.
 */
final class JniEntry implements Runnable {
    private static final int CALLS_BEFORE_STUB = 20_000;
    private static final AtomicInteger CALLS = new AtomicInteger();

    /** Where the shim looks for the stub's address. */
    private static volatile long stubSlot;

    private JniEntry() {}

    /** Called through JNI, once, on a thread that takes none of the host's signals. */
    static void open(long slot) {
        stubSlot = slot;
        Daemons.descendFromThisThread();
        Daemons.start("texgl primer", new ScalarSamplerWarmup());
    }

    /** Called through JNI. */
    static long serve(int request, long address) {
        if (CALLS.incrementAndGet() == CALLS_BEFORE_STUB) {
            Daemons.start("texgl linker", new JniEntry());
        }
        return Bridge.serve(request, address);
    }

    @Override
    public void run() {
        try {
            FunctionDescriptor type = FunctionDescriptor.of(JAVA_LONG, JAVA_INT, JAVA_LONG);
            MethodHandle serve = MethodHandles.lookup().findStatic(Bridge.class, "serve", type.toMethodType());
            JAVA_LONG
                    .varHandle()
                    .setVolatile(
                            Bridge.MEMORY,
                            stubSlot,
                            Linker.nativeLinker()
                                    .upcallStub(serve, type, Arena.global())
                                    .address());
        } catch (ReflectiveOperationException | RuntimeException | OutOfMemoryError e) {
            // JNI goes on serving.
            Failures.print(e);
        }
    }
}
