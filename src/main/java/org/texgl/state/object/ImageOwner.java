package org.texgl.state.object;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.raster.Scene;
import org.texgl.texture.ImageSet;
import org.texgl.texture.Shape;

/** A texture or a renderbuffer. Whoever touches its images holds its monitor. */
public abstract class ImageOwner extends GlObject {
    /** As the program asked. The samples are in the same places either way. */
    public boolean hasFixedSamples = true;

    private @Nullable ImageSet images;

    protected ImageOwner(int name) {
        super(name);
    }

    /** The first binding decides the shape. Returns whether this was it. */
    public final synchronized boolean assume(Shape shape) {
        boolean isFirst = images == null;
        if (isFirst) {
            images = new ImageSet(shape);
            exists = true;
        }
        return isFirst;
    }

    public final ImageSet images() {
        return Objects.requireNonNull(images);
    }

    /** The images, ready to change: the scene has drawn with them, and other contexts' draws keep a copy unless they draw in them. */
    public final ImageSet edit(Scene scene) {
        if (images().isPinned()) {
            scene.flush();
        }
        if (images().isPinned() && !images().isDrawnIn()) {
            replace(images().copy());
        }
        return images();
    }

    /** Draws that are queued keep the old images. */
    public final void replace(ImageSet newImages) {
        images().release();
        images = newImages;
    }

    /** False for a level above the base level, if the mipmaps are incomplete. */
    public boolean leadsTo(int level) {
        return true;
    }

    /** GL_TEXTURE or GL_RENDERBUFFER. */
    public abstract int type();

    @Override
    public synchronized void free() {
        if (images != null) {
            images.release();
        }
    }
}
