package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.raster.Scene;
import org.texgl.state.object.GlObject;
import org.texgl.state.schema.Values;
import org.texgl.texture.ImageSet;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;

/** A texture object. Whoever touches its images holds its monitor. */
public final class Texture extends GlObject {
    public final Values parameters = new Values(TexParameters.SCHEMA);
    /** A bit for each mistake that was reported. */
    public int advised;

    public boolean wasSampled;

    /** Which entry of the dump is this texture's; 0 until it has one. */
    public int dumpEntry;

    private @Nullable ImageSet images;

    public Texture(int name) {
        super(name);
    }

    /** The first binding decides the shape. */
    public synchronized Texture assume(Shape shape) {
        if (images == null) {
            images = new ImageSet(shape);
            exists = true;
        }
        return this;
    }

    public ImageSet images() {
        return Objects.requireNonNull(images);
    }

    /** The images, ready to change: the scene has drawn with them, and other contexts' draws keep a copy. */
    public ImageSet edit(Scene scene) {
        ImageSet set = images();
        if (set.isPinned()) {
            scene.flush();
        }
        if (set.isPinned()) {
            images = set.copy();
            set.release();
        }
        return images();
    }

    public @Nullable MipChain chain() {
        return images().chain(
                        parameters.getInt(TexParameters.BASE_LEVEL),
                        parameters.getInt(TexParameters.MAX_LEVEL),
                        needsMipmaps());
    }

    public boolean needsMipmaps() {
        return parameters.getInt(TexParameters.MIN_FILTER) > GL_LINEAR;
    }

    @Override
    public synchronized void free() {
        if (images != null) {
            images.release();
        }
    }

    @Override
    public String toString() {
        return describe("texture");
    }
}
