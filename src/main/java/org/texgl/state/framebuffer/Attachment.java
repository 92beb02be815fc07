package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.jspecify.annotations.Nullable;
import org.texgl.state.object.ImageOwner;
import org.texgl.state.schema.EnumNames;
import org.texgl.texture.Completeness;
import org.texgl.texture.Image;

/** One attachment point of a framebuffer object. */
public final class Attachment {
    /** The constant that names it. */
    final int point;

    @Nullable
    ImageOwner owner;

    int face;
    int level;
    int layer;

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
        layer = newLayer;
    }

    @Nullable
    Image image() {
        return owner == null ? null : owner.images().get(face, level);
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
