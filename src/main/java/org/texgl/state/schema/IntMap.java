package org.texgl.state.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash table with int keys, so that looking up a name allocates nothing. */
public final class IntMap<T> {
    private static final int LEAST_SHRUNK = 1 << 10;

    /** The golden ratio's fraction, whose multiples lie far apart. */
    private static final int SCATTER = 0x9E3779B9;

    private int[] keys = new int[16];
    private @Nullable Object[] values = new Object[keys.length];
    private int size;

    public int size() {
        return size;
    }

    private int home(int key) {
        return (key * SCATTER) >>> Integer.numberOfLeadingZeros(keys.length - 1);
    }

    private int find(int key) {
        int slot = home(key);
        while (values[slot] != null && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    @SuppressWarnings("unchecked")
    public @Nullable T get(int key) {
        return (T) values[find(key)];
    }

    public void put(int key, T value) {
        if (2 * size >= keys.length) {
            resize(2 * keys.length);
        }
        int slot = find(key);
        size += values[slot] == null ? 1 : 0;
        keys[slot] = key;
        values[slot] = value;
    }

    public void shrinkIfSparse() {
        if (keys.length > LEAST_SHRUNK && size < keys.length / 16) {
            resize(keys.length / 4);
        }
    }

    private void resize(int slots) {
        int[] oldKeys = keys;
        @Nullable Object[] oldValues = values;
        int[] newKeys = new int[slots];
        values = new Object[newKeys.length];
        keys = newKeys;
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldValues[i] != null) {
                int slot = find(oldKeys[i]);
                keys[slot] = oldKeys[i];
                values[slot] = oldValues[i];
            }
        }
    }

    public void remove(int key) {
        int mask = keys.length - 1;
        int gap = find(key);
        if (values[gap] == null) {
            return;
        }
        size--;
        // Later entries of the same run move back, so that no search stops at the gap.
        for (int slot = (gap + 1) & mask; values[slot] != null; slot = (slot + 1) & mask) {
            if (((slot - home(keys[slot])) & mask) >= ((slot - gap) & mask)) {
                keys[gap] = keys[slot];
                values[gap] = values[slot];
                gap = slot;
            }
        }
        values[gap] = null;
    }

    /** They come from all over the table. Removed in its order, the rest would pile up at one end as it shrinks. */
    @SuppressWarnings("unchecked")
    public List<T> values() {
        List<T> all = new ArrayList<>(size);
        for (int i = 0; i < values.length; i++) {
            Object value = values[(i * SCATTER) & (values.length - 1)];
            if (value != null) {
                all.add((T) value);
            }
        }
        return all;
    }
}
