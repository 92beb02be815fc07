package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.glsl.parse.Parser;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Lexer;
import org.texgl.glsl.text.Limits;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.TranslationUnit;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Version;

/** Makes and compiles shader objects (OpenGL 2.1, section 2.15.1). */
public final class Shaders {
    static final String TOO_DEEP = "the shader nests too deeply for this thread's stack";

    private static final Choices TYPES = Choices.of(GL_VERTEX_SHADER, GL_FRAGMENT_SHADER);
    private static final Choices MODERN_TYPES = TYPES.and(GL_GEOMETRY_SHADER);
    private static final Choices PRECISIONS = Choices.range(GL_LOW_FLOAT, 6);
    private static final int MOST_WARNINGS = 20;
    private static final int BYTES_PER_TOKEN = 48;

    private record Source(Stage stage, String text) {}

    private record Compiled(@Nullable TranslationUnit unit, String log) {}

    private final SharedResults<Source, Compiled> compilations = new SharedResults<>();
    private final GlslNames names;
    private final Version version;
    private final ShaderAdvice advice;

    public Shaders(Version version, GlslNames names, DebugOutput debug) {
        this.names = names;
        this.version = version;
        advice = new ShaderAdvice(debug);
    }

    public int create(int type) {
        (version.isModern() ? MODERN_TYPES : TYPES).require(false, "type", type);
        Stage stage =
                type == GL_VERTEX_SHADER ? Stage.VERTEX : type == GL_FRAGMENT_SHADER ? Stage.FRAGMENT : Stage.GEOMETRY;
        return names.names.get().add(name -> new ShaderObject(name, stage));
    }

    public void delete(int name) {
        names.delete(name == 0 ? 0 : names.requireShader(name).name);
    }

    /** From Java, {@code strings} is the text itself. What lies past the limit is not read, and the rest fails to compile. */
    public void setSource(int name, int count, Pointer strings, Pointer lengths) {
        ShaderObject shader = names.requireShader(name);
        GlError.requireNotNegative("count", count);
        strings.require(strings.isArray() ? 0 : (long) strings.addressBytes() * count);
        lengths.require(lengths.isNull() ? 0 : 4L * count);
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < count && source.length() <= Limits.SOURCE_BYTES; i++) {
            Pointer text = strings.isArray() ? strings : new Pointer().setAddress(strings.getAddress(i));
            int room = Limits.SOURCE_BYTES + 1 - source.length();
            int given = lengths.isNull() ? -1 : Math.min(lengths.getInt(4L * i), room);
            byte[] bytes = new byte[given < 0 ? text.requireText(room) : given];
            text.require(given).copyTo(0, MemorySegment.ofArray(bytes), 0, bytes.length);
            source.append(new String(bytes, StandardCharsets.ISO_8859_1));
        }
        // Programs count a string's zero in its length.
        int end = source.indexOf("\0");
        source.setLength(end < 0 ? source.length() : end);
        claim(shader, source.length(), shader.unit);
        shader.source = source.toString();
    }

    private static void claim(ShaderObject shader, int sourceBytes, @Nullable TranslationUnit unit) {
        shader.claim.set(sourceBytes + (unit == null ? 0 : heapBytes(unit)));
    }

    static long heapBytes(TranslationUnit unit) {
        return (long) BYTES_PER_TOKEN * unit.tokens();
    }

    public void compile(int name) {
        ShaderObject shader = names.requireShader(name);
        SharedResults.Entry<Source, Compiled> entry =
                compilations.get(new Source(shader.stage, shader.source), this::compile);
        claim(shader, shader.source.length(), entry.result.unit);
        shader.unit = entry.result.unit;
        shader.log = entry.result.log;
        // A failure may be due to this thread's stack, so it is tried again.
        shader.compilation = shader.unit == null ? null : entry;
        if (shader.unit == null) {
            compilations.forget(entry);
            advice.reportFailure(shader, "compile");
        }
    }

    private Compiled compile(Source source) {
        String text = Lexer.joinLines(source.text);
        List<CompileError> warnings = new ArrayList<>();
        TranslationUnit unit = null;
        String error = "";
        try {
            if (source.text.length() > Limits.SOURCE_BYTES) {
                throw new CompileError("the shader is longer than " + Limits.SOURCE_BYTES + " bytes");
            }
            unit = Parser.parse(source.stage, text, new Dialect(dialects()), warnings);
        } catch (CompileError e) {
            error = e.describe("error", text);
        } catch (StackOverflowError e) {
            error = new CompileError(TOO_DEEP).describe("error", text);
        }

        StringBuilder log = new StringBuilder();
        for (CompileError warning : warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS))) {
            log.append(warning.describe("warning", text));
        }
        return new Compiled(unit, log.append(error).toString());
    }

    /** The context's versions of GLSL, each with its extensions. Desktop OpenGL also takes the shaders of OpenGL ES. */
    private SortedMap<Integer, List<String>> dialects() {
        SortedMap<Integer, List<String>> all = new TreeMap<>(Map.of(Dialect.ES_1, Version.ES_2_0.extensions()));
        if (version.isModern()) {
            all.put(Dialect.ES_3, Version.ES_3_0.extensions());
        }
        for (int number : Dialect.DESKTOP) {
            if (number <= version.latestGlsl() && !version.isEs()) {
                all.put(number, version.extensions());
            }
        }
        return all;
    }

    /** Every precision has 32 bits. */
    public void precision(int type, int precision, Pointer range, Pointer bits) {
        TYPES.require(false, "shadertype", type);
        boolean isInt = PRECISIONS.value(PRECISIONS.require(false, "precisiontype", precision)) >= GL_LOW_INT;
        bits.requireWritable(Integer.BYTES);
        range.requireWritable(2L * Integer.BYTES).putInt(0, isInt ? Integer.SIZE - 1 : Float.MAX_EXPONENT);
        range.putInt(Integer.BYTES, isInt ? Integer.SIZE - 2 : Float.MAX_EXPONENT);
        bits.putInt(0, isInt ? 0 : Float.PRECISION - 1);
    }

    public void refuseBinary(int count, int format, int length) {
        GlError.requireNotNegative("count", count);
        GlError.requireNotNegative("length", length);
        throw GlError.invalidEnum("binaryFormat is {e}; texgl has no binary formats, so use glShaderSource", format);
    }

    /** ARB_ES2_compatibility makes this a hint, and the compiler holds nothing between shaders. */
    public void releaseCompiler() {}
}
