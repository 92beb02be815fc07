package org.texgl.abi;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Every GL entry point as a C function pointer.
 *
 * <p>A stub acts on the {@link org.texgl.GLContext} that is current on the calling thread. With none, it does nothing and returns
 * 0. No exception leaves it: what would be one is a GL error. Stubs need native access, for example {@code
 * --enable-native-access=org.texgl}.
 */
public final class EntryPoints {
    private static final Map<String, Optional<MemorySegment>> STUBS = new ConcurrentHashMap<>();

    private EntryPoints() {}

    /** Finds an entry point by its C name, such as {@code glTexEnvi}. A stub is made when first asked for, and lasts for ever. */
    public static SymbolLookup lookup() {
        return name -> {
            Signature signature = Signature.of(name);
            return signature == null
                    ? Optional.empty()
                    : STUBS.computeIfAbsent(signature.method(), _ -> Optional.of(Stubs.make(signature)));
        };
    }
}
