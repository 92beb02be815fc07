package org.texgl.state.shader;

import org.texgl.client.Pointer;
import org.texgl.glsl.link.ActiveVariable;
import org.texgl.glsl.tree.Basic;
import org.texgl.pixel.DataType;
import org.texgl.shader.code.Op;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Version;

/** glUniform and its getter (OpenGL 2.1, section 2.15.3). */
public final class Uniforms {
    private final GlslNames names;
    private final Programs programs;
    private final int[] words = new int[4];
    private final Pointer wordsPointer = new Pointer().set(words);

    public Uniforms(GlslNames names, Programs programs) {
        this.names = names;
        this.programs = programs;
    }

    public void set(int location, int size, float x, float y, float z, float w) {
        set(
                location,
                DataType.FLOAT,
                size,
                Float.floatToRawIntBits(x),
                Float.floatToRawIntBits(y),
                Float.floatToRawIntBits(z),
                Float.floatToRawIntBits(w));
    }

    public void set(int location, int size, int x, int y, int z, int w) {
        set(location, DataType.INT, size, x, y, z, w);
    }

    public void setUnsigned(int location, int size, int x, int y, int z, int w) {
        set(location, DataType.UNSIGNED_INT, size, x, y, z, w);
    }

    private void set(int location, DataType type, int size, int x, int y, int z, int w) {
        words[0] = x;
        words[1] = y;
        words[2] = z;
        words[3] = w;
        set(location, type, 1, size, 1, false, wordsPointer);
    }

    public void set(int location, DataType given, int columns, int rows, int count, boolean transposes, Pointer data) {
        ProgramObject program = programs.current;
        if (program == null) {
            throw GlError.invalidOperation(
                    "no program is current, and a uniform belongs to one; call glUseProgram first");
        }
        Executable executable = program.requireLinked();
        GlError.requireNotNegative("count", count);
        if (location == -1) {
            return;
        }
        ActiveVariable uniform = executable.at(location);
        check(uniform, given, columns, rows, count, transposes);
        int size = columns * rows;
        int scalars = size * Math.min(count, uniform.location() + uniform.elements() - location);
        data.require(4L * scalars);
        Basic.Kind kind = uniform.type().kind;
        for (int i = 0; kind == Basic.Kind.SAMPLER && i < scalars; i++) {
            GlError.requireWithin("a sampler's unit", data.getInt(4L * i), 0, BoundShader.IMAGE_UNITS - 1);
        }
        int first = uniform.offset() + (location - uniform.location()) * size;
        int changes = 0;
        for (int i = 0; i < scalars; i++) {
            int bits = data.getInt(4L * (transposes ? i - i % size + i % rows * columns + i % size / rows : i));
            bits = kind != Basic.Kind.BOOL ? bits : (given == DataType.FLOAT ? bits << 1 : bits) != 0 ? Op.TRUE : 0;
            changes |= bits ^ Float.floatToRawIntBits(executable.values[first + i]);
            executable.values[first + i] = Float.intBitsToFloat(bits);
        }
        executable.version += changes != 0 ? 1 : 0;
        if (changes != 0 && kind == Basic.Kind.SAMPLER) {
            executable.listSamplers();
        }
    }

    private void check(ActiveVariable uniform, DataType given, int columns, int rows, int count, boolean transposes) {
        Basic type = uniform.type();
        DataType wanted = type.kind == Basic.Kind.FLOAT
                ? DataType.FLOAT
                : type.kind == Basic.Kind.UINT ? DataType.UNSIGNED_INT : DataType.INT;
        if (type.columns != columns || type.rows != rows || (type.kind != Basic.Kind.BOOL && given != wanted)) {
            String shape = !type.isMatrix()
                    ? "" + type.rows
                    : "Matrix" + type.columns + (type.rows == type.columns ? "" : "x" + type.rows);
            throw GlError.invalidOperation(
                    "uniform `{}' of {} is {}; set it with glUniform{}",
                    uniform.name(),
                    String.valueOf(programs.current),
                    type,
                    shape
                            + (type.isMatrix()
                                    ? "fv"
                                    : wanted == DataType.FLOAT ? "f" : wanted == DataType.INT ? "i" : "ui"));
        } else if (count > 1 && uniform.length() == 0) {
            throw GlError.invalidOperation("count is {}, but uniform `{}' is not an array", count, uniform.name());
        } else if (transposes && programs.version == Version.ES_2_0) {
            throw GlError.invalidValue("transpose must be GL_FALSE in OpenGL ES 2.0");
        }
    }

    public void get(int name, int location, Results results) {
        Executable executable = names.requireProgram(name).requireLinked();
        ActiveVariable uniform = executable.at(location);
        Basic type = uniform.type();
        for (int i = 0; i < type.size(); i++) {
            float value = executable.values[uniform.offset() + (location - uniform.location()) * type.size() + i];
            int bits = Float.floatToRawIntBits(value);
            results.add(
                    switch (type.kind) {
                        case FLOAT -> value;
                        case BOOL -> bits & 1;
                        case UINT -> (double) Integer.toUnsignedLong(bits);
                        default -> bits;
                    });
        }
    }
}
