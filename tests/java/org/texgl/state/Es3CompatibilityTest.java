package org.texgl.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.texgl.ShaderFixture;

/** The calls of OpenGL ES 3.0 that the desktop has as extensions. */
class Es3CompatibilityTest extends ShaderFixture {
    private int program;

    @BeforeEach
    void recordVertexNumbers() {
        program = attach(
                gl,
                "#version 330\nflat out int n; void main() { n = gl_VertexID; gl_Position = vec4(0, 0, 0, 1); }",
                null);
        gl.glTransformFeedbackVaryings(program, new String[] {"n"}, GL_INTERLEAVED_ATTRIBS);
        linkAndUse(gl, program);
    }

    private int newFeedback() {
        int[] name = {0};
        gl.glGenTransformFeedbacks(1, name);
        gl.glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, name[0]);
        gl.glBindBufferBase(
                GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer(GL_ARRAY_BUFFER, MemorySegment.ofArray(new int[4])));
        gl.glBeginTransformFeedback(GL_POINTS);
        return name[0];
    }

    private int[] recorded() {
        int[] numbers = new int[4];
        gl.glGetIntegeri_v(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0, numbers);
        gl.glBindBuffer(GL_COPY_READ_BUFFER, numbers[0]);
        gl.glGetBufferSubData(GL_COPY_READ_BUFFER, 0, 16, numbers);
        return numbers;
    }

    @Test
    void eachObjectKeepsItsBuffersAndItsPlace() {
        int first = newFeedback();
        gl.glDrawArrays(GL_POINTS, 5, 2);
        assertError(GL_INVALID_OPERATION, () -> gl.glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0));
        gl.glPauseTransformFeedback();
        gl.glDrawArrays(GL_POINTS, 9, 1);
        int second = newFeedback();
        assertError(GL_INVALID_OPERATION, () -> gl.glDrawTransformFeedback(GL_POINTS, first));
        assertError(GL_INVALID_OPERATION, () -> gl.glDeleteTransformFeedbacks(1, new int[] {first}));
        gl.glPauseTransformFeedback();
        gl.glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, first);
        gl.glResumeTransformFeedback();
        gl.glDrawArrays(GL_POINTS, 7, 1);
        gl.glEndTransformFeedback();
        assertArrayEquals(new int[] {5, 6, 7, 0}, recorded());
        assertError(GL_INVALID_OPERATION, () -> gl.glLinkProgram(program));
        gl.glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, second);
        gl.glResumeTransformFeedback();
        gl.glDrawTransformFeedback(GL_POINTS, first);
        assertArrayEquals(new int[] {0, 1, 2, 0}, recorded());
    }

    @Test
    void theGreatestIndexOfATypeRestarts() {
        newFeedback();
        gl.glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
        gl.glDrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, new byte[] {-1, 3});
        gl.glDrawElements(GL_POINTS, 3, GL_UNSIGNED_SHORT, new short[] {255, -1, 4});
        assertArrayEquals(new int[] {3, 255, 4, 0}, recorded());
    }

    @Test
    void aFormatTellsItsSamples() {
        int[] values = {9, 9};
        gl.glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA16F, GL_SAMPLES, 2, values);
        assertArrayEquals(new int[] {4, 9}, values);
        assertError(
                GL_INVALID_ENUM, () -> gl.glGetInternalformativ(GL_RENDERBUFFER, GL_RGB9_E5, GL_SAMPLES, 2, values));
    }

    @Test
    void invalidationChecksItsArguments() {
        int texture = newTexture(GL_TEXTURE_2D);
        image(0, 2, 2);
        gl.glInvalidateTexSubImage(texture, 0, 1, 1, 0, 1, 1, 1);
        assertError(GL_INVALID_VALUE, () -> gl.glInvalidateTexSubImage(texture, 0, 1, 1, 0, 2, 1, 1));
        assertError(
                GL_INVALID_ENUM, () -> gl.glInvalidateFramebuffer(GL_FRAMEBUFFER, 1, new int[] {GL_COLOR_ATTACHMENT0}));
        int name = buffer(GL_ARRAY_BUFFER, MemorySegment.ofArray(new int[4]));
        gl.glMapBufferRange(GL_ARRAY_BUFFER, 0, 4, GL_MAP_READ_BIT);
        gl.glInvalidateBufferSubData(name, 4, 12);
        assertError(GL_INVALID_OPERATION, () -> gl.glInvalidateBufferData(name));
    }

    @Test
    void depthsWithStencilsTakeOnlyTheirOwnTypes() {
        assertError(
                GL_INVALID_ENUM,
                () -> gl.glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_SHORT_5_6_5, new int[1]));
    }

    @Test
    void signedFractionsAreBlendedWithinTheirRange() {
        int texture = newTexture(GL_TEXTURE_2D);
        gl.glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8_SNORM, 1, 1);
        drawIn(texture);
        gl.glClearBufferfv(GL_COLOR, 0, new float[] {1, -1, 0, -1});
        useFragment("", "color = vec4(-3, 3, -1, -1);");
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_ONE, GL_ONE);
        gl.glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE);
        cover();
        byte[] stored = {1, 1, 1, 1};
        gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_BYTE, stored);
        assertArrayEquals(new byte[4], stored);
        gl.glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
        gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_BYTE, stored);
        assertArrayEquals(new byte[] {0, 0, -127, -127}, stored);
    }

    @Test
    void aVolumeRefusesEtc2WhateverItsSize() {
        newTexture(GL_TEXTURE_3D);
        gl.glTexStorage3D(GL_TEXTURE_3D, 1, GL_RGBA8, 1, 1, 1);
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glCompressedTexSubImage3D(
                        GL_TEXTURE_3D, 0, 0, 0, 0, 4, 4, 1, GL_COMPRESSED_RGB8_ETC2, 8, new byte[8]));
    }
}
