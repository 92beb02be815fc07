package org.texgl.abi;

import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.HashMap;
import java.util.Map;

/** Calls a library's entry points by name, as C would. */
final class Calls {
    private final SymbolLookup library;
    private final Map<String, MethodHandle> handles = new HashMap<>();

    Calls(SymbolLookup library) {
        this.library = library;
    }

    MemorySegment address(String name) {
        return library.find(name).orElseThrow();
    }

    Object call(String name, Object... arguments) {
        return invoke(
                handles.computeIfAbsent(
                        name,
                        _ -> Linker.nativeLinker()
                                .downcallHandle(
                                        address(name), Signature.of(name).descriptor())),
                arguments);
    }

    int error() {
        return (int) call("glGetError");
    }

    static Object invoke(MethodHandle handle, Object... arguments) {
        try {
            return handle.invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }
}
