package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texgl.shader.code.Builder;

/**
 * The lanes that are still in a loop have all taken as many steps. So unless its counter begins or steps by a value that differs among
 * them, they share it, and {@code weights[i]} is a uniform. Each lane's own copy is still there for whatever reads it after the loop.
 */
final class LoopCounter {
    private static final int UNSHARED = -1;

    private final Builder builder;
    private final Slots slots;
    private final int slot;

    /** Its value in this turn, and in the next. */
    private int shared;

    private int next;

    /** Make it just before the loop begins. Only a counter that has one slot is shared. */
    LoopCounter(Builder builder, Slots slots, int[] counterSlots) {
        this.builder = builder;
        this.slots = slots;
        slot = counterSlots.length == 1 ? counterSlots[0] : UNSHARED;
        shared = slot != UNSHARED && builder.isUniform(slots.get(slot)) ? builder.counter(slots.get(slot)) : UNSHARED;
    }

    /** Call as a turn begins. It tries the step, which changes nothing else. */
    void share(Runnable step) {
        if (shared != UNSHARED) {
            int own = slots.get(slot);
            slots.set(slot, shared);
            step.run();
            next = slots.get(slot);
            shared = builder.isUniform(next) ? shared : UNSHARED;
            slots.set(slot, shared != UNSHARED ? shared : own);
        }
    }

    /** These two add it to the lists that end a loop. */
    int[] after(int[] variables) {
        return append(variables, shared);
    }

    int[] nextAfter(int[] values) {
        return append(values, next);
    }

    private int[] append(int[] list, int value) {
        return shared == UNSHARED
                ? list
                : IntStream.concat(Arrays.stream(list), IntStream.of(value)).toArray();
    }
}
