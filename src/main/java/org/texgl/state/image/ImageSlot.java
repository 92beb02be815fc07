package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.compression.BlockFormat;
import org.texgl.runtime.Memory;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Values;
import org.texgl.state.texture.Targets;
import org.texgl.state.texture.TexParameters;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.Textures;
import org.texgl.texture.Box;
import org.texgl.texture.Completeness;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.MipGenerator;
import org.texgl.texture.Shape;

/** The place of one image, as a call names it, and the rules for what may go there. Reused. */
public final class ImageSlot {
    private static final int NO_FACE = -1;

    final Box box = new Box();
    private final @Nullable Proxy[] proxies = new Proxy[Targets.SHAPES.size() * Shape.MAX_LEVELS];
    private int target;
    private int shapeIndex;
    private int level;
    private int dimensions;
    /** Null unless the call names its texture. */
    private @Nullable Texture named;
    /** Of a cube map that is taken for six layers: the last face that the call touches, and the part of each. */
    private int lastFace = NO_FACE;

    private final Box part = new Box();

    /** What an image would be. */
    record Proxy(InternalFormat format, Extent extent) {}

    private final boolean strict;
    private final ActiveTexture active;
    private final Pipeline pipeline;
    private final Textures textures;

    public ImageSlot(boolean strict, ActiveTexture active, Pipeline pipeline, Textures textures) {
        this.strict = strict;
        this.active = active;
        this.pipeline = pipeline;
        this.textures = textures;
    }

    ImageSlot select(int newDimensions, boolean allowProxy, int newTarget, int newLevel) {
        shapeIndex = Targets.requireImage(strict, newDimensions, allowProxy, newTarget, newLevel);
        dimensions = newDimensions;
        target = newTarget;
        level = newLevel;
        named = null;
        lastFace = NO_FACE;
        return this;
    }

    /** For a call on the bound texture that has so many dimensions, or 0 for any. */
    public ImageSlot bound(int newDimensions, int newTarget, int newLevel) {
        return select(newDimensions, false, newTarget, newLevel);
    }

    /** For a call that names its texture, where a cube map's faces are layers. */
    ImageSlot select(Texture texture, int newLevel) {
        Shape shape = texture.images().shape;
        select(0, true, Targets.ofFirstImage(shape), newLevel);
        dimensions = shape == Shape.CUBE ? 3 : shape.dimensions;
        named = texture;
        lastFace = shape == Shape.CUBE ? shape.faces - 1 : NO_FACE;
        return this;
    }

    int dimensions() {
        return dimensions;
    }

    int level() {
        return level;
    }

    Shape shape() {
        return Targets.SHAPES.get(shapeIndex);
    }

    Texture texture() {
        return named != null ? named : textures.bound(active.unit, shapeIndex);
    }

    boolean isProxy() {
        return Targets.isProxy(target);
    }

    @Nullable
    Proxy proxy() {
        return proxies[shapeIndex * Shape.MAX_LEVELS + level];
    }

    void refuseProxy() {
        proxies[shapeIndex * Shape.MAX_LEVELS + level] = null;
    }

    @Nullable
    Image image() {
        return texture().images().get(Targets.face(target), level);
    }

    /** Null if there is no image. */
    public @Nullable InternalFormat format() {
        Image image = image();
        return image == null ? null : image.format;
    }

    Image requireImage() {
        Image image = image();
        if (image == null) {
            throw GlError.invalidOperation(
                    "level {} of {} has no image; define it with glTexImage first", level, texture());
        }
        return image;
    }

    /** Checks a new image. Returns null for a proxy, after noting whether the image would be accepted. */
    @Nullable
    Extent plan(InternalFormat format, int width, int height, int depth, int border) {
        GlError.requireWithin("border", border, 0, shape() == Shape.RECTANGLE ? 0 : 1);
        GlError.requireSize(width, height);
        GlError.requireNotNegative("depth", depth);
        checkFormat(format, border);
        Extent extent = extent(width, height, depth, border);
        GlError refusal = checkSize(extent);
        if (isProxy()) {
            boolean fits = refusal == null && Memory.fits(format.imageBytes(extent) * shape().faces);
            proxies[shapeIndex * Shape.MAX_LEVELS + level] = fits ? new Proxy(format, extent) : null;
            return null;
        }
        if (refusal != null) {
            throw refusal;
        }
        texture().requireMutable();
        box.setToWhole(extent);
        return extent;
    }

    /** Notes for the selected proxy whether some levels would be accepted, and that it has no others. */
    void planProxies(InternalFormat format, Extent extent, int levels) {
        plan(format, extent.width(), extent.height(), extent.depth(), 0);
        boolean fits = proxy() != null;
        for (int i = 1; i < Shape.MAX_LEVELS; i++) {
            proxies[shapeIndex * Shape.MAX_LEVELS + i] =
                    fits && i < levels ? new Proxy(format, extent.halved(i)) : null;
        }
    }

    /** Works out the texels of a texture's images that have indices. Overwrites {@link #box}. */
    void paintIndices(Texture texture) {
        if (texture.palette != null) {
            texture.palette.paintAll(texture.images(), box);
        }
    }

    private Extent extent(int width, int height, int depth, int border) {
        Image old = isProxy() ? null : image();
        if (old != null
                && old.extent.border() == border
                && old.extent.sizeWithBorder(0) == width
                && old.extent.sizeWithBorder(1) == height
                && old.extent.sizeWithBorder(2) == depth) {
            return old.extent;
        }
        return new Extent(
                shape().dimensions,
                width - 2 * border,
                shape().filteredDimensions() > 1 ? height - 2 * border : height,
                shape().filteredDimensions() > 2 ? depth - 2 * border : depth,
                border,
                shape().isLayered());
    }

    void checkFormat(InternalFormat format, int border) {
        if (!format.base().isColor() && shape() == Shape.VOLUME) {
            throw GlError.invalidOperation(
                    "target is {e}; a depth or stencil texture cannot have three dimensions", target);
        }
        BlockFormat blocks = format.compression();
        if (blocks != null
                && (shape() == Shape.VOLUME
                        ? !blocks.makesVolumes()
                        : shape().filteredDimensions() != 2 || shape() == Shape.RECTANGLE)) {
            throw new GlError(
                    shape() == Shape.VOLUME ? GL_INVALID_OPERATION : GL_INVALID_ENUM,
                    "target is {e}, but {e} is only for GL_TEXTURE_2D, its arrays and cube maps",
                    target,
                    format.id());
        }
        if (format.compression() != null && border != 0) {
            throw GlError.invalidOperation("border is {}; with {e} it must be 0", border, format.id());
        }
    }

    private @Nullable GlError checkSize(Extent extent) {
        for (int axis = 0; axis < extent.dimensions(); axis++) {
            int most = extent.countsLayers(axis) ? Shape.MAX_LAYERS : shape().maxSide >> level;
            int side = extent.size(axis);
            if (side < 0 || side > most) {
                return GlError.invalidValue(
                        "the size is {}; without the border, each side of level {} must be from 0 to {}",
                        extent,
                        level,
                        most);
            }
            if (strict && Integer.bitCount(side) > 1) {
                return GlError.invalidValue(
                        "the size is {}; in OpenGL 1.1 and TEXGL_PROFILE=strict each side must be a power of two, plus twice the border",
                        extent);
            }
        }
        if (shape() == Shape.CUBE_ARRAY && extent.depth() % Shape.CUBE.faces != 0) {
            return GlError.invalidValue(
                    "depth is {}; an array of cube maps has 6 layers for each cube", extent.depth());
        }
        return shape().isCubic() && extent.width() != extent.height()
                ? GlError.invalidValue("the size is {}; a cube map's faces must be square", extent)
                : null;
    }

    /** The size of the level as the call sees it, which is all zeros if there is no image. */
    Box whole() {
        Image image = image();
        if (image == null) {
            return box.set(0, 0, 0, 0, 0, 0);
        }
        box.setToWhole(image.extent).depth *= lastFace == NO_FACE ? 1 : Shape.CUBE.faces;
        return box;
    }

    /** Checks a part of the existing image, which becomes {@link #box}. Of a cube map's layers, that is the first face's. */
    Image planPart(int x, int y, int z, int width, int height, int depth) {
        GlError.requireSize(width, height);
        GlError.requireNotNegative("depth", depth);
        String defect =
                lastFace == NO_FACE ? null : Completeness.ofBase(texture().images(), level);
        if (defect != null) {
            throw GlError.invalidOperation("the faces of {} must be alike, but {}", texture(), defect);
        }
        requireImage();
        checkPart(x, y, z, width, height, depth);
        box.set(x, y, z, width, height, depth);
        if (lastFace != NO_FACE) {
            target = GL_TEXTURE_CUBE_MAP_POSITIVE_X + Math.min(z, lastFace);
            lastFace = Math.max(0, z + depth - 1);
            part.set(box.set(x, y, 0, width, height, Math.min(depth, 1)));
        }
        return requireImage();
    }

    /** Checks that a part lies in the level. */
    void checkPart(int x, int y, int z, int width, int height, int depth) {
        GlError.requireNotNegative("the shortest side", Math.min(width, Math.min(height, depth)));
        whole();
        checkSpan("xoffset", x, width, box.x, box.width);
        checkSpan("yoffset", y, height, box.y, box.height);
        checkSpan("zoffset", z, depth, box.z, box.depth);
    }

    /** Goes on to the same part of the next face. Returns false if the call touches no more. */
    boolean nextFace() {
        if (Targets.face(target) >= lastFace) {
            return false;
        }
        target++;
        box.set(part);
        return true;
    }

    private static void checkSpan(String offsetName, int offset, int length, int first, int size) {
        if (offset < first || (long) offset + length > first + size) {
            throw GlError.invalidValue(
                    "{} is {} and the length along it {}; the image runs from {} to {}",
                    offsetName,
                    offset,
                    length,
                    first,
                    first + size);
        }
    }

    /** Refuses a {@link #box} that cuts a compressed image's blocks, with that error. */
    void requireWholeBlocks(Image image, int code) {
        if (image.format.compression() != null && !box.hasWholeBlocks(image.extent)) {
            throw new GlError(
                    code,
                    "the part is {} by {} texels from ({}, {}); a compressed image is in whole blocks of 4 by 4",
                    box.width,
                    box.height,
                    box.x,
                    box.y);
        }
    }

    /** An image to fill and then {@link #commit}: the present one if it is alike, else a new one. */
    Image open(InternalFormat format, Extent extent) {
        pipeline.releaseTextures();
        Image old = texture().edit(pipeline.scene).get(Targets.face(target), level);
        return isAlike(old, format, extent) ? Objects.requireNonNull(old) : new Image(format, extent);
    }

    private static boolean isAlike(@Nullable Image image, InternalFormat format, Extent extent) {
        return image != null && image.format.isSameAs(format) && image.extent.equals(extent);
    }

    /** Installs the image, with the levels that GL_GENERATE_MIPMAP derives from it; all of them, or none. */
    void commit(Image image) {
        Texture texture = texture();
        Values parameters = texture.parameters;
        int face = Targets.face(target);
        boolean generates =
                parameters.is(TexParameters.GENERATE_MIPMAP) && level == texture.baseLevel() && !image.extent.isEmpty();
        if (generates) {
            MipGenerator.install(texture.images(), face, level, image, texture.maxLevel());
            paintIndices(texture);
        } else {
            if (texture.palette != null && image.format.indexBits() > 0) {
                texture.palette.paint(image, box);
            }
            if (image.equals(image()) && !box.isWhole(image.extent)) {
                texture.images().noteChange(image, box);
            } else {
                texture.images().put(face, level, image);
            }
        }
        textures.noteChange(texture);
    }
}
