package org.texgl.texture;

import org.texgl.runtime.ChangeStamps;

/** Which parts of an image have changed, and when. A part is a square of one slice. */
public final class ImageChanges {
    /** That of the tiles that are drawn. */
    private static final int SIDE = 64;

    private final Extent extent;
    private final int columns;
    private final int rows;
    private final ChangeStamps stamps;

    /** Takes each part that has changed. */
    public interface Follower {
        void catchUp(Box part);
    }

    ImageChanges(Extent extent) {
        this.extent = extent;
        columns = Math.ceilDiv(extent.width(), SIDE);
        rows = Math.ceilDiv(extent.height(), SIDE);
        stamps = new ChangeStamps(columns * rows * extent.depth());
    }

    /** Any of it that is in the image's border counts for the part beside it. */
    void note(Box box) {
        for (int z = Math.min(Math.max(box.z, 0), extent.depth() - 1);
                z >= 0 && z < Math.clamp(box.z + box.depth, 1, Math.max(1, extent.depth()));
                z++) {
            note(box.x, box.y, z, box.width, box.height);
        }
    }

    public void note(int x, int y, int z, int width, int height) {
        for (int row = partOf(y, rows); columns * rows > 0 && row <= partOf(y + height - 1, rows); row++) {
            int first = (z * rows + row) * columns;
            stamps.noteChange(first + partOf(x, columns), first + partOf(x + width - 1, columns) + 1);
        }
    }

    private static int partOf(int texel, int parts) {
        return Math.max(0, Math.min(texel / SIDE, parts - 1));
    }

    /** Returns what to pass as {@code since} the next time; see {@link ChangeStamps#startOver}. */
    public long follow(long since, boolean isAtRest, Box scratch, Follower follower) {
        long next = stamps.startOver(isAtRest);
        for (int cell = stamps.nextChange(0, since);
                cell != ChangeStamps.NONE;
                cell = stamps.nextChange(cell + 1, since)) {
            int x = cell % columns * SIDE;
            int y = cell / columns % rows * SIDE;
            follower.catchUp(scratch.set(
                    x,
                    y,
                    cell / columns / rows,
                    Math.min(SIDE, extent.width() - x),
                    Math.min(SIDE, extent.height() - y),
                    1));
        }
        return next;
    }

    /** The same for one who takes all of the image anew. */
    long skip(boolean isAtRest) {
        return stamps.startOver(isAtRest);
    }
}
