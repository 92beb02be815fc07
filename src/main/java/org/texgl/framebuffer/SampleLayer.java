package org.texgl.framebuffer;

import java.lang.foreign.MemorySegment;

/** One sample of each pixel of some {@link Samples} that are kept by tile, for those who read it by rows. */
final class SampleLayer extends Surface {
    private final Samples all;
    private final int sample;

    SampleLayer(Samples all, int sample, SurfaceLayout layout) {
        super(MemorySegment.NULL, layout, false, 0, 0, false);
        this.all = all;
        this.sample = sample;
    }

    @Override
    void read(int x, int y, int width, int height, int[] out, int at, int pitch) {
        for (int row = 0; row < height; row++) {
            for (int done = 0, part; done < width; done += part) {
                part = Math.min(width - done, Tile.SIDE - (x + done) % Tile.SIDE);
                all.read(sample, x + done, y + row, part, out, at + row * pitch + done);
            }
        }
    }

    @Override
    boolean copiesTo(Surface other) {
        return false;
    }
}
