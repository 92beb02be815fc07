package org.texgl.state.schema;

import static org.texgl.state.schema.Enums.*;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The names of constants, for messages. Loaded when the first message is written. */
public final class EnumNames {
    private static final Map<Integer, String> ENUMS = new HashMap<>();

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

    private EnumNames() {}

    /** Small values have many names, so they are shown as numbers. */
    public static String of(int value) {
        String name = value >= 0 && value < GL_ACCUM ? Integer.toString(value) : ENUMS.get(value);
        return name != null ? name : ofAbsent(Integer.toHexString(value).toUpperCase(Locale.ROOT));
    }

    /** A line is an extension, and then some of its constants as NAME=VALUE. */
    private static String ofAbsent(String hex) {
        String wanted = "=" + hex + " ";
        for (String line : AbsentEnums.LINES) {
            int end = line.indexOf(wanted);
            if (end > 0) {
                return "GL_" + line.substring(line.lastIndexOf(' ', end) + 1, end) + " (0x" + hex + ", from "
                        + line.substring(0, line.indexOf(' ')) + ", which texgl lacks)";
            }
        }
        return "0x" + hex;
    }
}
