package org.texgl.texture;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.BudgetException;

/**
 * The images of one texture.
 *
 * <p>Queued draws pin the set. Its owner then goes on with a copy, and the last draw frees it. But a copy would lack what is still to be
 * drawn in the set, so one that another context draws in is changed in place.
 */
public final class ImageSet {
    public final Shape shape;
    private final @Nullable Image[] images;
    /** One for the owner, and one for each pin. */
    private final AtomicInteger references = new AtomicInteger(1);

    /** Those of the pins that are for drawing in it. */
    private final AtomicInteger targetPins = new AtomicInteger();

    private final AtomicInteger changes = new AtomicInteger();

    /** Images that were replaced while it was pinned. */
    private final Queue<Image> retired = new ConcurrentLinkedQueue<>();

    private final Box scratch = new Box();
    final Aprons aprons = new Aprons();
    private @Nullable Twins twins;

    private int checkedBase = -1;
    private int checkedMax;
    private @Nullable MipChain baseOnly;
    private @Nullable MipChain mipmapped;
    private String defect = "";

    public ImageSet(Shape shape) {
        this.shape = shape;
        images = new Image[shape.faces * Shape.MAX_LEVELS];
    }

    public @Nullable Image get(int face, int level) {
        return level < Shape.MAX_LEVELS ? images[face * Shape.MAX_LEVELS + level] : null;
    }

    /** Counts the times that any image may have changed. */
    public int changes() {
        return changes.get();
    }

    /** Installs an image, all of which is new, and frees the one that it replaces. */
    public void put(int face, int level, Image image) {
        image.isNew = false;
        image.hasApron = false;
        Image old = get(face, level);
        if (old != image) {
            images[face * Shape.MAX_LEVELS + level] = image;
            checkedBase = -1;
            dropTwins();
            if (old != null) {
                retired.add(old);
                freeRetired();
            }
        }
        noteChange(image, scratch.setToWhole(image.extent));
    }

    /** For a part of one of its images that has been changed by other means than drawing. */
    public void noteChange(Image image, Box part) {
        image.changes.note(part);
        aprons.areFresh = false;
        changes.incrementAndGet();
        if (image.target != null) {
            image.target.forgetContents();
        }
    }

    /** Notes that one of its images is about to be drawn in. */
    public void noteDrawing(Image image) {
        noteDrawing(image.extent.border() > 0);
    }

    private void noteDrawing(boolean hasBorder) {
        if (hasBorder || !aprons.edges.holdOnlyBorder(shape.filteredDimensions())) {
            aprons.areFresh = false;
        }
        changes.incrementAndGet();
    }

    /** Notes that an image's texels may have changed. */
    void touch(int face, int level) {
        Image image = get(face, level);
        if (image != null) {
            put(face, level, image);
        }
    }

    public boolean isPinned() {
        return references.get() > 1;
    }

    public void pin() {
        references.incrementAndGet();
    }

    public boolean isDrawnIn() {
        return targetPins.get() > 0;
    }

    public void pinTarget() {
        pin();
        targetPins.incrementAndGet();
    }

    /** Another context may have filled the aprons while the drawing was still queued. */
    public void releaseTarget() {
        if (targetPins.decrementAndGet() == 0) {
            noteDrawing(false);
        }
        release();
    }

    public void release() {
        boolean wasLast = references.decrementAndGet() == 0;
        freeRetired();
        if (wasLast) {
            dropTwins();
            for (Image image : images) {
                if (image != null) {
                    image.free();
                }
            }
        }
    }

    private void freeRetired() {
        for (Image image; !retired.isEmpty() && !isPinned() && (image = retired.poll()) != null; ) {
            image.free();
        }
    }

    private void dropTwins() {
        if (twins != null) {
            twins.drop();
        }
    }

    long bytes() {
        long bytes = 0;
        for (Image image : images) {
            bytes += image == null ? 0 : image.format.imageBytes(image.extent);
        }
        return bytes;
    }

    /** For a copy: takes what has changed in its original. */
    void catchUpWith(ImageSet original) {

        for (int i = 0; i < images.length; i++) {
            Image own = images[i];
            Image other = original.images[i];
            if (own != null && other != null) {
                own.originalSeen = other.changes.follow(
                        own.originalSeen, !original.isDrawnIn(), scratch, part -> own.copyFrom(other, part));
            }
        }
        aprons.areFresh = false;
    }

    public ImageSet copy() {
        ImageSet copy = new ImageSet(shape);
        try {
            for (int i = 0; i < images.length; i++) {
                Image image = images[i];
                copy.images[i] = image == null ? null : image.copy(!isDrawnIn());
            }
        } catch (BudgetException e) {
            copy.release();
            throw e;
        }
        return copy;
    }

    /** The levels to sample, or null if they are incomplete; {@link #defect} then says why. */
    public @Nullable MipChain chain(int base, int max, boolean mipmaps) {
        if (base != checkedBase || max != checkedMax) {
            check(base, max);
        }
        return mipmaps ? mipmapped : baseOnly;
    }

    private void check(int base, int max) {
        checkedBase = base;
        checkedMax = max;
        baseOnly = null;
        mipmapped = null;
        Image first = get(0, base);
        String problem = Completeness.ofBase(this, base);
        if (problem == null && first != null) {
            baseOnly = new MipChain(this, base, 1);
            int last = Math.min(max, base + first.extent.halvings());
            problem = Completeness.ofMipmaps(this, first, base, last);
            mipmapped = problem == null ? new MipChain(this, base, last - base + 1) : null;
        }
        defect = Objects.requireNonNullElse(problem, "");
    }

    public String defect() {
        return defect;
    }

    /**
     * Returns these images, or a twin of them, with aprons that suit some edges.
     *
     * @param flush draws all that the caller has queued
     */
    public ImageSet withAprons(Edges wanted, Runnable flush) {
        ImageSet chosen = this;
        if (aprons.wereEverFilled && !aprons.edges.serve(wanted)) {
            twins = twins != null ? twins : new Twins(this);
            chosen = twins.choose(wanted, flush);
        }
        if (!chosen.aprons.areFresh || !chosen.aprons.edges.serve(wanted)) {
            if (chosen.isDrawnIn()) {
                flush.run();
            }
            chosen.aprons.fill(chosen, wanted);
        }
        return chosen;
    }
}
