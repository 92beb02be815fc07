package org.texgl.texture;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the aprons of a set's images filled for some {@link Edges}, at a cost that follows what has changed. */
final class Aprons implements ImageChanges.Follower {
    final Edges edges = new Edges();

    /** Cleared by whichever thread finds that its drawing in the images has ended. */
    volatile boolean areFresh;

    boolean wereEverFilled;

    private final Box part = new Box();
    private @Nullable Image present;
    private boolean needsWhole;

    void fill(ImageSet images, Edges wanted) {
        boolean keepsEdges = edges.serve(wanted);
        if (!keepsEdges) {
            edges.adopt(wanted);
        }
        areFresh = true;
        wereEverFilled = true;
        for (int level = 0; level < Shape.MAX_LEVELS; level++) {
            boolean needsSeams = false;
            for (int face = 0; face < images.shape.faces; face++) {
                Image image = images.get(face, level);
                if (image != null && !image.extent.isEmpty()) {
                    present = image;
                    needsWhole = !keepsEdges || !image.hasApron;
                    image.apronSeen = needsWhole
                            ? image.changes.skip(!images.isDrawnIn())
                            : image.changes.follow(image.apronSeen, !images.isDrawnIn(), part, this);
                    image.hasApron = true;
                    needsSeams |= needsWhole && edges.isSeamless;
                    if (needsWhole && !edges.isSeamless) {
                        Apron.fill(image, edges);
                    }
                }
            }
            if (needsSeams) {
                CubeSeams.fill(images, level);
            }
        }
        present = null;
    }

    @Override
    public void catchUp(Box changed) {
        Image image = Objects.requireNonNull(present);
        Extent size = image.extent;
        if (size.border() > 0) {
            needsWhole = true;
        } else if (edges.isSeamless) {
            needsWhole |= changed.x == 0
                    || changed.y == 0
                    || changed.x + changed.width == size.width()
                    || changed.y + changed.height == size.height();
        } else {
            Apron.refresh(image, edges, changed);
        }
    }
}
