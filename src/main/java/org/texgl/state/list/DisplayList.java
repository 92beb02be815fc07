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
public final class DisplayList extends GlObject {
    public volatile Commands commands = new Commands();

    public DisplayList(int name) {
        super(name);
        exists = true;
    }

    /** Commands in the shim's encoding, with a copy of what their pointers point to. */
    public static final class Commands {
        /** Marks an array draw while the list is being compiled, as even an empty one is an error inside glBegin. */
        public static final int ARRAY_DRAW = -1;

        /** Draws the next of the meshes. */
        public static final int MESH = -2;

        public int[] words = new int[0];
        public int length;
        public final List<Pointer[]> data = new ArrayList<>();
        public final List<Mesh> meshes = new ArrayList<>();
        private long dataBytes;

        public void addMesh(Mesh mesh) {
            add(MESH, words, 0, null);
            meshes.add(mesh);
        }

        public void add(int op, int[] arguments, int at, Pointer @Nullable [] copies) {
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
