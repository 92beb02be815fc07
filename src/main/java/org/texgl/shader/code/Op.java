package org.texgl.shader.code;

/** An operation on 32-bit values. A truth value is a mask: all bits set, or none. */
public enum Op {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    /** These two give the second operand if either is not a number. */
    MIN(2),
    MAX(2),
    SQUARE_ROOT(1),
    FLOOR(1),
    LESS(2),
    LESS_OR_EQUAL(2),
    EQUAL(2),
    INT_ADD(2),
    INT_SUBTRACT(2),
    INT_MULTIPLY(2),
    INT_DIVIDE(2),
    UNSIGNED_DIVIDE(2),
    INT_LESS(2),
    INT_EQUAL(2),
    AND(2),
    OR(2),
    XOR(2),
    SHIFT_LEFT(2),
    SHIFT_RIGHT(2),
    UNSIGNED_SHIFT_RIGHT(2),
    TO_FLOAT(1),
    TO_INT(1),
    /** The second operand where the first is true, and else the third. This is the last that {@link #apply} takes. */
    SELECT(3),

    /** The immediate is its bits, its place among the uniforms, or its number. */
    CONSTANT(0),
    UNIFORM(0),
    INPUT(0),
    /** The uniform at an index that is known to be in range. */
    GATHER(1),
    /** The value at the neighbouring pixel, less that at this one. */
    DIFFERENCE_X(1),
    DIFFERENCE_Y(1),
    /** Samples a texture. The four CHANNELs that follow it are its results. */
    LOOK_UP(0),
    CHANNEL(1),
    /** A value that a loop changes: it starts as its operand, and ASSIGN gives it the next. */
    VARIABLE(1),
    ASSIGN(2),
    /** Where the first operand is true, the others are a geometry shader's next vertex, or its strip ends. */
    EMIT(1),
    END_PRIMITIVE(1),

    /** What comes before its END_IF may be skipped if no lane's mask is true. */
    IF(1),
    END_IF(0),
    LOOP(0),
    /** Goes back to its LOOP while any lane's mask is true. */
    END_LOOP(1);

    public static final int TRUE = -1;

    public final int operands;

    Op(int operands) {
        this.operands = operands;
    }

    public boolean isArithmetic() {
        return compareTo(SELECT) <= 0;
    }

    /** Defines the arithmetic operations. */
    public int apply(int a, int b, int c) {
        float x = Float.intBitsToFloat(a);
        float y = Float.intBitsToFloat(b);
        return switch (this) {
            case ADD -> Float.floatToRawIntBits(x + y);
            case SUBTRACT -> Float.floatToRawIntBits(x - y);
            case MULTIPLY -> Float.floatToRawIntBits(x * y);
            case DIVIDE -> Float.floatToRawIntBits(x / y);
            case MIN -> x < y ? a : b;
            case MAX -> x > y ? a : b;
            case SQUARE_ROOT -> Float.floatToRawIntBits((float) Math.sqrt(x));
            case FLOOR -> Float.floatToRawIntBits((float) Math.floor(x));
            case LESS -> x < y ? TRUE : 0;
            case LESS_OR_EQUAL -> x <= y ? TRUE : 0;
            case EQUAL -> x == y ? TRUE : 0;
            case INT_ADD -> a + b;
            case INT_SUBTRACT -> a - b;
            case INT_MULTIPLY -> a * b;
            case INT_DIVIDE -> b == 0 ? 0 : a / b;
            case UNSIGNED_DIVIDE -> b == 0 ? TRUE : Integer.divideUnsigned(a, b);
            case INT_LESS -> a < b ? TRUE : 0;
            case INT_EQUAL -> a == b ? TRUE : 0;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case UNSIGNED_SHIFT_RIGHT -> a >>> b;
            case TO_FLOAT -> Float.floatToRawIntBits((float) a);
            case TO_INT -> (int) x;
            case SELECT -> (a & b) | (~a & c);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }
}
