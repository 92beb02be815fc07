package org.texgl.glsl.lower;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;

/** Some scalars of a variable or of a value. Each index that is only known at run time moves them on by some strides. */
final class Place {
    /** Where scalars are kept. */
    enum Home {
        SLOTS,
        /** The same, but for a variable that would have to be in an ARRAY to be written at an index. */
        SLOTS_UNLESS_INDEXED,
        UNIFORMS,
        ARRAY
    }

    private final Builder b;
    private final Slots slots;
    private final Home home;

    /** The variable's first slot, its offset among the uniforms, or its ARRAY. */
    private final int first;

    private final int size;

    /** The scalars: so many from there on, or those of a swizzle. */
    private int from;

    private int count;
    private int @Nullable [] components;

    /** The value that says how many strides to move on, and the most that it can be. */
    private int strides;

    private int mostStrides;
    private int stride;

    /** The mask of the lanes whose indices are all in range. */
    private int isInside;

    Place(Builder builder, Slots slots, Home home, int first, int size) {
        b = builder;
        this.slots = slots;
        this.home = home;
        this.first = first;
        this.size = size;
        count = size;
        strides = builder.bits(0);
        isInside = builder.truth(true);
    }

    private int scalar(int number) {
        return from + (components == null ? number : components[number]);
    }

    Place pick(int[] picked) {
        int[] combined = new int[picked.length];
        for (int i = 0; i < picked.length; i++) {
            combined[i] = scalar(picked[i]) - from;
        }
        components = combined;
        count = picked.length;
        return this;
    }

    Place slice(int start, int length) {
        from = scalar(start);
        count = length;
        components = null;
        return this;
    }

    /** An index that is out of range reads the first element, and writes none. */
    Place index(int index, int elementSize) {
        int length = count / elementSize;
        int isInRange =
                b.apply(Op.AND, b.apply(Op.INT_LESS, b.bits(-1), index), b.apply(Op.INT_LESS, index, b.bits(length)));
        int element = b.apply(Op.AND, index, isInRange);
        isInside = b.apply(Op.AND, isInside, isInRange);
        if (b.isConstant(element)) {
            return slice(b.bitsOf(element) * elementSize, elementSize);
        } else if (components != null) {
            int last = Arrays.stream(components).max().orElseThrow();
            moveOn(b.pick(element, Arrays.stream(components).map(b::bits).toArray()), last, 1);
            components = null;
        } else {
            moveOn(element, length - 1, elementSize);
        }
        return slice(0, elementSize);
    }

    private void moveOn(int element, int last, int elementSize) {
        int common =
                BigInteger.valueOf(stride).gcd(BigInteger.valueOf(elementSize)).intValue();
        strides = b.apply(Op.INT_ADD, times(strides, stride / common), times(element, elementSize / common));
        mostStrides = (mostStrides * stride + last * elementSize) / common;
        stride = common;
    }

    private int times(int value, int factor) {
        return b.apply(Op.INT_MULTIPLY, value, b.bits(factor));
    }

    private int indexInArray(int scalar) {
        return b.apply(Op.INT_ADD, times(strides, stride), b.bits(scalar));
    }

    int[] read() {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = read(scalar(i));
        }
        return values;
    }

    private int read(int scalar) {
        if (home == Home.ARRAY) {
            return b.load(first, indexInArray(scalar));
        } else if (home == Home.UNIFORMS) {
            return mostStrides == 0
                    ? b.uniform(first + scalar)
                    : b.gather(
                            first + scalar, Math.min(mostStrides * stride + 1, size - scalar), times(strides, stride));
        }
        slots.spend(4 * mostStrides);
        int[] choices = new int[mostStrides + 1];
        for (int i = 0; i < choices.length; i++) {
            choices[i] = slots.get(first + scalar + i * stride);
        }
        return mostStrides == 0 ? choices[0] : b.pick(strides, choices);
    }

    void write(int[] values) {
        if (home == Home.SLOTS_UNLESS_INDEXED && mostStrides > 0) {
            throw new NeedsArrays();
        } else if (home == Home.ARRAY) {
            for (int i = 0; i < count; i++) {
                b.store(first, indexInArray(scalar(i)), values[i], b.apply(Op.AND, slots.active, isInside));
            }
            return;
        }
        slots.spend(16 * mostStrides * count);
        for (int choice = 0; choice <= mostStrides; choice++) {
            int isChosen = mostStrides == 0
                    ? isInside
                    : b.apply(Op.AND, isInside, b.apply(Op.INT_EQUAL, strides, b.bits(choice)));
            for (int i = 0; i < count; i++) {
                int slot = first + scalar(i) + choice * stride;
                slots.set(slot, b.apply(Op.SELECT, isChosen, values[i], slots.get(slot)));
            }
        }
    }
}
