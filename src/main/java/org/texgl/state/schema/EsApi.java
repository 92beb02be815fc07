package org.texgl.state.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The calls, constants and formats of one version of OpenGL ES with its extensions, as es.txt has them. */
public final class EsApi {
    private static final EsApi OF_2_0 = new EsApi(Version.ES_2_0);
    private static final EsApi OF_3_0 = new EsApi(Version.ES_3_0);

    /** Client pixels that an internal format takes. */
    public record Pixels(int format, int type) {
        @Override
        public String toString() {
            return EnumNames.of(format) + " with " + EnumNames.of(type);
        }
    }

    private final Version version;
    private final BitSet calls = new BitSet();
    private final BitSet constants = new BitSet();
    private final BitSet renderable = new BitSet();
    private final Map<Integer, List<Pixels>> pixels = new HashMap<>();

    private EsApi(Version version) {
        this.version = version;
        List<String> extensions = version.extensions();
        for (int i = 0; i < EsTable.SECTIONS.length; i++) {
            String name = EsTable.SECTIONS[i];
            if (name.equals("2.0") || (name.equals("3.0") && version.isModern()) || extensions.contains("GL_" + name)) {
                include(i);
            }
        }
    }

    private void include(int section) {
        Arrays.stream(EsTable.CALLS[section]).forEach(calls::set);
        Arrays.stream(EsTable.CONSTANTS[section]).forEach(constants::set);
        Arrays.stream(EsTable.RENDERABLE[section]).forEach(renderable::set);
        int[] rows = EsTable.TEXELS[section];
        for (int i = 0; i < rows.length; i += 3) {
            pixels.computeIfAbsent(rows[i], _ -> new ArrayList<>()).add(new Pixels(rows[i + 1], rows[i + 2]));
        }
    }

    public static EsApi of(Version version) {
        return version == Version.ES_2_0 ? OF_2_0 : OF_3_0;
    }

    public boolean hasCall(int op) {
        return calls.get(op);
    }

    public boolean hasConstant(int value) {
        return value >= 0 && constants.get(value);
    }

    public boolean isRenderable(int internalFormat) {
        return internalFormat >= 0 && renderable.get(internalFormat);
    }

    /** Empty if no texture can have that format uncompressed. */
    public List<Pixels> pixelsOf(int internalFormat) {
        return pixels.getOrDefault(internalFormat, List.of());
    }

    /** Whether any internal format takes pixels of this format. */
    public boolean hasPixelFormat(int format) {
        return pixels.values().stream().flatMap(List::stream).anyMatch(each -> each.format == format);
    }

    public boolean hasPixelType(int type) {
        return pixels.values().stream().flatMap(List::stream).anyMatch(each -> each.type == type);
    }

    public void requireCall(int op) {
        if (!hasCall(op)) {
            throw GlError.invalidOperation("{} lacks this call; it needs {}", version, needOf(OF_3_0.hasCall(op)));
        }
    }

    public void requireConstant(int value) {
        if (!hasConstant(value)) {
            throw GlError.invalidEnum(
                    "an argument is {e}, which {} lacks{}",
                    value,
                    version,
                    OF_3_0.hasConstant(value) ? "; it needs " + needOf(true) : "");
        }
    }

    private static String needOf(boolean isInLaterEs) {
        return isInLaterEs ? Version.ES_3_0.toString() : "desktop OpenGL";
    }
}
