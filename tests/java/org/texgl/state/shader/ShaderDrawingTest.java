package org.texgl.state.shader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;
import org.texgl.state.Ownership;

class ShaderDrawingTest extends ShaderFixture {
    @Test
    void eitherStageWorksWithFixedFunction() {
        texture(GL_NEAREST, 1, 1, 0xFF00FFFF);
        gl.glColor3f(0, 1, 1);
        use("void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }", null);
        fillFrame();
        assertEquals(SIDE * SIDE, count(GREEN));
        use(null, "uniform sampler2D s; void main() { gl_FragColor = (gl_Color * texture2D(s, vec2(0))).grba; }");
        fillFrame();
        assertEquals(SIDE * SIDE, count(RED));
    }

    @Test
    void aQueuedDrawKeepsItsUniforms() {
        use(null, "uniform vec4 c; void main() { gl_FragColor = c; }");
        gl.glUniform4f(uniform("c"), 1, 0, 0, 1);
        fillFrame();
        gl.glUniform4f(uniform("c"), 0, 0, 1, 1);
        gl.glRecti(0, 0, 2, 3);
        assertEquals(List.of(6L, SIDE * SIDE - 6L), List.of(count(BLUE), count(RED)));
    }

    @Test
    void derivativesReachPastADiscardedNeighbour() {
        useFragment(
                "",
                "float d = dFdx(gl_FragCoord.x * 3.0); if (int(gl_FragCoord.x) % 2 == 0) discard; color = vec4(d / 3.0, 0, 0, 1);");
        cover();
        assertEquals(SIDE * SIDE / 2, count(RED));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 4, 1 << 30, Integer.MIN_VALUE})
    void anIndexOutOfRangeTouchesNothingElse(int index) {
        useFragment(
                "uniform float before = 1.0, zeros[4], after = 1.0; uniform int i;",
                "float own[4] = zeros; float guard = before; own[i] = 0.0; color = vec4(zeros[i + int(at.x)], guard * after, own[i], 1);");
        gl.glUniform1i(uniform("i"), index);
        cover();
        assertEquals(SIDE * SIDE, count(GREEN));
    }

    @Test
    void aTransparentQuadLeavesAFloatAlone() {
        int texture = newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT, new float[] {2.5f, -1, 0.1f, 1});
        drawIn(texture);
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glColor4f(1, 1, 1, 0);
        fillFrame();
        float[] pixel = new float[4];
        gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
        assertArrayEquals(new float[] {2.5f, -1, 0.1f, 1}, pixel);
    }

    @Test
    void explainsABlackTexture() {
        useFragment(
                "uniform sampler2D wall; uniform samplerCube sky;",
                "color = texture(wall, at) + texture(sky, at.xyx);");
        assertError(GL_INVALID_OPERATION, this::cover);
        assertSaid("both read unit 0");
        assertError(GL_INVALID_OPERATION, () -> gl.glUniform1f(uniform("sky"), 1));
        assertSaid("set it with glUniform1i");
        gl.glUniform1i(uniform("sky"), 1);
        image(0, 2, 2);
        cover();
        assertSaid("sampler `sky' reads black from unit 1: nothing is bound to GL_TEXTURE_CUBE_MAP");
        assertSaid("sampler `wall' reads black from unit 0: level 1 (1x1) is missing");
        gl.glUseProgram(0);
        assertError(GL_INVALID_OPERATION, () -> gl.glUniform1i(0, 1));
        assertSaid("call glUseProgram first");
    }

    @Test
    void explainsAnAttributeWithNoArrayAndABlockWithNoBuffer() {
        use("#version 330\nin vec4 place; uniform View { mat4 m; }; void main() { gl_Position = m * place; }", null);
        cover();
        assertSaid("attribute `place' of program");
        assertSaid("uniform block `View' of program");
    }

    @Test
    void aUniformBlockFollowsItsBufferAndStopsAtItsEnd() {
        int program = useFragment(
                "layout(std140) uniform B { float red; vec2 rest[2]; };",
                "color = vec4(red, rest[0].y, rest[1].x, 1);");
        gl.glUniformBlockBinding(program, gl.glGetUniformBlockIndex(program, "B"), 3);
        gl.glBindBufferRange(
                GL_UNIFORM_BUFFER,
                3,
                buffer(GL_UNIFORM_BUFFER, MemorySegment.ofArray(new float[] {0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 1, 1})),
                16,
                32);
        cover();
        assertColor(RED, pixel(0, 0));
        gl.glBufferSubData(GL_UNIFORM_BUFFER, 16, 24, new float[] {0, 0, 0, 0, 0, 1});
        cover();
        assertColor(GREEN, pixel(0, 0));
    }

    @Test
    void aSecondColourWeighsTheBlend() {
        useFragment("layout(location = 0, index = 1) out vec4 weight;", "color = vec4(1); weight = vec4(0, 0, 1, 1);");
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_SRC1_COLOR, GL_ZERO);
        cover();
        assertColor(BLUE, pixel(0, 0));
    }

    @Test
    void aGeometryShaderChoosesLayers() {
        int texture = newTexture(GL_TEXTURE_2D_ARRAY);
        gl.glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 1, 1, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[3]);
        drawIn(texture);
        gl.glClearBufferfv(GL_COLOR, 0, new float[] {0, 0, 1, 1});
        use(
                COVER,
                """
    #version 330
    layout(triangles) in; layout(triangle_strip, max_vertices = 6) out;
    flat out int layer;
    void main() {
        for (int i = 0; i < 6; i++) {
            gl_Position = gl_in[i % 3].gl_Position;
            gl_Layer = layer = i / 3 * 2;
            EmitVertex();
            if (i == 2) EndPrimitive();
        }
    }""",
                "#version 330\nflat in int layer; out vec4 color; void main() { color = vec4(layer == 0, layer == 2, 0, 1); }");
        cover();
        int[] layers = new int[3];
        gl.glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, layers);
        assertArrayEquals(new int[] {RED, BLUE, GREEN}, layers);
        assertError(GL_INVALID_OPERATION, () -> gl.glDrawArrays(GL_POINTS, 0, 1));
    }

    @Test
    void equalProgramsKeepTheirOwnUniformsAndLocations() {
        int first = useFragment("uniform vec4 c = vec4(0, 1, 0, 1);", "color = c;");
        gl.glUniform4f(uniform("c"), 1, 0, 0, 1);
        useFragment("uniform vec4 c = vec4(0, 1, 0, 1);", "color = c;");
        cover();
        assertColor(GREEN, pixel(0, 0));
        gl.glUseProgram(first);
        cover();
        assertColor(RED, pixel(0, 0));
        gl.glBindFragDataLocation(first, 2, "color");
        assertEquals(2, gl.glGetFragDataLocation(linkAndUse(gl, first), "color"));
    }

    @Test
    void aFailedQueryOfANameGivesMinusOne() {
        int unlinked = gl.glCreateProgram();
        assertError(GL_INVALID_OPERATION, () -> assertEquals(-1, gl.glGetUniformLocation(unlinked, "c")));
        assertError(GL_INVALID_OPERATION, () -> assertEquals(-1, gl.glGetAttribLocation(unlinked, "c")));
    }

    @Test
    void aLoopChoosesAmongStructuresThatHoldSamplers() {
        texture(GL_NEAREST, 1, 1, RED);
        gl.glActiveTexture(GL_TEXTURE1);
        texture(GL_NEAREST, 1, 1, BLUE);
        useFragment(
                "struct Light { float power; sampler2D map; }; uniform Light lights[2]; uniform int count = 2;",
                "color = vec4(0); for (int i = 0; i < count; i++) color += lights[i].power * texture(lights[i].map, at);");
        gl.glUniform1i(uniform("lights[1].map"), 1);
        gl.glUniform1f(uniform("lights[1].power"), 1);
        cover();
        assertColor(BLUE, pixel(0, 0));
    }

    @Test
    void aSmoothColourStaysSmoothUnderFlatShading() {
        gl.glShadeModel(GL_FLAT);
        use(
                "#version 130\nsmooth out vec4 gl_FrontColor;"
                        + "void main() { gl_Position = ftransform(); gl_FrontColor = vec4(gl_Position.x); }",
                "#version 130\nsmooth in vec4 gl_Color; void main() { gl_FragColor = gl_Color; }");
        fillFrame();
        assertNotEquals(pixel(0, 0), pixel(SIDE - 1, 0));
    }

    @Test
    void srgbSamplesAreResolvedAsLight() {
        gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
        gl.glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
        gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_SRGB8_ALPHA8, 1, 1);
        gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
        gl.glEnable(GL_FRAMEBUFFER_SRGB);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEnable(GL_SAMPLE_COVERAGE);
        gl.glSampleCoverage(0.5f, false);
        fillFrame();
        drawIn(newSrgbTexel());
        gl.glBindFramebufferEXT(GL_READ_FRAMEBUFFER, 1);
        gl.glBlitFramebuffer(0, 0, 1, 1, 0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        int[] texel = {0};
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
        assertColor(0x80BCBCBC, texel[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5, 0.001, 1, 0.5|80FF03BC",
                "-1, 7, zero / zero, zero / zero|0000FF00",
                "1 / zero, -1 / zero, 1e-5, 2|FF0000FF"
            })
    void anSrgbTargetTakesAnyFloat(String channels, String stored) {
        drawIn(newSrgbTexel());
        gl.glEnable(GL_FRAMEBUFFER_SRGB);
        useFragment("uniform float zero;", "color = vec4(" + channels + ");");
        cover();
        int[] texel = {0};
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
        assertColor(Integer.parseUnsignedInt(stored, 16), texel[0]);
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA16F, GL_SRGB8_ALPHA8})
    void theAlphaTestSeesAShadersAlphaInAnyTarget(int format) {
        int texture = newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[2]);
        drawIn(texture);
        gl.glEnable(GL_FRAMEBUFFER_SRGB);
        gl.glEnable(GL_ALPHA_TEST);
        gl.glAlphaFunc(GL_GREATER, 0.5f);
        useFragment("", "color = vec4(0, 1, 0, floor(gl_FragCoord.x));");
        cover();
        int[] texels = new int[2];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        assertArrayEquals(new int[] {0, GREEN}, texels);
    }

    private int newSrgbTexel() {
        int texture = newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8_ALPHA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[1]);
        return texture;
    }

    @Test
    void aNumberWinsOverNaN() {
        useFragment(
                "uniform float zero;",
                "float nan = zero / zero, one = at.x / at.x; color = vec4(max(one, nan), min(nan, one), min(one, nan), max(nan, one));");
        cover();
        assertColor(-1, pixel(0, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "color.r += 1.0;|false",
                "if (at.x < 0.5) discard;|true",
                "drop();|true",
                "for (int j = 0; j < turns; j++) drop();|true"
            })
    void aLoopDelaysTheTestsOnlyIfItDiscards(String body, boolean discards) {
        useFragment(
                "uniform int turns = 2; void drop() { if (at.x < 0.5) discard; }",
                "color = vec4(1); for (int i = 0; i < turns; i++) {" + body + "}");
        cover();
        assertEquals(
                discards,
                Ownership.current().context().pipeline.scene.state.program.discards());
        assertEquals(discards ? SIDE * SIDE / 2 : SIDE * SIDE, count(WHITE));
    }
}
