package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.texgl.framebuffer.ImageRegions;
import org.texgl.framebuffer.ImageTarget;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.framebuffer.Renderbuffers;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Targets;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.TextureAdvice;
import org.texgl.state.texture.Textures;
import org.texgl.texture.Box;
import org.texgl.texture.Completeness;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.RawTexels;
import org.texgl.texture.Shape;

/** glCopyImageSubData (ARB_copy_image). */
public final class ImageCopies {
    private static final Choices TARGETS = Choices.of(
                    Arrays.copyOf(Targets.TEXTURES.values(), Targets.SHAPES.indexOf(Shape.BUFFER)))
            .and(GL_RENDERBUFFER);

    private final DirectAccess directAccess;
    private final ImageSlot slot;
    private final Pipeline pipeline;
    private final Renderbuffers renderbuffers;
    private final Textures textures;

    /** One end of a copy. Its z counts the layers of any array, and the faces of a cube map. */
    public record Corner(ImageOwner owner, int level, int x, int y, int z) {
        private Image image(ImageSet images, int slice) {
            Image image = images.get(images.shape == Shape.CUBE ? z + slice : 0, level);
            if (image == null) {
                throw GlError.invalidValue("{} of {} has no image", Completeness.name(images, z + slice, level), owner);
            }
            return image;
        }

        /** Checks a region, and returns its first slice's image. Its last blocks may reach past the edges if {@code isRounded}. */
        private Image check(ImageSet images, long width, long height, int depth, boolean isRounded) {
            Image first = new Corner(owner, level, x, y, 0).image(images, 0);
            Extent size = first.extent;
            int side = isRounded ? RawTexels.sideOf(first) : 1;
            if (Math.min(x, Math.min(y, z)) < 0
                    || x + width > Math.ceilDiv(size.width(), side) * (long) side
                    || y + height > Math.ceilDiv(size.sliceHeight(), side) * (long) side
                    || (long) z + depth > (long) size.slices() * images.shape.faces) {
                throw GlError.invalidValue(
                        "{} by {} by {} texels from ({}, {}, {}) lie outside level {} of {}, which is {}",
                        width,
                        height,
                        depth,
                        x,
                        y,
                        z,
                        level,
                        owner,
                        size);
            }
            if (first.format.compression() != null
                    && !boxOf(first, (int) width, (int) height, 0).hasWholeBlocks(size)) {
                throw GlError.invalidValue("the part of {} cuts its compressed blocks, which are 4 by 4 texels", owner);
            }
            for (int slice = 0; slice < depth; slice++) {
                Image image = image(images, slice);
                if (!image.extent.equals(size) || !image.format.isSameAs(first.format)) {
                    throw GlError.invalidOperation("the faces of level {} of {} differ", level, owner);
                }
            }
            return first;
        }

        private Box boxOf(Image image, int width, int height, int slice) {
            Extent size = image.extent;
            return size.countsLayers(1)
                    ? new Box().set(x, z + slice, 0, width, height, 1)
                    : new Box()
                            .set(
                                    x,
                                    y,
                                    size.dimensions() == 3 ? z + slice : 0,
                                    Math.min(width, size.width() - x),
                                    Math.min(height, size.height() - y),
                                    1);
        }
    }

    public ImageCopies(
            DirectAccess directAccess,
            ImageSlot slot,
            Pipeline pipeline,
            Renderbuffers renderbuffers,
            Textures textures) {
        this.directAccess = directAccess;
        this.slot = slot;
        this.pipeline = pipeline;
        this.renderbuffers = renderbuffers;
        this.textures = textures;
    }

    public Corner corner(int name, int target, int level, int x, int y, int z) {
        TARGETS.require(false, "a target", target);
        ImageOwner owner = target == GL_RENDERBUFFER
                ? renderbuffers.names.get().get(name)
                : directAccess.named(name, GL_INVALID_VALUE);
        if (owner == null) {
            throw GlError.invalidValue("{} names no renderbuffer", Integer.toUnsignedString(name));
        }
        if (owner instanceof Texture texture) {
            if (Targets.of(texture.images().shape) != target) {
                throw GlError.invalidEnum(
                        "a target is {e}, but {} is a {e}", target, texture, Targets.of(texture.images().shape));
            }
            requireComplete(texture);
        } else if (!owner.exists || owner.images().get(0, 0) == null) {
            throw GlError.invalidOperation("{} has no image; call glRenderbufferStorage first", owner);
        }
        GlError.requireWithin("a level", level, 0, Shape.MAX_LEVELS - 1);
        return new Corner(owner, level, x, y, z);
    }

    private static void requireComplete(Texture texture) {
        synchronized (texture) {
            ImageSet images = texture.images();
            if (images.shape.isMultisampled()
                    ? images.get(0, 0) == null
                    : texture.chainOf(images, texture.parameters) == null) {
                throw GlError.invalidOperation(
                        "{} is incomplete: {}", texture, TextureAdvice.explainDefect(texture, texture.parameters));
            }
        }
    }

    public void copy(Corner from, Corner to, int width, int height, int depth) {
        GlError.requireSize(width, height);
        GlError.requireNotNegative("depth", depth);
        pipeline.settleTextures();
        pipeline.releaseTextures();
        if (from.owner.equals(to.owner)) {
            synchronized (to.owner) {
                copy(from, to.owner.edit(pipeline.scene), to, width, height, depth);
            }
            return;
        }
        // A pin, as for a draw, spares holding two monitors.
        ImageSet source;
        synchronized (from.owner) {
            source = from.owner.images();
            source.pin();
        }
        try {
            synchronized (to.owner) {
                copy(from, source, to, width, height, depth);
            }
        } finally {
            source.release();
        }
    }

    private void copy(Corner from, ImageSet source, Corner to, int width, int height, int depth) {
        Image given = from.check(source, width, height, depth, false);
        Image old = new Corner(to.owner, to.level, 0, 0, 0).image(to.owner.images(), 0);
        int toWidth = Math.ceilDiv(width, RawTexels.sideOf(given)) * RawTexels.sideOf(old);
        int toHeight = Math.ceilDiv(height, RawTexels.sideOf(given)) * RawTexels.sideOf(old);
        to.check(to.owner.images(), toWidth, toHeight, depth, true);
        if (!InternalFormats.areCompatible(given.format, old.format)) {
            throw GlError.invalidOperation(
                    "the formats are {e} and {e}; their texels or blocks must be of one size and kind",
                    given.format.id(),
                    old.format.id());
        } else if (ImageTarget.isMultisampled(given) != ImageTarget.isMultisampled(old)) {
            throw GlError.invalidOperation(
                    "only one of {} and {} is multisampled; use glBlitFramebuffer", from.owner, to.owner);
        }
        ImageSet images = to.owner.edit(pipeline.scene);
        for (int slice = 0; slice < depth && width > 0 && height > 0; slice++) {
            Image image = to.image(images, slice);
            Box place = to.boxOf(image, toWidth, toHeight, slice);
            ImageRegions.copy(from.image(source, slice), from.boxOf(given, width, height, slice), image, place);
            images.noteChange(image, place);
        }
        if (to.owner instanceof Texture texture) {
            slot.paintIndices(texture);
            textures.noteChange(texture);
        }
    }
}
