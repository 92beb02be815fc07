package org.texgl.framebuffer;

import org.texgl.runtime.Memory;

/**
 * Our copy of an image that belongs to the program. Drawing is queued, and by the time that it runs the program may
 * have freed its image, so that is only read by a frame's first drawing and written by a flush.
 */
public final class Mirror {
    public final Surface copy;

    /** Whether the image, and not the copy, holds the picture. */
    public boolean isStale = true;

    private final Memory memory;
    private final Rect whole = new Rect();
    private final Rect changed = new Rect();
    private Surface image;

    public Mirror(int width, int height, Surface image) {
        long rowBytes = (long) width * image.layout.bytes;
        this.image = image;
        memory = new Memory(rowBytes * height);
        copy = new Surface(memory.segment(), image.layout, image.filled != 0, rowBytes, height, false);
        whole.set(0, 0, width, height);
    }

    /** Drawing that the old image never got goes to the new one, as in Mesa. */
    public void follow(Surface newImage) {
        image = newImage;
        isStale = changed.isEmpty();
        noteChange(isStale ? changed : whole);
    }

    /** Tiles are drawn on several threads. */
    public synchronized void noteChange(Rect area) {
        (changed.isEmpty() ? changed.set(area) : changed.include(area)).intersect(whole);
    }

    public void load(boolean overwritesAll) {
        if (!overwritesAll) {
            copy.copyFrom(image, whole);
        }
        isStale = false;
    }

    public void store(boolean handsOver) {
        if (!changed.isEmpty()) {
            image.copyFrom(copy, changed);
            changed.set(0, 0, 0, 0);
        }
        isStale |= handsOver;
    }

    public void free() {
        memory.free();
    }
}
