package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Dxt;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.EnumNames;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.IntMap;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.InternalFormat;

/** The internal formats that a texture image can be given (OpenGL 1.5, tables 3.15 to 3.17). */
public final class InternalFormats {
    /** In the order of {@link Dxt}. */
    public static final Choices COMPRESSED = Choices.range(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4);

    private static final Choices BASES = Choices.of(
                    GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_INTENSITY, GL_RGB, GL_RGBA)
            .later(GL_DEPTH_COMPONENT);
    private static final IntMap<InternalFormat> FIRST = new IntMap<>();
    private static final IntMap<InternalFormat> LATER = new IntMap<>();

    static {
        add(FIRST, BaseFormat.ALPHA, GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16);
        add(FIRST, BaseFormat.LUMINANCE, 1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12, GL_LUMINANCE16);
        add(FIRST, BaseFormat.LUMINANCE_ALPHA, 2, GL_LUMINANCE_ALPHA);
        add(FIRST, BaseFormat.LUMINANCE_ALPHA, Choices.sequence(GL_LUMINANCE4_ALPHA4, 6));
        add(FIRST, BaseFormat.INTENSITY, Choices.sequence(GL_INTENSITY, 5));
        add(FIRST, BaseFormat.RGB, 3, GL_RGB, GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_RGB10, GL_RGB12, GL_RGB16);
        add(
                FIRST,
                BaseFormat.RGBA,
                4,
                GL_RGBA,
                GL_RGBA2,
                GL_RGBA4,
                GL_RGB5_A1,
                GL_RGBA8,
                GL_RGB10_A2,
                GL_RGBA12,
                GL_RGBA16);
        add(
                LATER,
                BaseFormat.DEPTH,
                GL_DEPTH_COMPONENT,
                GL_DEPTH_COMPONENT16,
                GL_DEPTH_COMPONENT24,
                GL_DEPTH_COMPONENT32,
                GL_DEPTH_STENCIL_EXT,
                GL_DEPTH24_STENCIL8_EXT);
        // Section 3.8.1 lets a generic compressed format stand for its base format, which loses nothing.
        for (int i = 0; i < BASES.count(true); i++) {
            LATER.put(GL_COMPRESSED_ALPHA + i, Objects.requireNonNull(FIRST.get(BASES.value(i))));
        }
        Dxt[] compressions = Dxt.values();
        for (int i = 0; i < compressions.length; i++) {
            LATER.put(
                    COMPRESSED.value(i),
                    format(COMPRESSED.value(i), i == 0 ? BaseFormat.RGB : BaseFormat.RGBA, compressions[i]));
        }
    }

    private InternalFormats() {}

    private static void add(IntMap<InternalFormat> formats, BaseFormat base, int... ids) {
        for (int id : ids) {
            formats.put(id, format(id, base, null));
        }
    }

    private static InternalFormat format(int id, BaseFormat base, @Nullable Dxt compression) {
        return new InternalFormat(
                id,
                new Object() {
                    @Override
                    public String toString() {
                        return EnumNames.of(id);
                    }
                },
                base,
                id == GL_DEPTH_STENCIL_EXT || id == GL_DEPTH24_STENCIL8_EXT,
                compression);
    }

    public static InternalFormat require(boolean strict, int errorCode, int id) {
        InternalFormat format = FIRST.get(id);
        if (format == null && !strict) {
            format = LATER.get(id);
        }
        if (format == null) {
            throw new GlError(
                    errorCode,
                    "internalformat is {e}; accepted: {}, and their sized{} forms",
                    id,
                    BASES.list(0, BASES.count(strict)),
                    strict ? "" : " and compressed");
        }
        return format;
    }
}
