package org.texgl.gdx;

import static org.texgl.gdx.Bindings.gl;
import static org.texgl.gdx.Bindings.segment;

import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;

/** The methods of libGDX's GL20 that differ from their C forms. */
final class TexglGL20 extends GeneratedGL20 {
    @Override
    public void glShaderSource(int shader, String source) {
        gl().glShaderSource(shader, source);
    }

    @Override
    public String glGetShaderInfoLog(int shader) {
        return gl().glGetShaderInfoLog(shader);
    }

    @Override
    public String glGetProgramInfoLog(int program) {
        return gl().glGetProgramInfoLog(program);
    }

    @Override
    public String glGetActiveAttrib(int program, int index, IntBuffer size, IntBuffer type) {
        return active(false, program, index, size, type);
    }

    @Override
    public String glGetActiveUniform(int program, int index, IntBuffer size, IntBuffer type) {
        return active(true, program, index, size, type);
    }

    private static String active(boolean isUniform, int program, int index, IntBuffer size, IntBuffer type) {
        byte[] name = new byte
                [gl().glGetProgrami(
                                program, isUniform ? GL_ACTIVE_UNIFORM_MAX_LENGTH : GL_ACTIVE_ATTRIBUTE_MAX_LENGTH)];
        int[] length = {0};
        if (isUniform) {
            gl().glGetActiveUniform(
                            program,
                            index,
                            name.length,
                            MemorySegment.ofArray(length),
                            segment(size),
                            segment(type),
                            MemorySegment.ofArray(name));
        } else {
            gl().glGetActiveAttrib(
                            program,
                            index,
                            name.length,
                            MemorySegment.ofArray(length),
                            segment(size),
                            segment(type),
                            MemorySegment.ofArray(name));
        }
        return new String(name, 0, length[0], StandardCharsets.UTF_8);
    }

    @Override
    public void glGetAttachedShaders(int program, int most, Buffer count, IntBuffer shaders) {
        gl().glGetAttachedShaders(program, most, segment(count), segment(shaders));
    }

    @Override
    public void glGetVertexAttribPointerv(int index, int pname, Buffer pointer) {
        gl().glGetVertexAttribPointerv(index, pname, segment(pointer));
    }

    @Override
    public void glShaderBinary(int count, IntBuffer shaders, int format, Buffer binary, int length) {
        gl().glShaderBinary(count, segment(shaders), format, segment(binary), length);
    }
}
