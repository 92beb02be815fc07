package org.texgl.texture;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.BudgetException;

/**
 * The images of one texture.
 *
 * <p>Queued draws pin the set. A pinned set never changes: its owner goes on with a copy, and the last draw frees it.
 */
public final class ImageSet {
    public final Shape shape;
    private final @Nullable Image[] images;
    /** One for the owner, and one for each pin. */
    private final AtomicInteger references = new AtomicInteger(1);

    /** Counts the times that any image may have changed. */
    public int changes;

    private int checkedBase = -1;
    private int checkedMax;
    private @Nullable MipChain baseOnly;
    private @Nullable MipChain mipmapped;
    private String defect = "";
    private boolean apronsFilled;
    private final Edges edges = new Edges();

    public ImageSet(Shape shape) {
        this.shape = shape;
        images = new Image[shape.faces * Shape.MAX_LEVELS];
    }

    public @Nullable Image get(int face, int level) {
        return level < Shape.MAX_LEVELS ? images[face * Shape.MAX_LEVELS + level] : null;
    }

    /** Installs an image and frees the one that it replaces. */
    public void put(int face, int level, Image image) {
        image.isNew = false;
        Image old = get(face, level);
        if (old != image) {
            images[face * Shape.MAX_LEVELS + level] = image;
            checkedBase = -1;
            if (old != null) {
                old.free();
            }
        }
        image.hasApron = false;
        apronsFilled = false;
        changes++;
        if (image.target != null) {
            image.target.forgetContents();
        }
    }

    /** Notes that one of its images is about to be drawn in. */
    public void noteDrawing(Image image) {
        if (image.extent.border() > 0 || !edges.holdOnlyBorder(shape.filteredDimensions())) {
            image.hasApron = false;
            apronsFilled = false;
        }
        changes++;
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

    public void release() {
        if (references.decrementAndGet() == 0) {
            for (Image image : images) {
                if (image != null) {
                    image.free();
                }
            }
        }
    }

    public ImageSet copy() {
        ImageSet copy = new ImageSet(shape);
        try {
            for (int i = 0; i < images.length; i++) {
                Image image = images[i];
                copy.images[i] = image == null ? null : image.copy();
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

    public boolean hasAprons(Edges wanted) {
        return apronsFilled && edges.serve(wanted);
    }

    public void fillAprons(Edges wanted) {
        boolean keepsFilled = edges.serve(wanted);
        if (!keepsFilled) {
            edges.adopt(wanted);
        }
        for (int level = 0; edges.isSeamless && level < Shape.MAX_LEVELS; level++) {
            CubeSeams.fill(this, level);
        }
        for (Image image : images) {
            if (!edges.isSeamless && image != null && !image.extent.isEmpty() && !(keepsFilled && image.hasApron)) {
                Apron.fill(image, edges);
                image.hasApron = true;
            }
        }
        apronsFilled = true;
    }
}
