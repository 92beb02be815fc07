package org.texgl.fragment.shade;

import org.texgl.fragment.interpolate.FragmentInputs;
import org.texgl.fragment.state.DrawState;

/** Gives a block of fragments their colours. Rasterizing, interpolating, testing and writing are the same for any. */
public interface FragmentShader {
    /** Returns the colours, in an array that the caller may change. */
    int[] shade(DrawState state, FragmentInputs in, int count);
}
