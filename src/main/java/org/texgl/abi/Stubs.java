package org.texgl.abi;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;
import org.texgl.GL;
import org.texgl.bridge.CStrings;
import org.texgl.bridge.Failures;
import org.texgl.state.Ownership;

/** Adapts a method of {@link GL} to its C signature, and makes an upcall stub of it. */
final class Stubs {
    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private static final MethodHandle LINK;

    static {
        try {
            LINK = own("link", MethodHandle.class, Unlinked.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Stubs has no method link", e);
        }
    }

    private Stubs() {}

    /** LWJGL asks for a thousand stubs and calls a few, so each is adapted at its first call. */
    static MemorySegment make(Signature signature) {
        FunctionDescriptor descriptor = signature.descriptor();
        MutableCallSite site = new MutableCallSite(descriptor.toMethodType());
        site.setTarget(MethodHandles.foldArguments(
                MethodHandles.exactInvoker(site.type()), LINK.bindTo(new Unlinked(signature, site))));
        return Linker.nativeLinker().upcallStub(site.dynamicInvoker(), descriptor, Arena.global());
    }

    record Unlinked(Signature signature, MutableCallSite site) {}

    static MethodHandle link(Unlinked stub) throws ReflectiveOperationException {
        stub.site.setTarget(guarded(adapted(stub.signature, stub.site.type()), stub.signature.op()));
        return stub.site.getTarget();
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
