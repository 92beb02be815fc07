package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.TooLargeException;

/** The value that each scalar of each variable has at this point of the program, and the merging of branches. */
final class Slots {
    private static final int MOST = 1 << 20;
    private static final long MOST_WORK = 1L << 25;

    private final Builder builder;
    private int[] values = new int[256];
    private int count;
    private long work;

    /** What the present branch has overwritten, of the slots that are older than it. */
    private Map<Integer, Integer> overwritten = new LinkedHashMap<>();

    private int firstOwn;

    /** The lanes that are in the present branch. */
    int active;

    Slots(Builder builder) {
        this.builder = builder;
        active = builder.truth(true);
    }

    /** Counts work that makes no instruction, which folding and inlining could otherwise repeat for ever. */
    void spend(int amount) {
        work += amount;
        if (work > MOST_WORK || count > MOST) {
            throw new TooLargeException("it is too large once its calls are inlined");
        }
    }

    /** Returns the first. */
    int add(int... initial) {
        if (count + initial.length > values.length) {
            values = Arrays.copyOf(values, 2 * (count + initial.length));
        }
        System.arraycopy(initial, 0, values, count, initial.length);
        count += initial.length;
        spend(initial.length);
        return count - initial.length;
    }

    int addZeros(int size) {
        int[] zeros = new int[size];
        Arrays.fill(zeros, builder.bits(0));
        return add(zeros);
    }

    Place place(int first, int size) {
        return new Place(builder, this, Place.Home.SLOTS, first, size);
    }

    int get(int slot) {
        return values[slot];
    }

    int[] get(int first, int size) {
        return Arrays.copyOfRange(values, first, first + size);
    }

    int[] get(int[] some) {
        int[] found = new int[some.length];
        for (int i = 0; i < some.length; i++) {
            found[i] = values[some[i]];
        }
        return found;
    }

    void set(int[] some, int[] newValues) {
        for (int i = 0; i < some.length; i++) {
            set(some[i], newValues[i]);
        }
    }

    void set(int slot, int value) {
        if (slot < firstOwn && values[slot] != value) {
            overwritten.putIfAbsent(slot, values[slot]);
        }
        values[slot] = value;
    }

    /** Lowers both sides, and leaves each slot with the value from the side that a lane takes. */
    void branch(int condition, Runnable ifTrue, Runnable ifFalse) {
        if (builder.isConstant(condition)) {
            (builder.is(condition, 0) ? ifFalse : ifTrue).run();
            return;
        }
        Map<Integer, Integer> first = side(condition, condition, ifTrue);
        Map<Integer, Integer> second = side(builder.not(condition), condition, ifFalse);
        Set<Integer> changed = new LinkedHashSet<>(first.keySet());
        changed.addAll(second.keySet());
        spend(16 * changed.size());
        for (int slot : changed) {
            set(
                    slot,
                    builder.apply(
                            Op.SELECT,
                            condition,
                            first.getOrDefault(slot, values[slot]),
                            second.getOrDefault(slot, values[slot])));
        }
    }

    /** Returns the values that it gives, and puts the old ones back. */
    private Map<Integer, Integer> side(int taken, int condition, Runnable body) {
        Map<Integer, Integer> outer = overwritten;
        Map<Integer, Integer> own = new LinkedHashMap<>();
        int outerFirst = firstOwn;
        int outerActive = active;
        overwritten = own;
        firstOwn = count;
        active = builder.apply(Op.AND, active, taken);
        builder.beginIf(active, condition);
        body.run();
        builder.endIf();
        for (Map.Entry<Integer, Integer> entry : own.entrySet()) {
            values[entry.getKey()] = entry.setValue(values[entry.getKey()]);
        }
        overwritten = outer;
        firstOwn = outerFirst;
        active = outerActive;
        return own;
    }
}
