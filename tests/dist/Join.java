import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.file.Path;

/** Loads the C library into a JVM that is already running and lacks the jar, and prints the renderer's name. */
public final class Join {
    private Join() {}

    private static MethodHandle find(SymbolLookup library, String name, FunctionDescriptor type) {
        return Linker.nativeLinker().downcallHandle(library.find(name).orElseThrow(), type);
    }

    public static void main(String[] args) throws Throwable {
        SymbolLookup library = SymbolLookup.libraryLookup(Path.of(args[0]), Arena.global());
        Object context = find(library, "OSMesaCreateContext", FunctionDescriptor.of(ADDRESS, JAVA_INT, ADDRESS))
                .invoke(1, MemorySegment.NULL);
        find(
                        library,
                        "OSMesaMakeCurrent",
                        FunctionDescriptor.of(JAVA_BYTE, ADDRESS, ADDRESS, JAVA_INT, JAVA_INT, JAVA_INT))
                .invoke(context, Arena.global().allocate(JAVA_INT), 0x1401, 1, 1);
        MemorySegment name = (MemorySegment) find(library, "glGetString", FunctionDescriptor.of(ADDRESS, JAVA_INT))
                .invoke(0x1F01);
        System.out.println(name.reinterpret(Long.MAX_VALUE).getString(0));
    }
}
