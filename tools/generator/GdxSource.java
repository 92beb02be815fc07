import java.util.Arrays;
import java.util.List;

/** Writes the methods of libGDX's GL30 that only pass their arguments on. It has only some of their forms. */
final class GdxSource {
    /** How a method takes what is a pointer in C. */
    private enum Memory {
        BUFFER,
        OFFSET,
        ARRAY
    }

    private GdxSource() {}

    static String source(Declarations declarations, List<String> lines) {
        List<String> names = lines.stream()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Arrays.stream(line.split(" ", -1)))
                .toList();
        StringBuilder out = new StringBuilder(Tables.NOTICE + """
        package org.texgl.gdx;

        import static org.texgl.gdx.Bindings.*;

        import java.nio.*;

        @SuppressWarnings("deprecation")
        abstract class GeneratedGL implements com.badlogic.gdx.graphics.GL30 {
        """);
        for (Call call : declarations.calls.stream()
                .filter(each -> names.contains(each.name()))
                .toList()) {
            out.append(method(call, Memory.BUFFER));
            if (call.has("offset")) {
                out.append(method(call, Memory.OFFSET));
            } else if (call.name().matches("glUniform.*v")) {
                out.append(method(call, Memory.ARRAY));
            } else if (call.name().matches("gl(Gen|Delete).*s")) {
                out.append(method(call, Memory.ARRAY)).append(forOneName(call.name()));
            }
        }
        return out.append("}\n").toString();
    }

    private static String method(Call call, Memory memory) {
        String result = switch (call.result()) {
            case "void" -> "void";
            case "GLubyte*" -> "String";
            default -> Scalar.of(call.result()).java;
        };
        return "    public %s %s(%s) {\n        %sgl().%s(%s);\n    }\n\n"
                .formatted(
                        result,
                        call.name(),
                        Tables.join(call.parameters(), each -> declaration(each, memory), ", "),
                        call.returnsValue() ? "return " : "",
                        call.name(),
                        Tables.join(call.parameters(), each -> argument(each, memory), ", "));
    }

    private static String declaration(Parameter parameter, Memory memory) {
        String name = parameter.name();
        if (!parameter.isPointer() || memory == Memory.OFFSET) {
            return (parameter.isPointer() || parameter.scalar() == Scalar.LONG ? "int" : parameter.scalar().java) + " "
                    + name;
        } else if (memory == Memory.ARRAY) {
            return parameter.scalar().java + "[] " + name + ", int offset";
        }
        return switch (parameter.cType()) {
                    case "void", "GLboolean" -> "Buffer ";
                    case "GLchar" -> "String ";
                    default -> parameter.scalar().capitalizedElement() + "Buffer ";
                }
                + name;
    }

    private static String argument(Parameter parameter, Memory memory) {
        if (!parameter.isPointer() || parameter.cType().equals("GLchar")) {
            return parameter.name();
        }
        return switch (memory) {
            case BUFFER -> "segment(" + parameter.name() + ")";
            case OFFSET -> "(long) " + parameter.name();
            case ARRAY -> "java.lang.foreign.MemorySegment.ofArray(" + parameter.name() + ").asSlice(4L * offset)";
        };
    }

    private static String forOneName(String plural) {
        String singular = plural.substring(0, plural.length() - 1);
        return "    public "
                + (plural.startsWith("glGen")
                        ? "int %s() {\n        int[] name = {0};\n        gl().%s(1, name);\n        return name[0];\n    }\n\n"
                                .formatted(singular, plural)
                        : "void %s(int name) {\n        gl().%s(1, new int[] {name});\n    }\n\n"
                                .formatted(singular, plural));
    }
}
