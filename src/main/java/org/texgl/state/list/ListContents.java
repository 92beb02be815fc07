package org.texgl.state.list;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.texgl.assembly.Mesh;
import org.texgl.client.Pointer;
import org.texgl.runtime.Region;

/** What a display list holds. It lives while the list has it, or a thread is running it. */
final class ListContents {
    private static final int COPY_BYTES = 160;

    /** Where the copies and the meshes are. */
    final Region region = new Region();

    CommandPages commands = new CommandPages();

    /** For each command that has pointers, copies of what they pointed to. */
    final List<Pointer[]> copies = new ArrayList<>();

    final List<Mesh> meshes = new ArrayList<>();
    private final AtomicInteger references = new AtomicInteger(1);

    void addCopies(Pointer[] pointers) {
        region.count((long) COPY_BYTES * pointers.length);
        copies.add(pointers);
    }

    /** False if it has been freed. */
    boolean tryRetain() {
        for (int count = references.get(); count > 0; count = references.get()) {
            if (references.compareAndSet(count, count + 1)) {
                return true;
            }
        }
        return false;
    }

    void release() {
        if (references.decrementAndGet() == 0) {
            commands.free();
            region.free();
        }
    }
}
