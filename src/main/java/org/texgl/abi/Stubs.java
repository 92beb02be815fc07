package org.texgl.abi;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.texgl.GL;
import org.texgl.bridge.CStrings;
import org.texgl.bridge.Failures;
import org.texgl.state.Ownership;

/** Adapts a method of {@link GL} to its C signature, and makes an upcall stub of it. */
final class Stubs {
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private static final Map<String, Entrance> ENTRANCES = new ConcurrentHashMap<>();
    private static final MethodHandle LINK;

    static {
        try {
            LINK = own("link", MethodHandle.class, LazyTarget.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Stubs has no method link", e);
        }
    }

    private Stubs() {}

    /** LWJGL asks for a thousand stubs and calls a few. So those of like types share their way in, and each is adapted at its first call. */
    static MemorySegment make(Signature signature) {
        FunctionDescriptor bound = signature.boundDescriptor();
        if (bound != null) {
            // The texture unit's own are made whole, so that the JIT sees through them.
            return Linker.nativeLinker()
                    .upcallStub(link(new LazyTarget(signature, bound.toMethodType())), bound, Arena.global());
        }
        Signature wide = signature.widened();
        Entrance entrance = ENTRANCES.computeIfAbsent(wide.codes(), _ -> Entrance.of(wide.declaredDescriptor()));
        return Linker.nativeLinker()
                .upcallStub(
                        entrance.handle.bindTo(new LazyTarget(signature, entrance.descriptor.toMethodType())),
                        entrance.descriptor,
                        Arena.global());
    }

    /** The handle takes a {@link LazyTarget}, and then the descriptor's arguments. */
    private record Entrance(FunctionDescriptor descriptor, MethodHandle handle) {
        static Entrance of(FunctionDescriptor descriptor) {
            return new Entrance(
                    descriptor,
                    MethodHandles.filterArguments(MethodHandles.exactInvoker(descriptor.toMethodType()), 0, LINK));
        }
    }

    static final class LazyTarget {
        private final Signature signature;
        private final MethodType type;

        /** Threads that each make one do no harm. */
        private @Nullable MethodHandle target;

        LazyTarget(Signature signature, MethodType type) {
            this.signature = signature;
            this.type = type;
        }
    }

    static MethodHandle link(LazyTarget stub) {
        try {
            MethodHandle target = stub.target;
            if (target == null) {
                MethodHandle exact = guarded(
                        adapted(stub.signature, stub.signature.descriptor().toMethodType()), stub.signature.op());
                target = exact.type().equals(stub.type) ? exact : widened(exact, stub.type);
                stub.target = target;
            }
            return target;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("GL has no method " + stub.signature.method(), e);
        }
    }

    private static MethodHandle widened(MethodHandle exact, MethodType wide) throws ReflectiveOperationException {
        MethodHandle handle = exact;
        int count = exact.type().parameterCount();
        for (int i = 0; i < count; i++) {
            if (exact.type().parameterType(i) == MemorySegment.class) {
                handle = MethodHandles.filterArguments(handle, i, own("pointerAt", MemorySegment.class, long.class));
            }
        }
        if (exact.type().returnType() == MemorySegment.class) {
            handle = MethodHandles.filterReturnValue(handle, own("addressOf", long.class, MemorySegment.class));
        }
        return MethodHandles.explicitCastArguments(
                MethodHandles.dropArguments(handle, count, wide.parameterList().subList(count, wide.parameterCount())),
                wide);
    }

    static MemorySegment pointerAt(long address) {
        return MemorySegment.ofAddress(address).reinterpret(address == 0 ? 0 : Long.MAX_VALUE);
    }

    static long addressOf(MemorySegment pointer) {
        return pointer.address();
    }

    /** The method with C's types; the context is its first argument. */
    private static MethodHandle adapted(Signature signature, MethodType cType) throws ReflectiveOperationException {
        String codes = signature.codes();
        Class<?>[] parameters = cType.parameterArray();
        MethodHandle[] filters = new MethodHandle[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            if (codes.charAt(i + 1) == 'Z') {
                parameters[i] = boolean.class;
                filters[i] = own("isTrue", boolean.class, byte.class);
            }
        }
        MethodHandle method = MethodHandles.filterArguments(
                LOOKUP.unreflect(GL.class.getMethod(signature.method(), parameters)), 1, filters);
        if (method.type().returnType() == String.class) {
            method = MethodHandles.filterReturnValue(
                    method,
                    LOOKUP.findStatic(CStrings.class, "of", MethodType.methodType(MemorySegment.class, String.class)));
        }
        return MethodHandles.explicitCastArguments(method, cType.insertParameterTypes(0, GL.class));
    }

    /** Supplies the current context, returns 0 if there is none, and catches everything. */
    private static MethodHandle guarded(MethodHandle method, int op) throws ReflectiveOperationException {
        Class<?> result = method.type().returnType();
        MethodHandle zero = result == MemorySegment.class
                ? MethodHandles.constant(result, MemorySegment.NULL)
                : MethodHandles.zero(result);
        MethodHandle handler = MethodHandles.filterReturnValue(
                MethodHandles.insertArguments(own("refuse", void.class, int.class, Throwable.class), 0, op), zero);
        MethodHandle ifCurrent = MethodHandles.guardWithTest(
                own("exists", boolean.class, GL.class),
                method,
                MethodHandles.dropArguments(zero, 0, method.type().parameterList()));
        return MethodHandles.catchException(
                MethodHandles.foldArguments(ifCurrent, own("current", GL.class)), Throwable.class, handler);
    }

    private static MethodHandle own(String name, Class<?> result, Class<?>... parameters)
            throws ReflectiveOperationException {
        return LOOKUP.findStatic(Stubs.class, name, MethodType.methodType(result, parameters));
    }

    static boolean isTrue(byte value) {
        return value != 0;
    }

    static boolean exists(@Nullable GL context) {
        return context != null;
    }

    static @Nullable GL current() {
        Ownership current = Ownership.current();
        return current == null || current.context().debug.isDelivering() ? null : (GL) current.front;
    }

    static void refuse(int op, Throwable failure) {
        Ownership current = Ownership.current();
        if (current != null) {
            Failures.refuse(current.context().dispatcher, op, failure);
        }
    }
}
