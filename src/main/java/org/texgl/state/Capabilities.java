package org.texgl.state;

import static org.texgl.state.Enums.*;

/** glEnable, glDisable and glIsEnabled. */
final class Capabilities {
    private final Context context;

    Capabilities(Context context) {
        this.context = context;
    }

    private Queries.Entry require(int name) {
        Queries.Entry entry = context.queries.find(name);
        if (entry == null || entry.property().kind != Property.Kind.CAPABILITY) {
            throw context.arrays.isArray(name)
                    ? GlError.invalidEnum("cap is {e}, which is client state; use glEnableClientState", name)
                    : GlError.invalidEnum(
                            "cap is {e}; accepted: the capabilities of {}", name, context.queries.version());
        }
        return entry;
    }

    void set(int name, boolean on) {
        // EXT_vertex_array has no glEnableClientState.
        if (name >= GL_VERTEX_ARRAY && name <= GL_EDGE_FLAG_ARRAY && !context.strict) {
            context.arrays.enable(name, on);
            return;
        }
        Queries.Entry entry = require(name);
        entry.family().enable(entry.property(), on);
    }

    boolean isEnabled(int name) {
        if (context.arrays.isArray(name)) {
            return context.arrays.isEnabled(name);
        }
        Queries.Entry entry = require(name);
        return entry.family().visible().is(entry.property());
    }
}
