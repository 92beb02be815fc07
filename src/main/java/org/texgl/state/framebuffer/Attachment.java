package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.schema.EnumNames;
import org.texgl.texture.Completeness;
import org.texgl.texture.Image;
import org.texgl.texture.Shape;

/** One attachment point of a framebuffer object. */
public final class Attachment {
    /** The constant that names it. */
    final int point;

    @Nullable
    ImageOwner owner;

    int face;
    int level;
    int layer;
    /** Whether all of the level's layers or faces are attached. */
    boolean isLayered;

    Attachment(int point) {
        this.point = point;
    }

    void set(@Nullable ImageOwner newOwner, int newFace, int newLevel, int newLayer) {
        if (newOwner != null) {
            newOwner.retain();
        }
        if (owner != null) {
            owner.release();
        }
        owner = newOwner;
        face = newFace;
        level = newLevel;
        layer = Math.max(0, newLayer);
        isLayered = newLayer == Framebuffers.ALL_LAYERS;
    }

    @Nullable
    Image image() {
        return image(0);
    }

    private boolean hasFaces() {
        return owner != null && owner.images().shape == Shape.CUBE;
    }

    /** These two take the framebuffer's layer, which it may lack. */
    @Nullable
    Image image(int chosen) {
        Image first = owner == null ? null : owner.images().get(isLayered ? 0 : face, level);
        if (owner == null || first == null || chosen == 0) {
            return first;
        }
        return chosen >= layerCount(first) ? null : hasFaces() ? owner.images().get(chosen, level) : first;
    }

    int slice(int chosen) {
        return isLayered && !hasFaces() ? chosen : layer;
    }

    int layerCount(Image image) {
        return !isLayered ? 0 : hasFaces() ? Shape.CUBE.faces : image.extent.slices();
    }

    @Override
    public String toString() {
        return EnumNames.of(point) + " is "
                + (owner == null
                        ? "empty"
                        : owner.type() == GL_TEXTURE
                                ? Completeness.name(owner.images(), face, level) + " of " + owner
                                : owner);
    }
}
