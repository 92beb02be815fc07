package org.texgl.bridge;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The strings that glGetString returns. They are few, and must stay valid for ever. */
public final class CStrings {
    private static final Map<String, MemorySegment> MADE = new HashMap<>();

    private CStrings() {}

    public static synchronized MemorySegment of(@Nullable String text) {
        if (text == null) {
            return MemorySegment.NULL;
        }
        MemorySegment segment = MADE.get(text);
        if (segment == null) {
            segment = Arena.global().allocateFrom(text);
            MADE.put(text, segment);
        }
        return segment;
    }
}
