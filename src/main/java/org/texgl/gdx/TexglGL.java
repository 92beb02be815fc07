package org.texgl.gdx;

import static org.texgl.gdx.Bindings.gl;
import static org.texgl.gdx.Bindings.segment;

import java.lang.foreign.MemorySegment;
import java.nio.Buffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;

/** The methods of libGDX's GL20 and GL30 that differ from their C forms. */
final class TexglGL extends GeneratedGL {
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

    @Override
    public Buffer glMapBufferRange(int target, int offset, int length, int access) {
        return buffer(gl().glMapBufferRange(target, offset, length, access));
    }

    /** Only the address is known, so this needs native access. */
    @Override
    public Buffer glGetBufferPointerv(int target, int pname) {
        long[] address = {0};
        int[] length = {0};
        gl().glGetBufferPointerv(target, pname, MemorySegment.ofArray(address));
        gl().glGetBufferParameteriv(target, GL_BUFFER_MAP_LENGTH, length);
        return buffer(MemorySegment.ofAddress(address[0]).reinterpret(length[0]));
    }

    private static Buffer buffer(MemorySegment memory) {
        return memory.asByteBuffer().order(ByteOrder.nativeOrder());
    }

    @Override
    public void glTransformFeedbackVaryings(int program, String[] varyings, int bufferMode) {
        gl().glTransformFeedbackVaryings(program, varyings, bufferMode);
    }

    @Override
    public void glGetUniformIndices(int program, String[] names, IntBuffer indices) {
        int[] found = new int[names.length];
        gl().glGetUniformIndices(program, names, found);
        indices.put(indices.position(), found);
    }

    @Override
    public void glGetActiveUniformBlockName(int program, int index, Buffer length, Buffer name) {
        gl().glGetActiveUniformBlockName(program, index, name.remaining(), segment(length), segment(name));
    }

    @Override
    public String glGetActiveUniformBlockName(int program, int index) {
        byte[] name = new byte[gl().glGetProgrami(program, GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH)];
        int[] length = {0};
        gl().glGetActiveUniformBlockName(program, index, name.length, length, name);
        return new String(name, 0, length[0], StandardCharsets.UTF_8);
    }
}
