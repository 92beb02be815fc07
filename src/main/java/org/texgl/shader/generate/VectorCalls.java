package org.texgl.shader.generate;

import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.texgl.shader.code.Op;

/** Writes calls of the Vector API. Each result goes to a local of its own. */
final class VectorCalls {
    static final String LANES = "org/texgl/simd/Lanes";

    private static final String PACKAGE = "jdk/incubator/vector/";
    private static final String FLOATS = PACKAGE + "FloatVector";
    private static final String INTS = PACKAGE + "IntVector";
    private static final String OPERATORS = PACKAGE + "VectorOperators";
    private static final String VECTOR = "L" + PACKAGE + "Vector;";
    private static final String MASK = "L" + PACKAGE + "VectorMask;";
    private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
    private static final List<String> ASSOCIATIVE = List.of("ADD", "MUL", "MIN", "MAX", "AND", "OR", "XOR");

    private final MethodVisitor code;
    private int locals;

    /** The locals that hold some lanes in each form, or 0. Another form is made when it is first needed. */
    static final class Value {
        private int floats;
        private int ints;
        private int mask;
        /** The float that all lanes have, if they do. */
        private int scalar;

        private boolean comparesFloats;

        boolean isComparison() {
            return mask != 0;
        }
    }

    VectorCalls(MethodVisitor code, int firstLocal) {
        this.code = code;
        locals = firstLocal;
    }

    private static String typeOf(boolean isFloat) {
        return isFloat ? FLOATS : INTS;
    }

    private int keep() {
        code.visitVarInsn(Opcodes.ASTORE, locals);
        return locals++;
    }

    private Value result(boolean isFloat) {
        Value value = new Value();
        value.floats = isFloat ? keep() : 0;
        value.ints = isFloat ? 0 : keep();
        return value;
    }

    private void call(boolean isFloat, String name, String parameters, String result) {
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, typeOf(isFloat), name, "(" + parameters + ")" + result, false);
    }

    private void call(boolean isFloat, String name, String parameters) {
        call(isFloat, name, parameters, "L" + typeOf(isFloat) + ";");
    }

    private void pushSpecies(boolean isFloat) {
        code.visitFieldInsn(Opcodes.GETSTATIC, LANES, isFloat ? "FLOATS" : "INTS", SPECIES);
    }

    private void make(boolean isFloat, String name, String parameters) {
        code.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                typeOf(isFloat),
                name,
                "(" + SPECIES + parameters + ")L" + typeOf(isFloat) + ";",
                false);
    }

    private static String operatorType(String kind) {
        return "L" + OPERATORS + "$" + kind + ";";
    }

    private void pushOperator(String name, String kind) {
        code.visitFieldInsn(Opcodes.GETSTATIC, OPERATORS, name, operatorType(kind));
    }

    private void push(boolean isFloat, Value value) {
        if (value.scalar != 0 && (isFloat ? value.floats : value.ints) == 0) {
            broadcast(isFloat, value);
        } else if (value.floats == 0 && value.ints == 0) {
            spellOutMask(value);
        }
        if ((isFloat ? value.floats : value.ints) == 0) {
            code.visitVarInsn(Opcodes.ALOAD, isFloat ? value.ints : value.floats);
            call(!isFloat, isFloat ? "reinterpretAsFloats" : "reinterpretAsInts", "", "L" + typeOf(isFloat) + ";");
            value.floats = isFloat ? keep() : value.floats;
            value.ints = isFloat ? value.ints : keep();
        }
        code.visitVarInsn(Opcodes.ALOAD, isFloat ? value.floats : value.ints);
    }

    private void spellOutMask(Value value) {
        Value spelt = select(value, bits(Op.TRUE), bits(0));
        value.floats = spelt.floats;
        value.ints = spelt.ints;
    }

    Value bits(int bits) {
        pushSpecies(false);
        code.visitLdcInsn(bits);
        make(false, "broadcast", "I");
        return result(false);
    }

    Value constant(float number) {
        pushSpecies(true);
        code.visitLdcInsn(number);
        make(true, "broadcast", "F");
        return result(true);
    }

    static Value uniform(int local) {
        Value value = new Value();
        value.scalar = local;
        return value;
    }

    private void broadcast(boolean isFloat, Value value) {
        pushSpecies(isFloat);
        code.visitVarInsn(Opcodes.FLOAD, value.scalar);
        if (!isFloat) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Float", "floatToRawIntBits", "(F)I", false);
        }
        make(isFloat, "broadcast", isFloat ? "F" : "I");
        value.floats = isFloat ? keep() : value.floats;
        value.ints = isFloat ? value.ints : keep();
    }

    Value shift(String operator, Value x, int places) {
        push(false, x);
        pushOperator(operator, "Binary");
        code.visitLdcInsn(places);
        call(false, "lanewise", operatorType("Binary") + "I");
        return result(false);
    }

    Value load(boolean isFloat, int array, int index) {
        pushSpecies(isFloat);
        code.visitVarInsn(Opcodes.ALOAD, array);
        code.visitVarInsn(Opcodes.ILOAD, index);
        make(isFloat, "fromArray", isFloat ? "[FI" : "[II");
        return result(isFloat);
    }

    void store(Value value, int array, int index) {
        push(true, value);
        code.visitVarInsn(Opcodes.ALOAD, array);
        code.visitVarInsn(Opcodes.ILOAD, index);
        call(true, "intoArray", "[FI", "V");
    }

    Value ofFloat(String operator, Value x) {
        push(true, x);
        pushOperator(operator, "Unary");
        call(true, "lanewise", operatorType("Unary"));
        return result(true);
    }

    Value ofFloats(String operator, Value x, Value y) {
        return binary(true, operator, x, y);
    }

    Value ofInts(String operator, Value x, Value y) {
        return binary(false, operator, x, y);
    }

    private Value binary(boolean isFloat, String operator, Value x, Value y) {
        push(isFloat, x);
        pushOperator(operator, ASSOCIATIVE.contains(operator) ? "Associative" : "Binary");
        push(isFloat, y);
        call(isFloat, "lanewise", operatorType("Binary") + VECTOR);
        return result(isFloat);
    }

    Value compare(boolean isFloat, String operator, Value x, Value y) {
        push(isFloat, x);
        pushOperator(operator, "Comparison");
        push(isFloat, y);
        call(isFloat, "compare", operatorType("Comparison") + VECTOR, MASK);
        Value value = new Value();
        value.mask = keep();
        value.comparesFloats = isFloat;
        return value;
    }

    Value select(Value comparison, Value ifTrue, Value ifFalse) {
        boolean isFloat = comparison.comparesFloats;
        push(isFloat, ifFalse);
        push(isFloat, ifTrue);
        code.visitVarInsn(Opcodes.ALOAD, comparison.mask);
        call(isFloat, "blend", VECTOR + MASK);
        return result(isFloat);
    }

    Value convert(boolean toFloat, Value x) {
        push(!toFloat, x);
        pushOperator(toFloat ? "I2F" : "F2I", "Conversion");
        code.visitInsn(Opcodes.ICONST_0);
        call(!toFloat, "convert", operatorType("Conversion") + "I", VECTOR);
        code.visitTypeInsn(Opcodes.CHECKCAST, typeOf(toFloat));
        return result(toFloat);
    }
}
