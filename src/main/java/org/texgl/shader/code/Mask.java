package org.texgl.shader.code;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;

/** A truth value of a routine that is being built, as {@link F32} is a float. */
public record Mask(Builder builder, int id) {
    public Mask and(Mask other) {
        return new Mask(builder, builder.apply(Op.AND, id, other.id));
    }

    public Mask or(Mask other) {
        return new Mask(builder, builder.apply(Op.OR, id, other.id));
    }

    public Mask not() {
        return new Mask(builder, builder.not(id));
    }

    /** -1 where it is true, and else 0. */
    public I32 bits() {
        return new I32(builder, id);
    }

    public I32 select(I32 ifTrue, I32 ifFalse) {
        return new I32(builder, builder.apply(Op.SELECT, id, ifTrue.id(), ifFalse.id()));
    }

    public F32 select(F32 ifTrue, F32 ifFalse) {
        return select(ifTrue.bits(), ifFalse.bits()).asFloat();
    }

    /** As {@link #select}, but a block in which no lane is true skips the work of the first values. */
    public I32[] selectLazily(Supplier<I32[]> ifTrue, I32... ifFalse) {
        // A value that is the same for all lanes must stay so, and a JOIN is not.
        if (builder.get(id).isUniform) {
            builder.beginIf(id, id);
            I32[] chosen = ifTrue.get();
            builder.endIf();
            return selectEach(chosen, ifFalse);
        }
        I32[] joins = bits().join(ifFalse.length);
        I32.assign(joins, ifFalse);
        builder.beginIf(id, id);
        I32.assign(joins, selectEach(ifTrue.get(), joins));
        builder.endIf();
        return joins;
    }

    /** The same for so many values, where a block may skip the work of either. */
    public I32[] selectLazily(int count, Supplier<I32[]> ifTrue, Supplier<I32[]> ifFalse) {
        if (builder.get(id).isUniform) {
            builder.beginIf(not().id, id);
            I32[] others = ifFalse.get();
            builder.endIf();
            return selectLazily(ifTrue, others);
        }
        I32[] joins = bits().join(count);
        builder.beginIf(not().id, id);
        I32.assign(joins, ifFalse.get());
        builder.endIf();
        builder.beginIf(id, id);
        I32.assign(joins, selectEach(ifTrue.get(), joins));
        builder.endIf();
        return joins;
    }

    /** Each lane of this mask gets the values of the choice whose own mask it has. A block skips the choices that no such lane takes. */
    public int[] chooseLazily(Map<Mask, Supplier<int[]>> choices, int[] otherwise) {
        int[] joins = new int[otherwise.length];
        for (int i = 0; i < joins.length; i++) {
            joins[i] = builder.join(builder.truth(true));
            builder.assign(joins[i], otherwise[i]);
        }
        choices.forEach((isChosen, values) -> {
            builder.beginIf(and(isChosen).id, isChosen.id);
            int[] chosen = values.get();
            for (int i = 0; i < joins.length; i++) {
                builder.assign(joins[i], builder.apply(Op.SELECT, isChosen.id, chosen[i], joins[i]));
            }
            builder.endIf();
        });
        return joins;
    }

    private I32[] selectEach(I32[] ifTrue, I32[] ifFalse) {
        I32[] chosen = new I32[ifTrue.length];
        Arrays.setAll(chosen, i -> select(ifTrue[i], ifFalse[i]));
        return chosen;
    }
}
