package org.texgl.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.EsFixture;
import org.texgl.GLContext;

class EsProfileTest extends EsFixture {
    private int status() {
        return gl.glCheckFramebufferStatus(GL_FRAMEBUFFER);
    }

    @Test
    void refusesWhatOnlyTheDesktopHas() {
        assertEquals("OpenGL ES 3.0 texgl", gl.glGetString(GL_VERSION));
        assertEquals("OpenGL ES GLSL ES 3.00", gl.glGetString(GL_SHADING_LANGUAGE_VERSION));
        assertError(GL_INVALID_OPERATION, () -> gl.glPolygonMode(GL_FRONT_AND_BACK, GL_LINE));
        assertSaid("it needs desktop OpenGL");
        assertError(GL_INVALID_ENUM, () -> gl.glDrawArrays(GL_QUADS, 0, 4));
        assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_TEXTURE_2D));
        assertError(GL_INVALID_ENUM, () -> gl.glBindTexture(GL_TEXTURE_1D, 0));
        assertError(GL_INVALID_ENUM, () -> gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
        assertError(GL_INVALID_OPERATION, () -> gl.glSamplerParameteri(9, GL_TEXTURE_WRAP_S, GL_CLAMP));
        assertError(GL_INVALID_ENUM, () -> gl.glReadBuffer(GL_FRONT));
        assertEquals(GL_BACK, integer(GL_READ_BUFFER));
        assertEquals(0x1p32f, floats(GL_STENCIL_VALUE_MASK, 1)[0], 256);
        assertEquals(-1, integer(GL_STENCIL_VALUE_MASK));
    }

    @Test
    void version2NamesWhatNeedsVersion3() {
        open(GLContext.builder().version(2, 0));
        assertEquals("OpenGL ES 2.0 texgl", gl.glGetString(GL_VERSION));
        assertError(GL_INVALID_OPERATION, () -> gl.glBindSampler(0, 0));
        assertSaid("lacks this call; it needs OpenGL ES 3.0");
        assertError(GL_INVALID_ENUM, () -> gl.glBindTexture(GL_TEXTURE_2D_ARRAY, 0));
        assertSaid("GL_TEXTURE_2D_ARRAY, which OpenGL ES 2.0 lacks; it needs OpenGL ES 3.0");
        assertError(GL_INVALID_VALUE, () -> image(0, GL_RGBA16F, 1, GL_RGBA, GL_FLOAT));
        assertEquals(0, gl.glGetShaderi(compile(gl, GL_VERTEX_SHADER, START + "void main() {}"), GL_COMPILE_STATUS));
        int color = newTexture(GL_TEXTURE_2D);
        image(0, GL_RGBA, 4, GL_RGBA, GL_UNSIGNED_BYTE);
        attach(GL_COLOR_ATTACHMENT0, color, 0);
        int depth = newTexture(GL_TEXTURE_2D);
        image(0, GL_DEPTH_COMPONENT, 8, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depth, 0);
        assertEquals(GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS, status());
    }

    @Test
    void pixelsMustSuitTheirFormat() {
        assertError(GL_INVALID_OPERATION, () -> image(0, GL_RGBA8, 1, GL_RGB, GL_UNSIGNED_BYTE));
        assertSaid("takes only [GL_RGBA with GL_UNSIGNED_BYTE]");
        assertError(GL_INVALID_OPERATION, () -> image(0, GL_RGBA, 1, GL_BGRA, GL_UNSIGNED_BYTE));
        assertError(GL_INVALID_OPERATION, () -> image(0, GL_RGBA, 1, GL_RGBA, GL_HALF_FLOAT));
        assertError(GL_INVALID_VALUE, () -> image(0, GL_INTENSITY8, 1, GL_RGBA, GL_UNSIGNED_BYTE));
        image(0, GL_R8I, 0, GL_RED_INTEGER, GL_BYTE);
        assertError(GL_INVALID_OPERATION, () -> gl.glGenerateMipmap(GL_TEXTURE_2D));
        image(0, GL_BGRA, 1, GL_BGRA, GL_UNSIGNED_BYTE);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_BGRA, GL_UNSIGNED_BYTE, new int[] {BLUE});
        useFragment("uniform sampler2D t;", "color = texture(t, at);");
        cover();
        assertColor(RED, pixel(0, 0));
    }

    @Test
    void copiesAndReadsConvertLittle() {
        assertError(GL_INVALID_OPERATION, () -> gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA4, 0, 0, 1, 1, 0));
        assertError(GL_INVALID_OPERATION, () -> gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, new float[4]));
        int texture = newTexture(GL_TEXTURE_2D);
        image(0, GL_RG16F, 1, GL_RG, GL_FLOAT);
        attach(GL_COLOR_ATTACHMENT0, texture, 0);
        assertEquals(GL_RG, integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT));
        assertEquals(GL_HALF_FLOAT, integer(GL_IMPLEMENTATION_COLOR_READ_TYPE));
        newTexture(GL_TEXTURE_2D);
        assertError(GL_INVALID_OPERATION, () -> gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 0, 0, 1, 1, 0));
        gl.glReadBuffer(GL_NONE);
        assertError(
                GL_INVALID_OPERATION, () -> gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, 0, 0, 1, 1, 0));
        assertError(GL_INVALID_OPERATION, () -> gl.glReadBuffer(GL_COLOR_ATTACHMENT31));
    }

    @Test
    void framebuffersHaveMoreRules() {
        int texture = newTexture(GL_TEXTURE_2D);
        image(0, GL_RGBA, 4, GL_RGBA, GL_FLOAT);
        attach(GL_COLOR_ATTACHMENT0, texture, 0);
        assertEquals(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, status());
        assertError(GL_INVALID_FRAMEBUFFER_OPERATION, () -> gl.glDrawArrays(GL_POINTS, 0, 1));
        image(0, GL_RGBA32F, 4, GL_RGBA, GL_FLOAT);
        image(1, GL_RGBA32F, 2, GL_RGBA, GL_FLOAT);
        attach(GL_COLOR_ATTACHMENT0, texture, 1);
        assertEquals(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, status());
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1);
        assertEquals(GL_FRAMEBUFFER_COMPLETE, status());
        attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 0, 2);
        attachRenderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 0, 2);
        assertEquals(GL_FRAMEBUFFER_UNSUPPORTED, status());
    }

    @Test
    void samplesAreResolvedOnlyToTheirOwnFormat() {
        attach(GL_COLOR_ATTACHMENT0, 0, 0);
        attachRenderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA4, 4, 8);
        gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glBlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST));
        gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 8, 8);
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glBlitFramebuffer(0, 0, 8, 8, 1, 1, 9, 9, GL_COLOR_BUFFER_BIT, GL_NEAREST));
        gl.glBlitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        assertError(GL_INVALID_OPERATION, () -> gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_R8I, 8, 8));
    }

    @Test
    void widePointsAndLinesEndAtTheViewport() {
        use(
                START + "in vec4 p; void main() { gl_Position = p; gl_PointSize = 8.0; }",
                START + "out vec4 c; void main() { c = vec4(1); }");
        gl.glViewport(16, 16, 64, 64);
        gl.glEnableVertexAttribArray(0);
        gl.glVertexAttribPointer(
                0, 2, GL_FLOAT, false, 0, new float[] {1 + 1 / 16f, 0, -2, -1 - 1 / 16f, 2, -1 - 1 / 16f});
        gl.glDrawArrays(GL_POINTS, 0, 1);
        assertEquals(2 * 8, count(WHITE));
        gl.glLineWidth(8);
        gl.glDrawArrays(GL_LINES, 1, 2);
        assertEquals(2 * 8 + 2 * 64, count(WHITE));
    }

    @Test
    void aSignedAttributeOfZeroIsZero() {
        use(
                START
                        + "in vec2 v; flat out vec2 f; void main() { f = v; gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 2.0; }",
                START + "flat in vec2 f; out vec4 c; void main() { c = vec4(f == vec2(0, -1)); }");
        gl.glEnableVertexAttribArray(0);
        gl.glVertexAttribPointer(0, 2, GL_BYTE, true, 0, new byte[] {0, -127});
        gl.glDrawArrays(GL_POINTS, 0, 1);
        assertEquals(4, count(WHITE));
    }

    @Test
    void anyLevelOfDetailAboveZeroMinifies() {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED, GREEN});
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        useFragment("uniform sampler2D t;", "color = textureLod(t, vec2(0.45), 0.25);");
        cover();
        assertColor(RED, pixel(0, 0));
    }

    @ParameterizedTest
    @CsvSource({"0, -0.5, false", "0, -0.0, true", "1, 1.5, false", "1, 1, true"})
    void aFloatDepthIsComparedWithoutClamping(float depth, float reference, boolean isEqual) {
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT32F, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, new float[] {depth});
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_EQUAL);
        useFragment("uniform highp sampler2DShadow t; uniform float r;", "color = vec4(texture(t, vec3(at, r)));");
        gl.glUniform1f(uniform("r"), reference);
        // The later draws are of a variant.
        for (int i = 0; i < 3; i++) {
            cover();
            assertEquals(isEqual ? SIDE * SIDE : 0, count(WHITE));
        }
    }

    @Test
    void takesWhatProgramsForMesaAskFor() {
        assertEquals(8, integer(GL_MAX_CLIP_PLANES));
        image(0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 4, GL_RGBA, GL_UNSIGNED_BYTE);
        image(0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 4, GL_RGB, GL_UNSIGNED_BYTE);
        assertEquals(GL_NO_ERROR, gl.glGetError());
        assertError(
                GL_INVALID_ENUM,
                () -> gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 0, 0, 4, 4, 0));
    }
}
