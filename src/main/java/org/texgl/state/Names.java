package org.texgl.state;

import static org.texgl.state.Enums.*;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of constants and calls, for messages. Loaded when the first message is written. */
final class Names {
    private static final Map<Integer, String> ENUMS = new HashMap<>();
    private static final List<String> CALLS = List.of(Ops.NAMES.split(" ", -1));

    static {
        String[] names = EnumTable.NAMES.split(" ", -1);
        for (int i = 0; i < names.length; i++) {
            // Masks share their values with other constants; 0xD00 and up are queries such as GL_RED_BITS.
            boolean endsLikeMask = names[i].endsWith("_BIT") || names[i].endsWith("_BITS");
            if (!endsLikeMask || EnumTable.VALUES[i] >> 8 == 0xD || names[i].contains("COUNTER")) {
                ENUMS.putIfAbsent(EnumTable.VALUES[i], names[i]);
            }
        }
        ENUMS.put(GL_TEXTURE_INTERNAL_FORMAT, "GL_TEXTURE_INTERNAL_FORMAT");
    }

    private Names() {}

    /** Small values have many names, so they are shown as numbers. */
    static String of(int value) {
        return value >= 0 && value < GL_ACCUM
                ? Integer.toString(value)
                : ENUMS.getOrDefault(value, "0x" + Integer.toHexString(value).toUpperCase(Locale.ROOT));
    }

    static String ofCall(int op) {
        return CALLS.get(op);
    }
}
