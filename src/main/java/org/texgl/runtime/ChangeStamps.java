package org.texgl.runtime;

/**
 * When each cell of an object was last changed, so that any number of copies can each catch up with only what has. Several threads may
 * note changes at once.
 */
public final class ChangeStamps {
    public static final int NONE = -1;

    /** A search skips so many cells at a time. */
    private static final int GROUP = 64;

    private final long[] cells;
    private final long[] groups;
    private volatile long now = 1;

    public ChangeStamps(int count) {
        cells = new long[count];
        groups = new long[Math.ceilDiv(count, GROUP)];
    }

    public void noteChange(int from, int end) {
        long stamp = now;
        for (int cell = from; cell < end; cell++) {
            cells[cell] = stamp;
            groups[cell / GROUP] = stamp;
        }
    }

    /**
     * Call before catching up. Returns what to pass to {@link #nextChange} the next time.
     *
     * @param isAtRest false if another thread may be about to note a change, whose stamp it has already read
     */
    public synchronized long startOver(boolean isAtRest) {
        long past = now;
        now = past + 1;
        return isAtRest ? past : past - 1;
    }

    /** The first cell from this one on that has changed since then, or {@link #NONE}. */
    public int nextChange(int from, long since) {
        for (int cell = from; cell < cells.length; ) {
            if (groups[cell / GROUP] <= since) {
                cell += GROUP - cell % GROUP;
            } else if (cells[cell] > since) {
                return cell;
            } else {
                cell++;
            }
        }
        return NONE;
    }
}
