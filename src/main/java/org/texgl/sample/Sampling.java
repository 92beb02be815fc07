package org.texgl.sample;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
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

    /** A byte for each channel: 0 to 3 pick a channel, then {@link #ZERO} and {@link #ONE}. */
    public static final int NO_SWIZZLE = 0x03020100;

    public static final int ZERO = 4;
    public static final int ONE = 5;

    public final Wrap[] wraps = {Wrap.REPEAT, Wrap.REPEAT, Wrap.REPEAT};
    public boolean magnifyLinear;
    public boolean minifyLinear;
    public Mipmap mipmap = Mipmap.NONE;
    /** These three are in the fixed point of {@link Fixed#lod}. */
    public int lodBias;

    public int minLod = Fixed.lod(-Fixed.LOD_LIMIT);
    public int maxLod = Fixed.lod(Fixed.LOD_LIMIT);
    public int anisotropy = 1;
    /** For a depth texture, how r is compared with it; null to return the depth itself. */
    public @Nullable Comparison shadow;

    public int swizzle = NO_SWIZZLE;

    /** Whether sRGB texels are made linear. */
    public boolean decodes = true;

    /** Whether 8 bits cannot hold its results. */
    boolean isWide;

    final Filter magnifier = new Filter();
    final Filter minifier = new Filter();
    /** Texels per unit of a coordinate at the base level; 0 along an axis that the texture lacks. */
    float width;

    float height;
    float depth;
    boolean isAnisotropic;
    /** Levels of detail up to this one magnify (OpenGL 1.5, section 3.8.9). */
    int switchOver;
    /** Added to the level of detail before its fraction is dropped. */
    int levelRounding;

    int lastLevel;
    /** Which kernels it needs; see {@link SamplerGate}. */
    int features;

    private @Nullable MipChain chain;
    private boolean needsLod;
    private boolean needsR;

    void set(Sampling other) {
        System.arraycopy(other.wraps, 0, wraps, 0, wraps.length);
        magnifyLinear = other.magnifyLinear;
        minifyLinear = other.minifyLinear;
        mipmap = other.mipmap;
        lodBias = other.lodBias;
        minLod = other.minLod;
        maxLod = other.maxLod;
        anisotropy = other.anisotropy;
        shadow = other.shadow;
        swizzle = other.swizzle;
        decodes = other.decodes;
        prepare(other.chain());
    }

    /** Works out what would otherwise be worked out for each sample. */
    public void prepare(MipChain levels) {
        chain = levels;
        int dimensions = levels.shape.dimensions;
        magnifier.set(wraps, levels, magnifyLinear);
        minifier.set(wraps, levels, minifyLinear);
        width = minifier.s.scale(levels.extent.width());
        height = dimensions > 1 ? minifier.t.scale(levels.extent.height()) : 0;
        ComponentType type = levels.layout.type;
        isWide = shadow == null && type != ComponentType.BYTE && (type != ComponentType.SRGB || decodes);
        depth = dimensions > 2 ? levels.extent.depth() : 0;
        isAnisotropic = anisotropy > 1 && dimensions == 2 && (minifyLinear || mipmap != Mipmap.NONE);
        switchOver = magnifyLinear && !minifyLinear && mipmap != Mipmap.NONE ? Fixed.HALF : 0;
        levelRounding = mipmap == Mipmap.NEAREST ? Fixed.HALF - 1 : 0;
        lastLevel = mipmap == Mipmap.NONE ? 0 : levels.levels - 1;
        needsLod = mipmap != Mipmap.NONE || minifyLinear != magnifyLinear || isAnisotropic;
        needsR = shadow != null || levels.shape == Shape.VOLUME || levels.shape == Shape.CUBE;
        features = SamplerGate.featuresOf(this);
    }

    public MipChain chain() {
        return Objects.requireNonNull(chain);
    }

    public boolean needsLod() {
        return needsLod;
    }

    /** Whether it can be given {@link CallerCoordinates}. */
    public boolean readsFromCaller() {
        return minifier.s.wrapsByMask && !isAnisotropic && !isWide && !needsR;
    }

    public boolean needsR() {
        return needsR;
    }
}
