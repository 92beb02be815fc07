import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the C exports, which only append their arguments to the current context's queue. */
final class Shim {
    private Shim() {}

    static String source(Declarations declarations) {
        StringBuilder out = new StringBuilder(
                Tables.NOTICE
                        + "#include \"queue.h\"\n#include \"lost.h\"\n#include \"procedures.h\"\n#include <GL/gl.h>\n#include <texgl.h>\n\n");
        out.append(declarations.countFunctions("static"));
        Map<String, Call> byName = new TreeMap<>();
        for (Call call : declarations.calls) {
            out.append(function(call));
            for (String name : call.names()) {
                byName.put(name, call);
                if (!name.equals(call.name())) {
                    out.append("%s APIENTRY %s(%s) TEXGL_ALIAS(%s, %d);\n\n"
                            .formatted(call.cResult(), name, call.cParameters(), call.name(), call.stackBytes()));
                }
            }
        }
        out.append("const Procedure texgl_procedures[] = {\n");
        byName.forEach((name, call) -> out.append(
                "    {\"%s\", (Function)%s, %d},\n".formatted(name, call.name(), call.has("later") ? 1 : 0)));
        return out.append("};\nconst size_t texgl_procedure_count = %d;\n".formatted(byName.size()))
                .toString();
    }

    /** These ignore their arguments and return 0, whatever their real types are. */
    static String absent(List<String> lines) {
        List<String> names = lines.stream()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Arrays.stream(line.split(" ", -1)))
                .sorted()
                .toList();
        return Tables.NOTICE + "#include \"procedures.h\"\n#include \"queue.h\"\n\n"
                + Tables.join(
                        names, "intptr_t %1$s(void) {\n    return texgl_refuse_absent(\"%1$s\");\n}\n\n"::formatted, "")
                + "const Procedure texgl_absent_procedures[] = {\n"
                + Tables.join(names, "    PROCEDURE(%s),\n"::formatted, "") + "    {0},\n};\n";
    }

    /** The calls that opengl32.dll exports by name; the others come from wglGetProcAddress. Each has its 32-bit decoration. */
    static String windowsExports(Declarations declarations) {
        return Tables.join(
                declarations.calls.stream()
                        .filter(call -> !call.has("later") && !call.has("windows"))
                        .toList(),
                call -> call.name() + "@" + call.stackBytes() + "\n",
                "");
    }

    /** These are shorter in a 32-bit program. */
    private static String widening(Parameter parameter) {
        return switch (parameter.cType()) {
            case "GLsync" -> "(uint64_t)(uintptr_t)";
            case "GLintptr", "GLsizeiptr" -> "(int64_t)";
            default -> "";
        };
    }

    private static String function(Call call) {
        StringBuilder body = new StringBuilder("    Queue *queue = texgl_queue();\n    if (!queue)\n        return%s;\n"
                .formatted(call.returnsValue() ? " 0" : ""));
        if (call.has("before")) {
            body.append("    %s(queue);\n".formatted(call.flags().get("before")));
        }
        if (call.has("draws")) {
            body.append("    if (queue->frame_is_new)\n        texgl_begin_frame(queue);\n");
        }
        body.append("    int32_t *words = texgl_open_command(queue);\n    words[0] = %d;\n".formatted(call.op()));
        int word = 1;
        int end = 1 + call.words();
        for (Parameter parameter : call.parameters()) {
            String name = parameter.name();
            if (parameter.isBesideCommand()) {
                body.append("    TEXGL_PUT(words + %d, (uint64_t)(uintptr_t)%s);\n".formatted(end, name));
                end += 2;
            } else if (parameter.isCopiedArray()) {
                body.append(
                        "    if (!%1$s) {\n        texgl_refuse_null(queue);\n        return;\n    }\n    for (int i = 0; i < %2$s; i++)\n        TEXGL_PUT(words + %3$d + i * %4$d, %1$s[i]);\n"
                                .formatted(
                                        name,
                                        parameter.count(),
                                        word,
                                        parameter.scalar().words()));
            } else {
                body.append("    TEXGL_PUT(words + %d, %s);\n".formatted(word, widening(parameter) + name));
            }
            word += parameter.words();
        }
        if (call.has("lost")) {
            String answer =
                    "%s(%s)".formatted(call.flags().get("lost"), Tables.join(call.parameters(), Parameter::name, ", "));
            body.append(
                    call.returnsValue()
                            ? "    int64_t result = texgl_drain_to(queue, words + %d);\n    return texgl_is_lost(queue) ? %s : (%s)result;\n"
                                    .formatted(end, answer, call.cResult())
                            : "    texgl_drain_to(queue, words + %d);\n    if (texgl_is_lost(queue))\n        %s;\n"
                                    .formatted(end, answer));
        } else if (call.returnsValue()) {
            body.append("    return (%s)(intptr_t)texgl_drain_to(queue, words + %d);\n".formatted(call.cResult(), end));
        } else if (call.has("nowfor")) {
            body.append(
                    "    if (%s == %s)\n        texgl_drain_to(queue, words + %3$d);\n    else\n        texgl_commit(queue, words + %3$d);\n"
                            .formatted(
                                    call.parameters().getFirst().name(),
                                    call.flags().get("nowfor"),
                                    end));
        } else {
            body.append("    %s(queue, words + %d);\n"
                    .formatted(
                            (!call.besideCommand().isEmpty() && !call.has("keeps")) || call.has("now")
                                    ? "texgl_drain_to"
                                    : call.has("shares") ? "texgl_commit_shared" : "texgl_commit",
                            end));
        }
        if (call.has("after")) {
            body.append("    %s(queue);\n".formatted(call.flags().get("after")));
        }
        return "%s APIENTRY %s(%s) {\n%s}\n\n".formatted(call.cResult(), call.name(), call.cParameters(), body);
    }
}
