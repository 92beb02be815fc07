package org.texgl.state.schema;

import java.util.ArrayList;
import java.util.List;
import org.texgl.simd.NotInlined;

/** The families of one context, and which of them have changes that the pipeline has not seen. */
public final class Families {
    final Version version;
    public final List<Family> all = new ArrayList<>();
    private long stale = -1;

    public Families(Version version) {
        this.version = version;
    }

    /** Returns the family's bit. */
    long register(Family family) {
        all.add(family);
        return 1L << (all.size() - 1);
    }

    public void markStale(long bits) {
        stale |= bits;
    }

    /** Returns whether there were any. */
    @NotInlined
    public boolean applyChanges() {
        long changed = stale & ((1L << all.size()) - 1);
        for (long rest = changed; rest != 0; rest &= rest - 1) {
            all.get(Long.numberOfTrailingZeros(rest)).apply();
            stale &= ~Long.lowestOneBit(rest);
        }
        return changed != 0;
    }
}
