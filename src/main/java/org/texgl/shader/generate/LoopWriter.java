package org.texgl.shader.generate;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.texgl.shader.code.Op;
import org.texgl.simd.Fixed;

/** Writes the class of a {@link RowLoop}. Each operation gives the bits that {@link Op#apply} does. */
final class LoopWriter {
    /** The JVM's options find it by this name. */
    private static final String NAME = "org/texgl/shader/generate/GeneratedKernels";

    /** A constant step lets C2 check the rows' bounds once, but it would unroll a loop of no more nodes than this. */
    private static final int MOST_UNROLLED = 8;

    /** The locals of {@link RowLoop#run}. */
    private static final int ROWS = 1;

    private static final int PLACES = 2;
    private static final int TABLE = 3;
    private static final int COUNT = 4;
    private static final int LANE = 5;

    private final LoopBody body;
    private final MethodVisitor code;
    private final VectorCalls vectors;
    private final VectorCalls.Value[] values;

    /** By node, the local that holds its row. */
    private final int[] arrays;

    private LoopWriter(LoopBody body, MethodVisitor code) {
        this.body = body;
        this.code = code;
        vectors = new VectorCalls(code, LANE + 1);
        values = new VectorCalls.Value[body.size()];
        arrays = new int[body.size()];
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

    static byte[] write(LoopBody body) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        // This version needs no stack map frames.
        type.visit(Opcodes.V1_5, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", new String[] {
            "org/texgl/shader/generate/RowLoop"
        });
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        end(constructor);
        MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[F[I[FI)V", null, null);
        new LoopWriter(body, run).writeLoop();
        end(run);
        return type.toByteArray();
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    private void writeLoop() {
        for (int node = 0, place = 0; node < body.size(); node++) {
            if (!body.op(node).isArithmetic() && body.op(node) != Op.CONSTANT) {
                readPlace(node, place++);
            }
        }
        Label turn = new Label();
        Label end = new Label();
        code.visitInsn(Opcodes.ICONST_0);
        code.visitVarInsn(Opcodes.ISTORE, LANE);
        code.visitLabel(turn);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitVarInsn(Opcodes.ILOAD, COUNT);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        for (int node = 0; node < body.size(); node++) {
            switch (body.op(node)) {
                case UNIFORM -> values[node] = VectorCalls.uniform(arrays[node]);
                case CONSTANT -> {}
                case INPUT -> values[node] = vectors.load(true, arrays[node], LANE);

                case ASSIGN -> vectors.store(operand(node, 0), arrays[node], LANE);
                case SHIFT_LEFT -> values[node] = shift("LSHL", node);
                case SHIFT_RIGHT -> values[node] = shift("ASHR", node);
                case UNSIGNED_SHIFT_RIGHT -> values[node] = shift("LSHR", node);
                default -> values[node] = apply(body.op(node), operand(node, 0), operand(node, 1), operand(node, 2));
            }
        }
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitFieldInsn(
                Opcodes.GETSTATIC, VectorCalls.LANES, body.size() > MOST_UNROLLED ? "COUNT" : "stride", "I");
        code.visitInsn(Opcodes.IADD);
        code.visitVarInsn(Opcodes.ISTORE, LANE);
        code.visitJumpInsn(Opcodes.GOTO, turn);
        code.visitLabel(end);
    }

    private VectorCalls.Value operand(int node, int index) {
        return values[body.operand(node, index)];
    }

    private VectorCalls.Value shift(String operator, int node) {
        int places = body.operand(node, 1);
        return body.op(places) == Op.CONSTANT
                ? vectors.shift(operator, operand(node, 0), body.operand(places, 0))
                : vectors.ofInts(operator, operand(node, 0), operand(node, 1));
    }

    private void readPlace(int node, int place) {
        boolean isUniform = body.op(node) == Op.UNIFORM;
        code.visitVarInsn(Opcodes.ALOAD, isUniform ? TABLE : ROWS);
        code.visitVarInsn(Opcodes.ALOAD, PLACES);
        code.visitLdcInsn(place);
        code.visitInsn(Opcodes.IALOAD);
        code.visitInsn(isUniform ? Opcodes.FALOAD : Opcodes.AALOAD);
        arrays[node] = vectors.newLocal();
        code.visitVarInsn(isUniform ? Opcodes.FSTORE : Opcodes.ASTORE, arrays[node]);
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
