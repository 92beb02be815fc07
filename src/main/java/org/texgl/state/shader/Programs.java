package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.glsl.link.LinkRequests;
import org.texgl.glsl.link.LinkedProgram;
import org.texgl.glsl.link.Linker;
import org.texgl.glsl.parse.BuiltInVariables;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.tree.TranslationUnit;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.buffer.BindingPoints;
import org.texgl.state.debug.CText;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.vertex.GenericArrays;
import org.texgl.transform.Attributes;
import org.texgl.transform.GeometryProgram;

/** Makes and links program objects, and knows the current one (OpenGL 2.1, section 2.15.2). */
public final class Programs extends Family {
    static final int LONGEST_NAME = 1 << 16;

    private static final Choices HANDLES = Choices.of(GL_PROGRAM_OBJECT_ARB);
    private static final Choices HINTS = Choices.of(GL_PROGRAM_BINARY_RETRIEVABLE_HINT);

    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property CURRENT = SCHEMA.integer(GL_CURRENT_PROGRAM, 0);
    private static final Property SETS_POINT_SIZE = SCHEMA.capability(GL_VERTEX_PROGRAM_POINT_SIZE);
    private static final Property TWO_SIDED = SCHEMA.capability(GL_VERTEX_PROGRAM_TWO_SIDE);

    static {
        SCHEMA.integer(GL_MAX_VERTEX_ATTRIBS, Attributes.GENERIC_COUNT);
        SCHEMA.integer(GL_MAX_VARYING_FLOATS, Varying.MOST_GENERIC);
        SCHEMA.integer(GL_MAX_VARYING_VECTORS, Varying.MOST_GENERIC >> 2);
        SCHEMA.integer(GL_MAX_VERTEX_UNIFORM_COMPONENTS, BuiltInVariables.UNIFORM_COMPONENTS);
        SCHEMA.integer(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, BuiltInVariables.UNIFORM_COMPONENTS);
        SCHEMA.integer(GL_MAX_VERTEX_UNIFORM_VECTORS, BuiltInVariables.UNIFORM_COMPONENTS >> 2);
        SCHEMA.integer(GL_MAX_FRAGMENT_UNIFORM_VECTORS, BuiltInVariables.UNIFORM_COMPONENTS >> 2);
        SCHEMA.integer(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, BoundShader.MOST_SAMPLERS);
        SCHEMA.integer(GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS, BoundShader.MOST_SAMPLERS);
        SCHEMA.integer(GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, BuiltInVariables.UNIFORM_COMPONENTS);
        SCHEMA.integer(GL_MAX_GEOMETRY_OUTPUT_VERTICES, GeometryProgram.MOST_VERTICES);
        SCHEMA.integer(GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, GeometryProgram.MOST_COMPONENTS);
        limit(LookUp.LEAST_OFFSET, GL_MIN_PROGRAM_TEXEL_OFFSET, GL_MIN_PROGRAM_TEXTURE_GATHER_OFFSET);
        limit(LookUp.MOST_OFFSET, GL_MAX_PROGRAM_TEXEL_OFFSET, GL_MAX_PROGRAM_TEXTURE_GATHER_OFFSET);
        limit(4, GL_MAX_PROGRAM_TEXTURE_GATHER_COMPONENTS_ARB);
        limit(
                Varying.MOST_GENERIC,
                GL_MAX_VERTEX_OUTPUT_COMPONENTS,
                GL_MAX_GEOMETRY_INPUT_COMPONENTS,
                GL_MAX_GEOMETRY_OUTPUT_COMPONENTS,
                GL_MAX_FRAGMENT_INPUT_COMPONENTS);
        limit(
                BuiltInVariables.UNIFORM_BLOCKS,
                GL_MAX_VERTEX_UNIFORM_BLOCKS,
                GL_MAX_GEOMETRY_UNIFORM_BLOCKS,
                GL_MAX_FRAGMENT_UNIFORM_BLOCKS);
        limit(
                BuiltInVariables.UNIFORM_COMPONENTS
                        + BuiltInVariables.UNIFORM_BLOCKS * BuiltInVariables.BLOCK_BYTES / Float.BYTES,
                GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS,
                GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS,
                GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS);
        SCHEMA.integer(GL_MAX_COMBINED_UNIFORM_BLOCKS, BindingPoints.UNIFORM_POINTS);
        SCHEMA.integer(GL_MAX_UNIFORM_BLOCK_SIZE, BuiltInVariables.BLOCK_BYTES);
        SCHEMA.integer(GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, LinkRequests.MOST_INTERLEAVED);
        SCHEMA.integer(GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, LinkRequests.MOST_INTERLEAVED >> 2);
        SCHEMA.integer(GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, LinkRequests.MOST_SEPARATE);
        SCHEMA.flag(GL_SHADER_COMPILER, 1);
        SCHEMA.integer(GL_NUM_SHADER_BINARY_FORMATS, 0);
        SCHEMA.integer(GL_SHADER_BINARY_FORMATS);
        SCHEMA.integer(GL_NUM_PROGRAM_BINARY_FORMATS, 0);
        SCHEMA.integer(GL_PROGRAM_BINARY_FORMATS);
    }

    final ShaderAdvice advice;

    @Nullable
    ProgramObject current;

    private final SharedResults<List<?>, LinkedProgram> links = new SharedResults<>();
    private final GlslNames names;
    private final Pipeline pipeline;

    public Programs(Families families, GlslNames names, DebugOutput debug, Pipeline pipeline) {
        super(families, SCHEMA);
        this.names = names;
        this.pipeline = pipeline;
        advice = new ShaderAdvice(debug);
    }

    private static void limit(int most, int... pnames) {
        for (int pname : pnames) {
            SCHEMA.integer(pname, most);
        }
    }

    public int create() {
        return names.names.get().reserve(1);
    }

    public void delete(int name) {
        names.delete(name == 0 ? 0 : names.requireProgram(name).name);
    }

    public void attach(int name, int shaderName) {
        ProgramObject program = names.requireProgram(name);
        ShaderObject shader = names.requireShader(shaderName);
        for (ShaderObject other : program.attached) {
            if (other.equals(shader) || (version.isEs() && other.stage == shader.stage)) {
                throw GlError.invalidOperation("{} already has {} as its {}", program, other, other.stage);
            }
        }
        program.attached.add(shader);
        names.countUsers(shader, 1);
    }

    public void detach(int name, int shaderName) {
        ProgramObject program = names.requireProgram(name);
        ShaderObject shader = names.requireShader(shaderName);
        if (!program.attached.remove(shader)) {
            throw GlError.invalidOperation("{} is not attached to {}", shader, program);
        }
        names.countUsers(shader, -1);
    }

    public void bindAttribute(int name, int index, Pointer attribute) {
        ProgramObject program = names.requireProgram(name);
        GenericArrays.checkIndex(index);
        program.requests.attributeLocations.put(ownName(attribute), index);
    }

    public void bindOutput(int name, int location, int index, Pointer output) {
        ProgramObject program = names.requireProgram(name);
        GlError.requireWithin("index", Integer.toUnsignedLong(index), 0, 1);
        GlError.requireWithin(
                "the colour's number", Integer.toUnsignedLong(location), 0, index == 0 ? Framebuffer.COLORS - 1 : 0);
        String text = ownName(output);
        program.requests.outputLocations.put(text, location);
        program.requests.outputIndices.put(text, index);
    }

    private static String ownName(Pointer given) {
        String text = CText.read(given, -1, LONGEST_NAME);
        if (text.startsWith("gl_")) {
            throw GlError.invalidOperation("name is {}; a built-in variable has no location", text);
        }
        return text;
    }

    public void link(int name) {
        ProgramObject program = names.requireProgram(name);
        if (program.recordings.get() > 0) {
            throw GlError.invalidOperation(
                    "transform feedback is active with {}; call glEndTransformFeedback first", program);
        }
        program.isValid = false;
        try {
            List<TranslationUnit> units = unitsOf(program);
            List<Object> key = new ArrayList<>(program.requests.snapshot());
            long bytes = 0;
            for (ShaderObject shader : program.attached) {
                key.add(shader.compilation);
                bytes += shader.source.length() + Shaders.heapBytes(Objects.requireNonNull(shader.unit));
            }
            Executable executable = new Executable(links.get(key, _ -> Linker.link(units, program.requests)));
            program.claim.set(bytes + executable.heapBytes());
            program.executable = executable;
            program.isLinked = true;
            program.log = "";
        } catch (CompileError | StackOverflowError e) {
            program.isLinked = false;
            program.log = (e instanceof CompileError error ? error : new CompileError(Shaders.TOO_DEEP))
                    .describe("error", "");
            advice.reportFailure(program, "link");
        }
    }

    private List<TranslationUnit> unitsOf(ProgramObject program) {
        List<TranslationUnit> units = new ArrayList<>();
        for (ShaderObject shader : program.attached) {
            if (shader.unit == null) {
                throw new CompileError(shader + " is not compiled");
            }
            units.add(shader.unit);
        }
        if (version.isEs() && units.size() < 2) {
            throw new CompileError("a program of OpenGL ES needs a vertex shader and a fragment shader");
        }
        if (version.isCore() && units.isEmpty()) {
            throw new CompileError("the program has no shaders, and the core profile has no fixed function");
        }
        return units;
    }

    public void validate(int name) {
        ProgramObject program = names.requireProgram(name);
        String conflict = program.isLinked ? program.requireLinked().conflict : null;
        program.isValid = program.isLinked && conflict == null;
        program.log = conflict == null ? program.log : new CompileError(conflict).describe("error", "");
    }

    public void use(int name) {
        if (pipeline.geometry.tally.recorder != null) {
            throw GlError.invalidOperation("transform feedback is active; pause or end it first");
        }
        ProgramObject next = name == 0 ? null : names.requireProgram(name);
        if (next != null) {
            next.requireLinked();
            names.countUsers(next, 1);
        }
        if (current != null) {
            names.countUsers(current, -1);
        }
        current = next;
        values.put(CURRENT, name);
    }

    public void hint(int name, int pname, int value) {
        ProgramObject program = names.requireProgram(name);
        HINTS.require(false, "pname", pname);
        GlError.requireWithin("value", value, GL_FALSE, GL_TRUE);
        program.wantsBinary = value == GL_TRUE;
    }

    public void refuseToGiveBinary(int name, int room, Pointer length) {
        ProgramObject program = names.requireProgram(name);
        GlError.requireNotNegative("bufSize", room);
        ProgramQueries.putIfWanted(length, 0);
        throw GlError.invalidOperation("{} has no binary, as GL_NUM_PROGRAM_BINARY_FORMATS is 0", program);
    }

    public void refuseBinary(int name, int format) {
        names.requireProgram(name);
        throw GlError.invalidEnum("binaryFormat is {e}; texgl has no binary formats, so use glLinkProgram", format);
    }

    public int handle(int pname) {
        HANDLES.require(false, "pname", pname);
        return values.getInt(CURRENT);
    }

    @Override
    public void apply() {
        pipeline.vertexState.takesPointSize = values.is(SETS_POINT_SIZE) || version.isEs();
        pipeline.vertexState.takesBackColors = values.is(TWO_SIDED);
    }
}
