package org.texgl.state.schema;

import java.util.ArrayList;
import java.util.List;

/** A family of context state. Its schema drives glGet, glEnable and the attribute stacks. */
public abstract class Family {
    private final Families families;
    public final Version version;
    public final boolean strict;
    public final Values values;
    /** This family's own values, and those of its lights, units or the like. */
    public final List<Values> stored = new ArrayList<>();

    private final long bit;

    public Family(Families families, Schema schema) {
        this.families = families;
        version = families.version;
        strict = version == Version.STRICT_1_1;
        values = store(schema);
        bit = families.register(this);
    }

    public final Values store(Schema schema) {
        Values more = new Values(schema);
        stored.add(more);
        return more;
    }

    public final Values[] store(Schema schema, int count) {
        Values[] all = new Values[count];
        for (int i = 0; i < count; i++) {
            all[i] = store(schema);
        }
        return all;
    }

    /** Asks for {@link #apply} before the next draw. */
    public final void changed() {
        families.markStale(bit);
    }

    public final void set(Parameters accepted, int pname, Params params) {
        if (values.set(strict, accepted.require(strict, pname), params)) {
            changed();
        }
    }

    public final void setConstant(Property property, String argument, int constant) {
        property.choices.require(strict, argument, constant);
        put(property, constant);
    }

    public final void put(Property property, double value) {
        values.put(property, value);
        changed();
    }

    /** The values that glGet and glEnable see, which for some families are the active unit's. */
    public Values visible() {
        return values;
    }

    public void enable(Property capability, boolean on) {
        for (int i = 0; i < capability.count; i++) {
            if (visible().replace(capability.offset + i, on ? 1 : 0)) {
                changed();
            }
        }
    }

    /** Brings up to date the values that are really kept elsewhere, before they are read or saved. */
    public void refresh() {}

    /** The same before one property is read. */
    public void refresh(Property wanted) {
        refresh();
    }

    /** Saves what is not in a {@link Values}. */
    public void pushed(int depth, long groups) {}

    public void popped(int depth, long groups) {}

    /** The context has been given its first framebuffer. */
    public void fitTo(int width, int height) {}

    /** Passes the state on to the pipeline. */
    public void apply() {}
}
