package org.texgl.glsl.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;

/** Some scalars of a variable or of a value. An index that is not constant makes several choices of them, each with its mask. */
final class Place {
    @SuppressWarnings("ArrayRecordComponent")
    private record Choice(int mask, int[] scalars) {}

    private final Builder b;
    private final Slots slots;

    /** Where the scalars are counted from: in the slots, or among the uniforms. */
    private final int first;

    private final int size;
    private final boolean isUniform;
    private List<Choice> choices;

    /** A further offset into a uniform that is known only at run time, or -1. */
    private int offset = -1;

    /** How large that can be. */
    private int farthest;

    Place(Builder builder, Slots slots, int first, int size, boolean isUniform) {
        b = builder;
        this.slots = slots;
        this.first = first;
        this.size = size;
        this.isUniform = isUniform;
        slots.spend(size / 4);
        choices = List.of(new Choice(builder.truth(true), range(0, size)));
    }

    private static int[] range(int from, int count) {
        int[] range = new int[count];
        for (int i = 0; i < count; i++) {
            range[i] = from + i;
        }
        return range;
    }

    Place pick(int[] components) {
        List<Choice> picked = new ArrayList<>();
        slots.spend(choices.size() * components.length);
        for (Choice choice : choices) {
            int[] scalars = new int[components.length];
            for (int i = 0; i < scalars.length; i++) {
                scalars[i] = choice.scalars[components[i]];
            }
            picked.add(new Choice(choice.mask, scalars));
        }
        choices = picked;
        return this;
    }

    Place slice(int from, int count) {
        return pick(range(from, count));
    }

    /** An index that is out of range reads one of the elements, and writes none. */
    Place index(int index, int stride) {
        int[] scalars = choices.getFirst().scalars;
        int length = scalars.length / stride;
        if (b.isConstant(index) && b.bitsOf(index) >= 0 && b.bitsOf(index) < length) {
            return slice(b.bitsOf(index) * stride, stride);
        }
        if (isUniform && Arrays.equals(scalars, range(scalars[0], scalars.length))) {
            int isInside = b.apply(
                    Op.AND, b.apply(Op.INT_LESS, b.bits(-1), index), b.apply(Op.INT_LESS, index, b.bits(length)));
            int step = b.apply(Op.INT_MULTIPLY, b.apply(Op.AND, index, isInside), b.bits(stride));
            offset = offset < 0 ? step : b.apply(Op.INT_ADD, offset, step);
            farthest += (length - 1) * stride;
            return slice(0, stride);
        }
        List<Choice> chosen = new ArrayList<>();
        slots.spend(choices.size() * scalars.length * 16);
        for (Choice choice : choices) {
            for (int i = 0; i < length; i++) {
                chosen.add(new Choice(
                        b.apply(Op.AND, choice.mask, b.apply(Op.INT_EQUAL, index, b.bits(i))),
                        Arrays.copyOfRange(choice.scalars, i * stride, (i + 1) * stride)));
            }
        }
        choices = chosen;
        return this;
    }

    private int read(int scalar) {
        if (!isUniform) {
            return slots.get(first + scalar);
        }
        return offset < 0
                ? b.uniform(first + scalar)
                : b.gather(first + scalar, Math.min(farthest + 1, size - scalar), offset);
    }

    int[] read() {
        int[] values = new int[choices.getFirst().scalars.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(choices.getFirst().scalars[i]);
            for (Choice choice : choices.subList(1, choices.size())) {
                values[i] = b.apply(Op.SELECT, choice.mask, read(choice.scalars[i]), values[i]);
            }
        }
        return values;
    }

    void write(int[] values) {
        for (Choice choice : choices) {
            for (int i = 0; i < values.length; i++) {
                slots.set(
                        first + choice.scalars[i], b.apply(Op.SELECT, choice.mask, values[i], read(choice.scalars[i])));
            }
        }
    }
}
