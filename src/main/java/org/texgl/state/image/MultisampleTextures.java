package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import org.texgl.framebuffer.ImageTarget;
import org.texgl.framebuffer.Samples;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.Textures;
import org.texgl.texture.Extent;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;

/** glTexImage2DMultisample and its kin (OpenGL 3.3, section 3.8.4). */
public final class MultisampleTextures {
    private static final Choices PLANES = Choices.of(GL_TEXTURE_2D_MULTISAMPLE, GL_PROXY_TEXTURE_2D_MULTISAMPLE);
    private static final Choices ARRAYS =
            Choices.of(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY);

    private final ImageSlot slot;
    private final Pipeline pipeline;
    private final Textures textures;

    public MultisampleTextures(ImageSlot slot, Pipeline pipeline, Textures textures) {
        this.slot = slot;
        this.pipeline = pipeline;
        this.textures = textures;
    }

    public ImageSlot bound(int dimensions, int target) {
        (dimensions == 2 ? PLANES : ARRAYS).require(false, "target", target);
        return slot.select(0, true, target, 0);
    }

    /** ARB_texture_storage_multisample. */
    public void allocateForGood(
            ImageSlot place, int samples, int internalFormat, int width, int height, int depth, boolean isFixed) {
        InternalFormats.requireSized(internalFormat);
        GlError.requireWithin("the shortest side", Math.min(width, Math.min(height, depth)), 1, Integer.MAX_VALUE);
        if (!place.isProxy()) {
            place.texture().requireNamed();
        }
        allocate(place, samples, internalFormat, width, height, depth, isFixed);
        if (!place.isProxy()) {
            place.texture().fixedLevels = 1;
        }
    }

    /** Any number of samples gives four. */
    public void allocate(
            ImageSlot place, int samples, int internalFormat, int width, int height, int depth, boolean isFixed) {
        Texture texture = place.texture();
        InternalFormat format = InternalFormats.requireRenderable(internalFormat);
        InternalFormats.require(false, GL_INVALID_ENUM, internalFormat);
        GlError.requireWithin("samples", samples, 1, Integer.MAX_VALUE);
        if (samples > Samples.COUNT && !slot.isProxy()) {
            throw GlError.invalidOperation("samples is {}; the most is {}", samples, Samples.COUNT);
        }
        synchronized (texture) {
            Extent extent = slot.plan(format, width, height, depth, 0);
            if (samples > Samples.COUNT) {
                slot.refuseProxy();
            }
            if (extent != null) {
                pipeline.settleTextures();
                pipeline.releaseTextures();
                ImageSet images = new ImageSet(slot.shape());
                images.put(0, 0, ImageTarget.multisampled(format, extent));
                texture.replace(images);
                texture.replaceCopy(null);
                texture.hasFixedSamples = isFixed;
                textures.noteChange(texture);
            }
        }
    }
}
