package org.texgl.sample.input;

import org.texgl.texture.Extent;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.Wrap;

/** The minifying or the magnifying filter of a texture, with its three axes. Reused. */
public final class Filter {
    public final Axis s = new Axis();
    public final Axis t = new Axis();
    public final Axis r = new Axis();
    public boolean linear;

    /** Whether s and t neither repeat nor mirror. */
    public boolean clampsBoth;

    void set(Wrap[] wraps, MipChain chain, boolean isLinear, boolean countsTexels) {
        Extent base = chain.extent;
        int dimensions = chain.shape.filteredDimensions();
        linear = isLinear;
        s.countsTexels = countsTexels || chain.shape == Shape.RECTANGLE;
        t.countsTexels = s.countsTexels || (chain.shape.isLayered() && dimensions == 1);
        r.countsTexels = s.countsTexels || chain.shape.isLayered();
        s.set(wraps[0], linear);
        // An axis that the texture lacks has one texel, which this mode never leaves. Layers end likewise.
        t.set(dimensions > 1 ? wraps[1] : Wrap.CLAMP_TO_EDGE, linear);
        r.set(dimensions > 2 ? wraps[2] : Wrap.CLAMP_TO_EDGE, linear && dimensions > 2);
        s.wrapsByMask = (s.repeat & t.repeat) != 0 && Integer.bitCount(base.width() * base.height()) == 1;
        t.wrapsByMask = s.wrapsByMask;
        clampsBoth = (s.repeat | t.repeat) == 0 && !s.mirrors && !t.mirrors;
    }
}
