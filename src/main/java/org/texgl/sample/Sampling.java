package org.texgl.sample;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.Wrap;

/** How one texture is sampled. Reused; a queued draw holds its own copy. */
public final class Sampling {
    /** What a minifying filter does about mip levels. */
    public enum Mipmap { NONE, NEAREST, LINEAR }

    /** A byte for each channel: 0 to 3 pick a channel, then {@link #ZERO} and {@link #ONE}. */
    public static final int NO_SWIZZLE = 0x03020100;

    public static final int ZERO = 4;
    public static final int ONE = 5;

    public @Nullable MipChain chain;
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

    public void set(Sampling other) {
        chain = other.chain;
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
    }

    public MipChain chain() { return Objects.requireNonNull(chain); }

    public boolean needsLod() { return mipmap != Mipmap.NONE || minifyLinear != magnifyLinear || isAnisotropic(); }

    public boolean needsR() { return shadow != null || chain().shape == Shape.VOLUME || chain().shape == Shape.CUBE; }

    boolean isAnisotropic() { return anisotropy > 1 && chain().shape.dimensions == 2 && (minifyLinear || mipmap != Mipmap.NONE); }

    /** Levels of detail up to this one magnify (OpenGL 1.5, section 3.8.9). */
    int switchOver() { return magnifyLinear && !minifyLinear && mipmap != Mipmap.NONE ? Fixed.HALF : 0; }

    /** Added to the level of detail before its fraction is dropped. */
    int levelRounding() { return mipmap == Mipmap.NEAREST ? Fixed.HALF - 1 : 0; }

    int lastLevel() { return mipmap == Mipmap.NONE ? 0 : chain().levels - 1; }

    /** An axis that the texture lacks has one texel, which this mode never leaves. */
    Wrap wrap(int axis) { return axis < chain().shape.dimensions ? wraps[axis] : Wrap.CLAMP_TO_EDGE; }

    /** Texels per unit of a coordinate at the base level; 0 along an axis that the texture lacks. */
    float scale(int axis) { return axis < chain().shape.dimensions ? chain().extent.size(axis) : 0; }
}
