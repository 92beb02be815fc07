package org.texgl.raster;

import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.framebuffer.Samples;

/** Tells whether a triangle's box holds any sample. In a dense mesh most hold none, and need go no further. */
public final class SampleGrid {
    /** Samples lie in columns, and rows, a quarter of a pixel apart. */
    private static final int QUARTER_BITS = Subpixel.BITS - 2;

    private static final int QUARTER = 1 << QUARTER_BITS;

    /** Four bits for each first column and each number of them from 1 to 4: the samples that those columns have. */
    private static final long BY_COLUMNS = table(true);

    private static final long BY_ROWS = table(false);

    private SampleGrid() {}

    private static long table(boolean ofColumns) {
        long table = 0;
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            int own = ((ofColumns ? Samples.x(sample) : Samples.y(sample)) + Samples.FARTHEST_EIGHTHS) / 2;
            for (int entry = 0; entry < 16; entry++) {
                table |= ((own - entry) & 3) <= entry >> 2 ? 1L << (4 * entry + sample) : 0;
            }
        }
        return table;
    }

    /** All bits are set if it holds one. The vertices are in subpixels; this has no branch, as the answer is hard to foresee. */
    public static int touches(int x0, int y0, int x1, int y1, int x2, int y2, boolean multisample) {
        int leastX = Math.min(x0, Math.min(x1, x2));
        int mostX = Math.max(x0, Math.max(x1, x2));
        int leastY = Math.min(y0, Math.min(y1, y2));
        int mostY = Math.max(y0, Math.max(y1, y2));
        if (multisample) {
            return -(samples(BY_COLUMNS, leastX, mostX) & samples(BY_ROWS, leastY, mostY)) >> 31;
        }
        return ((Subpixel.firstCentre(leastX) - Subpixel.firstCentre(mostX))
                        & (Subpixel.firstCentre(leastY) - Subpixel.firstCentre(mostY)))
                >> 31;
    }

    private static int samples(long table, int least, int most) {
        int first = (least + QUARTER / 2 - 1) >> QUARTER_BITS;
        int more = Math.min(((most + QUARTER / 2 - 1) >> QUARTER_BITS) - first - 1, 3);
        return (int) (table >>> (16 * more + 4 * (first & 3))) & Samples.ALL & ~(more >> 31);
    }
}
