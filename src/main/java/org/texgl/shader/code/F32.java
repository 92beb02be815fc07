package org.texgl.shader.code;

import org.texgl.simd.Fixed;

/** A float of a routine that is being built. Each method adds what it says to the builder. */
public record F32(Builder builder, int id) {
    public F32 constant(double number) {
        return new F32(builder, builder.number(number));
    }

    public F32 add(F32 other) {
        return new F32(builder, builder.apply(Op.ADD, id, other.id));
    }

    public F32 add(double other) {
        return add(constant(other));
    }

    public F32 subtract(F32 other) {
        return new F32(builder, builder.apply(Op.SUBTRACT, id, other.id));
    }

    public F32 subtract(double other) {
        return subtract(constant(other));
    }

    public F32 multiply(F32 other) {
        return new F32(builder, builder.apply(Op.MULTIPLY, id, other.id));
    }

    public F32 multiply(double other) {
        return multiply(constant(other));
    }

    public F32 divide(F32 other) {
        return new F32(builder, builder.apply(Op.DIVIDE, id, other.id));
    }

    /** This and {@link #max} give the other if either is not a number. */
    public F32 min(F32 other) {
        return new F32(builder, builder.apply(Op.MIN, id, other.id));
    }

    public F32 min(double other) {
        return min(constant(other));
    }

    public F32 max(F32 other) {
        return new F32(builder, builder.apply(Op.MAX, id, other.id));
    }

    public F32 max(double other) {
        return max(constant(other));
    }

    public Mask isLess(F32 other) {
        return new Mask(builder, builder.apply(Op.LESS, id, other.id));
    }

    public Mask isLess(double other) {
        return isLess(constant(other));
    }

    public Mask isAtMost(F32 other) {
        return new Mask(builder, builder.apply(Op.LESS_OR_EQUAL, id, other.id));
    }

    public Mask isEqual(F32 other) {
        return new Mask(builder, builder.apply(Op.EQUAL, id, other.id));
    }

    public Mask isEqual(double other) {
        return isEqual(constant(other));
    }

    /** This where the weight is 0, and the other where it is 1. */
    public F32 mix(F32 other, F32 weight) {
        return multiply(weight.subtractFrom(1)).add(other.multiply(weight));
    }

    public F32 subtractFrom(double number) {
        return constant(number).subtract(this);
    }

    public F32 reciprocal() {
        return constant(1).divide(this);
    }

    public F32 square() {
        return multiply(this);
    }

    public F32 squareRoot() {
        return new F32(builder, builder.apply(Op.SQUARE_ROOT, id));
    }

    public F32 floor() {
        return new F32(builder, builder.apply(Op.FLOOR, id));
    }

    /** To the nearest whole number, as {@link Fixed#round} does. */
    public F32 round() {
        return add(Fixed.ROUNDER).subtract(Fixed.ROUNDER);
    }

    public I32 roundToInt() {
        return add(Fixed.ROUNDER).bits().subtract(Fixed.ROUNDER_BITS);
    }

    /** Towards 0. */
    public I32 toInt() {
        return new I32(builder, builder.apply(Op.TO_INT, id));
    }

    public F32 abs() {
        return bits().and(Integer.MAX_VALUE).asFloat();
    }

    public I32 signBit() {
        return bits().and(Integer.MIN_VALUE);
    }

    /** Negated where the other's sign bit is set; it must have no other bit. */
    public F32 flip(I32 signBit) {
        return bits().xor(signBit).asFloat();
    }

    public F32 negate() {
        return bits().xor(Integer.MIN_VALUE).asFloat();
    }

    /** The NaN that x86 makes becomes the one that ARM makes. */
    public F32 portable() {
        return bits().isEqual(Fixed.NAN_BITS | Integer.MIN_VALUE)
                .select(bits().constant(Fixed.NAN_BITS), bits())
                .asFloat();
    }

    public I32 bits() {
        return new I32(builder, id);
    }

    /** The polynomial in this that has these coefficients, from the constant one up. */
    public F32 polynomial(double... coefficients) {
        F32 sum = constant(coefficients[coefficients.length - 1]);
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = sum.multiply(this).add(coefficients[i]);
        }
        return sum;
    }
}
