package org.texgl.sample;

import org.texgl.texture.Extent;
import org.texgl.texture.Wrap;

/** The minifying or the magnifying filter of a texture, with its three axes. Reused. */
public final class Filter {
    public final Axis s = new Axis();
    public final Axis t = new Axis();
    public final Axis r = new Axis();
    public boolean linear;

    public void set(Wrap[] wraps, Extent base, boolean isLinear) {
        linear = isLinear;
        s.set(wraps[0], linear);
        // An axis that the texture lacks has one texel, which this mode never leaves.
        t.set(base.dimensions() > 1 ? wraps[1] : Wrap.CLAMP_TO_EDGE, linear);
        r.set(wraps[2], linear);
        s.wrapsByMask = (s.repeat & t.repeat) != 0 && Integer.bitCount(base.width() * base.height()) == 1;
        t.wrapsByMask = s.wrapsByMask;
    }
}
