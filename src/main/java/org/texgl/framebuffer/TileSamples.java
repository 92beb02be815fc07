package org.texgl.framebuffer;

import java.util.Arrays;
import java.util.Objects;
import org.texgl.pixel.Rgba;
import org.texgl.pixel.Srgb;
import org.texgl.simd.NotInlined;

/** The samples of a tile of a multisampled framebuffer. A plane's are loaded when they are first needed apart. */
public final class TileSamples {
    private static final int EVEN = 0x00FF00FF;

    private final Tile tile;
    private final int[][][] values = new int[Framebuffer.PLANES][0][];
    private final int[] merged = new int[Tile.ROOM];
    private final DepthPlane stored = new DepthPlane();

    /** A bit for each plane. */
    private int loaded;

    private int changed;

    TileSamples(Tile tile) {
        this.tile = tile;
    }

    void open() {
        loaded = 0;
        changed = 0;
    }

    private Samples storage(int plane) {
        return Objects.requireNonNull(tile.target().plane(plane).samples);
    }

    private Samples.Form formOf(int plane) {
        return storage(plane).forms[storage(plane).indexOf(tile)];
    }

    private void setForm(int plane, Samples.Form form) {
        storage(plane).forms[storage(plane).indexOf(tile)] = form;
    }

    /** Whether each pixel's samples are known to be alike. */
    public boolean isMerged(int plane) {
        return formOf(plane) == Samples.Form.MERGED || formOf(plane) == Samples.Form.FLAT;
    }

    /** Says that the tile's one value a pixel now holds for all of its samples. */
    public void merge(int plane) {
        setForm(plane, Samples.Form.MERGED);
        loaded &= ~(1 << plane);
        changed &= ~(1 << plane);
    }

    /** Says that all of the depths now lie in a plane. */
    public void setDepths(Samples.Form form, double start, double slopeX, double slopeY, float offset) {
        merge(Framebuffer.DEPTH);
        setForm(Framebuffer.DEPTH, form);
        Samples samples = storage(Framebuffer.DEPTH);
        int at = Samples.PLANE_VALUES * samples.indexOf(tile);
        samples.planes[at] = start;
        samples.planes[at + 1] = slopeX;
        samples.planes[at + 2] = slopeY;
        samples.planes[at + 3] = offset;
    }

    private DepthPlane storedDepths() {
        Samples samples = storage(Framebuffer.DEPTH);
        int at = Samples.PLANE_VALUES * samples.indexOf(tile);
        stored.set(samples.planes[at], samples.planes[at + 1], samples.planes[at + 2], (float) samples.planes[at + 3]);
        return stored;
    }

    /** Whether comparing a plane with the stored depths is sure to come out the same for every sample. */
    public boolean comparesAlike(DepthPlane other) {
        Samples.Form form = formOf(Framebuffer.DEPTH);
        if (form != Samples.Form.FLAT && form != Samples.Form.SLOPED) {
            return false;
        }
        DepthPlane own = storedDepths();
        if (form == Samples.Form.SLOPED
                && own.start == other.start
                && own.slopeX == other.slopeX
                && own.slopeY == other.slopeY) {
            return true;
        }
        double margin = DepthPlane.margin(tile.format());
        int sides = 0;
        for (int corner = 0; corner < 4; corner++) {
            double x = corner % 2 * tile.area.right - 0.5;
            double y = (corner >> 1) * tile.area.top - 0.5;
            double ours = own.valueAt(x, y);
            double theirs = other.valueAt(x, y);
            if (Rgba.clamp(ours) == ours && Rgba.clamp(theirs) == theirs && Math.abs(theirs - ours) > margin) {
                sides += theirs > ours ? 1 : -1;
            }
        }
        return Math.abs(sides) == 4;
    }

    public int[][] edit(int plane, boolean changes) {
        if ((loaded >> plane & 1) == 0) {
            load(plane);
            loaded |= 1 << plane;
        }
        if (changes && (changed >> plane & 1) == 0) {
            changed |= 1 << plane;
            setForm(plane, Samples.Form.SPLIT);
        }
        return values[plane];
    }

    @NotInlined
    private void load(int plane) {
        values[plane] = values[plane].length == 0 ? new int[Samples.COUNT][Tile.ROOM] : values[plane];
        int[][] layers = values[plane];
        int end = tile.area.top * Tile.SIDE;
        Samples.Form form = formOf(plane);
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            switch (form) {
                case MERGED, FLAT -> System.arraycopy(tile.edit(plane, false), 0, layers[sample], 0, end);
                case SLOPED -> fillDepths(sample, layers[sample], end);
                case SPLIT -> storage(plane).read(sample, tile.left, tile.bottom, end, layers[sample], 0);
            }
        }
        if (form == Samples.Form.SPLIT
                && plane < Framebuffer.COLORS
                && storage(plane).mayDiffer[storage(plane).indexOf(tile)]) {
            adoptOtherChanges(plane, end);
        }
    }

    private void fillDepths(int sample, int[] out, int end) {
        DepthPlane plane = storedDepths();
        plane.aim(tile.format(), sample);
        plane.fill(out, end);
    }

    /** Where a pixel is not what its samples make, the window system has changed it, and so are they. */
    private void adoptOtherChanges(int plane, int end) {
        int[] present = tile.edit(plane, false);
        resolve(plane, merged, end);
        tile.target().plane(plane).reduce(merged, end);
        for (int y = 0; y < tile.area.top; y++) {
            int from = y * Tile.SIDE;
            int to = from + tile.area.right;
            for (int pixel = Arrays.equals(present, from, to, merged, from, to) ? to : from; pixel < to; pixel++) {
                for (int sample = 0; present[pixel] != merged[pixel] && sample < Samples.COUNT; sample++) {
                    values[plane][sample][pixel] = present[pixel];
                }
            }
        }
    }

    private void resolve(int plane, int[] out, int end) {
        int[] a = values[plane][0];
        if (plane >= Framebuffer.COLORS) {
            System.arraycopy(a, 0, out, 0, end);
            return;
        }
        int[] b = values[plane][1];
        int[] c = values[plane][2];
        int[] d = values[plane][3];
        for (int i = 0; i < end; i++) {
            int even = (a[i] & EVEN) + (b[i] & EVEN) + (c[i] & EVEN) + (d[i] & EVEN) + 0x20002;
            int odd = (a[i] >>> 8 & EVEN) + (b[i] >>> 8 & EVEN) + (c[i] >>> 8 & EVEN) + (d[i] >>> 8 & EVEN) + 0x20002;
            out[i] = (even >>> 2 & EVEN) | (odd << 6 & ~EVEN);
        }
        if (tile.target().plane(plane).isSrgb) {
            resolveLight(a, b, c, d, out, end);
        }
    }

    /** The mean of sRGB samples is that of their light . */
    private static void resolveLight(int[] a, int[] b, int[] c, int[] d, int[] out, int end) {
        for (int i = 0; i < end; i++) {
            if (((a[i] ^ b[i]) | (a[i] ^ c[i]) | (a[i] ^ d[i])) != 0) {
                out[i] = (out[i] & Rgba.ALPHA)
                        | Srgb.encodeColor(
                                light(a[i], b[i], c[i], d[i], 0),
                                light(a[i], b[i], c[i], d[i], 1),
                                light(a[i], b[i], c[i], d[i], 2),
                                0);
            }
        }
    }

    private static float light(int a, int b, int c, int d, int channel) {
        return (Srgb.decode(Rgba.channel(a, channel))
                        + Srgb.decode(Rgba.channel(b, channel))
                        + Srgb.decode(Rgba.channel(c, channel))
                        + Srgb.decode(Rgba.channel(d, channel)))
                / Samples.COUNT;
    }

    /** Stores the samples that have changed, and gives the tile what they make. */
    void close() {
        for (int rest = changed; rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            resolve(plane, tile.overwrite(plane), tile.area.top * Tile.SIDE);
            storage(plane).write(tile, values[plane]);
        }
    }
}
