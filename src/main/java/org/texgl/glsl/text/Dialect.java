package org.texgl.glsl.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The version of the language that a shader asks for, and the extensions that it turns on. */
public final class Dialect {
    public static final String RECTANGLES = "GL_ARB_texture_rectangle";
    public static final String TEXTURE_LOD = "GL_ARB_shader_texture_lod";
    public static final String DERIVATIVES = "GL_OES_standard_derivatives";
    public static final String VOLUMES = "GL_OES_texture_3D";
    public static final String FRAGMENT_DEPTH = "GL_EXT_frag_depth";
    public static final String DRAW_BUFFERS = "GL_EXT_draw_buffers";

    private static final List<String> ON_DESKTOP = List.of("GL_ARB_draw_buffers", RECTANGLES, TEXTURE_LOD);
    private static final List<String> ON_ES = List.of(DERIVATIVES, VOLUMES, FRAGMENT_DEPTH, DRAW_BUFFERS);

    /** 100 is OpenGL ES's. */
    public int version;

    /** Whether every output is declared invariant. */
    public boolean isInvariant;

    final boolean takesOnlyEs;

    /** Programs use rectangles without asking, and Mesa lets them. */
    private final Set<String> enabled = new HashSet<>(Set.of(RECTANGLES));

    public Dialect(boolean takesOnlyEs) {
        this.takesOnlyEs = takesOnlyEs;
        version = takesOnlyEs ? 100 : 110;
    }

    public boolean isEs() {
        return version == 100;
    }

    List<String> extensions() {
        return isEs() ? ON_ES : ON_DESKTOP;
    }

    void enable(String extension, boolean on) {
        if (on) {
            enabled.add(extension);
        } else {
            enabled.remove(extension);
        }
    }

    public boolean has(String extension) {
        return enabled.contains(extension) && extensions().contains(extension);
    }

    /** Refuses what came with GLSL 1.20. */
    public void require120(Token place, String feature) {
        if (version < 120) {
            throw place.error(feature + (isEs() ? " is not in GLSL ES 1.00" : " needs `#version 120'"));
        }
    }
}
