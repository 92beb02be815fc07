package org.texgl.abi;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Small numbers that stand for Java objects in C. 0 stands for none. */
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

    Object get(long handle) {
        return Objects.requireNonNull(objects[(int) handle], "the object was destroyed");
    }

    synchronized void remove(long handle) {
        objects[(int) handle] = null;
    }
}
