package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.texgl.client.Pointer;
import org.texgl.glsl.link.ActiveVariable;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Stage;
import org.texgl.state.debug.CText;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;

/** What can be asked of shaders and programs (OpenGL 2.1, section 6.1.14). */
public final class ProgramQueries {
    private static final Choices OF_SHADERS = Choices.of(
            GL_SHADER_TYPE, GL_DELETE_STATUS, GL_COMPILE_STATUS, GL_INFO_LOG_LENGTH, GL_SHADER_SOURCE_LENGTH);
    private static final Choices OF_PROGRAMS = Choices.range(GL_LINK_STATUS, 6)
            .and(GL_DELETE_STATUS, GL_ACTIVE_ATTRIBUTES, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH);

    /** In the order of {@link Basic}. */
    private static final int[] TYPES = {
        GL_NONE,
        GL_FLOAT,
        GL_FLOAT_VEC2,
        GL_FLOAT_VEC3,
        GL_FLOAT_VEC4,
        GL_INT,
        GL_INT_VEC2,
        GL_INT_VEC3,
        GL_INT_VEC4,
        GL_BOOL,
        GL_BOOL_VEC2,
        GL_BOOL_VEC3,
        GL_BOOL_VEC4,
        GL_FLOAT_MAT2,
        GL_FLOAT_MAT3,
        GL_FLOAT_MAT4,
        GL_FLOAT_MAT2x3,
        GL_FLOAT_MAT2x4,
        GL_FLOAT_MAT3x2,
        GL_FLOAT_MAT3x4,
        GL_FLOAT_MAT4x2,
        GL_FLOAT_MAT4x3,
        GL_SAMPLER_1D,
        GL_SAMPLER_2D,
        GL_SAMPLER_3D,
        GL_SAMPLER_CUBE,
        GL_SAMPLER_1D_SHADOW,
        GL_SAMPLER_2D_SHADOW,
        GL_SAMPLER_2D_RECT,
        GL_SAMPLER_2D_RECT_SHADOW
    };

    private final GlslNames names;

    public ProgramQueries(GlslNames names) {
        this.names = names;
    }

    private static int lengthOf(String text) {
        return text.isEmpty() ? 0 : text.length() + 1;
    }

    public void ofShader(int name, int pname, Results results) {
        ShaderObject shader = names.requireShader(name);
        OF_SHADERS.require(false, "pname", pname);
        results.add(
                switch (pname) {
                    case GL_SHADER_TYPE -> shader.stage == Stage.VERTEX ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER;
                    case GL_DELETE_STATUS -> shader.isFlagged ? 1 : 0;
                    case GL_COMPILE_STATUS -> shader.unit != null ? 1 : 0;
                    case GL_INFO_LOG_LENGTH -> lengthOf(shader.log);
                    default -> lengthOf(shader.source);
                });
    }

    public void ofProgram(int name, int pname, Results results) {
        ProgramObject program = names.requireProgram(name);
        OF_PROGRAMS.require(false, "pname", pname);
        results.add(
                switch (pname) {
                    case GL_DELETE_STATUS -> program.isFlagged ? 1 : 0;
                    case GL_LINK_STATUS -> program.isLinked ? 1 : 0;
                    case GL_VALIDATE_STATUS -> program.isValid ? 1 : 0;
                    case GL_INFO_LOG_LENGTH -> lengthOf(program.log);
                    case GL_ATTACHED_SHADERS -> program.attached.size();
                    case GL_ACTIVE_UNIFORMS, GL_ACTIVE_ATTRIBUTES ->
                        activeOf(program, pname == GL_ACTIVE_UNIFORMS).size();
                    default ->
                        activeOf(program, pname == GL_ACTIVE_UNIFORM_MAX_LENGTH).stream()
                                .mapToInt(each -> lengthOf(nameOf(each)))
                                .max()
                                .orElse(0);
                });
    }

    public void ofObject(int name, int pname, Results results) {
        boolean isShader = names.object(name) instanceof ShaderObject;
        if (pname == GL_OBJECT_TYPE_ARB) {
            results.add(isShader ? GL_SHADER_OBJECT_ARB : GL_PROGRAM_OBJECT_ARB);
        } else if (isShader) {
            ofShader(name, pname, results);
        } else {
            ofProgram(name, pname, results);
        }
    }

    private static List<ActiveVariable> activeOf(ProgramObject program, boolean ofUniforms) {
        return !program.isLinked
                ? List.of()
                : ofUniforms
                        ? program.requireLinked().linked.uniforms()
                        : program.requireLinked().linked.attributes();
    }

    private static String nameOf(ActiveVariable variable) {
        return variable.name() + (variable.length() > 0 ? "[0]" : "");
    }

    private static void putIfWanted(Pointer out, int value) {
        if (!out.isNull()) {
            out.requireWritable(Integer.BYTES).putInt(0, value);
        }
    }

    private static void write(String text, int room, Pointer length, Pointer out) {
        GlError.requireNotNegative("bufSize", room);
        int count = out.isNull() ? 0 : Math.clamp(room - 1L, 0, text.length());
        length.requireWritable(length.isNull() ? 0 : Integer.BYTES);
        if (room > 0 && !out.isNull()) {
            CText.write(out.requireWritable(count + 1L), 0, text.getBytes(StandardCharsets.ISO_8859_1), count);
        }
        putIfWanted(length, count);
    }

    public void log(GlslObject object, int room, Pointer length, Pointer out) {
        write(object.log, room, length, out);
    }

    public void source(int name, int room, Pointer length, Pointer out) {
        write(names.requireShader(name).source, room, length, out);
    }

    public void attached(int name, int room, Pointer count, Pointer out) {
        List<ShaderObject> shaders = names.requireProgram(name).attached;
        GlError.requireNotNegative("maxCount", room);
        int written = Math.min(room, shaders.size());
        out.requireWritable(4L * written);
        putIfWanted(count, written);
        for (int i = 0; i < written; i++) {
            out.putInt(4L * i, shaders.get(i).name);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    public void active(
            boolean ofUniforms,
            int name,
            int index,
            int room,
            Pointer length,
            Pointer size,
            Pointer type,
            Pointer out) {
        List<ActiveVariable> all = activeOf(names.requireProgram(name), ofUniforms);
        GlError.requireWithin("index", Integer.toUnsignedLong(index), 0, all.size() - 1L);
        size.requireWritable(size.isNull() ? 0 : Integer.BYTES);
        type.requireWritable(type.isNull() ? 0 : Integer.BYTES);
        write(nameOf(all.get(index)), room, length, out);
        putIfWanted(size, all.get(index).elements());
        putIfWanted(type, TYPES[all.get(index).type().ordinal()]);
    }

    public int attributeLocation(int name, Pointer attribute) {
        int location = -1;
        List<ActiveVariable> all =
                names.requireProgram(name).requireLinked().linked.attributes();
        String text = CText.read(attribute, -1, Programs.LONGEST_NAME);
        for (ActiveVariable each : all) {
            location = each.name().equals(text) ? each.location() : location;
        }
        return location;
    }

    public int uniformLocation(int name, Pointer uniform) {
        return names.requireProgram(name).requireLinked().locationOf(CText.read(uniform, -1, Programs.LONGEST_NAME));
    }
}
