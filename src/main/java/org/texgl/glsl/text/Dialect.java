package org.texgl.glsl.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The version of the language that a shader asks for, and the extensions that it turns on. */
public final class Dialect {
    public static final String RECTANGLES = "GL_ARB_texture_rectangle";
    public static final String TEXTURE_LOD = "GL_ARB_shader_texture_lod";
    public static final String DERIVATIVES = "GL_OES_standard_derivatives";
    public static final String VOLUMES = "GL_OES_texture_3D";
    public static final String FRAGMENT_DEPTH = "GL_EXT_frag_depth";
    public static final String DRAW_BUFFERS = "GL_EXT_draw_buffers";
    public static final String ARRAYS = "GL_EXT_texture_array";
    public static final String UNIFORM_BLOCKS = "GL_ARB_uniform_buffer_object";
    public static final String LOCATIONS = "GL_ARB_explicit_attrib_location";
    public static final String INSTANCES = "GL_ARB_draw_instanced";
    public static final String CONVENTIONS = "GL_ARB_fragment_coord_conventions";
    public static final String BIT_ENCODING = "GL_ARB_shader_bit_encoding";
    public static final String MULTISAMPLE = "GL_ARB_texture_multisample";

    private static final String COMPATIBILITY = "GL_ARB_compatibility";

    /** The version of GLSL ES, which is below all others. */
    public static final int ES = 100;

    private static final List<Integer> VERSIONS =
            List.of(ES, 110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460);
    private static final List<String> OF_120 = List.of("GL_ARB_draw_buffers", RECTANGLES, TEXTURE_LOD);
    private static final List<String> OF_330 = List.of(
            "GL_ARB_draw_buffers",
            RECTANGLES,
            TEXTURE_LOD,
            ARRAYS,
            UNIFORM_BLOCKS,
            LOCATIONS,
            INSTANCES,
            CONVENTIONS,
            BIT_ENCODING,
            MULTISAMPLE);
    private static final List<String> OF_COMPATIBLE =
            Stream.concat(OF_330.stream(), Stream.of(COMPATIBILITY)).toList();
    private static final List<String> OF_ES = List.of(DERIVATIVES, VOLUMES, FRAGMENT_DEPTH, DRAW_BUFFERS);

    public int version;

    /** Whether it has the built-in variables of fixed function. */
    public boolean isCompatible;

    /** Whether every output is declared invariant. */
    public boolean isInvariant;

    private final int most;
    private final boolean isInCore;

    /** Programs use rectangles without asking, and Mesa lets them. */
    private final Set<String> enabled = new HashSet<>(Set.of(RECTANGLES));

    /** For a context that has versions up to {@code most}, in the core profile or not. */
    public Dialect(int most, boolean isInCore) {
        this.most = most;
        this.isInCore = isInCore;
        version = Math.min(most, 110);
        isCompatible = !isEs();
    }

    /** Takes the words after #version. */
    void choose(Token directive, List<Token> words) {
        List<Integer> versions = VERSIONS.subList(0, VERSIONS.indexOf(most) + 1);
        String profile = words.size() > 1 ? words.get(1).text() : "";
        if (words.isEmpty()
                || !words.getFirst().text().matches("\\d{3}")
                || !versions.contains(Integer.valueOf(words.getFirst().text()))) {
            throw (words.isEmpty() ? directive : words.getFirst())
                    .error("this version of GLSL is not supported; the context has " + versions
                            + ", of which 100 is ES");
        }
        // The later ones are only claimed, so what they added is refused where it is used.
        version = Math.min(Integer.parseInt(words.getFirst().text()), 330);
        if (words.size() > 2
                || !(profile.isEmpty()
                        || (version >= 150
                                && (profile.equals("core") || (profile.equals("compatibility") && !isInCore))))) {
            throw words.getLast().error(words.getLast() + " is no profile of this version in this context");
        }
        isCompatible = !isEs() && (version < 140 || (version == 140 && !isInCore) || profile.equals("compatibility"));
    }

    public boolean isEs() {
        return version == ES;
    }

    List<String> extensions() {
        return isEs() ? OF_ES : most <= 120 ? OF_120 : isInCore ? OF_330 : OF_COMPATIBLE;
    }

    void enable(String extension, boolean on) {
        if (on) {
            enabled.add(extension);
            isCompatible |= extension.equals(COMPATIBILITY) && has(extension);
        } else {
            enabled.remove(extension);
        }
    }

    public boolean has(String extension) {
        return enabled.contains(extension) && extensions().contains(extension);
    }

    /** Whether it has what an extension brought into that version. */
    public boolean has(int least, String extension) {
        return version >= least || has(extension);
    }

    public boolean hasLayouts() {
        return has(140, UNIFORM_BLOCKS) || has(LOCATIONS) || has(CONVENTIONS);
    }

    public boolean hasPrecisions() {
        return isEs() || version >= 130;
    }

    /** Refuses what came with a later version. */
    public void require(int least, Token place, String feature) {
        if (version < least) {
            throw place.error(feature + (isEs() ? " is not in GLSL ES 1.00" : " needs `#version " + least + "'"));
        }
    }
}
