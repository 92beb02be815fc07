package org.texgl.framebuffer;

import org.jspecify.annotations.Nullable;
import org.texgl.runtime.HeapShare;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.TexelLayout;

/** A texture's or a renderbuffer's image as surfaces to draw in, which share its memory. */
public final class ImageTarget implements Image.Target {
    private final Image image;
    private final HeapShare.Claim signatures = new HeapShare.Claim();

    /** By slice. */
    private final @Nullable Surface[] slices;

    private @Nullable Surface stencils;
    private @Nullable Samples samples;
    private @Nullable Samples stencilSamples;

    private ImageTarget(Image image) {
        this.image = image;
        slices = new Surface[image.extent.depth()];
    }

    public static ImageTarget of(Image image) {
        if (image.target instanceof ImageTarget target) {
            return target;
        }
        ImageTarget target = new ImageTarget(image);
        image.target = target;
        return target;
    }

    /** Call before any surface is asked for. */
    public void multisample() {
        Extent extent = image.extent;
        if (image.layout.base != BaseFormat.STENCIL) {
            boolean isDeep = image.layout.base.isColor() && !image.layout.type.isUnsignedByte();
            samples = new Samples(
                    isDeep ? SurfaceLayout.TEXELS : SurfaceLayout.RGBA,
                    isDeep ? image.layout : null,
                    extent.width(),
                    extent.height());
        }
        if (image.format.hasStencil()) {
            stencilSamples = new Samples(SurfaceLayout.STENCIL, extent.width(), extent.height());
        }
    }

    public static boolean isMultisampled(Image image) {
        return image.target instanceof ImageTarget target && (target.samples != null || target.stencilSamples != null);
    }

    /** Its colours or depths. */
    public Surface slice(int z) {
        Surface surface = slices[z];
        if (surface == null) {
            TexelLayout texels = image.layout;
            SurfaceLayout layout = texels.base == BaseFormat.DEPTH
                    ? SurfaceLayout.DEPTH32
                    : texels.isRgba() ? SurfaceLayout.RGBA : SurfaceLayout.TEXELS;
            surface = equip(
                    new Surface(
                            image.stored.asSlice(image.offset(0, 0, z)),
                            layout,
                            layout == SurfaceLayout.TEXELS ? texels : null,
                            !texels.base.hasAlpha(),
                            (long) image.rowPitch * texels.bytes,
                            image.extent.height(),
                            false),
                    samples);
            surface.isSrgb = texels.type == ComponentType.SRGB;
            slices[z] = surface;
        }
        return surface;
    }

    public Surface stencils() {
        if (stencils == null) {
            stencils = equip(
                    new Surface(
                            image.extra.asSlice(image.index(0, 0, 0)),
                            SurfaceLayout.STENCIL,
                            false,
                            image.rowPitch,
                            image.extent.height(),
                            false),
                    stencilSamples);
        }
        return stencils;
    }

    private Surface equip(Surface surface, @Nullable Samples more) {
        surface.samples = more;
        surface.knownTiles =
                surface.texels != null ? null : new KnownTiles(image.extent.width(), image.extent.height());
        if (surface.knownTiles != null && surface.layout == SurfaceLayout.DEPTH32 && more == null) {
            surface.knownTiles.keepSignatures(signatures);
        }
        return surface;
    }

    @Override
    public void forgetContents() {
        for (Surface surface : slices) {
            if (surface != null) {
                surface.forgetContents();
            }
        }
        if (stencils != null) {
            stencils.forgetContents();
        }
    }

    @Override
    public void free() {
        signatures.set(0);
        if (samples != null) {
            samples.free();
        }
        if (stencilSamples != null) {
            stencilSamples.free();
        }
    }
}
