package org.texgl.shader.code;

import java.util.Arrays;
import java.util.function.Supplier;

/** An int of a routine that is being built, as {@link F32} is a float. */
public record I32(Builder builder, int id) {
    public I32 constant(int bits) {
        return new I32(builder, builder.bits(bits));
    }

    public I32 add(I32 other) {
        return new I32(builder, builder.apply(Op.INT_ADD, id, other.id));
    }

    public I32 add(int other) {
        return add(constant(other));
    }

    public I32 subtract(I32 other) {
        return new I32(builder, builder.apply(Op.INT_SUBTRACT, id, other.id));
    }

    public I32 subtract(int other) {
        return subtract(constant(other));
    }

    public I32 multiply(I32 other) {
        return new I32(builder, builder.apply(Op.INT_MULTIPLY, id, other.id));
    }

    public I32 multiply(int other) {
        return multiply(constant(other));
    }

    public I32 min(I32 other) {
        return new I32(builder, builder.apply(Op.INT_MIN, id, other.id));
    }

    public I32 min(int other) {
        return min(constant(other));
    }

    public I32 max(I32 other) {
        return new I32(builder, builder.apply(Op.INT_MAX, id, other.id));
    }

    public I32 max(int other) {
        return max(constant(other));
    }

    public I32 and(I32 other) {
        return new I32(builder, builder.apply(Op.AND, id, other.id));
    }

    public I32 and(int other) {
        return and(constant(other));
    }

    public I32 or(I32 other) {
        return new I32(builder, builder.apply(Op.OR, id, other.id));
    }

    public I32 or(int other) {
        return or(constant(other));
    }

    public I32 xor(I32 other) {
        return new I32(builder, builder.apply(Op.XOR, id, other.id));
    }

    public I32 xor(int other) {
        return xor(constant(other));
    }

    public I32 shiftRight(I32 other) {
        return new I32(builder, builder.apply(Op.SHIFT_RIGHT, id, other.id));
    }

    public I32 shiftRight(int other) {
        return shiftRight(constant(other));
    }

    public Mask isLess(I32 other) {
        return new Mask(builder, builder.apply(Op.INT_LESS, id, other.id));
    }

    public Mask isLess(int other) {
        return isLess(constant(other));
    }

    public Mask isEqual(I32 other) {
        return new Mask(builder, builder.apply(Op.INT_EQUAL, id, other.id));
    }

    public Mask isEqual(int other) {
        return isEqual(constant(other));
    }

    public I32 shiftLeft(int places) {
        return new I32(builder, builder.apply(Op.SHIFT_LEFT, id, builder.bits(places)));
    }

    public I32 shiftRightUnsigned(int places) {
        return new I32(builder, builder.apply(Op.UNSIGNED_SHIFT_RIGHT, id, builder.bits(places)));
    }

    /** Each half converts exactly, so only the sum rounds. */
    public F32 unsignedToFloat() {
        return shiftRightUnsigned(Short.SIZE)
                .toFloat()
                .multiply(1 << Short.SIZE)
                .add(and(0xFFFF).toFloat());
    }

    public F32 toFloat() {
        return new F32(builder, builder.apply(Op.TO_FLOAT, id));
    }

    /** The float that has these bits. */
    public F32 asFloat() {
        return new F32(builder, id);
    }

    /** Gives a value in general, or by a shortcut in a block where this is 0 in every lane. There the two must agree. */
    public I32 shortenIfZero(Supplier<I32> general, Supplier<I32> shortcut) {
        int joined = builder.join(id);
        // In this order, either test can be left out.
        builder.beginBranch(Op.UNLESS, id, id);
        builder.assign(joined, shortcut.get().id);
        builder.endIf();
        builder.beginIf(id, id);
        builder.assign(joined, general.get().id);
        builder.endIf();
        return new I32(builder, joined);
    }

    I32[] join(int count) {
        I32[] joins = new I32[count];
        Arrays.setAll(joins, _ -> new I32(builder, builder.join(id)));
        return joins;
    }

    static void assign(I32[] joins, I32[] values) {
        for (int i = 0; i < joins.length; i++) {
            joins[i].builder.assign(joins[i].id, values[i].id);
        }
    }
}
