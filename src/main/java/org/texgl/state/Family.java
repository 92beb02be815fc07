package org.texgl.state;

import java.util.ArrayList;
import java.util.List;

/** A family of context state. Its schema drives glGet, glEnable and the attribute stacks. */
abstract class Family {
    final Context context;
    final boolean strict;
    final Values values;
    /** This family's own values, and those of its lights, units or the like. */
    final List<Values> stored = new ArrayList<>();

    final long bit;

    Family(Context context, Schema schema) {
        this.context = context;
        strict = context.strict;
        values = store(schema);
        bit = context.register(this);
    }

    final Values store(Schema schema) {
        Values more = new Values(schema);
        stored.add(more);
        return more;
    }

    final Values[] store(Schema schema, int count) {
        Values[] all = new Values[count];
        for (int i = 0; i < count; i++) {
            all[i] = store(schema);
        }
        return all;
    }

    /** Asks for {@link #apply} before the next draw. */
    final void changed() {
        context.stale |= bit;
    }

    final void set(Parameters accepted, int pname, Params params) {
        if (values.set(strict, accepted.require(strict, pname), params)) {
            changed();
        }
    }

    final void setConstant(Property property, String argument, int constant) {
        property.choices.require(strict, argument, constant);
        put(property, constant);
    }

    final void put(Property property, double value) {
        values.put(property, value);
        changed();
    }

    /** The values that glGet and glEnable see, which for some families are the active unit's. */
    Values visible() {
        return values;
    }

    void enable(Property capability, boolean on) {
        if (visible().is(capability) != on) {
            visible().put(capability, on);
            changed();
        }
    }

    /** Brings up to date the values that are really kept elsewhere, before they are read or saved. */
    void refresh() {}

    /** Saves what is not in a {@link Values}. */
    void pushed(int depth, long groups) {}

    void popped(int depth, long groups) {}

    /** Passes the state on to the pipeline. */
    void apply() {}
}
