package org.texgl.sample.input;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.color.Comparison;
import org.texgl.color.Swizzle;
import org.texgl.simd.Fixed;
import org.texgl.texture.ComponentType;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.Wrap;

/** How one texture is sampled. Set the public fields, then call {@link #prepare}. Reused. */
public final class Sampling {
    /** What a minifying filter does about mip levels. */
    public enum Mipmap {
        NONE,
        NEAREST,
        LINEAR
    }

    /** What a filter makes of its texels. */
    public enum Reduction {
        AVERAGE,
        MIN,
        MAX
    }

    public final Wrap[] wraps = {Wrap.REPEAT, Wrap.REPEAT, Wrap.REPEAT};
    public boolean magnifyLinear;
    public boolean minifyLinear;
    public Mipmap mipmap = Mipmap.NONE;
    public Reduction reduction = Reduction.AVERAGE;
    /** Whether a cube's aprons hold the neighbouring faces. */
    public boolean isSeamless;
    /** Whether every level of detail above 0 minifies, as in OpenGL ES 3.0. The desktop has two filters wait until a half. */
    public boolean minifiesAtOnce;

    /** These three are in the fixed point of {@link Fixed#lod}. */
    public int lodBias;

    public int minLod = Fixed.lod(-Fixed.LOD_LIMIT);
    public int maxLod = Fixed.lod(Fixed.LOD_LIMIT);
    public int anisotropy = 1;
    /** For a depth texture, how r is compared with it; null to return the depth itself. */
    public @Nullable Comparison shadow;

    public int swizzle = Swizzle.NONE;

    /** Whether sRGB texels are made linear. */
    public boolean decodes = true;

    /** Whether coordinates count the texels of whichever level is read, as texelFetch's do. */
    public boolean fetches;

    /** What textureSize gives for the base level. */
    public final int[] sizes = new int[3];

    /** Null unless the texture is a shadow map whose drawing has been put off. */
    public @Nullable UndrawnTexels undrawn;

    /** Whether only a routine can sample it: 8 bits cannot hold its results, or the 8-bit kernels lack its way of sampling. */
    public boolean filtersInFloats;

    public final Filter magnifier = new Filter();
    public final Filter minifier = new Filter();
    /** Texels per unit of a coordinate at the base level; 0 along an axis that the texture lacks. */
    public float width;

    public float height;
    public float depth;
    public boolean isAnisotropic;
    /** Levels of detail up to this one magnify (OpenGL 1.5, section 3.8.9). */
    public int switchOver;
    /** Added to the level of detail before its fraction is dropped. */
    public int levelRounding;

    public int lastLevel;
    /** Which of the 8-bit kernels it needs, in so many bits. */
    public static final int FEATURE_BITS = 11;

    public int features;

    private @Nullable MipChain chain;
    private boolean needsLod;
    private boolean needsR;

    public void set(Sampling other) {
        System.arraycopy(other.wraps, 0, wraps, 0, wraps.length);
        magnifyLinear = other.magnifyLinear;
        minifyLinear = other.minifyLinear;
        mipmap = other.mipmap;
        reduction = other.reduction;
        isSeamless = other.isSeamless;
        minifiesAtOnce = other.minifiesAtOnce;
        lodBias = other.lodBias;
        minLod = other.minLod;
        maxLod = other.maxLod;
        anisotropy = other.anisotropy;
        shadow = other.shadow;
        swizzle = other.swizzle;
        decodes = other.decodes;
        fetches = other.fetches;
        undrawn = other.undrawn;
        System.arraycopy(other.sizes, 0, sizes, 0, sizes.length);
        prepare(other.chain());
    }

    /** Works out what would otherwise be worked out for each sample. */
    public void prepare(MipChain levels) {
        chain = levels;
        int dimensions = levels.shape.filteredDimensions();
        magnifier.set(wraps, levels, magnifyLinear, fetches);
        minifier.set(wraps, levels, minifyLinear, fetches);
        width = minifier.s.scale(levels.extent.width());
        height = dimensions > 1 ? minifier.t.scale(levels.extent.height()) : 0;
        ComponentType type = levels.layout.type;
        filtersInFloats = (shadow == null && type != ComponentType.BYTE && (type != ComponentType.SRGB || decodes))
                || reduction != Reduction.AVERAGE
                || levels.shape == Shape.CUBE_ARRAY;
        depth = dimensions > 2 ? levels.extent.depth() : 0;
        isAnisotropic = anisotropy > 1 && dimensions == 2 && (minifyLinear || mipmap != Mipmap.NONE);
        switchOver = magnifyLinear && !minifyLinear && mipmap != Mipmap.NONE && !minifiesAtOnce ? Fixed.HALF : 0;
        levelRounding = mipmap == Mipmap.NEAREST ? Fixed.HALF - 1 : 0;
        lastLevel = mipmap == Mipmap.NONE ? 0 : levels.levels - 1;
        needsLod = mipmap != Mipmap.NONE || minifyLinear != magnifyLinear || isAnisotropic;
        needsR = shadow != null || levels.shape.dimensions == 3 || levels.shape == Shape.CUBE;
        features = findFeatures(levels);
    }

    @SuppressWarnings("EnumOrdinal")
    private int findFeatures(MipChain levels) {
        int shape = switch (levels.shape) {
            case VOLUME -> 1;
            case CUBE -> 2;
            case PLANE_ARRAY -> 3;
            default -> 0;
        };
        return shape
                | mipmap.ordinal() << 2
                | wayOfWrapping() << 4
                | bit(magnifyLinear, 6)
                | bit(minifyLinear, 7)
                | bit(anisotropy > 1, 8)
                | bit(shadow != null, 9)
                | bit(levels.layout.type.isFloat(), 10);
    }

    private int wayOfWrapping() {
        if (minifier.s.mirrors || minifier.t.mirrors || minifier.r.mirrors) {
            return 3;
        }
        return minifier.s.wrapsByMask ? 2 : bit(minifier.clampsBoth, 0);
    }

    private static int bit(boolean set, int position) {
        return set ? 1 << position : 0;
    }

    public MipChain chain() {
        return Objects.requireNonNull(chain);
    }

    public boolean needsLod() {
        return needsLod;
    }

    /** Whether it can be given {@link CallerCoordinates}. */
    public boolean readsFromCaller() {
        return minifier.s.wrapsByMask && !isAnisotropic && !filtersInFloats && !needsR;
    }

    public boolean needsR() {
        return needsR;
    }
}
