import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the Java classes that are only data. */
final class Tables {
    static final String NOTICE = "/* Generated from src/api by tools/generator. Do not edit. */\n";

    private Tables() {}

    static String enums(List<Constant> constants) {
        return type("state.schema", "Enums", join(constants, Constant::javaField, ""));
    }

    static String enumNames(List<Constant> all) {
        List<Constant> constants =
                all.stream().filter(constant -> !constant.isLong()).toList();
        return type(
                "state.schema",
                "EnumTable",
                "    static final String NAMES = \"%s\";\n    static final int[] VALUES = {%s};\n"
                        .formatted(join(constants, Constant::name, " "), join(constants, Constant::value, ", ")));
    }

    static String absentEnums(List<String> lines) {
        List<String> entries =
                lines.stream().filter(line -> !line.startsWith("#")).toList();
        return type(
                "state.schema",
                "AbsentEnums",
                "    static final String[] LINES = {%s};\n"
                        .formatted(join(entries, line -> "\"GL_" + line + " \"", ",\n")));
    }

    static String ops(Declarations declarations) {
        List<Call> calls = declarations.calls;
        return type("state.command", "Ops", """
                    /** Flags in TRAITS, above the command's length in words and its number of pointers. */
                    public static final int OUTSIDE = 1 << 16, LISTED = 1 << 17, LATER = 1 << 18, BREAKS = 1 << 19, ATTRIBUTE = 1 << 20, POSITION = 1 << 21, PROGRAMMABLE = 1 << 22, MODERN = 1 << 23, ANY = 1 << 24;
                    /** The bits above those choose among these: what the core profile has in the call's place. */
                    static final int REPLACEMENT_SHIFT = 25;
                    static final String[] REPLACEMENTS = {"", %s};
                    static final int[] TRAITS = {%s};
                    static final String NAMES = "%s";
                    /** A bit for each of a command's words that is a GLenum. */
                    static final short[] CONSTANT_WORDS = {%s};
                %s""".formatted(
                join(List.copyOf(declarations.replacements.values()), text -> '"' + text + '"', ", "),
                join(
                        calls,
                        call -> traits(call) + " | " + replacementOf(call, declarations) + " << REPLACEMENT_SHIFT",
                        ", "),
                join(calls, Call::name, " "),
                join(calls, call -> Integer.toString(call.constantWords()), ", "),
                join(calls, call -> "    public static final int %s = %d;\n".formatted(call.name(), call.op()), "")));
    }

    private static int replacementOf(Call call, Declarations declarations) {
        List<Pattern> patterns = List.copyOf(declarations.replacements.keySet());
        for (int i = 0; i < patterns.size(); i++) {
            if (patterns.get(i).matcher(call.name()).matches()) {
                return i + 1;
            }
        }
        return 0;
    }

    private static String traits(Call call) {
        return (call.words() | call.besideCommand().size() << 8) + " | ANY" + (call.has("modern") ? " | MODERN" : "")
                + (call.has("inside") ? "" : " | OUTSIDE")
                + (call.has("unlisted") ? "" : " | LISTED")
                + (call.has("later") ? " | LATER" : "")
                + (call.has("programmable") ? " | PROGRAMMABLE" : "")
                + (call.has("attribute")
                        ? " | ATTRIBUTE"
                        : call.has("position") ? " | POSITION" : call.has("joins") ? "" : " | BREAKS");
    }

    static String signatures(Declarations declarations) {
        return type("abi", "Signatures", """
                    /** A line for each name: the name, its method in GL, its operation, and JVM type codes (P for a pointer), result first. */
                    static final String TABLE = "%s";
                """.formatted(join(
                declarations.calls,
                call -> join(
                        call.names(),
                        name -> name + " " + call.name() + " " + call.op() + " " + codes(call) + "\\n",
                        ""),
                "")));
    }

    private static String codes(Call call) {
        char result = call.returnsPointer() ? 'P' : call.returnsValue() ? Scalar.of(call.result()).code : 'V';
        return result + join(call.parameters(), p -> p.isPointer() ? "P" : String.valueOf(p.scalar().code), "");
    }

    static String type(String subpackage, String name, String members) {
        return NOTICE
                + "package org.texgl.%s;\n\n%sfinal class %s {\n%s\n    private %s() {}\n}\n"
                        .formatted(subpackage, subpackage.equals("abi") ? "" : "public ", name, members, name);
    }

    static <T> String join(List<T> items, Function<T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }
}
