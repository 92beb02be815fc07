package org.texgl.framebuffer;

import org.jspecify.annotations.Nullable;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Box;
import org.texgl.texture.Image;
import org.texgl.texture.ImageChanges;

/** Copies each sample of parts of a multisampled image to a layer of another image, whose format is the same. Its drawing must have ended. */
public final class SampleCopier implements ImageChanges.Follower {
    private final Image from;
    private final Image to;
    private final int plane;
    private final Framebuffer framebuffer;
    private final @Nullable Surface[] planes = new Surface[Framebuffer.PLANES];
    private final Tile tile = new Tile();
    private final Rect area = new Rect();
    private final int[] pixels = new int[Tile.ROOM];

    public SampleCopier(Image from, Image to) {
        this.from = from;
        this.to = to;
        boolean isDepth = from.layout.base == BaseFormat.DEPTH;
        plane = isDepth ? Framebuffer.DEPTH : Framebuffer.FRONT;
        framebuffer = new Framebuffer(FramebufferFormat.of(true, isDepth ? from : null, false, true));
    }

    /** The part is one tile. */
    @Override
    public void catchUp(Box part) {
        Surface in = ImageTarget.of(from).slice(part.z);
        area.setSized(part.x, part.y, part.width, part.height);
        if (in.isDeep()) {
            for (int sample = 0; sample < Samples.COUNT; sample++) {
                layerFor(part, sample).copyFrom(in.layer(sample), area, 0, 0);
            }
            return;
        }
        planes[plane] = in;
        framebuffer.assemble(framebuffer.format, from.extent.width(), from.extent.height(), planes);
        tile.open(framebuffer, part.x, part.y, area);
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            System.arraycopy(tile.edit(plane, sample, false), 0, pixels, 0, part.height * Tile.SIDE);
            layerFor(part, sample).write(part.x, part.y, part.width, part.height, pixels, 0, Tile.SIDE);
        }
        tile.close();
    }

    private Surface layerFor(Box part, int sample) {
        return ImageTarget.of(to).slice(part.z * Samples.COUNT + sample);
    }
}
