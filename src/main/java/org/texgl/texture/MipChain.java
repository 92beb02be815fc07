package org.texgl.texture;

import java.util.Objects;

/** The complete levels of a texture, as a sampler sees them: level 0 is the base level. */
public final class MipChain {
    public final Shape shape;
    public final int levels;
    public final Extent extent;
    public final BaseFormat format;
    public final TexelLayout layout;
    private final Image[] images;

    MipChain(ImageSet set, int base, int levels) {
        this.shape = set.shape;
        this.levels = levels;
        images = new Image[shape.faces * levels];
        for (int i = 0; i < images.length; i++) {
            images[i] = Objects.requireNonNull(set.get(i / levels, base + i % levels));
        }
        extent = images[0].extent;
        layout = images[0].layout;
        format = layout.base;
    }

    public Image image(int face, int level) {
        return images[face * levels + level];
    }

    /** The faces come in turn, each with all of its levels. */
    public Image image(int number) {
        return images[number];
    }
}
