package org.texgl.fragment.block;

import java.util.Arrays;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.shader.run.Neighbours;
import org.texgl.simd.NotInlined;

/** The pixels of a tile that one primitive covers: a mask for each row, with x = 0 in the lowest bit. */
public final class Coverage {
    /** Where the masks are valid, measured from the tile's corner. */
    public final Rect box;

    public final long[] rows = new long[Tile.SIDE];
    /** Room for the masks as they were before a test. */
    public final long[] earlierRows = new long[Tile.SIDE];

    /** For an antialiased primitive, how much of each pixel is covered, out of 255. */
    public final int[] fractions;

    /** In a multisampled tile, the coverage of each sample; {@link #rows} then has the pixels with any. */
    public final Coverage[] samples;

    /** Whether the samples' masks are set, and whether they differ. */
    public boolean hasSamples;

    public boolean isPartial;

    public Coverage() {
        box = new Rect();
        fractions = new int[Tile.PIXELS];
        samples = new Coverage[Samples.COUNT];
        for (int sample = 0; sample < samples.length; sample++) {
            samples[sample] = new Coverage(this);
        }
    }

    private Coverage(Coverage whole) {
        box = whole.box;
        fractions = whole.fractions;
        samples = whole.samples;
    }

    public void copyRows(Coverage other) {
        System.arraycopy(other.rows, box.bottom, rows, box.bottom, box.height());
    }

    /** Takes the samples' masks from a list that has the four of each row together. {@link #rows} waits for {@link #unite}. */
    @NotInlined
    public void takeSamples(long[] lines) {
        long[] a = samples[0].rows;
        long[] b = samples[1].rows;
        long[] c = samples[2].rows;
        long[] d = samples[3].rows;
        for (int y = box.bottom; y < box.top; y++) {
            a[y] = lines[Samples.COUNT * y];
            b[y] = lines[Samples.COUNT * y + 1];
            c[y] = lines[Samples.COUNT * y + 2];
            d[y] = lines[Samples.COUNT * y + 3];
        }
        hasSamples = true;
    }

    /** Works out the pixels' masks from the samples', and returns how many pixels there are. */
    @NotInlined
    public int unite() {
        long[] a = samples[0].rows;
        long[] b = samples[1].rows;
        long[] c = samples[2].rows;
        long[] d = samples[3].rows;
        long differences = 0;
        int count = 0;
        for (int y = box.bottom; y < box.top; y++) {
            rows[y] = a[y] | b[y] | c[y] | d[y];
            differences |= rows[y] ^ (a[y] & b[y] & c[y] & d[y]);
            count += Long.bitCount(rows[y]);
        }
        hasSamples = true;
        isPartial = differences != 0;
        return count;
    }

    /** {@code masks} lists these rows' pixels from {@code at} on. Those that lack a sample get a bit for each that they have. */
    public void markPartial(int firstRow, int endRow, int[] masks, int at) {
        for (int y = firstRow, start = at; y < endRow; start += Long.bitCount(rows[y++])) {
            long a = samples[0].rows[y];
            long b = samples[1].rows[y];
            long c = samples[2].rows[y];
            long d = samples[3].rows[y];
            for (long rest = rows[y] ^ (a & b & c & d); rest != 0; rest &= rest - 1) {
                int x = Long.numberOfTrailingZeros(rest);
                masks[start + Long.bitCount(rows[y] & ((1L << x) - 1))] =
                        (int) ((a >>> x & 1) | (b >>> x & 1) << 1 | (c >>> x & 1) << 2 | (d >>> x & 1) << 3);
            }
        }
    }

    /** The mask of pixels {@code from} to {@code to}, exclusive; both are from 0 to 64. */
    public static long span(int from, int to) {
        return from < to ? -1L >>> (from - to) << from : 0;
    }

    public void fill(long mask) {
        Arrays.fill(rows, box.bottom, box.top, mask);
    }

    public void add(int x, int y) {
        if (x >= box.left && x < box.right && y >= box.bottom && y < box.top) {
            rows[y] |= 1L << x;
        }
    }

    public void addPart(int x, int y, double fraction) {
        if (fraction > 0) {
            rows[y] |= 1L << x;
            fractions[y * Tile.SIDE + x] = Rgba.quantize((float) fraction);
        }
    }

    public void stipple(int[] pattern) {
        for (int y = box.bottom; y < box.top; y++) {
            rows[y] &= Integer.toUnsignedLong(pattern[y % DrawSettings.STIPPLE_SIDE]) * 0x1_0000_0001L;
        }
        for (int sample = 0; hasSamples && sample < samples.length; sample++) {
            samples[sample].stipple(pattern);
        }
    }

    public int count() {
        int count = 0;
        for (int y = box.bottom, top = box.top; y < top; y++) {
            count += Long.bitCount(rows[y]);
        }
        return count;
    }

    public void fillBox() {
        fill(span(box.left, box.right));
    }

    /** If these rows are a rectangle that {@link Neighbours#within} takes, its width; else 0. */
    public int widthOfSquares(int firstRow, int endRow) {
        int left = Long.numberOfTrailingZeros(rows[firstRow]);
        int width = Long.bitCount(rows[firstRow]);
        boolean suits = ((left | firstRow | endRow) & 1) == 0 && width % Neighbours.GRAIN == 0;
        for (int y = firstRow; suits && y < endRow; y++) {
            suits = rows[y] == span(left, left + width);
        }
        return suits ? width : 0;
    }

    /** Whether the middle row is in so many runs that vectors would be mostly empty. */
    public boolean isSpeckled() {
        long row = rows[(box.bottom + box.top) >> 1];
        int runs = Long.bitCount(row & ~(row << 1));
        return runs > 1 && 4 * runs > Long.bitCount(row);
    }

    /** Covers about so many pixels. The first row stays empty, as rows often are. */
    public void coverForTrial(int count) {
        box.set(0, 0, Tile.SIDE, 1 + Math.ceilDiv(count, Tile.SIDE));
        Arrays.fill(rows, 1, box.top, span(0, Math.min(count, Tile.SIDE)));
    }
}
