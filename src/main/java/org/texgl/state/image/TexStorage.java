package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.texgl.runtime.BudgetException;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Targets;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.Textures;
import org.texgl.texture.Completeness;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.MipGenerator;
import org.texgl.texture.Shape;

/** The calls that make all of a texture's levels at once: glTexStorage and glGenerateMipmap. */
public final class TexStorage {
    private final ImageSlot slot;
    private final Pipeline pipeline;
    private final Textures textures;

    public TexStorage(ImageSlot slot, Pipeline pipeline, Textures textures) {
        this.slot = slot;
        this.pipeline = pipeline;
        this.textures = textures;
    }

    public void allocate(int dimensions, int target, int levels, int internalFormat, int width, int height, int depth) {
        Targets.requireWhole(false, target);
        allocate(
                slot.select(
                        dimensions, true, target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : target, 0),
                levels,
                internalFormat,
                width,
                height,
                depth);
    }

    public void allocate(ImageSlot place, int levels, int internalFormat, int width, int height, int depth) {
        Shape shape = place.shape();
        Texture texture = place.texture();
        InternalFormat format = InternalFormats.requireSized(internalFormat);
        GlError.requireWithin("the shortest side", Math.min(width, Math.min(height, depth)), 1, Integer.MAX_VALUE);
        GlError.requireWithin("levels", levels, 1, Integer.MAX_VALUE);
        Extent extent = new Extent(shape.dimensions, width, height, depth, 0, shape.isLayered());
        int most = Math.min(1 + extent.halvings(), shape.levels());
        if (levels > most) {
            throw GlError.invalidOperation("levels is {}; a texture of {} has at most {}", levels, extent, most);
        }
        if (slot.isProxy()) {
            slot.planProxies(format, extent, levels);
            return;
        }
        synchronized (texture) {
            slot.plan(format, width, height, depth, 0);
            texture.requireNamed();
            pipeline.releaseTextures();
            texture.replace(makeImages(shape, format, extent, levels));
            texture.fixedLevels = levels;
            slot.paintIndices(texture);
            textures.noteChange(texture);
        }
    }

    private static ImageSet makeImages(Shape shape, InternalFormat format, Extent extent, int levels) {
        ImageSet images = new ImageSet(shape);
        try {
            for (int i = 0; i < shape.faces * levels; i++) {
                Image image = new Image(format, extent.halved(i % levels));
                image.clear();
                images.put(i / levels, i % levels, image);
            }
            return images;
        } catch (BudgetException e) {
            images.release();
            throw e;
        }
    }

    public void generateMipmap(int target) {
        generateMipmap(textures.boundTo(target), GL_INVALID_ENUM);
    }

    /** Takes the error for a kind of texture that has no mipmaps. */
    public void generateMipmap(Texture texture, int code) {
        int target = Targets.of(texture.images().shape);
        if (texture.images().shape.levels() == 1) {
            throw new GlError(code, "the target is {e}, which has no mipmaps", target);
        }
        synchronized (texture) {
            int base = texture.baseLevel();
            String defect = Completeness.ofBase(texture.images(), base);
            if (defect != null && target == GL_TEXTURE_CUBE_MAP) {
                throw GlError.invalidOperation("the faces of {} must be alike, but {}", texture, defect);
            }
            if (defect != null) {
                return;
            }
            InternalFormat format = Objects.requireNonNull(texture.images().get(0, base)).format;
            if (format.layout().type.isInteger() || format.hasStencil()) {
                throw GlError.invalidOperation(
                        "{} is {e}, and neither integers nor stencil values have a mean", texture, format.id());
            }
            pipeline.releaseTextures();
            ImageSet images = texture.edit(pipeline.scene);
            textures.noteChange(texture);
            for (int face = 0; face < images.shape.faces; face++) {
                MipGenerator.install(
                        images, face, base, Objects.requireNonNull(images.get(face, base)), texture.maxLevel());
            }
            slot.paintIndices(texture);
        }
    }
}
