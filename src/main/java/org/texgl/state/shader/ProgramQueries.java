package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.texgl.client.Pointer;
import org.texgl.glsl.link.ActiveVariable;
import org.texgl.glsl.link.LinkedProgram;
import org.texgl.glsl.link.UniformBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.state.debug.CText;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;
import org.texgl.transform.GeometryProgram;

/** What can be asked of shaders and programs (OpenGL 2.1, section 6.1.14). */
public final class ProgramQueries {
    private static final Choices OF_SHADERS = Choices.of(
            GL_SHADER_TYPE, GL_DELETE_STATUS, GL_COMPILE_STATUS, GL_INFO_LOG_LENGTH, GL_SHADER_SOURCE_LENGTH);
    private static final Choices OF_PROGRAMS = Choices.range(GL_LINK_STATUS, 6)
            .and(
                    GL_DELETE_STATUS,
                    GL_ACTIVE_ATTRIBUTES,
                    GL_ACTIVE_ATTRIBUTE_MAX_LENGTH,
                    GL_ACTIVE_UNIFORM_BLOCKS,
                    GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH,
                    GL_TRANSFORM_FEEDBACK_BUFFER_MODE,
                    GL_TRANSFORM_FEEDBACK_VARYINGS,
                    GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH,
                    GL_PROGRAM_BINARY_LENGTH,
                    GL_PROGRAM_BINARY_RETRIEVABLE_HINT,
                    GL_GEOMETRY_VERTICES_OUT,
                    GL_GEOMETRY_INPUT_TYPE,
                    GL_GEOMETRY_OUTPUT_TYPE);
    /** By the number of their vertices. */
    private static final int[] INPUT_PRIMITIVES = {
        GL_NONE, GL_POINTS, GL_LINES, GL_TRIANGLES, GL_LINES_ADJACENCY, GL_NONE, GL_TRIANGLES_ADJACENCY
    };

    private static final int[] OUTPUT_PRIMITIVES = {GL_NONE, GL_POINTS, GL_LINE_STRIP, GL_TRIANGLE_STRIP};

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
                    case GL_SHADER_TYPE ->
                        shader.stage == Stage.VERTEX
                                ? GL_VERTEX_SHADER
                                : shader.stage == Stage.GEOMETRY ? GL_GEOMETRY_SHADER : GL_FRAGMENT_SHADER;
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
                    case GL_PROGRAM_BINARY_LENGTH -> 0;
                    case GL_PROGRAM_BINARY_RETRIEVABLE_HINT -> program.wantsBinary ? 1 : 0;
                    case GL_VALIDATE_STATUS -> program.isValid ? 1 : 0;
                    case GL_INFO_LOG_LENGTH -> lengthOf(program.log);
                    case GL_ATTACHED_SHADERS -> program.attached.size();
                    case GL_ACTIVE_UNIFORMS, GL_ACTIVE_ATTRIBUTES, GL_TRANSFORM_FEEDBACK_VARYINGS ->
                        activeOf(program, pname).size();
                    case GL_ACTIVE_UNIFORM_BLOCKS ->
                        program.list(LinkedProgram::blocks).size();
                    case GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH ->
                        longest(program.list(LinkedProgram::blocks).stream().map(UniformBlock::name));
                    case GL_TRANSFORM_FEEDBACK_BUFFER_MODE ->
                        program.requests.capturesSeparately ? GL_SEPARATE_ATTRIBS : GL_INTERLEAVED_ATTRIBS;
                    case GL_GEOMETRY_VERTICES_OUT -> geometryOf(program).maxVertices();
                    case GL_GEOMETRY_INPUT_TYPE ->
                        INPUT_PRIMITIVES[geometryOf(program).inputVertices()];
                    case GL_GEOMETRY_OUTPUT_TYPE ->
                        OUTPUT_PRIMITIVES[geometryOf(program).outputCorners()];
                    default -> longest(activeOf(program, pname).stream().map(each -> nameOf(each, pname)));
                });
    }

    private static int longest(Stream<String> texts) {
        return texts.mapToInt(ProgramQueries::lengthOf).max().orElse(0);
    }

    private static GeometryProgram geometryOf(ProgramObject program) {
        GeometryProgram geometry = program.requireLinked().linked.geometry();
        if (geometry == null) {
            throw GlError.invalidOperation("{} has no geometry shader", program);
        }
        return geometry;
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

    /** These two take the pname of a list's length, or of that of its longest name. */
    private static List<ActiveVariable> activeOf(ProgramObject program, int list) {
        return program.list(
                switch (list) {
                    case GL_ACTIVE_UNIFORMS, GL_ACTIVE_UNIFORM_MAX_LENGTH -> LinkedProgram::uniforms;
                    case GL_ACTIVE_ATTRIBUTES, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH -> LinkedProgram::attributes;
                    default -> LinkedProgram::captured;
                });
    }

    static String nameOf(ActiveVariable variable, int list) {
        boolean isUniform = list == GL_ACTIVE_UNIFORMS || list == GL_ACTIVE_UNIFORM_MAX_LENGTH;
        return variable.name() + (variable.length() > 0 && isUniform ? "[0]" : "");
    }

    static void putIfWanted(Pointer out, int value) {
        if (!out.isNull()) {
            out.requireWritable(Integer.BYTES).putInt(0, value);
        }
    }

    static void write(String text, int room, Pointer length, Pointer out) {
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

    public void active(
            int list, int name, int index, int room, Pointer length, Pointer size, Pointer type, Pointer out) {
        List<ActiveVariable> all = activeOf(names.requireProgram(name), list);
        GlError.requireWithin("index", Integer.toUnsignedLong(index), 0, all.size() - 1L);
        size.requireWritable(size.isNull() ? 0 : Integer.BYTES);
        type.requireWritable(type.isNull() ? 0 : Integer.BYTES);
        write(nameOf(all.get(index), list), room, length, out);
        putIfWanted(size, all.get(index).elements());
        putIfWanted(type, GlslTypes.constantOf(all.get(index).type()));
    }

    public int attributeLocation(int name, Pointer attribute) {
        return locationIn(names.requireProgram(name).requireLinked().linked.attributes(), attribute);
    }

    public int outputLocation(int name, Pointer output) {
        return locationIn(names.requireProgram(name).requireLinked().linked.outputs(), output);
    }

    public int outputIndex(int name, Pointer output) {
        List<ActiveVariable> all =
                names.requireProgram(name).requireLinked().linked.outputs();
        String text = CText.read(output, -1, Programs.LONGEST_NAME);
        return all.stream()
                .filter(each -> each.elementNamed(text) >= 0)
                .mapToInt(ActiveVariable::offset)
                .findFirst()
                .orElse(-1);
    }

    private static int locationIn(List<ActiveVariable> all, Pointer name) {
        String text = CText.read(name, -1, Programs.LONGEST_NAME);
        for (ActiveVariable each : all) {
            if (each.location() >= 0 && each.elementNamed(text) >= 0) {
                return each.location() + each.elementNamed(text) * each.type().columns;
            }
        }
        return -1;
    }

    public int uniformLocation(int name, Pointer uniform) {
        return names.requireProgram(name).requireLinked().locationOf(CText.read(uniform, -1, Programs.LONGEST_NAME));
    }
}
