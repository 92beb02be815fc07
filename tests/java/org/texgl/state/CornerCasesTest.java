package org.texgl.state;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.ShaderFixture;

/** Rules of the specification that few programs meet, and piglit checks. */
class CornerCasesTest extends ShaderFixture {
    private void drawInFloats(int internalFormat) {
        int texture = newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, internalFormat, 1, 1, 0, GL_RGBA, GL_FLOAT, new float[] {-10, 2, 3, 1});
        drawIn(texture);
    }

    @Test
    void luminanceIsReadUnclampedFromFloats() {
        drawInFloats(GL_RGBA32F);
        float[] luminance = {0};
        gl.glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, luminance);
        assertEquals(-5, luminance[0]);
        gl.glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
        gl.glReadPixels(0, 0, 1, 1, GL_LUMINANCE, GL_FLOAT, luminance);
        assertEquals(1, luminance[0]);
    }

    @Test
    void theAlphaReferenceIsClampedOnlyWhereFragmentsAre() {
        gl.glAlphaFunc(GL_LESS, 2.5f);
        assertEquals(1, floats(GL_ALPHA_TEST_REF, 1)[0]);
        drawInFloats(GL_RGBA32F);
        assertEquals(2.5f, floats(GL_ALPHA_TEST_REF, 1)[0]);
    }

    @Test
    void aUnitWithNoCoordinatesHasNoMatrix() {
        gl.glActiveTexture(GL_TEXTURE0 + integer(GL_MAX_TEXTURE_COORDS));
        assertError(GL_INVALID_OPERATION, () -> floats(GL_TEXTURE_MATRIX, 16));
        assertError(GL_INVALID_OPERATION, () -> floats(GL_CURRENT_RASTER_TEXTURE_COORDS, 4));
    }

    @Test
    void aGenericSrgbFormatIsNamedForItsBaseAndStillDecoded() {
        texture(GL_NEAREST, 1, 1, 0xFF808080);
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_COMPRESSED_SRGB_ALPHA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {0xFF808080});
        assertEquals(GL_RGBA, levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT));
        assertColor(0xFF373737, sample(0.5f, 0.5f));
    }

    @Test
    void aShadowLookUpOfGlsl130ShowsInDepthModeAlpha() {
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, new float[] {0.75f});
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
        useFragment("uniform sampler2DShadow map;", "color = vec4(texture(map, vec3(at, 0.5)));");
        cover();
        assertColor(WHITE, pixel(5, 5));
    }

    @Test
    void fogOfNoDepthHasAnInfiniteScale() {
        gl.glFogf(GL_FOG_START, 1);
        use(null, "void main() { gl_FragColor = vec4(gl_Fog.scale > 1e30); }");
        fillFrame();
        assertColor(WHITE, pixel(5, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, 0 1 2 0 2 3",
        "false, true, 1 2 0 2 3 0",
        "true, false, 1 2 0 2 3 0",
        "true, true, 0 1 2 0 2 3"
    })
    void capturedTrianglesKeepTheirProvokingVertex(boolean isPolygon, boolean firstProvokes, String order) {
        int program = attach(
                gl, "#version 130\nout float id; void main() { id = gl_VertexID; gl_Position = vec4(0); }", null);
        gl.glTransformFeedbackVaryings(program, new String[] {"id"}, GL_INTERLEAVED_ATTRIBS);
        linkAndUse(gl, program);
        MemorySegment captured = MemorySegment.ofArray(new float[6]);
        gl.glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer(GL_TRANSFORM_FEEDBACK_BUFFER, captured));
        gl.glProvokingVertex(firstProvokes ? GL_FIRST_VERTEX_CONVENTION : GL_LAST_VERTEX_CONVENTION);
        gl.glBeginTransformFeedback(GL_TRIANGLES);
        gl.glDrawArrays(isPolygon ? GL_POLYGON : GL_TRIANGLE_FAN, 0, 4);
        gl.glEndTransformFeedback();
        gl.glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, captured.byteSize(), captured);
        StringJoiner found = new StringJoiner(" ");
        for (float id : captured.toArray(JAVA_FLOAT)) {
            found.add(Integer.toString((int) id));
        }
        assertEquals(order, found.toString());
    }

    @Test
    void aBufferTextureOfThreeFloatsKeepsEveryTexel() {
        int texels = 20_000;
        float[] values = new float[3 * texels];
        for (int i = 0; i < values.length; i++) {
            values[i] = i;
        }
        gl.glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB32F, buffer(GL_TEXTURE_BUFFER, MemorySegment.ofArray(values)));
        useFragment("uniform samplerBuffer texels;", """
  int first = 2 * (int(gl_FragCoord.y) * 96 + int(gl_FragCoord.x));
  color = vec4(texelFetch(texels, first).rgb == vec3(0, 1, 2) + 3 * first && texelFetch(texels, first + 1).b == 3 * first + 5);""");
        cover();
        assertEquals(SIDE * SIDE, count(WHITE));
    }

    @Test
    void aClearReachesEveryLayerOfEachAttachment() {
        int depths = newTexture(GL_TEXTURE_2D_ARRAY);
        gl.glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_DEPTH24_STENCIL8, 1, 1, 2);
        int colors = newTexture(GL_TEXTURE_2D_ARRAY);
        gl.glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 1, 1, 3);
        drawIn(colors);
        gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, depths, 0);
        gl.glClearColor(0, 1, 0, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        int[] layers = new int[3];
        gl.glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, layers);
        assertArrayEquals(new int[] {GREEN, GREEN, GREEN}, layers);
    }
}
