package org.texgl.state.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.geometry.Mesh;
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
        /** Marks an array draw while the list is being compiled, as even an empty one is an error inside glBegin. */
        static final int ARRAY_DRAW = -1;

        /** Draws the next of the meshes. */
        static final int MESH = -2;

        int[] words = new int[0];
        int length;
        final List<Pointer[]> data = new ArrayList<>();
        final List<Mesh> meshes = new ArrayList<>();
        private long dataBytes;

        void addMesh(Mesh mesh) {
            add(MESH, words, 0, null);
            meshes.add(mesh);
        }

        void add(int op, int[] arguments, int at, Pointer @Nullable [] copies) {
            int count = op < 0 ? 0 : Dispatcher.wordsOf(op);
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
