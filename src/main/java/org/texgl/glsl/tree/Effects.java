package org.texgl.glsl.tree;

import java.util.LinkedHashSet;
import java.util.Set;

/** What the text of a function or a loop does, without what the functions that it calls do. */
public final class Effects {
    public final Set<Variable> assigned = new LinkedHashSet<>();
    public final Set<Subroutine> called = new LinkedHashSet<>();
    public boolean returns;
    public boolean discards;

    /** Whether a break leaves this very loop. */
    public boolean breaks;

    public void include(Effects inner) {
        assigned.addAll(inner.assigned);
        called.addAll(inner.called);
        returns |= inner.returns;
        discards |= inner.discards;
    }
}
