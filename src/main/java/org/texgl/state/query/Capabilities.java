package org.texgl.state.query;

import static org.texgl.state.schema.Enums.*;

import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.vertex.VertexArrays;

/** glEnable, glDisable and glIsEnabled. */
public final class Capabilities {

    private final boolean strict;
    private final VertexArrays arrays;
    private final StateQueries queries;

    public Capabilities(boolean strict, VertexArrays arrays, StateQueries queries) {
        this.strict = strict;
        this.arrays = arrays;
        this.queries = queries;
    }

    private StateQueries.Entry require(int name) {
        StateQueries.Entry entry = queries.find(name);
        if (entry == null || entry.property().kind != Property.Kind.CAPABILITY) {
            throw arrays.isArray(name)
                    ? GlError.invalidEnum("cap is {e}, which is client state; use glEnableClientState", name)
                    : GlError.invalidEnum("cap is {e}; accepted: the capabilities of {}", name, queries.version());
        }
        return entry;
    }

    public void set(int name, boolean on) {
        // EXT_vertex_array has no glEnableClientState.
        if (name >= GL_VERTEX_ARRAY && name <= GL_EDGE_FLAG_ARRAY && !strict) {
            arrays.enable(name, on);
            return;
        }
        StateQueries.Entry entry = require(name);
        entry.family().enable(entry.property(), on);
    }

    public boolean isEnabled(int name) {
        if (arrays.isArray(name)) {
            return arrays.isEnabled(name);
        }
        StateQueries.Entry entry = require(name);
        return entry.family().visible().is(entry.property());
    }

    public void set(int name, int index, boolean on) {
        StateQueries.Entry entry = queries.requireIndexed(name, index, true);
        entry.family().values.putAt(entry.property(), index, on ? 1 : 0);
        entry.family().changed();
    }

    public boolean isEnabled(int name, int index) {
        StateQueries.Entry entry = queries.requireIndexed(name, index, true);
        return entry.family().values.get(entry.property(), index) != 0;
    }
}
