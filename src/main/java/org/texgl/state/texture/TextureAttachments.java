package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.state.framebuffer.Framebuffers;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Shape;

/** glFramebufferTexture in its forms (OpenGL 3.3, section 4.4.2). */
public final class TextureAttachments {
    private final Framebuffers framebuffers;
    private final Textures textures;

    public TextureAttachments(Framebuffers framebuffers, Textures textures) {
        this.framebuffers = framebuffers;
        this.textures = textures;
    }

    /** Null for the name 0. */
    private @Nullable Texture require(int target, int name) {
        framebuffers.boundTo(target);
        Texture texture = textures.names.get().get(name);
        if (name != 0 && (texture == null || !texture.exists)) {
            throw GlError.invalidOperation("texture is {}; a name becomes an object when it is first bound", name);
        }
        return texture;
    }

    public void attach(int dimensions, int target, int point, int textureTarget, int name, int level, int layer) {
        Texture texture = require(target, name);
        if (texture != null) {
            Shape shape = texture.images().shape;
            if (Targets.wholeOf(textureTarget) != Targets.of(shape)
                    || textureTarget == GL_TEXTURE_CUBE_MAP
                    || shape.dimensions != dimensions
                    || shape.isLayered()
                    || shape == Shape.BUFFER) {
                throw GlError.invalidOperation(
                        "textarget is {e}, which does not suit both this call and {}, a {e}",
                        textureTarget,
                        texture,
                        Targets.of(shape));
            }
            check(shape, level, layer);
        }
        framebuffers.attach(target, point, texture, Targets.face(textureTarget), level, layer);
    }

    public void attachLayer(int target, int point, int name, int level, int layer) {
        Texture texture = require(target, name);
        if (texture != null && texture.images().shape == Shape.CUBE && !textures.version.isEs()) {
            // Since OpenGL 4.5, a cube map's faces are layers here.
            GlError.requireWithin("the layer", layer, 0, Shape.CUBE.faces - 1);
            attach(2, target, point, GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer, name, level, 0);
            return;
        }
        if (texture != null) {
            if (!hasSlices(texture.images().shape)) {
                throw GlError.invalidOperation(
                        "{} is a {e}; it must be an array, or have three dimensions",
                        texture,
                        Targets.of(texture.images().shape));
            }
            check(texture.images().shape, level, layer);
        }
        framebuffers.attach(target, point, texture, 0, level, layer);
    }

    public void attachWhole(int target, int point, int name, int level) {
        framebuffers.boundTo(target);
        if (name != 0 && !textures.exists(name)) {
            throw GlError.invalidValue("texture is {}; a name becomes an object when it is first bound", name);
        }
        Texture texture = require(target, name);
        Shape shape = texture == null ? Shape.PLANE : texture.images().shape;
        if (shape == Shape.BUFFER) {
            throw GlError.invalidOperation("texture {} is a buffer texture, which cannot be drawn in", name);
        }
        check(shape, texture == null ? 0 : level, 0);
        framebuffers.attach(
                target,
                point,
                texture,
                0,
                level,
                hasSlices(shape) || shape == Shape.CUBE ? Framebuffers.ALL_LAYERS : 0);
    }

    private static boolean hasSlices(Shape shape) {
        return shape.isLayered() || shape == Shape.VOLUME;
    }

    private static void check(Shape shape, int level, int layer) {
        GlError.requireWithin("level", level, 0, shape.levels() - 1);
        GlError.requireWithin("the layer", layer, 0, (shape.isLayered() ? Shape.MAX_LAYERS : shape.maxSide) - 1);
    }
}
