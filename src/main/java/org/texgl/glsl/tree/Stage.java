package org.texgl.glsl.tree;

import java.util.Locale;

/** The two places where a shader can run. */
public enum Stage {
    VERTEX,
    FRAGMENT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT) + " shader";
    }
}
