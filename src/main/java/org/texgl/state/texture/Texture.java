package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.SampleCopier;
import org.texgl.framebuffer.Samples;
import org.texgl.raster.Scene;
import org.texgl.runtime.ChangeStamps;
import org.texgl.state.buffer.RangeBinding;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Values;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Box;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.MipChain;
import org.texgl.texture.Palette;
import org.texgl.texture.Shape;

/** A texture object. */
public final class Texture extends ImageOwner {
    public final Values parameters = new Values(TexParameters.SCHEMA);

    /** How many levels glTexStorage gave it for good, or 0. */
    public int fixedLevels;

    public @Nullable Palette palette;
    /** What glTexBuffer gave it. */
    public final RangeBinding buffer = new RangeBinding();

    public @Nullable InternalFormat bufferFormat;
    /** What is sampled in place of a buffer or of multisampled images, and their version when it was copied. */
    @Nullable
    ImageSet copy;

    int copiedVersion;

    /** Those of the buffer that the copy follows. The buffer gets new ones with a new size. */
    @Nullable
    ChangeStamps copiedStamps;

    /** A bit for each mistake that was reported. */
    int advised;

    /** Whether it has been sampled, or was bound when texturing was turned off. */
    boolean wasEnabled;

    /** Which entry of the dump is this texture's; 0 until it has one. */
    int dumpEntry;

    Texture(int name) {
        super(name);
    }

    /** As {@link #assume}, with the parameters that the shape starts with. */
    public Texture become(Shape shape) {
        if (assume(shape) && (shape == Shape.RECTANGLE || shape.isMultisampled())) {
            parameters.put(TexParameters.MIN_FILTER, shape.isMultisampled() ? GL_NEAREST : GL_LINEAR);
            parameters.put(TexParameters.MAG_FILTER, shape.isMultisampled() ? GL_NEAREST : GL_LINEAR);
            for (Property wrap : TexParameters.WRAPS) {
                parameters.put(wrap, GL_CLAMP_TO_EDGE);
            }
        }
        return this;
    }

    /** As {@link #become}, and refuses one that has another shape. */
    public Texture require(Shape shape) {
        if (become(shape).images().shape != shape) {
            throw GlError.invalidOperation(
                    "target is {e}, but {} was first bound to {e}",
                    Targets.of(shape),
                    this,
                    Targets.of(images().shape));
        }
        return this;
    }

    public int baseLevel() {
        int given = parameters.getInt(TexParameters.BASE_LEVEL);
        return fixedLevels > 0 ? Math.min(given, fixedLevels - 1) : given;
    }

    /** That of its base level; null if it has none. */
    public @Nullable InternalFormat baseFormat() {
        Image base = images().get(0, baseLevel());
        return base == null ? null : base.format;
    }

    @Override
    public synchronized boolean leadsTo(int level) {
        return level <= baseLevel() || images().chain(baseLevel(), maxLevel(), true) != null;
    }

    public int maxLevel() {
        int given = parameters.getInt(TexParameters.MAX_LEVEL);
        return fixedLevels > 0 ? Math.clamp(given, baseLevel(), fixedLevels - 1) : given;
    }

    /** The levels that it gives under its own parameters or a sampler's, or null if it is incomplete under those. */
    @Nullable
    MipChain chain(Values sampler) {
        if (images().shape.isOnlyFetched()) {
            return copy == null ? null : chainOf(copy.chain(0, 0, false));
        }
        MipChain chain = chainOf(images(), sampler);
        return chain == null || misfit(chain, sampler) != null ? null : chain;
    }

    /** Of its images, or of a twin of them. */
    public @Nullable MipChain chainOf(ImageSet images, Values sampler) {
        return chainOf(images.chain(baseLevel(), maxLevel(), needsMipmaps(sampler)));
    }

    /** What is sampled of some of its levels. */
    @Nullable
    MipChain chainOf(@Nullable MipChain levels) {
        return levels != null && readsStencil() ? levels.stencils() : levels;
    }

    /** OpenGL 4.6, section 8.23.1. */
    boolean readsStencil() {
        Image base = images().get(0, baseLevel());
        return base != null
                && base.format.hasStencil()
                && (base.layout.base == BaseFormat.STENCIL
                        || parameters.getInt(TexParameters.DEPTH_STENCIL_MODE) == GL_STENCIL_INDEX);
    }

    /** Why complete images cannot be sampled all the same, or null. */
    @Nullable
    String misfit(MipChain chain, Values sampler) {
        if (chain.image(0, 0).format.indexBits() > 0 && palette == null) {
            return "its texels are indices, and it has no palette. Call glColorTableEXT while it is bound.";
        }
        if (chain.layout.type.isInteger()
                && (sampler.getInt(TexParameters.MAG_FILTER) != GL_NEAREST
                        || (sampler.getInt(TexParameters.MIN_FILTER) != GL_NEAREST
                                && sampler.getInt(TexParameters.MIN_FILTER) != GL_NEAREST_MIPMAP_NEAREST))) {
            return (readsStencil() ? "it gives stencil values" : "its texels are integers")
                    + ", which cannot be blended. Set GL_TEXTURE_MIN_FILTER and GL_TEXTURE_MAG_FILTER to GL_NEAREST.";
        }
        boolean suits = chain.shape != Shape.RECTANGLE
                || (!needsMipmaps(sampler)
                        && TexParameters.clamps(sampler.getInt(TexParameters.WRAP_S))
                        && TexParameters.clamps(sampler.getInt(TexParameters.WRAP_T)));
        return suits
                ? null
                : "it is a rectangle, and its unit's sampler object repeats, mirrors or uses mipmaps. Give that GL_CLAMP_TO_EDGE and GL_LINEAR.";
    }

    static boolean needsMipmaps(Values sampler) {
        return sampler.getInt(TexParameters.MIN_FILTER) > GL_LINEAR;
    }

    /** What the texels of one of its images are made of. */
    public InternalFormat formatOf(InternalFormat own) {
        return own.indexBits() > 0 && palette != null ? palette.format : own;
    }

    /** That of the buffer or the images that {@link #copy} is made from. */
    int sourceVersion() {
        return buffer.buffer != null ? buffer.buffer.version : images().changes();
    }

    boolean isCopyStale() {
        return copy == null || copiedVersion != sourceVersion();
    }

    /** Draws that are queued keep the old copy. */
    public void replaceCopy(@Nullable ImageSet next) {
        if (copy != null) {
            copy.release();
        }
        copy = next;
        isDumped = false;
    }

    /** The image of its copy, ready to catch up, or null if it needs a new one: it has none, or another context's draws have that. */
    @Nullable
    Image editCopy(Scene scene) {
        if (images().isDrawnIn() || (copy != null && copy.isPinned())) {
            scene.flush();
        }
        isDumped = false;
        copiedVersion = sourceVersion();
        return copy == null || copy.isPinned() ? null : copy.get(0, 0);
    }

    /** Shaders read a multisample texture from a copy that has a layer for each sample. */
    void updateLayersOfSamples(Scene scene) {
        Image image = images().get(0, 0);
        if (image == null || image.extent.isEmpty()) {
            return;
        }
        Image layers = editCopy(scene);
        if (layers == null) {
            Extent size = image.extent;
            replaceCopy(null);
            layers = new Image(
                    image.format, new Extent(3, size.width(), size.height(), size.depth() * Samples.COUNT, 0, true));
            ImageSet images = new ImageSet(Shape.MULTISAMPLE_ARRAY);
            images.put(0, 0, layers);
            replaceCopy(images);
        }
        layers.originalSeen = image.changes.follow(
                layers.originalSeen, !images().isDrawnIn(), new Box(), new SampleCopier(image, layers));
    }

    @Override
    public synchronized void free() {
        super.free();
        buffer.dropBuffer();
        replaceCopy(null);
    }

    public void requireNamed() {
        if (name == 0) {
            throw GlError.invalidOperation("the default texture is bound; bind one from glGenTextures first");
        }
    }

    public void requireMutable() {
        if (fixedLevels > 0) {
            throw GlError.invalidOperation(
                    "{} has its size and format from glTexStorage; change its texels with glTexSubImage", this);
        }
    }

    @Override
    public int type() {
        return GL_TEXTURE;
    }

    @Override
    public String toString() {
        return describe("texture");
    }
}
