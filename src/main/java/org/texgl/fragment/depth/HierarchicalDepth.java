package org.texgl.fragment.depth;

import java.util.Arrays;
import org.texgl.color.Comparison;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;

/**
 * For each square of a tile, a depth that nothing stored there lies beyond. A primitive that is farther still is
 * hidden. Measuring costs as much as testing the whole tile, so it waits until large primitives are seen to fail.
 */
public final class HierarchicalDepth {
    private static final int SHIFT = 4;
    private static final int SQUARES = Tile.SIDE >> SHIFT;

    /** Smaller primitives are tested as quickly as they are looked up. */
    private static final int LEAST_AREA = 64;

    private final int[] farthest = new int[SQUARES * SQUARES];
    private boolean isKnown;
    private boolean applies;

    /** The area of the primitives that have failed whole since the last measuring. */
    private int wasted;

    public void forget() {
        isKnown = false;
        wasted = 0;
    }

    /** Under the usual comparisons stored depths only come nearer, so what was measured stays true. */
    public void follow(FragmentTests tests) {
        boolean keepsNearer =
                tests.depth == Comparison.LESS || tests.depth == Comparison.LEQUAL || tests.depth == Comparison.EQUAL;
        applies = keepsNearer && !tests.stencilOn;
        isKnown &= keepsNearer || !tests.depthOn || !tests.depthWrite;
    }

    public boolean hides(DepthPlane plane, FramebufferFormat format, Rect box) {
        if (!isKnown || !applies || box.width() * box.height() < LEAST_AREA) {
            return false;
        }
        int far = 0;
        for (int y = box.bottom >> SHIFT; y << SHIFT < box.top; y++) {
            for (int x = box.left >> SHIFT; x << SHIFT < box.right; x++) {
                far = Math.max(far, farthest[y * SQUARES + x]);
            }
        }
        double nearest =
                plane.valueAt(plane.slopeX < 0 ? box.right - 1 : box.left, plane.slopeY < 0 ? box.top - 1 : box.bottom);
        return format.toDepth(nearest - DepthPlane.margin(format)) > far;
    }

    public void noteResult(int[] stored, Rect box, int survivors) {
        int area = box.width() * box.height();
        wasted += applies && survivors == 0 && area >= LEAST_AREA ? area : 0;
        if (wasted >= 2 * Tile.PIXELS) {
            measure(stored);
        }
    }

    /** Pixels outside the tile's area hold old values, which can only make a bound looser. */
    private void measure(int[] stored) {
        Arrays.fill(farthest, 0);
        for (int at = 0; at < Tile.PIXELS; at += 1 << SHIFT) {
            int square = (at >> (Tile.SHIFT + SHIFT)) * SQUARES + (at >> SHIFT) % SQUARES;
            int far = farthest[square];
            for (int i = 0; i < 1 << SHIFT; i++) {
                far = Math.max(far, stored[at + i]);
            }
            farthest[square] = far;
        }
        isKnown = true;
        wasted = 0;
    }
}
