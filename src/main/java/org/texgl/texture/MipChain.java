package org.texgl.texture;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The complete levels of a texture, as a sampler sees them: level 0 is the base level. */
public final class MipChain {
    public final Shape shape;
    public final int levels;
    public final Extent extent;
    public final BaseFormat format;
    public final TexelLayout layout;
    private final Image[] images;

    private @Nullable MipChain stencils;

    MipChain(ImageSet set, int base, int levels) {
        this(set.shape, levels, listImages(set, base, levels));
    }

    private MipChain(Shape shape, int levels, Image[] images) {
        this.shape = shape;
        this.levels = levels;
        this.images = images;
        extent = images[0].extent;
        layout = images[0].layout;
        format = layout.base;
    }

    private static Image[] listImages(ImageSet set, int base, int levels) {
        Image[] images = new Image[set.shape.faces * levels];
        for (int i = 0; i < images.length; i++) {
            images[i] = Objects.requireNonNull(set.get(i / levels, base + i % levels));
        }
        return images;
    }

    /** The same with each image's stencil values for its texels. */
    public MipChain stencils() {
        if (stencils == null) {
            stencils = new MipChain(
                    shape, levels, Arrays.stream(images).map(Image::stencils).toArray(Image[]::new));
        }
        return stencils;
    }

    public Image image(int face, int level) {
        return images[face * levels + level];
    }

    /** The faces come in turn, each with all of its levels. The caller must not change it. */
    public Image[] images() {
        return images;
    }
}
