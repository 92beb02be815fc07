package org.texgl.framebuffer;

/**
 * Changes a rectangle of a multisampled plane by other means than drawing. It goes through a tile, which alone knows the
 * forms that samples are kept in. The framebuffer's drawing must have ended. Reused.
 */
public final class SampleEditor {
    /** The change to one sample of each pixel in part of a row. */
    public interface Change {
        void apply(int sample, int x, int y, int count, int[] values, int at);
    }

    private final Tile tile = new Tile();
    private final Rect part = new Rect();

    public void edit(Framebuffer target, int plane, Rect area, Change change) {
        for (int bottom = area.bottom & -Tile.SIDE; bottom < area.top; bottom += Tile.SIDE) {
            for (int left = area.left & -Tile.SIDE; left < area.right; left += Tile.SIDE) {
                tile.open(target, left, bottom, area);
                part.set(area).intersect(left, bottom, left + Tile.SIDE, bottom + Tile.SIDE);
                editTile(plane, change);
                tile.close();
            }
        }
    }

    private void editTile(int plane, Change change) {
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            int[] values = tile.edit(plane, sample, true);
            for (int y = part.bottom; y < part.top; y++) {
                change.apply(
                        sample,
                        part.left,
                        y,
                        part.width(),
                        values,
                        (y - tile.bottom) * Tile.SIDE + part.left - tile.left);
            }
            if (plane < Framebuffer.COLORS) {
                tile.target().plane(plane).reduce(values, tile.area.top * Tile.SIDE);
            }
        }
    }

    /** Has the plane's layers hold each sample of an area, for reading. */
    void expand(Framebuffer source, int plane, Rect area) {
        edit(source, plane, area, (_, _, _, _, _, _) -> {});
    }
}
