package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.ImageTarget;
import org.texgl.framebuffer.Surface;
import org.texgl.simd.NotInlined;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pipeline.TargetSource;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Image;

/** Turns the bound framebuffer objects into framebuffers, whose surfaces are their images' own memory. */
public final class RenderTargets implements TargetSource {
    private Framebuffer drawn = new Framebuffer(FramebufferFormat.of(false, null, false, false));

    /** The one before {@link #drawn}, whose drawing may go on meanwhile. */
    private Framebuffer earlier = new Framebuffer(drawn.format);

    private final Framebuffer read = new Framebuffer(drawn.format);
    private final @Nullable Surface[] surfaces = new Surface[Framebuffer.PLANES];
    private final int[] readBuffers = new int[Framebuffer.COLORS];
    private final Framebuffers framebuffers;
    private final Pipeline pipeline;
    private final SharedNames<?> textureNames;

    /** What the scene's target was made from, and the versions then. */
    private @Nullable FramebufferObject source;

    private int seenVersion;
    private int seenTextures;
    private @Nullable Incompleteness defect;
    private boolean hasDrawnInImages;
    private int layerCount;
    private int mostLayers;
    private int layer;

    public RenderTargets(Framebuffers framebuffers, Pipeline pipeline, SharedNames<?> textureNames) {
        this.framebuffers = framebuffers;
        this.pipeline = pipeline;
        this.textureNames = textureNames;
    }

    @Override
    public void update() {
        FramebufferObject object = framebuffers.draw;
        DrawSettings state = pipeline.scene.state;
        if (object.name == 0) {
            defect = framebuffers.check(object);
            if (!pipeline.scene.target().equals(pipeline.window)) {
                pipeline.retarget(pipeline.window);
                state.releaseTargets();
            }
        } else if (!state.holdsTargets
                || !object.equals(source)
                || seenVersion != framebuffers.names.get().version
                || seenTextures != textureNames.get().version) {
            source = object;
            seenVersion = framebuffers.names.get().version;
            seenTextures = textureNames.get().version;
            defect = framebuffers.check(object);
            pipeline.edit().releaseTargets();
            assemble(drawn, object, object.drawBuffers, defect == null);
        }
    }

    @Override
    public boolean usesWindow() {
        return framebuffers.draw.name == 0 || framebuffers.read.name == 0;
    }

    @Override
    public int layerCount() {
        return framebuffers.draw.name == 0 ? 0 : layerCount;
    }

    @Override
    public int mostLayers() {
        return framebuffers.draw.name == 0 ? 0 : mostLayers;
    }

    @Override
    public void selectLayer(int newLayer) {
        if (layer != newLayer) {
            layer = newLayer;
            pipeline.edit().releaseTargets();
            assemble(drawn, framebuffers.draw, framebuffers.draw.drawBuffers, true);
        }
    }

    private int layerOf(Framebuffer target) {
        return target.equals(drawn) ? layer : 0;
    }

    @NotInlined
    private void assemble(Framebuffer target, FramebufferObject object, int[] buffers, boolean isComplete) {
        int width = isComplete ? Framebuffer.MAX_SIDE : 0;
        int height = width;
        boolean isMultisampled = false;
        int layers = Integer.MAX_VALUE;
        int most = 0;
        for (Attachment attachment : object.attachments) {
            Image image = attachment.image();
            if (image != null) {
                width = Math.min(width, image.extent.width());
                height = Math.min(height, image.extent.sliceHeight());
                layers = Math.min(layers, attachment.layerCount(image));
                most = Math.max(most, attachment.layerCount(image));
                isMultisampled = isComplete && ImageTarget.isMultisampled(image);
            }
        }
        if (target.equals(drawn)) {
            layerCount = isComplete ? layers : 0;
            mostLayers = isComplete ? most : 0;
        }
        boolean hasAlpha = false;
        for (int plane = 0; plane < Framebuffer.COLORS; plane++) {
            Attachment chosen = object.colorOf(buffers[plane]);
            Image color = isComplete && chosen != null ? take(target, plane, chosen) : null;
            surfaces[plane] = color == null || chosen == null
                    ? null
                    : ImageTarget.of(color).slice(chosen.slice(layerOf(target)));
            hasAlpha |= color != null && color.layout.base.hasAlpha();
        }
        Image depth = isComplete ? take(target, Framebuffer.DEPTH, object.attachments[FramebufferObject.DEPTH]) : null;
        Image stencil =
                isComplete ? take(target, Framebuffer.STENCIL, object.attachments[FramebufferObject.STENCIL]) : null;
        surfaces[Framebuffer.DEPTH] = depth == null
                ? null
                : ImageTarget.of(depth).slice(object.attachments[FramebufferObject.DEPTH].slice(layerOf(target)));
        surfaces[Framebuffer.STENCIL] = stencil == null
                ? null
                : ImageTarget.of(stencil)
                        .stencils(object.attachments[FramebufferObject.STENCIL].slice(layerOf(target)));
        FramebufferFormat format = FramebufferFormat.of(hasAlpha, depth, stencil != null, isMultisampled);
        boolean isSame = target.isMadeOf(width, height, surfaces) && target.format.multisampled() == isMultisampled;
        if (!target.equals(drawn)) {
            target.assemble(format, width, height, surfaces);
        } else if (!isSame || !target.equals(pipeline.scene.target())) {
            retarget(format, width, height, isSame);
        }
    }

    private void retarget(FramebufferFormat format, int width, int height, boolean isSame) {
        if (!isSame) {
            Framebuffer next = earlier;
            earlier = drawn;
            drawn = next;
            if (!next.isMadeOf(width, height, surfaces) || next.format.multisampled() != format.multisampled()) {
                next.assemble(format, width, height, surfaces);
            }
        }
        pipeline.retarget(drawn);
    }

    private @Nullable Image take(Framebuffer target, int plane, Attachment attachment) {
        ImageOwner owner = attachment.owner;
        if (owner == null) {
            return null;
        }
        synchronized (owner) {
            Image image = attachment.image(layerOf(target));
            if (image != null && target.equals(drawn)) {
                pipeline.edit().pinTarget(plane, owner.images());
                owner.images().noteDrawing(image);
                owner.isDumped = false;
                hasDrawnInImages = true;
            }
            return image;
        }
    }

    private static void refuse(@Nullable Incompleteness defect, FramebufferObject object) {
        if (defect != null) {
            throw new GlError(GL_INVALID_FRAMEBUFFER_OPERATION, "{}", defect.explain(object));
        }
    }

    @Override
    public void requireDrawable() {
        refuse(defect, framebuffers.draw);
    }

    @Override
    public Framebuffer readable() {
        FramebufferObject object = framebuffers.read;
        refuse(framebuffers.check(object), object);
        if (object.name == 0) {
            return pipeline.readWindow;
        }
        readBuffers[0] = object.readBuffer;
        assemble(read, object, readBuffers, true);
        return read;
    }

    /** Other contexts and the dump page learn of the drawing. */
    @Override
    public void flushed() {
        textureNames.get().version += hasDrawnInImages ? 1 : 0;
        hasDrawnInImages = false;
    }
}
