package org.texgl.framebuffer;

import org.texgl.texture.Box;
import org.texgl.texture.Image;
import org.texgl.texture.ImageChanges;

/** Copies each sample of parts of a multisampled image to a layer of another image, whose format is the same. Its drawing must have ended. */
public final class SampleCopier implements ImageChanges.Follower {
    private final ImageTarget from;
    private final ImageTarget to;
    private final int[] planes;
    private final Tile tile = new Tile();
    private final Rect area = new Rect();
    private final int[] pixels = new int[Tile.ROOM];

    public SampleCopier(Image from, Image to) {
        this.from = ImageTarget.of(from);
        this.to = ImageTarget.of(to);
        planes = this.from.planes();
    }

    /** The part is one tile. */
    @Override
    public void catchUp(Box part) {
        area.setSized(part.x, part.y, part.width, part.height);
        for (int plane : planes) {
            copy(plane, part);
        }
    }

    private void copy(int plane, Box part) {
        Surface in = from.surface(plane, part.z);
        int firstLayer = part.z * Samples.COUNT;
        if (in.isDeep()) {
            for (int sample = 0; sample < Samples.COUNT; sample++) {
                to.slice(firstLayer + sample).copyFrom(in.layer(sample), area, 0, 0);
            }
            return;
        }
        tile.open(from.framebufferOf(plane, part.z), part.x, part.y, area);
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            System.arraycopy(tile.edit(plane, sample, false), 0, pixels, 0, part.height * Tile.SIDE);
            to.surface(plane, firstLayer + sample).write(part.x, part.y, part.width, part.height, pixels, 0, Tile.SIDE);
        }
        tile.close();
    }
}
