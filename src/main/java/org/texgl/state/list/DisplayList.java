package org.texgl.state.list;

import org.jspecify.annotations.Nullable;
import org.texgl.state.object.GlObject;

/** A display list. Its contents are replaced whole, so another thread can be running the old ones. */
final class DisplayList extends GlObject {
    private volatile @Nullable ListContents contents;

    DisplayList(int name) {
        super(name);
        exists = true;
    }

    /** Null if it is empty. The caller must release them. */
    @Nullable
    ListContents hold() {
        ListContents held = contents;
        while (held != null && !held.tryRetain()) {
            held = contents;
        }
        return held;
    }

    synchronized void replace(@Nullable ListContents next) {
        ListContents old = contents;
        contents = next;
        if (old != null) {
            old.release();
        }
    }

    @Override
    public void free() {
        replace(null);
    }
}
