package org.texgl.abi;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;

/** A context of the system's libOSMesa, current on this thread. */
public final class Mesa implements AutoCloseable {
    private static final SymbolLookup LIBRARY = SymbolLookup.libraryLookup("libOSMesa.so.8", Arena.global());

    private final MemorySegment context;

    public Mesa() {
        context = (MemorySegment) call(
                "OSMesaCreateContextExt",
                FunctionDescriptor.of(ADDRESS, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT, ADDRESS),
                GL_RGBA,
                24,
                8,
                16,
                MemorySegment.NULL);
        call(
                "OSMesaMakeCurrent",
                FunctionDescriptor.of(JAVA_BYTE, ADDRESS, ADDRESS, JAVA_INT, JAVA_INT, JAVA_INT),
                context,
                Arena.global().allocate(JAVA_INT),
                GL_UNSIGNED_BYTE,
                1,
                1);
    }

    public SymbolLookup lookup() {
        return LIBRARY;
    }

    private static Object call(String name, FunctionDescriptor type, Object... arguments) {
        return Calls.invoke(
                Linker.nativeLinker().downcallHandle(LIBRARY.find(name).orElseThrow(), type), arguments);
    }

    @Override
    public void close() {
        call("OSMesaDestroyContext", FunctionDescriptor.ofVoid(ADDRESS), context);
    }
}
