package org.texgl.state.schema;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.texgl.color.Comparison;

/**
 * The constants that an argument accepts, in a fixed order. Those after OpenGL 1.1's come last.
 *
 * <p>Most calls do little but check their arguments, so this is a hash table with no collisions. It is a record because
 * the JIT trusts a record's fields not to change.
 *
 * @param smallNames the names of the values from 0 up, which {@link EnumNames} cannot know
 * @param slots each value in the high half, with its position plus one in the low half
 */
@SuppressWarnings("ArrayRecordComponent")
public record Choices(int[] values, int strictCount, List<String> smallNames, int multiplier, long[] slots) {
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int SLOT_BITS = 6;

    public static final Choices FACES = of(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
    /** In the order of {@link Comparison}. */
    public static final Choices COMPARISONS = range(GL_NEVER, 8);

    private static final Comparison[] COMPARISON_VALUES = Comparison.values();

    private static Choices hashed(int[] values, int strictCount, List<String> smallNames) {
        for (int multiplier = GOLDEN_RATIO; ; multiplier += GOLDEN_RATIO << 1) {
            long[] slots = new long[1 << SLOT_BITS];
            int placed = 0;
            for (; placed < values.length && slots[slot(values[placed], multiplier)] == 0; placed++) {
                slots[slot(values[placed], multiplier)] = (long) values[placed] << Integer.SIZE | (placed + 1);
            }
            if (placed == values.length) {
                return new Choices(values, strictCount, smallNames, multiplier, slots);
            }
        }
    }

    private static int slot(int value, int multiplier) {
        return (value * multiplier) >>> (Integer.SIZE - SLOT_BITS);
    }

    public static Choices of(int... values) {
        return hashed(values, values.length, List.of());
    }

    public static Choices range(int first, int count) {
        return of(sequence(first, count));
    }

    public static int[] sequence(int first, int count) {
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = first + i;
        }
        return values;
    }

    public static Comparison comparison(int function) {
        return COMPARISON_VALUES[function - GL_NEVER];
    }

    /** Adds values that both profiles accept, to choices that have only such. */
    public Choices and(int... more) {
        return of(later(more).values);
    }

    /** Adds values that the strict profile refuses. */
    public Choices later(int... more) {
        int[] all = Arrays.copyOf(values, values.length + more.length);
        System.arraycopy(more, 0, all, values.length, more.length);
        return hashed(all, strictCount, smallNames);
    }

    public Choices naming(String... namesFromZero) {
        return new Choices(values, strictCount, List.of(namesFromZero), multiplier, slots);
    }

    public int count(boolean strict) {
        return strict ? strictCount : values.length;
    }

    public int value(int index) {
        return values[index];
    }

    /** The value's position, or -1. */
    public int indexOf(int value) {
        long entry = slots[slot(value, multiplier)];
        return (int) (entry >> Integer.SIZE) == value ? (int) entry - 1 : -1;
    }

    public boolean accepts(boolean strict, int value) {
        int index = indexOf(value);
        return index >= 0 && index < count(strict);
    }

    /** The value's position; one that is not accepted is GL_INVALID_ENUM. */
    public int require(boolean strict, Object argument, int value) {
        int index = indexOf(value);
        if (index < 0 || (strict && index >= strictCount)) {
            throw refusal(GL_INVALID_ENUM, strict, argument, value);
        }
        return index;
    }

    public GlError refusal(int code, boolean strict, Object argument, int value) {
        String why = indexOf(value) < 0 ? "" : ", which OpenGL 1.1 and TEXGL_PROFILE=strict lack";
        return new GlError(code, "{} is {e}{}; accepted: {}", argument, value, why, new Object() {
            @Override
            public String toString() {
                return list(0, count(strict));
            }
        });
    }

    String name(int value) {
        return value >= 0 && value < smallNames.size() ? smallNames.get(value) : EnumNames.of(value);
    }

    public String list(int from, int to) {
        StringJoiner names = new StringJoiner(", ");
        for (int i = from; i < to; i++) {
            names.add(name(values[i]));
        }
        return names.toString();
    }
}
