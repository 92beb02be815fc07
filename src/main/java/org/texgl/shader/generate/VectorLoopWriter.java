package org.texgl.shader.generate;

import org.objectweb.asm.Opcodes;
import org.texgl.shader.code.Op;
import org.texgl.simd.Fixed;

/** Writes a loop of Vector API calls. */
final class VectorLoopWriter extends LoopWriter<VectorCalls.Value> {
    /** A constant step lets C2 check the rows' bounds once, but it would unroll a loop of no more nodes than this. */
    private static final int MOST_UNROLLED = 8;

    private final VectorCalls vectors;

    VectorLoopWriter(LoopBody body) {
        super("GeneratedKernels", body);
        vectors = new VectorCalls(code, firstFreeLocal());
    }

    /** Roughly what an operation costs C2 to inline, with its changes of type. */
    static int callsFor(Op op) {
        return switch (op) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, SQUARE_ROOT -> 1;
            case FLOOR -> 10;

            case TO_FLOAT, TO_INT -> 3;
            default -> 2;
        };
    }

    @Override
    VectorCalls.Value uniform(int local) {
        return VectorCalls.uniform(local);
    }

    @Override
    VectorCalls.Value load(int row) {
        return vectors.load(true, row, LANE);
    }

    @Override
    void store(VectorCalls.Value value, int row) {
        vectors.store(value, row, LANE);
    }

    @Override
    void pushStep() {
        code.visitFieldInsn(
                Opcodes.GETSTATIC, VectorCalls.LANES, body.size() > MOST_UNROLLED ? "COUNT" : "stride", "I");
    }

    @Override
    VectorCalls.Value apply(int node) {
        return switch (body.op(node)) {
            case SHIFT_LEFT -> shift("LSHL", node);
            case SHIFT_RIGHT -> shift("ASHR", node);
            case UNSIGNED_SHIFT_RIGHT -> shift("LSHR", node);
            default -> apply(body.op(node), operand(node, 0), operand(node, 1), operand(node, 2));
        };
    }

    private VectorCalls.Value shift(String operator, int node) {
        int places = body.operand(node, 1);
        return body.op(places) == Op.CONSTANT
                ? vectors.shift(operator, operand(node, 0), body.operand(places, 0))
                : vectors.ofInts(operator, operand(node, 0), operand(node, 1));
    }

    private VectorCalls.Value apply(Op op, VectorCalls.Value a, VectorCalls.Value b, VectorCalls.Value c) {
        VectorCalls v = vectors;
        return switch (op) {
            case ADD -> v.ofFloats("ADD", a, b);
            case SUBTRACT -> v.ofFloats("SUB", a, b);
            case MULTIPLY -> v.ofFloats("MUL", a, b);
            case DIVIDE -> v.ofFloats("DIV", a, b);
            case MIN -> v.select(v.compare(true, "LT", a, b), a, b);
            case MAX -> v.select(v.compare(true, "LT", b, a), a, b);
            case SQUARE_ROOT -> v.ofFloat("SQRT", a);
            case FLOOR -> floor(a);
            case LESS -> v.compare(true, "LT", a, b);
            case LESS_OR_EQUAL -> v.compare(true, "LE", a, b);
            case EQUAL -> v.compare(true, "EQ", a, b);
            case INT_ADD -> v.ofInts("ADD", a, b);
            case INT_SUBTRACT -> v.ofInts("SUB", a, b);
            case INT_MULTIPLY -> v.ofInts("MUL", a, b);
            case INT_MIN -> v.ofInts("MIN", a, b);
            case INT_MAX -> v.ofInts("MAX", a, b);
            case INT_LESS -> v.compare(false, "LT", a, b);
            case INT_EQUAL -> v.compare(false, "EQ", a, b);
            case AND ->
                a.isComparison() == b.isComparison()
                        ? v.ofInts("AND", a, b)
                        : v.select(a.isComparison() ? a : b, a.isComparison() ? b : a, v.bits(0));
            case OR -> v.ofInts("OR", a, b);
            case XOR -> v.ofInts("XOR", a, b);

            case TO_FLOAT -> v.convert(true, a);
            case TO_INT -> v.convert(false, a);
            case SELECT ->
                a.isComparison() ? v.select(a, b, c) : v.ofInts("XOR", c, v.ofInts("AND", a, v.ofInts("XOR", b, c)));
            default -> throw new IllegalArgumentException(op + " has no vector form");
        };
    }

    /** The Vector API has none. Adding and taking away a large number rounds; what is larger still is whole already. */
    private VectorCalls.Value floor(VectorCalls.Value x) {
        VectorCalls v = vectors;
        VectorCalls.Value whole = v.constant(Fixed.WHOLE);
        VectorCalls.Value size = v.ofFloat("ABS", x);
        VectorCalls.Value rounded = v.select(
                v.compare(true, "LT", size, whole), v.ofFloats("SUB", v.ofFloats("ADD", size, whole), whole), size);
        VectorCalls.Value nearest = v.ofInts("OR", rounded, v.ofInts("XOR", x, size));
        return v.select(v.compare(true, "LT", x, nearest), v.ofFloats("SUB", nearest, v.constant(1)), nearest);
    }
}
