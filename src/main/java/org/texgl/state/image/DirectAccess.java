package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.texgl.client.Pointer;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Targets;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.Textures;
import org.texgl.texture.Shape;

/** Finds the texture that a call names, where the older calls take the one that is bound (OpenGL 4.5, EXT_direct_state_access). */
public final class DirectAccess {
    private final ImageSlot slot;
    private final Textures textures;

    public DirectAccess(ImageSlot slot, Textures textures) {
        this.slot = slot;
        this.textures = textures;
    }

    private static Shape shapeOf(int target) {
        return Targets.SHAPES.get(Targets.TEXTURES.require(false, "target", target));
    }

    public void create(int target, int count, Pointer out) {
        Shape shape = shapeOf(target);
        int first = textures.names.get().generate(count, out);
        for (int i = 0; i < count; i++) {
            Objects.requireNonNull(textures.names.get().get(first + i)).become(shape);
        }
    }

    public Texture named(int name) {
        return named(name, GL_INVALID_OPERATION);
    }

    /** Takes the error for a name that has not even been generated. */
    Texture named(int name, int code) {
        Texture texture = textures.names.get().get(name);
        if (texture == null || !texture.exists) {
            throw new GlError(
                    texture == null ? code : GL_INVALID_OPERATION,
                    "texture is {}, which names none; it must come from glCreateTextures, or have been bound",
                    Integer.toUnsignedString(name));
        }
        return texture;
    }

    private static Texture require(Texture texture, boolean suits) {
        if (!suits) {
            throw GlError.invalidOperation(
                    "{} is a {e}, which this call does not take", texture, Targets.of(texture.images().shape));
        }
        return texture;
    }

    public void bind(int unit, int name) {
        GlError.requireWithin("unit", Integer.toUnsignedLong(unit), 0, BoundShader.IMAGE_UNITS - 1);
        textures.bindTo(textures.use(GL_TEXTURE0 + unit), name == 0 ? null : named(name));
    }

    public Texture withParameters(int name) {
        Texture texture = named(name);
        return require(texture, texture.images().shape != Shape.BUFFER);
    }

    public Texture ofBuffer(int name) {
        Texture texture = named(name);
        return require(texture, texture.images().shape == Shape.BUFFER);
    }

    /** For a call that makes a texture's images. */
    public ImageSlot whole(int dimensions, boolean isMultisampled, int name) {
        Texture texture = named(name);
        Shape shape = texture.images().shape;
        return slot.select(
                require(
                        texture,
                        shape != Shape.BUFFER
                                && shape.dimensions == dimensions
                                && shape.isMultisampled() == isMultisampled),
                0);
    }

    /** For a call that moves the texels of a level with so many dimensions, or 0 for any. */
    public ImageSlot texels(int dimensions, int name, int level) {
        Texture texture = named(name);
        slot.select(require(texture, !texture.images().shape.isOnlyFetched()), level);
        require(texture, dimensions == 0 || dimensions == slot.dimensions());
        return slot;
    }

    public ImageSlot level(int name, int level) {
        return slot.select(named(name), level);
    }

    /** In EXT_direct_state_access, 0 is the default texture, and any other name becomes a texture as if it were bound. */
    public Texture withTarget(int name, int target) {
        Shape shape = shapeOf(target);
        if (name == 0) {
            return textures.defaults[Targets.SHAPES.indexOf(shape)];
        }
        Texture texture = textures.names.get().acquire(name, !textures.version.isCore(), "glGenTextures");
        texture.release();
        return texture.require(shape);
    }

    public Texture onUnit(int unit, int target) {
        return textures.bound(textures.use(unit), Targets.SHAPES.indexOf(shapeOf(target)));
    }
}
