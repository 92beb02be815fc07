package org.texgl.state.texture;

import org.texgl.state.framebuffer.Framebuffers;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Shape;

/** glFramebufferTexture in its forms (ARB_framebuffer_object, section 4.4.2). */
public final class TextureAttachments {
    private final Framebuffers framebuffers;
    private final Textures textures;

    public TextureAttachments(Framebuffers framebuffers, Textures textures) {
        this.framebuffers = framebuffers;
        this.textures = textures;
    }

    public void attach(int dimensions, int target, int point, int textureTarget, int name, int level, int layer) {
        framebuffers.boundTo(target);
        if (name == 0) {
            framebuffers.attach(target, point, null, 0, 0, 0);
            return;
        }
        Texture texture = textures.names.get().get(name);
        if (texture == null || !texture.exists) {
            throw GlError.invalidOperation("texture is {}; a name becomes an object when it is first bound", name);
        }
        Shape shape = texture.images().shape;
        if (!Targets.namesImage(dimensions, textureTarget)
                || Targets.SHAPES.get(Targets.requireImage(false, dimensions, false, textureTarget, 0)) != shape) {
            throw GlError.invalidOperation(
                    "textarget is {e}, which does not suit both this call and {}, a {e}",
                    textureTarget,
                    texture,
                    Targets.TEXTURES.value(Targets.SHAPES.indexOf(shape)));
        }
        GlError.requireWithin("level", level, 0, shape.levels() - 1);
        GlError.requireWithin("the slice", layer, 0, Shape.VOLUME.maxSide - 1);
        framebuffers.attach(target, point, texture, Targets.face(textureTarget), level, layer);
    }
}
