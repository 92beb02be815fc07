package org.texgl.shader.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.texgl.simd.Fixed;

/** Lists instructions. It folds constants, and gives an earlier value in place of a repeat. A value is an instruction's number. */
public final class Builder {
    public static final int MOST_INSTRUCTIONS = 1 << 17;

    private static final int ONE = Float.floatToRawIntBits(1);
    private static final int ID_BITS = 18;

    /** Up to so many, selections in a generated loop cost less than a PICK, which ends it. */
    private static final int MOST_SELECTED = 4;

    final List<Instruction> instructions = new ArrayList<>();
    private final Map<Long, Integer> known = new HashMap<>();
    private final boolean isExact;
    private int region = -1;

    /** One that is not exact may take a product with 0 for 0, as GLSL allows. An exact one gives the bits that running would. */
    public Builder(boolean isExact) {
        this.isExact = isExact;
    }

    public int size() {
        return instructions.size();
    }

    int add(Op op, int immediate, boolean isUniform, int... operands) {
        if (size() == MOST_INSTRUCTIONS) {
            throw new TooLargeException(
                    "it has more than " + MOST_INSTRUCTIONS + " operations once its calls are inlined");
        }
        Instruction added =
                new Instruction(op, operands, immediate, isUniform, isUniform || op == Op.INPUT ? -1 : region);
        added.mayBeNewNan = switch (op) {
            case DIFFERENCE_X, DIFFERENCE_Y, VARIABLE, COUNTER, JOIN, LOAD -> true;
            case MIN, MAX, FLOOR, XOR, OR, AND, SELECT, PICK -> anyMayBeNewNan(operands);
            default -> op.makesNans();
        };
        for (int operand : isUniform ? operands : Step.NONE) {
            added.counter = Math.max(added.counter, op == Op.COUNTER ? size() : get(operand).counter);
        }
        instructions.add(added);
        return size() - 1;
    }

    private boolean anyMayBeNewNan(int[] values) {
        boolean may = false;
        for (int value : values) {
            may |= get(value).mayBeNewNan;
        }
        return may;
    }

    /** A float's bits as an int that is the same on every processor. Bits that only pass through a shader stay as they are. */
    public int portableBits(int value) {
        return get(value).mayBeNewNan ? new F32(this, value).portable().id() : value;
    }

    /** A value from a region that has ended may have been skipped. */
    private boolean isAvailable(int value) {
        return get(value).region < 0 || get(get(value).region).partner < 0;
    }

    @SuppressWarnings("EnumOrdinal")
    private int share(Op op, int immediate, boolean isUniform, int... operands) {
        long key = Integer.toUnsignedLong(immediate);
        for (int operand : operands) {
            key = key << ID_BITS | operand;
        }
        key = key << Byte.SIZE | op.ordinal();
        Integer earlier = known.get(key);
        if (earlier != null && isAvailable(earlier)) {
            return earlier;
        }
        int value = add(op, immediate, isUniform, operands);
        known.put(key, value);
        return value;
    }

    Instruction get(int value) {
        return instructions.get(value);
    }

    public int bits(int bits) {
        return share(Op.CONSTANT, bits, true);
    }

    public int number(double value) {
        return bits(Float.floatToRawIntBits((float) value));
    }

    public int truth(boolean value) {
        return bits(value ? Op.TRUE : 0);
    }

    public boolean isConstant(int value) {
        return get(value).op == Op.CONSTANT;
    }

    public boolean isUniform(int value) {
        return get(value).isUniform;
    }

    public int bitsOf(int constant) {
        return get(constant).immediate;
    }

    public boolean is(int value, int bits) {
        return isConstant(value) && bitsOf(value) == bits;
    }

    public int uniform(int offset) {
        return share(Op.UNIFORM, offset, true);
    }

    public int input(int number) {
        return share(Op.INPUT, number, false);
    }

    /** The uniform at {@code first + index}, where the index is below {@code reach}. */
    public int gather(int first, int reach, int index) {
        int value = add(Op.GATHER, first, get(index).isUniform, index);
        get(value).partner = reach;
        return value;
    }

    /** An index that is out of range takes the first choice. */
    public int pick(int index, int[] choices) {
        if (isConstant(index)) {
            return choices[bitsOf(index) >= 0 && bitsOf(index) < choices.length ? bitsOf(index) : 0];
        } else if (choices.length <= MOST_SELECTED) {
            int picked = choices[0];
            for (int i = 1; i < choices.length; i++) {
                picked = apply(Op.SELECT, apply(Op.INT_EQUAL, index, bits(i)), choices[i], picked);
            }
            return picked;
        }
        int[] operands = new int[1 + choices.length];
        boolean isUniform = true;
        for (int i = 0; i < operands.length; i++) {
            operands[i] = i == 0 ? index : choices[i - 1];
            isUniform &= get(operands[i]).isUniform;
        }
        return add(Op.PICK, 0, isUniform, operands);
    }

    public int array(int length) {
        return add(Op.ARRAY, length, false);
    }

    /** Here and in {@link #store}, the index is known to be in range. */
    public int load(int array, int index) {
        return add(Op.LOAD, 0, false, array, index);
    }

    public void store(int array, int index, int value, int mask) {
        write(Op.STORE, array, index, value, mask);
    }

    private void write(Op op, int... operands) {
        int writer = add(op, 0, false, operands);
        get(writer).partner = get(operands[0]).partner;
        get(operands[0]).partner = writer;
    }

    int join(int chooser) {
        return add(Op.JOIN, 0, false, chooser);
    }

    void assign(int target, int value) {
        write(Op.ASSIGN, target, value);
    }

    public int apply(Op op, int... operands) {
        boolean isUniform = true;
        boolean isConstant = true;
        for (int operand : operands) {
            isUniform &= get(operand).isUniform;
            isConstant &= isConstant(operand);
        }
        int a = operands[0];
        int b = operands[Math.min(1, operands.length - 1)];
        int c = operands[operands.length - 1];
        if (op.isDifference() && isUniform) {
            return isExact ? apply(Op.SUBTRACT, a, a) : bits(0);
        } else if (isConstant) {
            int result = op.apply(bitsOf(a), bitsOf(b), bitsOf(c));
            return bits(op.makesNans() && Float.isNaN(Float.intBitsToFloat(result)) ? Fixed.NAN_BITS : result);
        }
        int same = op == Op.SELECT ? chosen(a, b, c) : unchanged(op, a, b);
        if (same >= 0) {
            return same;
        }
        if (op == Op.INT_MULTIPLY && isConstant(b) && Integer.bitCount(bitsOf(b)) == 1) {
            return apply(Op.SHIFT_LEFT, a, bits(Integer.numberOfTrailingZeros(bitsOf(b))));
        } else if (op == Op.DIVIDE && isConstant(b) && hasExactReciprocal(Float.intBitsToFloat(bitsOf(b)))) {
            return apply(Op.MULTIPLY, a, number(1 / Float.intBitsToFloat(bitsOf(b))));
        }
        return share(op, 0, isUniform, operands);
    }

    private static boolean hasExactReciprocal(float number) {
        return (Float.floatToRawIntBits(number) & Fixed.MANTISSA) == 0
                && Math.abs(Math.getExponent(number)) < Float.MAX_EXPONENT;
    }

    private int chosen(int mask, int ifTrue, int ifFalse) {
        if (ifTrue == ifFalse || is(mask, Op.TRUE)) {
            return ifTrue;
        }
        return is(mask, 0) ? ifFalse : is(ifFalse, 0) ? apply(Op.AND, mask, ifTrue) : -1;
    }

    /** The operand that is the result, if one is. */
    private int unchanged(Op op, int a, int b) {
        return switch (op) {
            case ADD -> isExact ? -1 : unchanged(Op.INT_ADD, a, b);
            case INT_ADD, XOR -> is(a, 0) ? b : is(b, 0) ? a : -1;
            case SUBTRACT, INT_SUBTRACT, SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> is(b, 0) ? a : -1;
            // GLSL need not keep a NaN here, and filters are often written with weights of 0.
            case MULTIPLY -> is(a, ONE) || (!isExact && is(b, 0)) ? b : is(b, ONE) || (!isExact && is(a, 0)) ? a : -1;
            case DIVIDE -> is(b, ONE) ? a : -1;
            case INT_MULTIPLY -> is(a, 1) ? b : is(b, 1) ? a : -1;
            case AND -> is(a, Op.TRUE) || is(b, 0) || a == b ? b : is(b, Op.TRUE) || is(a, 0) ? a : -1;
            case OR -> is(a, 0) || is(b, Op.TRUE) || a == b ? b : is(b, 0) || is(a, Op.TRUE) ? a : -1;
            default -> -1;
        };
    }

    public int not(int mask) {
        return apply(Op.XOR, mask, truth(true));
    }

    /** Returns the four channels. */
    public int[] lookUp(LookUp how, int... operands) {
        int lookUp = add(Op.LOOK_UP, 0, false, operands);
        get(lookUp).lookUp = how;
        return results(lookUp, 4);
    }

    /** See {@link Op#FETCH}. */
    public int[] fetch(int what, int image, int index) {
        int fetch = share(Op.FETCH, what, false, image, index);
        int count = Fetch.words(what) * Fetch.rows(what);
        return fetch == size() - 1
                ? results(fetch, count)
                : IntStream.rangeClosed(fetch + 1, fetch + count).toArray();
    }

    private int[] results(int several, int count) {
        int[] results = new int[count];
        for (int i = 0; i < count; i++) {
            results[i] = add(Op.RESULT, i, false, several);
        }
        return results;
    }

    /** The first operand has the lanes that do it. */
    public void emit(Op op, int... operands) {
        add(op, 0, false, operands);
    }

    /** As {@link #finish}, for a routine whose outputs are the EMITs' operands at these positions. Call it once. */
    public Routine finishEmitting(int[] positions) {
        instructions.replaceAll(old -> old.op != Op.EMIT
                ? old
                : new Instruction(
                        Op.EMIT,
                        IntStream.concat(IntStream.of(0), Arrays.stream(positions))
                                .map(at -> old.operands[at])
                                .toArray(),
                        0,
                        false,
                        old.region));
        return finish(new int[0]);
    }

    /** {@code mask} has the lanes that take the branch; {@code condition} then selects its results. */
    public void beginIf(int mask, int condition) {
        beginBranch(Op.IF, mask, condition);
    }

    void beginBranch(Op op, int mask, int condition) {
        region = add(op, 0, false, mask);
        get(region).condition = condition;
    }

    public void endIf() {
        end(add(Op.END_IF, 0, false));
    }

    /** Takes the values that a loop will change, and returns what stands for them in it and after it. */
    public int[] variables(int... initial) {
        int[] variables = new int[initial.length];
        for (int i = 0; i < initial.length; i++) {
            variables[i] = add(Op.VARIABLE, 0, false, initial[i]);
        }
        return variables;
    }

    /** As one of the {@link #variables}, and after them, for a value that is uniform at first and in each turn. */
    public int counter(int initial) {
        return add(Op.COUNTER, 0, true, initial);
    }

    public void beginLoop() {
        region = add(Op.LOOP, 0, false);
    }

    /** Gives the variables their next values. The loop goes on while one of them, {@code running}, is true in any lane. The turns
     * of a loop that may be endless are counted. */
    public void endLoop(int[] variables, int[] next, int running, boolean isCounted) {
        int[] values = next.clone();
        for (int i = 0; i < values.length; i++) {
            // Assignments are made one by one, so none may read another's variable.
            if (next[i] != variables[i] && Arrays.binarySearch(variables, next[i]) >= 0) {
                values[i] = add(Op.VARIABLE, 0, false, next[i]);
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] != variables[i]) {
                assign(variables[i], values[i]);
            }
        }
        if (isCounted) {
            add(Op.COUNT_TURN, 0, false, running);
        }
        end(add(Op.END_LOOP, 0, false, running));
    }

    private void end(int marker) {
        get(region).partner = marker;
        region = get(region).region;
    }

    /** Drops what these values do not need. The builder can make several routines. */
    public Routine finish(int[] outputs) {
        return new RowAllocator(new Listing(instructions, outputs, false), Step.NONE).routine();
    }
}
