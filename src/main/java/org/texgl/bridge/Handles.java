package org.texgl.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Small numbers that stand for Java objects in C. 0 stands for none. C keeps a number of its own in the high half. */
final class Handles {
    private volatile @Nullable Object[] objects = new Object[8];

    synchronized long add(Object object) {
        @Nullable Object[] table = objects;
        int handle = 1;
        while (handle < table.length && table[handle] != null) {
            handle++;
        }
        if (handle == table.length) {
            table = Arrays.copyOf(table, 2 * handle);
        }
        table[handle] = object;
        objects = table;
        return handle;
    }

    synchronized List<Object> all() {
        List<Object> all = new ArrayList<>();
        for (Object object : objects) {
            if (object != null) {
                all.add(object);
            }
        }
        return all;
    }

    Object get(long handle) {
        return Objects.requireNonNull(objects[(int) handle], "the object was destroyed");
    }

    synchronized void remove(long handle) {
        objects[(int) handle] = null;
    }
}
