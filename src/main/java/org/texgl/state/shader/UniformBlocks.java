package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texgl.client.Pointer;
import org.texgl.glsl.link.ActiveVariable;
import org.texgl.glsl.link.LinkedProgram;
import org.texgl.glsl.link.UniformBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.state.buffer.BindingPoints;
import org.texgl.state.debug.CText;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;

/** What can be asked of uniform blocks and their members, and their bindings (OpenGL 3.3, section 2.11.4). */
public final class UniformBlocks {
    private static final Choices OF_UNIFORMS = Choices.range(GL_UNIFORM_TYPE, 8);
    private static final Choices OF_BLOCKS = Choices.range(GL_UNIFORM_BLOCK_BINDING, 8);

    private final GlslNames names;

    public UniformBlocks(GlslNames names) {
        this.names = names;
    }

    private static <T> T at(List<T> all, int index) {
        GlError.requireWithin("the index", Integer.toUnsignedLong(index), 0, all.size() - 1L);
        return all.get(index);
    }

    private List<ActiveVariable> uniformsOf(int program) {
        return names.requireProgram(program).list(LinkedProgram::uniforms);
    }

    private List<UniformBlock> blocksOf(int program) {
        return names.requireProgram(program).list(LinkedProgram::blocks);
    }

    public void findUniforms(int program, int count, Pointer given, Pointer out) {
        List<ActiveVariable> all = uniformsOf(program);
        List<String> wanted = CText.readAll(given, count, Programs.LONGEST_NAME);
        out.requireWritable(4L * count);
        for (int i = 0; i < count; i++) {
            String name = wanted.get(i);
            out.putInt(
                    4L * i,
                    IntStream.range(0, all.size())
                            .filter(index -> all.get(index).elementNamed(name) == 0)
                            .findFirst()
                            .orElse(GL_INVALID_INDEX));
        }
    }

    public void describeUniforms(int program, int count, Pointer indices, int pname, Pointer out) {
        List<ActiveVariable> all = uniformsOf(program);
        GlError.requireNotNegative("uniformCount", count);
        OF_UNIFORMS.require(false, "pname", pname);
        indices.require(4L * count);
        for (int i = 0; i < count; i++) {
            at(all, indices.getInt(4L * i));
        }
        out.requireWritable(4L * count);
        for (int i = 0; i < count; i++) {
            out.putInt(4L * i, property(at(all, indices.getInt(4L * i)), pname));
        }
    }

    private static int property(ActiveVariable uniform, int pname) {
        return switch (pname) {
            case GL_UNIFORM_TYPE -> GlslTypes.constantOf(uniform.type());
            case GL_UNIFORM_SIZE -> uniform.elements();
            case GL_UNIFORM_NAME_LENGTH ->
                ProgramQueries.nameOf(uniform, GL_ACTIVE_UNIFORMS).length() + 1;
            case GL_UNIFORM_BLOCK_INDEX -> uniform.placement().block();
            case GL_UNIFORM_OFFSET -> uniform.placement().offset();
            case GL_UNIFORM_ARRAY_STRIDE -> uniform.placement().arrayStride();
            case GL_UNIFORM_MATRIX_STRIDE -> uniform.placement().matrixStride();
            default -> uniform.placement().isRowMajor() ? 1 : 0;
        };
    }

    public void nameUniform(int program, int index, int room, Pointer length, Pointer out) {
        ProgramQueries.write(
                ProgramQueries.nameOf(at(uniformsOf(program), index), GL_ACTIVE_UNIFORMS), room, length, out);
    }

    public int find(int program, Pointer given) {
        List<String> all = blocksOf(program).stream().map(UniformBlock::name).toList();
        String name = CText.read(given, -1, Programs.LONGEST_NAME);
        return all.indexOf(all.contains(name) ? name : name + "[0]");
    }

    public void name(int program, int index, int room, Pointer length, Pointer out) {
        ProgramQueries.write(at(blocksOf(program), index).name(), room, length, out);
    }

    public void describe(int program, int index, int pname, Results results) {
        UniformBlock block = at(blocksOf(program), index);
        OF_BLOCKS.require(false, "pname", pname);
        switch (pname) {
            case GL_UNIFORM_BLOCK_BINDING ->
                results.add(names.requireProgram(program).requireLinked().blockBindings[index]);
            case GL_UNIFORM_BLOCK_DATA_SIZE -> results.add(block.bytes());
            case GL_UNIFORM_BLOCK_NAME_LENGTH -> results.add(block.name().length() + 1);
            case GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS -> results.add(block.members().length);
            case GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES ->
                Arrays.stream(block.members()).forEach(results::add);
            case GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER ->
                results.add(block.stages().contains(Stage.VERTEX));
            case GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER ->
                results.add(block.stages().contains(Stage.GEOMETRY));
            default -> results.add(block.stages().contains(Stage.FRAGMENT));
        }
    }

    public void bind(int program, int index, int point) {
        at(blocksOf(program), index);
        GlError.requireWithin(
                "uniformBlockBinding", Integer.toUnsignedLong(point), 0, BindingPoints.UNIFORM_POINTS - 1);
        Executable executable = names.requireProgram(program).requireLinked();
        executable.blockBindings[index] = point;
        executable.version++;
    }
}
