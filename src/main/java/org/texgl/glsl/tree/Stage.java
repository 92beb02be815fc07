package org.texgl.glsl.tree;

import java.util.Locale;

/** The places where a shader can run, in their order. */
public enum Stage {
    VERTEX,
    GEOMETRY,
    FRAGMENT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT) + " shader";
    }
}
