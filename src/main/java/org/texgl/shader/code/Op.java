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
    INT_MIN(2),
    INT_MAX(2),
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
    /** What is left of an angle of any size after whole turns, where 2^32 is one turn. */
    TURNS(1),
    /** The second operand where the first is true, and else the third. */
    SELECT(3),

    /** The immediate is its bits, its place among the uniforms, or its number. */
    CONSTANT(Kind.VALUE),
    UNIFORM(Kind.VALUE),
    INPUT(Kind.VALUE),
    /** The uniform at an index that is known to be in range. */
    GATHER(Kind.VALUE),
    /** The first operand is an index among the others. One that is out of range takes the first of them. */
    PICK(Kind.VALUE),
    /** The value at the neighbouring pixel, less that at this one. */
    DIFFERENCE_X(Kind.VALUE),
    DIFFERENCE_Y(Kind.VALUE),
    /** A copy of its operand, which an ASSIGN can change for a loop's next turn. */
    VARIABLE(Kind.VALUE),
    /** The same for a value that all lanes share. It stays in the table, and so does what follows from it and uniforms. */
    COUNTER(Kind.VALUE),
    /** A value that only ASSIGNs give, in branches that its operand chooses between. */
    JOIN(Kind.VALUE),
    ASSIGN(Kind.EFFECT),

    /** As many zeros as its immediate says. LOAD takes it and an index; STORE also takes a value and a mask. */
    ARRAY(Kind.EFFECT),
    LOAD(Kind.VALUE),
    STORE(Kind.EFFECT),

    /** Samples a texture, as its {@link LookUp} says. */
    LOOK_UP(Kind.SEVERAL),
    /** Loads words of texels, with bounds checks: it takes an image's number and a texel's index, and its immediate is a {@link Fetch}. */
    FETCH(Kind.SEVERAL),
    /** One of the values of the instruction that it follows; the immediate says which. */
    RESULT(Kind.VALUE),

    /** Where the first operand is true, the others are a geometry shader's next vertex, or its strip ends. */
    EMIT(Kind.EFFECT),
    END_PRIMITIVE(Kind.EFFECT),

    /** What comes before its END_IF may be skipped if no lane's mask is true. */
    IF(Kind.EFFECT),
    /** The same if any lane's is. */
    UNLESS(Kind.EFFECT),
    END_IF(Kind.EFFECT),
    LOOP(Kind.EFFECT),
    /** Counts a turn for each lane whose mask is true, and clears the mask of one that has had too many. It comes just before an END_LOOP. */
    COUNT_TURN(Kind.EFFECT),
    /** Goes back to its LOOP while any lane's mask is true. */
    END_LOOP(Kind.EFFECT);

    public static final int TRUE = -1;

    /** What an operation gives. */
    enum Kind {
        ARITHMETIC,
        VALUE,
        SEVERAL,
        EFFECT
    }

    /** How many an arithmetic operation takes. */
    public final int operands;

    final Kind kind;

    Op(int operands) {
        this.operands = operands;
        kind = Kind.ARITHMETIC;
    }

    Op(Kind kind) {
        operands = 0;
        this.kind = kind;
    }

    public boolean isArithmetic() {
        return kind == Kind.ARITHMETIC;
    }

    public boolean hasVectorForm() {
        return isArithmetic() && this != TURNS;
    }

    boolean makesNans() {
        return this == ADD || this == SUBTRACT || this == MULTIPLY || this == DIVIDE || this == SQUARE_ROOT;
    }

    public boolean isBranch() {
        return this == IF || this == UNLESS;
    }

    public boolean isShift() {
        return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == UNSIGNED_SHIFT_RIGHT;
    }

    public boolean isDifference() {
        return this == DIFFERENCE_X || this == DIFFERENCE_Y;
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
            case MIN -> Float.floatToRawIntBits(Operations.min(x, y));
            case MAX -> Float.floatToRawIntBits(Operations.max(x, y));
            case SQUARE_ROOT -> Float.floatToRawIntBits(Operations.squareRoot(x));
            case FLOOR -> Float.floatToRawIntBits(Operations.floor(x));
            case LESS -> Operations.less(x, y);
            case LESS_OR_EQUAL -> Operations.lessOrEqual(x, y);
            case EQUAL -> Operations.equal(x, y);
            case INT_ADD -> a + b;
            case INT_SUBTRACT -> a - b;
            case INT_MULTIPLY -> a * b;
            case INT_MIN -> Operations.min(a, b);
            case INT_MAX -> Operations.max(a, b);
            case INT_LESS -> Operations.less(a, b);
            case INT_EQUAL -> Operations.equal(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> a >> b;
            case UNSIGNED_SHIFT_RIGHT -> a >>> b;
            case TO_FLOAT -> Float.floatToRawIntBits((float) a);
            case TO_INT -> (int) x;
            case TURNS -> Turns.of(a);
            case SELECT -> Operations.select(a, b, c);
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }
}
