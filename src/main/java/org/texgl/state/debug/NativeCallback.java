package org.texgl.state.debug;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/** Calls a program's GLDEBUGPROC. */
final class NativeCallback {
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(
                    FunctionDescriptor.ofVoid(JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT, ADDRESS, ADDRESS));

    private NativeCallback() {}

    static void call(long function, Message message, long userData) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocateFrom(message.text());
            CALL.invokeExact(
                    MemorySegment.ofAddress(function),
                    message.source(),
                    message.type(),
                    message.id(),
                    message.severity(),
                    (int) text.byteSize() - 1,
                    text,
                    MemorySegment.ofAddress(userData));
        } catch (Throwable e) {
            throw new IllegalStateException("the debug callback could not be called", e);
        }
    }
}
