import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes org.texgl.GL: the constants, and a method for each call and each kind of memory that it accepts. */
final class JavaApi {
    private static final String SEGMENT = "MemorySegment";

    private JavaApi() {}

    static String source(List<Constant> constants, Declarations declarations) {
        StringBuilder out = new StringBuilder(Tables.NOTICE + """
                package org.texgl;

                import java.lang.foreign.MemorySegment;
                import org.jspecify.annotations.Nullable;
                import org.texgl.client.Pointer;
                import org.texgl.state.command.Dispatcher;
                import org.texgl.state.command.Words;
                import org.texgl.state.command.Ops;

                /**
                 * The OpenGL constants and calls under their C names. {@link GLContext} provides an instance.
                 *
                 * <p>A pointer is a {@link MemorySegment} or an array, and {@code null} is C's null pointer. One that is
                 * too short throws {@link IllegalArgumentException}, a closed one {@link IllegalStateException}, and the
                 * call changes nothing. All other mistakes record a GL error.
                 */
                @SuppressWarnings("exports") // Callers need not have JSpecify, so the module does not pass it on.
                public abstract sealed class GL permits GLContext {
                """);
        for (Constant constant : constants) {
            out.append("    /** From %s. */\n%s".formatted(constant.origin(), constant.javaField()));
        }
        out.append("\n    GL() {}\n\n    abstract Dispatcher enter();\n\n");
        out.append(declarations.countFunctions("private static"));
        for (Call call : declarations.calls) {
            Set<List<String>> overloads = new LinkedHashSet<>();
            for (String memory : List.of(SEGMENT, "byte[]", "short[]", "int[]", "float[]", "double[]", "long")) {
                if (!memory.equals("long") || call.has("offset")) {
                    overloads.add(call.parameters().stream()
                            .map(p -> javaType(p, memory))
                            .toList());
                }
            }
            overloads.forEach(types -> out.append(method(call, types)));
        }
        return out.append(Conveniences.METHODS).append("}\n").toString();
    }

    private static String javaType(Parameter parameter, String memory) {
        if (!parameter.isPointer()) {
            return parameter.scalar().java;
        } else if (parameter.cType().equals("void")) {
            return memory;
        } else if (memory.equals(SEGMENT) || parameter.cType().matches(".*\\*.*|GLvoid|GLDEBUGPROC")) {
            return SEGMENT;
        }
        return parameter.declaration().startsWith("const GLchar")
                ? "String"
                : parameter.scalar().element() + "[]";
    }

    private static String method(Call call, List<String> types) {
        StringBuilder signature = new StringBuilder();
        StringBuilder body = new StringBuilder();
        int word = 0;
        int pointer = 0;
        for (int i = 0; i < types.size(); i++) {
            Parameter parameter = call.parameters().get(i);
            String type = types.get(i);
            String name = parameter.name();
            signature
                    .append(i == 0 ? "" : ", ")
                    .append(parameter.isPointer() ? nullable(type) : type)
                    .append(' ')
                    .append(name);
            if (parameter.isBesideCommand()) {
                body.append("        d.pointers[%d].set(%s);\n".formatted(pointer++, name));
            } else if (parameter.isCopiedArray()) {
                body.append("""
                                if (d.refusesNull(%1$d, d.vector.set(%2$s))) {
                                    return;
                                }
                                Words.put%3$ss(d.words, %4$d, d.vector, %5$s);
                        """.formatted(
                                call.op(), name, parameter.scalar().capitalizedElement(), word, parameter.count()));
            } else {
                body.append("        Words.put(d.words, %d, %s);\n".formatted(word, name));
            }
            word += parameter.words();
        }
        String result = switch (call.result()) {
            case "void" -> "void";
            case "GLubyte*" -> "@Nullable String";
            case "void*" -> SEGMENT;
            default -> Scalar.of(call.result()).java;
        };
        String returned = switch (call.result()) {
            case "void" -> "";
            case "GLubyte*" -> "        return d.textResult();\n";
            case "void*" -> "        return d.memoryResult();\n";
            case "GLboolean" -> "        return d.numberResult() != 0;\n";
            case "GLsync" -> "        return d.numberResult();\n";
            default -> "        return (int) d.numberResult();\n";
        };
        return """
                    /** {@code %s %s(%s)}. */
                    public final %s %s(%s) {
                        Dispatcher d = enter();
                %s        d.%s(%d);
                %s    }

                """.formatted(
                        call.cResult(),
                        call.name(),
                        call.cParameters(),
                        result,
                        call.name(),
                        signature,
                        body,
                        pointer > 0 || call.returnsValue() ? "callAndRelease" : "call",
                        call.op(),
                        returned);
    }

    private static String nullable(String type) {
        return type.equals("long")
                ? type
                : type.endsWith("[]") ? type.replace("[]", " @Nullable []") : "@Nullable " + type;
    }
}
