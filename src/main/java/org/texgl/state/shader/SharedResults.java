package org.texgl.state.shader;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/**
 * Lets a compilation or a link be reused while any object has its result. Some programs, such as pyrender, build the same shaders
 * for every frame.
 */
final class SharedResults<K, V> {
    /** Whoever holds this keeps the result on offer. */
    static final class Entry<K, V> {
        final V result;
        private final K key;

        private Entry(K key, V result) {
            this.key = key;
            this.result = result;
        }
    }

    private final Map<K, WeakReference<Entry<K, V>>> entries = new WeakHashMap<>();

    Entry<K, V> get(K key, Function<K, V> work) {
        WeakReference<Entry<K, V>> known = entries.get(key);
        Entry<K, V> entry = known == null ? null : known.get();
        if (entry == null) {
            entry = new Entry<>(key, work.apply(key));
            entries.remove(key);
            entries.put(key, new WeakReference<>(entry));
        }
        return entry;
    }

    void forget(Entry<K, V> entry) {
        entries.remove(entry.key);
    }
}
