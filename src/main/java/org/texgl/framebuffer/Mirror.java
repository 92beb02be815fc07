package org.texgl.framebuffer;

import org.jspecify.annotations.Nullable;
import org.texgl.runtime.Job;
import org.texgl.runtime.Link;
import org.texgl.runtime.Memory;
import org.texgl.runtime.Program;

/**
 * Our copy of an image that belongs to the program. Drawing is queued, and by the time that it runs the program may
 * have freed its image, so that is only read by a frame's first drawing and written by a flush. As a job, it copies
 * between the two, a row of tiles to a part.
 */
final class Mirror extends Job {
    /** Fewer pixels are copied before a worker would wake. */
    private static final int LEAST_SHARED_PIXELS = 1 << 16;

    final Surface copy;

    /** Whether the image, and not the copy, holds the picture. */
    boolean isStale = true;

    /** Set during a flush after which the copy is stale, whose tiles may so go straight to the image. */
    boolean isHandingOver;

    private final Memory memory;
    private final Rect whole = new Rect();

    /** For each tile, its pixels that are still to be copied. */
    private final Rect[] pending;

    private final int columns;
    private Surface image;

    /** Not 0 if the image is in another process, and so only says how the pixels are laid out from here. */
    private long remoteAddress;

    private boolean isLoading;

    Mirror(int width, int height, Surface image, long remoteAddress) {
        this.image = image;
        this.remoteAddress = remoteAddress;
        memory = new Memory((long) width * image.layout.bytes * height);
        copy = Surface.ofOwn(memory.segment(), image.layout, image.filled != 0, width, height);
        whole.set(0, 0, width, height);
        columns = Math.ceilDiv(width, Tile.SIDE);
        pending = new Rect[columns * Math.ceilDiv(height, Tile.SIDE)];
        for (int i = 0; i < pending.length; i++) {
            pending[i] = new Rect();
        }
    }

    /** Drawing that the old image never got goes to the new one, as in Mesa. */
    void follow(Surface newImage, long newRemoteAddress) {
        image = newImage;
        remoteAddress = newRemoteAddress;
        isStale = pendingPixels() == 0;
        if (!isStale) {
            noteChange(whole);
        }
    }

    /** Threads may note changes to different tiles at once. */
    void noteChange(Rect area) {
        for (int y = area.bottom & -Tile.SIDE; y < Math.min(area.top, whole.top); y += Tile.SIDE) {
            for (int x = area.left & -Tile.SIDE; x < Math.min(area.right, whole.right); x += Tile.SIDE) {
                Rect tile = pendingAt(x, y);
                (tile.isEmpty() ? tile.set(area) : tile.include(area))
                        .intersect(x, y, x + Tile.SIDE, y + Tile.SIDE)
                        .intersect(whole);
            }
        }
    }

    private Rect pendingAt(int x, int y) {
        return pending[(y >> Tile.SHIFT) * columns + (x >> Tile.SHIFT)];
    }

    /** Returns the image if this part of one tile may be written there in place of the copy, which the caller must then do. */
    @Nullable
    Surface takeOver(Rect area) {
        Rect tile = pendingAt(area.left, area.bottom);
        if (!isHandingOver || remoteAddress != 0 || !(tile.isEmpty() || area.contains(tile))) {
            return null;
        }
        tile.set(0, 0, 0, 0);
        return image;
    }

    void load(boolean overwritesAll) {
        if (!overwritesAll) {
            copy.forgetContents();
            noteChange(whole);
            copyPending(true);
        }
        isStale = false;
    }

    void store() {
        copyPending(false);
        isStale |= isHandingOver;
        isHandingOver = false;
    }

    private long pendingPixels() {
        long pixels = 0;
        for (Rect tile : pending) {
            pixels += tile.isEmpty() ? 0 : (long) tile.width() * tile.height();
        }
        return pixels;
    }

    private void copyPending(boolean loads) {
        long pixels = pendingPixels();
        if (pixels > 0) {
            isLoading = loads;
            start(
                    pending.length / columns,
                    pixels < LEAST_SHARED_PIXELS || remoteAddress != 0
                            ? 0
                            : Program.current().helpers());
            join();
            if (remoteAddress != 0) {
                Program.requireLink().awaitReads();
            }
        }
    }

    @Override
    protected void work(int part, int worker) {
        for (int at = part * columns, end = at + columns; at < end; at++) {
            Rect run = pending[at];
            while (at + 1 < end && continues(run, pending[at + 1])) {
                run.right = pending[++at].right;
                pending[at].set(0, 0, 0, 0);
            }
            if (!run.isEmpty()) {
                transfer(run);
                run.set(0, 0, 0, 0);
            }
        }
    }

    private void transfer(Rect run) {
        if (remoteAddress == 0) {
            (isLoading ? copy : image).copyFrom(isLoading ? image : copy, run, 0, 0);
            return;
        }
        Link link = Program.requireLink();
        long bytes = (long) run.width() * image.layout.bytes;
        for (int y = run.bottom; y < run.top; y++) {
            if (isLoading) {
                link.read(remoteAddress + image.offset(run.left, y), copy.memory, copy.offset(run.left, y), bytes);
            } else {
                link.write(remoteAddress + image.offset(run.left, y), copy.memory, copy.offset(run.left, y), bytes);
            }
        }
    }

    private static boolean continues(Rect run, Rect next) {
        return !next.isEmpty() && next.left == run.right && next.bottom == run.bottom && next.top == run.top;
    }

    void free() {
        memory.free();
    }
}
