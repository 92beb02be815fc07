package org.texgl.shader.code;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a listing as text, a line to an instruction. Constants, uniforms and inputs stand where they are used. */
final class Printer {
    /** Smaller bits are taken for an int. */
    private static final int LEAST_FLOAT_BITS = 1 << 24;

    private final Listing listing;
    private final Map<Integer, String> names = new HashMap<>();

    private Printer(Listing listing) {
        this.listing = listing;
    }

    static String print(Listing listing) {
        return new Printer(listing).print();
    }

    private String print() {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (int at : listing.live.stream().toArray()) {
            Op op = listing.all.get(at).op;
            if (op != Op.CONSTANT && op != Op.UNIFORM && op != Op.INPUT) {
                depth -= op == Op.END_IF || op == Op.END_LOOP ? 1 : 0;
                text.repeat("  ", depth).append(line(at)).append('\n');
                depth += op.isBranch() || op == Op.LOOP ? 1 : 0;
            }
        }
        return text.append("return")
                .append(namesOf(listing.outputs))
                .append('\n')
                .toString();
    }

    private String line(int at) {
        Instruction instruction = listing.all.get(at);
        Op op = instruction.op;
        String detail = switch (op) {
            case GATHER, ARRAY, RESULT -> "[" + instruction.immediate + "]";
            case FETCH -> "[" + Fetch.words(instruction.immediate) + "x" + Fetch.rows(instruction.immediate) + "]";
            default -> "";
        };
        String name = op.kind == Op.Kind.EFFECT && op != Op.ARRAY ? "" : nameOf(at) + " = ";
        String note = instruction.isOnceADraw()
                ? " (once)"
                : instruction.isUniform ? " (shared)" : listing.wide.get(at) ? " (wide)" : "";
        return name + op + detail + namesOf(instruction.operands) + note;
    }

    private String namesOf(int[] values) {
        return Arrays.stream(values).mapToObj(value -> " " + nameOf(value)).collect(Collectors.joining());
    }

    private String nameOf(int value) {
        int immediate = listing.all.get(value).immediate;
        return switch (listing.all.get(value).op) {
            case CONSTANT ->
                Math.abs((long) immediate) < LEAST_FLOAT_BITS
                        ? Integer.toString(immediate)
                        : Float.toString(Float.intBitsToFloat(immediate));
            case UNIFORM -> "uniform" + immediate;
            case INPUT -> "input" + immediate;
            default -> names.computeIfAbsent(value, _ -> "v" + names.size());
        };
    }
}
