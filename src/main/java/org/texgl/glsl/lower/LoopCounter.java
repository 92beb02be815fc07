package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texgl.shader.code.Builder;

/**
 * The lanes that are still in a loop have all taken as many steps. So unless its counter begins or steps by a value that differs among
 * them, they share it, and {@code weights[i]} is a uniform. Each lane's own copy is still there for whatever reads it after the loop.
 */
final class LoopCounter {
    private final Builder builder;
    private final Slots slots;
    private final int[] slot;

    /** These have one value each, or none if nothing is shared. */
    private int[] shared = {};

    private int[] next = {};

    /** Make it just before the loop begins. There may be no slot. */
    LoopCounter(Builder builder, Slots slots, int[] slot) {
        this.builder = builder;
        this.slots = slots;
        this.slot = slot;
        if (slot.length == 1 && builder.isUniform(slots.get(slot[0]))) {
            shared = new int[] {builder.counter(slots.get(slot[0]))};
        }
    }

    /** Call as a turn begins. It tries the step, which changes nothing else. */
    void share(Runnable step) {
        if (shared.length == 0) {
            return;
        }
        int[] own = slots.get(slot);
        slots.set(slot, shared);
        step.run();
        next = slots.get(slot);
        if (!builder.isUniform(next[0])) {
            shared = new int[0];
            next = shared;
        }
        slots.set(slot, shared.length == 0 ? own : shared);
    }

    /** These two add it to the lists that end a loop. */
    int[] after(int[] variables) {
        return IntStream.concat(Arrays.stream(variables), Arrays.stream(shared)).toArray();
    }

    int[] nextAfter(int[] values) {
        return IntStream.concat(Arrays.stream(values), Arrays.stream(next)).toArray();
    }
}
