package org.texgl.state.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Pointer;
import org.texgl.runtime.Memory;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.object.GlObject;

/** A display list. Its commands are replaced whole, so another thread can be running the old ones. */
final class DisplayList extends GlObject {
    volatile Commands commands = new Commands();

    DisplayList(int name) {
        super(name);
        exists = true;
    }

    /** Commands in the shim's encoding, with a copy of what their pointers point to. */
    static final class Commands {
        /** Begins an array draw, and is followed by where that ends. Between glBegin and glEnd, it is skipped whole. */
        static final int ARRAY_DRAW = -1;

        int[] words = new int[0];
        int length;
        final List<Pointer[]> data = new ArrayList<>();
        private long dataBytes;

        void add(int op, int[] arguments, int at, Pointer @Nullable [] copies) {
            int count = op == ARRAY_DRAW ? 1 : Dispatcher.wordsOf(op);
            long bytes = dataBytes;
            for (int i = 0; copies != null && i < copies.length; i++) {
                bytes += copies[i].size();
            }
            Memory.checkFits(bytes + 4L * (length + count + 1));
            if (length + count >= words.length) {
                words = Arrays.copyOf(words, (int) Math.min(Integer.MAX_VALUE, 2L * (length + count + 1)));
            }
            if (copies != null) {
                data.add(copies);
            }
            dataBytes = bytes;
            words[length] = op;
            System.arraycopy(arguments, at, words, length + 1, count);
            length += count + 1;
        }
    }
}
