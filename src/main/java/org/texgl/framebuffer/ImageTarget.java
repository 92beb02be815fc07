package org.texgl.framebuffer;

import org.jspecify.annotations.Nullable;
import org.texgl.runtime.BudgetException;
import org.texgl.runtime.HeapShare;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelLayout;

/** A texture's or a renderbuffer's image as surfaces to draw in, which share its memory. */
public final class ImageTarget implements Image.Target {
    private final Image image;
    private final HeapShare.Claim signatures = new HeapShare.Claim();

    /** By slice. */
    private final @Nullable Surface[] slices;

    private final @Nullable Surface[] stencils;
    private final @Nullable Samples[] samples;
    private final @Nullable Samples[] stencilSamples;
    private boolean isMultisampled;
    private @Nullable Framebuffer alone;

    private ImageTarget(Image image) {
        this.image = image;
        slices = new Surface[image.extent.slices()];
        stencils = new Surface[slices.length];
        samples = new Samples[slices.length];
        stencilSamples = new Samples[slices.length];
    }

    public static ImageTarget of(Image image) {
        if (image.target instanceof ImageTarget target) {
            return target;
        }
        ImageTarget target = new ImageTarget(image);
        image.target = target;
        return target;
    }

    public static Image multisampled(InternalFormat format, Extent extent) {
        Image image = new Image(format, extent);
        try {
            of(image).multisample();
        } catch (BudgetException e) {
            image.free();
            throw e;
        }
        return image;
    }

    private void multisample() {
        Extent extent = image.extent;
        boolean isDeep = image.layout.base.isColor() && !image.layout.type.isUnsignedByte();
        isMultisampled = true;
        for (int z = 0; z < slices.length; z++) {
            if (image.layout.base != BaseFormat.STENCIL) {
                samples[z] = new Samples(
                        isDeep ? SurfaceLayout.TEXELS : SurfaceLayout.RGBA,
                        isDeep ? image.layout : null,
                        extent.width(),
                        extent.height());
            }
            if (image.format.hasStencil()) {
                stencilSamples[z] = new Samples(SurfaceLayout.STENCIL, extent.width(), extent.height());
            }
        }
    }

    public static boolean isMultisampled(Image image) {
        return image.target instanceof ImageTarget target && target.isMultisampled;
    }

    /** Its colours or depths. */
    public Surface slice(int z) {
        Surface surface = slices[z];
        if (surface == null) {
            TexelLayout texels = image.layout;
            SurfaceLayout layout = texels.base == BaseFormat.DEPTH
                    ? SurfaceLayout.DEPTH32
                    : texels.isRgba() && texels.type.isUnsignedByte() ? SurfaceLayout.RGBA : SurfaceLayout.TEXELS;
            surface = equip(
                    new Surface(
                            image.stored.asSlice(image.indexOfSlice(z) * texels.bytes),
                            layout,
                            layout == SurfaceLayout.TEXELS ? texels : null,
                            !texels.base.hasAlpha(),
                            (long) image.rowPitch * texels.bytes,
                            image.extent.sliceHeight(),
                            false),
                    samples[z]);
            surface.image = image;
            surface.slice = z;
            surface.isSrgb = texels.type == ComponentType.SRGB;
            slices[z] = surface;
        }
        return surface;
    }

    public Surface stencils(int z) {
        Surface surface = stencils[z];
        if (surface == null) {
            surface = equip(
                    new Surface(
                            image.extra.asSlice(image.indexOfSlice(z)),
                            SurfaceLayout.STENCIL,
                            false,
                            image.rowPitch,
                            image.extent.sliceHeight(),
                            false),
                    stencilSamples[z]);
            surface.image = image;
            surface.slice = z;
            stencils[z] = surface;
        }
        return surface;
    }

    /** Those of a framebuffer that the image can be. */
    int[] planes() {
        return switch (image.layout.base) {
            case STENCIL -> new int[] {Framebuffer.STENCIL};
            case DEPTH ->
                image.format.hasStencil()
                        ? new int[] {Framebuffer.DEPTH, Framebuffer.STENCIL}
                        : new int[] {Framebuffer.DEPTH};
            default -> new int[] {Framebuffer.FRONT};
        };
    }

    Surface surface(int plane, int z) {
        return plane == Framebuffer.STENCIL ? stencils(z) : slice(z);
    }

    /** One that has only a plane of one slice of this multisampled image. It is good until the next is asked for. */
    Framebuffer framebufferOf(int plane, int z) {
        FramebufferFormat format = FramebufferFormat.of(
                true, plane == Framebuffer.DEPTH ? image : null, plane == Framebuffer.STENCIL, true);
        @Nullable Surface[] surfaces = new Surface[Framebuffer.PLANES];
        surfaces[plane] = surface(plane, z);
        alone = alone != null ? alone : new Framebuffer(format);
        alone.assemble(format, image.extent.width(), image.extent.height(), surfaces);
        return alone;
    }

    private Surface equip(Surface surface, @Nullable Samples more) {
        surface.samples = more;
        surface.knownTiles =
                surface.texels != null ? null : new KnownTiles(image.extent.width(), image.extent.sliceHeight());
        if (surface.knownTiles != null
                && surface.layout == SurfaceLayout.DEPTH32
                && more == null
                && slices.length == 1) {
            surface.knownTiles.keepSignatures(signatures);
        }
        return surface;
    }

    @Override
    public void forgetContents() {
        for (int i = 0; i < 2 * slices.length; i++) {
            Surface surface = (i % 2 == 0 ? slices : stencils)[i / 2];
            if (surface != null) {
                surface.forgetContents();
            }
        }
    }

    @Override
    public void free() {
        signatures.set(0);
        for (int i = 0; i < 2 * slices.length; i++) {
            Samples each = (i % 2 == 0 ? samples : stencilSamples)[i / 2];
            if (each != null) {
                each.free();
            }
        }
    }
}
