import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes both sides of bridge.txt, whose header describes the notation. */
final class BridgeSource {
    private static final Pattern FIELD = Pattern.compile("(\\w+) (\\w+)(?:\\[(\\w+)])? *(.*)");

    private final StringBuilder c = new StringBuilder();
    private final StringBuilder java = new StringBuilder();
    private final Map<String, Integer> constants = new HashMap<>();
    private final Map<String, Integer> structSizes = new HashMap<>();

    BridgeSource(List<String> lines, String calls) {
        constant("BUILD_MARK", (lines + calls).hashCode());
        for (int at = 0; at < lines.size(); ) {
            String[] head = lines.get(at++).split(" ", -1);
            List<String> members = new ArrayList<>();
            while (at < lines.size() && lines.get(at).startsWith(" ")) {
                members.add(lines.get(at++).strip());
            }
            switch (head[0]) {
                case "const" -> constant(head[1], Integer.parseInt(head[2]));
                case "enum" -> enumeration(head[1], members);
                case "struct" -> structure(head[1], members);
                case "", "#" -> {}
                default -> throw new IllegalArgumentException("cannot parse: " + head[0]);
            }
        }
    }

    private void constant(String name, int value) {
        constants.put(name, value);
        c.append("enum { %s = %d };\n".formatted(name, value));
        java.append("    public static final int %s = %d;\n".formatted(name, value));
    }

    private void enumeration(String name, List<String> members) {
        List<String> names = members.stream().map(line -> line.split(" ", 2)[0]).toList();
        String prefix = name.toUpperCase(Locale.ROOT) + "_";
        c.append("\ntypedef enum { %s } %s;\n".formatted(Tables.join(names, each -> prefix + each, ", "), name));
        java.append("\n    public enum %s { %s }\n".formatted(name, String.join(", ", names)));
    }

    /** Java gets each field's offset, which the C compiler checks. */
    private void structure(String name, List<String> members) {
        StringBuilder checks = new StringBuilder();
        c.append("\ntypedef struct {\n");
        int offset = 0;
        for (String member : members) {
            Matcher field = FIELD.matcher(member);
            if (!field.matches()) {
                throw new IllegalArgumentException("cannot parse: " + member);
            }
            String type = field.group(1);
            boolean isStruct = structSizes.containsKey(type);
            int bytes = isStruct ? structSizes.get(type) : Integer.parseInt(type.substring("int".length())) / Byte.SIZE;
            String length = field.group(3);
            offset = aligned(offset, Math.min(bytes, Long.BYTES));
            c.append("    %s %s%s; /* %s */\n"
                    .formatted(
                            isStruct ? type : type + "_t",
                            field.group(2),
                            length == null ? "" : "[" + length + "]",
                            field.group(4)));
            checks.append("_Static_assert(offsetof(%s, %s) == %d, \"Java's offset\");\n"
                    .formatted(name, field.group(2), offset));
            java.append("    public static final int %s = %d;\n"
                    .formatted(constantName(name + "_" + field.group(2)), offset));
            offset += bytes * (length == null ? 1 : constants.computeIfAbsent(length, Integer::valueOf));
        }
        structSizes.put(name, aligned(offset, Long.BYTES));
        java.append("    public static final int %s_SIZE = %d;\n".formatted(constantName(name), structSizes.get(name)));
        c.append("} %s;\n%s".formatted(name, checks));
    }

    private static int aligned(int offset, int alignment) {
        return Math.ceilDiv(offset, alignment) * alignment;
    }

    String header() {
        return Tables.NOTICE
                + "#ifndef TEXGL_BRIDGE_H\n#define TEXGL_BRIDGE_H\n#include <stddef.h>\n#include <stdint.h>\n\n" + c
                + "#endif\n";
    }

    String javaClass() {
        return Tables.type("bridge", "Protocol", java.toString());
    }

    private static String constantName(String name) {
        return name.replaceAll("\\B[A-Z]", "_$0").toUpperCase(Locale.ROOT);
    }
}
