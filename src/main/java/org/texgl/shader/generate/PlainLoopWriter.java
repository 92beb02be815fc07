package org.texgl.shader.generate;

import org.objectweb.asm.Opcodes;
import org.texgl.shader.code.Op;

/** Writes a loop of plain arithmetic. The quick compiler makes usable code of it within a millisecond or two. */
final class PlainLoopWriter extends LoopWriter<PlainLoopWriter.Value> {
    /** A local, and whether it is a float or an int. */
    record Value(int local, boolean isFloat) {}

    private int locals;

    PlainLoopWriter(LoopBody body) {
        super("GeneratedPlainLoop", body);
        locals = firstFreeLocal();
    }

    @Override
    Value uniform(int local) {
        return new Value(local, true);
    }

    @Override
    Value load(int row) {
        code.visitVarInsn(Opcodes.ALOAD, row);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitInsn(Opcodes.FALOAD);
        return keep(true);
    }

    @Override
    void store(Value value, int row) {
        code.visitVarInsn(Opcodes.ALOAD, row);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        push(true, value);
        code.visitInsn(Opcodes.FASTORE);
    }

    @Override
    void pushStep() {
        code.visitInsn(Opcodes.ICONST_1);
    }

    @Override
    Value apply(int node) {
        return switch (body.op(node)) {
            case ADD -> instruction(node, true, Opcodes.FADD, true);
            case SUBTRACT -> instruction(node, true, Opcodes.FSUB, true);
            case MULTIPLY -> instruction(node, true, Opcodes.FMUL, true);
            case DIVIDE -> instruction(node, true, Opcodes.FDIV, true);
            case INT_ADD -> instruction(node, false, Opcodes.IADD, false);
            case INT_SUBTRACT -> instruction(node, false, Opcodes.ISUB, false);
            case INT_MULTIPLY -> instruction(node, false, Opcodes.IMUL, false);
            case AND -> instruction(node, false, Opcodes.IAND, false);
            case OR -> instruction(node, false, Opcodes.IOR, false);
            case XOR -> instruction(node, false, Opcodes.IXOR, false);
            case SHIFT_LEFT -> instruction(node, false, Opcodes.ISHL, false);
            case SHIFT_RIGHT -> instruction(node, false, Opcodes.ISHR, false);
            case UNSIGNED_SHIFT_RIGHT -> instruction(node, false, Opcodes.IUSHR, false);
            case TO_FLOAT -> instruction(node, false, Opcodes.I2F, true);
            case TO_INT -> instruction(node, true, Opcodes.F2I, false);
            case MIN -> call(node, "min", "(FF)F");
            case MAX -> call(node, "max", "(FF)F");
            case SQUARE_ROOT -> call(node, "squareRoot", "(F)F");
            case FLOOR -> call(node, "floor", "(F)F");
            case LESS -> call(node, "less", "(FF)I");
            case LESS_OR_EQUAL -> call(node, "lessOrEqual", "(FF)I");
            case EQUAL -> call(node, "equal", "(FF)I");
            case INT_MIN -> call(node, "min", "(II)I");
            case INT_MAX -> call(node, "max", "(II)I");
            case INT_LESS -> call(node, "less", "(II)I");
            case INT_EQUAL -> call(node, "equal", "(II)I");
            case SELECT -> call(node, "select", "(III)I");
            default -> throw new IllegalArgumentException(body.op(node) + " is in no loop");
        };
    }

    private Value instruction(int node, boolean takesFloats, int opcode, boolean givesFloat) {
        pushOperands(node, takesFloats);
        code.visitInsn(opcode);
        return keep(givesFloat);
    }

    private Value call(int node, String name, String descriptor) {
        pushOperands(node, descriptor.startsWith("(F"));
        code.visitMethodInsn(Opcodes.INVOKESTATIC, "org/texgl/shader/code/Operations", name, descriptor, false);
        return keep(descriptor.endsWith("F"));
    }

    private void pushOperands(int node, boolean asFloats) {
        for (int i = 0; i < body.op(node).operands; i++) {
            int operand = body.operand(node, i);
            if (body.op(operand) == Op.CONSTANT) {
                code.visitLdcInsn(body.operand(operand, 0));
            } else {
                push(asFloats, operand(node, i));
            }
        }
    }

    private void push(boolean asFloat, Value value) {
        code.visitVarInsn(value.isFloat ? Opcodes.FLOAD : Opcodes.ILOAD, value.local);
        if (asFloat != value.isFloat) {
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC,
                    "java/lang/Float",
                    asFloat ? "intBitsToFloat" : "floatToRawIntBits",
                    asFloat ? "(I)F" : "(F)I",
                    false);
        }
    }

    private Value keep(boolean isFloat) {
        code.visitVarInsn(isFloat ? Opcodes.FSTORE : Opcodes.ISTORE, locals);
        return new Value(locals++, isFloat);
    }
}
