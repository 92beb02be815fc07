package org.texgl.texture;

import java.util.BitSet;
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
    /** The cubes of the present level that have changed along an edge. */
    private final BitSet cubes = new BitSet();

    void fill(ImageSet images, Edges wanted) {
        boolean keepsEdges = edges.serve(wanted);
        if (!keepsEdges) {
            edges.adopt(wanted);
        }
        areFresh = true;
        wereEverFilled = true;
        for (int level = 0; level < Shape.MAX_LEVELS; level++) {
            cubes.clear();
            for (int face = 0; face < images.shape.faces; face++) {
                Image image = images.get(face, level);
                if (image != null && !image.extent.isEmpty()) {
                    present = image;
                    needsWhole = !keepsEdges || !image.hasApron || edges.areOfStencil;
                    image.apronSeen = needsWhole
                            ? image.changes.skip(!images.isDrawnIn())
                            : image.changes.follow(image.apronSeen, !images.isDrawnIn(), part, this);
                    image.hasApron = true;
                    if (needsWhole && edges.isSeamless) {
                        cubes.set(0, Math.ceilDiv(image.extent.depth(), Shape.CUBE.faces));
                    } else if (needsWhole) {
                        Apron.fill(edges.planeOf(image), edges);
                    }
                }
            }
            for (int cube = cubes.nextSetBit(0); cube >= 0; cube = cubes.nextSetBit(cube + 1)) {
                CubeSeams.fill(images, level, cube, edges);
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
            if (changed.x == 0
                    || changed.y == 0
                    || changed.x + changed.width == size.width()
                    || changed.y + changed.height == size.height()) {
                cubes.set(changed.z / Shape.CUBE.faces);
            }
        } else {
            Apron.refresh(image, edges, changed);
        }
    }
}
