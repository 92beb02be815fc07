package org.texgl.cli;

import static org.texgl.GL.*;

import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.GL;
import org.texgl.pixel.Rgba;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how the picture is sampled and combined. */
final class TextureOptions {
    enum Filter {
        NEAREST(GL_NEAREST),
        LINEAR(GL_LINEAR),
        NEAREST_MIPMAP_NEAREST(GL_NEAREST_MIPMAP_NEAREST),
        LINEAR_MIPMAP_NEAREST(GL_LINEAR_MIPMAP_NEAREST),
        NEAREST_MIPMAP_LINEAR(GL_NEAREST_MIPMAP_LINEAR),
        LINEAR_MIPMAP_LINEAR(GL_LINEAR_MIPMAP_LINEAR);

        final int constant;

        Filter(int constant) {
            this.constant = constant;
        }
    }

    enum Magnifier {
        NEAREST(GL_NEAREST),
        LINEAR(GL_LINEAR);

        final int constant;

        Magnifier(int constant) {
            this.constant = constant;
        }
    }

    enum Wrapping {
        REPEAT(GL_REPEAT),
        MIRRORED_REPEAT(GL_MIRRORED_REPEAT),
        CLAMP(GL_CLAMP),
        CLAMP_TO_EDGE(GL_CLAMP_TO_EDGE),
        CLAMP_TO_BORDER(GL_CLAMP_TO_BORDER);

        final int constant;

        Wrapping(int constant) {
            this.constant = constant;
        }
    }

    enum Mode {
        REPLACE(GL_REPLACE),
        MODULATE(GL_MODULATE),
        DECAL(GL_DECAL),
        BLEND(GL_BLEND),
        ADD(GL_ADD);

        final int constant;

        Mode(int constant) {
            this.constant = constant;
        }
    }

    @Option(
            names = "--min-filter",
            paramLabel = "FILTER",
            description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    Filter minify = Filter.LINEAR_MIPMAP_LINEAR;

    @Option(
            names = "--mag-filter",
            paramLabel = "FILTER",
            description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    Magnifier magnify = Magnifier.LINEAR;

    @Option(
            names = "--anisotropy",
            paramLabel = "N",
            description = "The most probes for one pixel, from 1 to 16 (default: 1).")
    int anisotropy = 1;

    @Option(
            names = "--wrap",
            paramLabel = "WRAP",
            description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    Wrapping wrap = Wrapping.REPEAT;

    @Option(names = "--wrap-s", paramLabel = "WRAP", description = "Overrides --wrap from left to right.")
    @Nullable
    Wrapping wrapS;

    @Option(names = "--wrap-t", paramLabel = "WRAP", description = "Overrides --wrap from near to far.")
    @Nullable
    Wrapping wrapT;

    @Option(
            names = "--border-color",
            paramLabel = "COLOR",
            converter = HexColor.class,
            description = "RRGGBB or RRGGBBAA (default: 00000000).")
    int borderColor;

    @Option(
            names = "--env-mode",
            paramLabel = "MODE",
            description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    Mode mode = Mode.MODULATE;

    @Option(
            names = "--env-color",
            paramLabel = "COLOR",
            converter = HexColor.class,
            description = "What BLEND blends towards (default: 00000000).")
    int environmentColor;

    @Option(
            names = "--color",
            paramLabel = "COLOR",
            converter = HexColor.class,
            description = "The plane's own colour (default: ffffff).")
    int color = Rgba.WHITE;

    /** Whether to show a few texels from close by, and not the whole plane. */
    boolean closeUp;

    /** How many times as much of the picture to show. */
    float reach = 1;

    TextureOptions copy() {
        TextureOptions copy = new TextureOptions();
        copy.minify = minify;
        copy.magnify = magnify;
        copy.anisotropy = anisotropy;
        copy.wrap = wrap;
        copy.wrapS = wrapS;
        copy.wrapT = wrapT;
        copy.borderColor = borderColor;
        copy.mode = mode;
        copy.environmentColor = environmentColor;
        copy.color = color;
        return copy;
    }

    static final class HexColor implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("#?\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
                throw new TypeConversionException("'" + text + "' is not RRGGBB or RRGGBBAA in hexadecimal");
            }
            return Integer.reverseBytes(HexFormat.fromHexDigits(text.replace("#", "") + "ff", 0, 8));
        }
    }

    void apply(GL gl) {
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minify.constant);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnify.constant);
        gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, Objects.requireNonNullElse(wrapS, wrap).constant);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, Objects.requireNonNullElse(wrapT, wrap).constant);
        gl.glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, fractions(borderColor));
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode.constant);
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, fractions(environmentColor));
        gl.glColor4fv(fractions(color));
    }

    static float[] fractions(int color) {
        float[] channels = new float[4];
        for (int c = 0; c < channels.length; c++) {
            channels[c] = Rgba.channel(color, c) / 255f;
        }
        return channels;
    }
}
