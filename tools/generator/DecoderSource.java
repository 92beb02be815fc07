import java.util.Locale;

/** Writes the decoder, which turns a command's words into a call on a state class. */
final class DecoderSource {
    /** Keeps each switch well below the size that the JIT refuses to compile. */
    private static final int OPS_PER_SWITCH = 256;

    private DecoderSource() {}

    static String source(Declarations declarations) {
        StringBuilder out = new StringBuilder(Tables.NOTICE + """
                package org.texgl.state;

                import static org.texgl.state.schema.Enums.*;

                import org.texgl.pixel.DataType;
                import org.texgl.client.Pointer;
                import org.texgl.state.command.Dispatcher;
                import org.texgl.state.command.Words;
                import org.texgl.state.schema.Params;
                import org.texgl.state.schema.Results;

                final class Decoder {
                    private Decoder() {}

                """);
        out.append(declarations.countFunctions("private static"));
        int total = declarations.calls.size();
        for (int first = 0; first < total; first += OPS_PER_SWITCH) {
            int end = Math.min(total, first + OPS_PER_SWITCH);
            out.append(
                    "    static void execute%s(Context c, Dispatcher d, int op, int[] args, int p) {\n        switch (op) {\n"
                            .formatted(first == 0 ? "" : first));
            for (Call call : declarations.calls.subList(first, end)) {
                out.append("            case %d -> %s(c, d, args, p);\n".formatted(call.op(), call.name()));
            }
            String rest =
                    end < total ? "execute" + end + "(c, d, op, args, p)" : "throw new IllegalArgumentException()";
            out.append("            default -> %s;\n        }\n    }\n\n".formatted(rest));
        }
        out.append(
                "    static Pointer[] copyData(Context c, Dispatcher d, int op, int[] args, int p) {\n        switch (op) {\n");
        for (Call call : declarations.calls) {
            if (!call.copies().isEmpty()) {
                out.append("        case %d -> {\n%s        return new Pointer[] {c.%s};\n        }\n"
                        .formatted(call.op(), locals(call), String.join(", c.", call.copies())));
            } else if (!call.has("unlisted") && !call.besideCommand().isEmpty()) {
                throw new IllegalArgumentException(call.name() + " does not say how a display list copies its data");
            }
        }
        out.append("        default -> throw new IllegalArgumentException();\n        }\n    }\n\n");
        declarations.calls.forEach(call -> out.append(method(call)));
        return out.append("}\n").toString();
    }

    private static String method(Call call) {
        StringBuilder statements = new StringBuilder(locals(call));
        statements.append(
                (call.returnsValue() ? "        d.setResult(c.%s);\n" : "        c.%s;\n").formatted(call.body()));
        for (Parameter parameter : call.parameters()) {
            if (parameter.kind() == Parameter.Kind.RESULT) {
                statements.append("        %s.store%s(d.pointers[0]);\n"
                        .formatted(
                                parameter.name(),
                                parameter.cType().substring(2, 3).toUpperCase(Locale.ROOT)
                                        + parameter.cType().substring(3) + "s"));
            }
        }
        return "    private static void %s(Context c, Dispatcher d, int[] args, int p) {\n%s    }\n\n"
                .formatted(call.name(), statements);
    }

    private static String locals(Call call) {
        StringBuilder out = new StringBuilder(call.defaults());
        int word = 0;
        int pointer = 0;
        int vector = 0;
        for (Parameter parameter : call.parameters()) {
            String name = parameter.name();
            out.append(
                    switch (parameter.kind()) {
                        case NUMBER ->
                            "        var %s = %s%s;\n"
                                    .formatted(
                                            name,
                                            parameter.scalar().decode(word),
                                            parameter.scalar() == Scalar.BOOLEAN ? " != 0" : "");
                        case COMPONENT, COMPONENTS -> components(parameter, word);
                        case VALUE ->
                            "        Params %s = d.params[0].scalar(%s);\n"
                                    .formatted(name, parameter.scalar().decode(word));
                        case VECTOR ->
                            "        Params %s = d.params[%d].of%ss(args, p + %d, %s);\n"
                                    .formatted(
                                            name,
                                            vector++,
                                            parameter.scalar().capitalizedElement(),
                                            word,
                                            parameter.count());
                        case RESULT -> "        Results %s = d.results.clear();\n".formatted(name);
                        case POINTER -> "        Pointer %s = d.pointers[%d];\n".formatted(name, pointer++);
                    });
            word += parameter.words();
        }
        return out.toString();
    }

    private static String components(Parameter parameter, int firstWord) {
        StringBuilder out = new StringBuilder();
        Scalar scalar = parameter.scalar();
        for (int i = 0; i < parameter.length(); i++) {
            String value = scalar.decode(firstWord + i * scalar.words());
            boolean normalized = parameter.detail().equals("N") && scalar != Scalar.FLOAT && scalar != Scalar.DOUBLE;
            if (normalized) {
                value = "DataType.%s.normalize(%s)".formatted(scalar, value);
            } else if (!parameter.detail().equals("D") && scalar == Scalar.DOUBLE) {
                value = "(float) " + value;
            }
            out.append("        %s %s = %s;\n"
                    .formatted(
                            parameter.detail().equals("D")
                                    ? "double"
                                    : parameter.detail().equals("I") ? "int" : "float",
                            parameter.locals().get(i),
                            value));
        }
        return out.toString();
    }
}
