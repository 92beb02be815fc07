package org.texgl.texture;

import java.util.ArrayList;
import java.util.List;
import org.texgl.runtime.Memory;

/**
 * Copies of a set's images whose aprons suit other edges, for a texture that is sampled with several wrap modes at once or by turns.
 * Each takes only what has changed in the original.
 */
final class Twins {
    /** More are made only while all of these are in use at once. */
    private static final int USUAL_MOST = 3;

    /** A program that only sets its wrap modes late, or now and then, is not worth a copy's memory. */
    private static final int SWITCHES_WITHOUT = 8;

    private final ImageSet original;

    /** The least recently used first. */
    private final List<Twin> all = new ArrayList<>();

    private int switches;

    private static final class Twin {
        final ImageSet images;
        int changesSeen;

        Twin(ImageSet images, int changesSeen) {
            this.images = images;
            this.changesSeen = changesSeen;
        }
    }

    Twins(ImageSet original) {
        this.original = original;
    }

    /** For edges that the original's aprons do not serve: the images whose aprons are to. See {@link ImageSet#withAprons}. */
    ImageSet choose(Edges wanted, Runnable flush) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).images.aprons.edges.serve(wanted)) {
                return use(i, flush);
            }
        }
        boolean keepsSwitching = !original.aprons.edges.wrapAlike(wanted) && ++switches > SWITCHES_WITHOUT;
        flush.run();
        if (!original.isPinned() && (!keepsSwitching || !Memory.hasRoomFor(2 * original.bytes()))) {
            return original;
        }
        for (int i = 0; all.size() >= USUAL_MOST && i < all.size(); i++) {
            if (!all.get(i).images.isPinned()) {
                return use(i, flush);
            }
        }
        int changes = original.changes();
        all.add(new Twin(original.copy(), changes));
        return all.getLast().images;
    }

    private ImageSet use(int index, Runnable flush) {
        Twin twin = all.remove(index);
        all.add(twin);
        if (twin.changesSeen != original.changes()) {
            if (original.isDrawnIn() || twin.images.isPinned()) {
                flush.run();
            }
            twin.changesSeen = original.changes();
            twin.images.catchUpWith(original);
        }
        return twin.images;
    }

    /** Draws that are queued keep theirs. */
    void drop() {
        while (!all.isEmpty()) {
            all.removeLast().images.release();
        }
    }
}
