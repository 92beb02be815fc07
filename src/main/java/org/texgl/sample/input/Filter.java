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

    void set(Wrap[] wraps, MipChain chain, boolean isLinear) {
        Extent base = chain.extent;
        linear = isLinear;
        s.countsTexels = chain.shape == Shape.RECTANGLE;
        t.countsTexels = s.countsTexels;
        s.set(wraps[0], linear);
        // An axis that the texture lacks has one texel, which this mode never leaves.
        t.set(base.dimensions() > 1 ? wraps[1] : Wrap.CLAMP_TO_EDGE, linear);
        r.set(wraps[2], linear);
        s.wrapsByMask = (s.repeat & t.repeat) != 0 && Integer.bitCount(base.width() * base.height()) == 1;
        t.wrapsByMask = s.wrapsByMask;
    }
}
