package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;

/** The ways of sampling that came after OpenGL 3.3. */
class LaterSamplingTest extends ShaderFixture {
    private int colorOf(String extension, String declarations, String color) {
        use(
                COVER,
                "#version 330\n#extension GL_ARB_" + extension + " : require\nin vec2 at; out vec4 color;"
                        + declarations + "void main() { color = " + color + "; }");
        cover();
        return pixel(SIDE / 2, SIDE / 2);
    }

    private static float[] noise(Random random, int count, float least, float most) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat(least, most);
        }
        return values;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachCubeOfAnArrayReadsAsACubeMap(boolean isSeamless) {
        Random random = new Random(3);
        int count = 300;
        float[][] direction = {noise(random, count, -1, 1), noise(random, count, -1, 1), noise(random, count, -1, 1)};
        float[] lod = noise(random, count, -1, 3);
        int array = newTexture(GL_TEXTURE_CUBE_MAP_ARRAY);
        int cube = newTexture(GL_TEXTURE_CUBE_MAP);
        gl.glTextureStorage3D(array, 3, GL_RGBA8, 4, 4, 18);
        gl.glTextureStorage2D(cube, 3, GL_RGBA8, 4, 4);
        for (int round = 0; round < 4; round++) {
            int[] faces = random.ints(4 * 4 * 6).toArray();
            for (int name : new int[] {array, cube}) {
                gl.glTextureParameteri(name, GL_TEXTURE_CUBE_MAP_SEAMLESS, isSeamless ? 1 : 0);
                gl.glTextureSubImage3D(
                        name, 0, 0, 0, name == array ? round % 3 * 6 : 0, 4, 4, 6, GL_RGBA, GL_UNSIGNED_BYTE, faces);
                if (round < 3) {
                    gl.glGenerateTextureMipmap(name);
                }
            }
            float[] numbers = noise(random, count, round % 3 - 0.4f, round % 3 + 0.4f);
            float[] expected = new float[4 * count];
            float[] actual = new float[4 * count];
            gl.texglLookUp(
                    GL_TEXTURE_CUBE_MAP,
                    count,
                    direction[0],
                    direction[1],
                    direction[2],
                    round < 3 ? lod : null,
                    expected);
            gl.texglLookUpCubes(
                    count, direction[0], direction[1], direction[2], numbers, round < 3 ? lod : null, actual);
            assertArrayEquals(expected, actual);
        }
    }

    @Test
    void aCubeMapCanBeSeamlessOnItsOwn() {
        int cube = newTexture(GL_TEXTURE_CUBE_MAP);
        gl.glTextureStorage2D(cube, 1, GL_RGBA8, 1, 1);
        gl.glTextureSubImage3D(
                cube, 0, 0, 0, 0, 1, 1, 6, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED, 0, GREEN, 0, 0, 0});
        gl.glEnable(GL_TEXTURE_CUBE_MAP);
        assertColor(RED, sample(1, 1, 0, 0));
        gl.glTextureParameteri(cube, GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_TRUE);
        assertEquals(128, sample(1, 1, 0, 0) >> 8 & 0xFF, 1);
    }

    @Test
    void anArrayOfCubesCastsShadowsAndKnowsItsSize() {
        int array = newTexture(GL_TEXTURE_CUBE_MAP_ARRAY);
        assertError(GL_INVALID_VALUE, () -> gl.glTextureStorage3D(array, 1, GL_DEPTH_COMPONENT24, 8, 8, 7));
        gl.glTextureStorage3D(array, 2, GL_DEPTH_COMPONENT24, 8, 8, 12);
        gl.glTextureParameteri(array, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        gl.glClearTexSubImage(array, 0, 0, 0, 6, 8, 8, 6, GL_DEPTH_COMPONENT, GL_FLOAT, new float[] {0.75f});
        assertColor(
                0x02040000 | 0xFF00,
                colorOf(
                        "texture_cube_map_array",
                        "uniform samplerCubeArrayShadow s;",
                        "vec4(texture(s, vec4(1, 0, 0, 0), 0.5), texture(s, vec4(1, 0, 0, 1), 0.5), vec2(textureSize(s, 1).yz) / 255.0)"));
    }

    @Test
    void aGatherTakesItsOffsetChannelAndComparison() {
        texture(GL_NEAREST, 3, 2, 0x0100, 0x0200, 0x0300, 0x0400, 0x0500, 0x0600);
        assertColor(
                0x02030605,
                colorOf(
                        "texture_gather",
                        "uniform sampler2D s;",
                        "textureGatherOffset(s, vec2(0.33, 0.5), ivec2(1, 0), 1)"));
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 2, 2, 0, GL_DEPTH_COMPONENT, GL_FLOAT, new float[] {
            0.1f, 0.9f, 0.9f, 0.1f
        });
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        assertColor(
                0x00FF00FF,
                colorOf("texture_gather", "uniform sampler2DShadow s;", "textureGather(s, vec2(0.5), 0.5)"));
    }

    @Test
    void aGatherSeesAShadowMapWhoseDrawingWouldBePutOff() {
        int map = newTexture(GL_TEXTURE_2D);
        gl.glTextureStorage2D(map, 1, GL_DEPTH_COMPONENT24, 512, 512);
        gl.glTextureParameteri(map, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
        gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, map, 0);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
        assertColor(WHITE, colorOf("texture_gather", "uniform sampler2DShadow s;", "textureGather(s, at, 0.5)"));
    }

    @Test
    void aShaderLearnsTheLevels() {
        gl.glTextureStorage2D(newTexture(GL_TEXTURE_2D), 4, GL_RGBA8, 8 * SIDE, 8 * SIDE);
        gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 2);
        gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 1);
        assertColor(
                0x2814,
                colorOf("texture_query_lod", "uniform sampler2D s;", "vec4(textureQueryLOD(s, at), 0, 0) / 25.5"));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
        assertColor(
                3,
                colorOf(
                        "texture_query_levels",
                        "uniform sampler2D s;",
                        "vec4(textureQueryLevels(s), 0, 0, 0) / 255.0"));
        assertEquals(4, parameter(GL_TEXTURE_IMMUTABLE_LEVELS));
        assertEquals(GL_TEXTURE_2D, parameter(GL_TEXTURE_TARGET));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void stencilValuesAreSampledAsTheyAreDrawn(boolean isPacked, boolean isMultisampled) {
        int format = isPacked ? GL_DEPTH24_STENCIL8 : GL_STENCIL_INDEX8;
        int name = newTexture(isMultisampled ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D);
        if (isMultisampled) {
            gl.glTextureStorage2DMultisample(name, 4, format, 5, 5, true);
        } else {
            gl.glTextureStorage2D(name, 1, format, 5, 5);
            gl.glTextureParameteri(name, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            gl.glTextureParameteri(name, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        }
        gl.glTextureParameteri(name, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX);
        for (int value : new int[] {7, 200}) {
            gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
            gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, name, 0);
            gl.glClearBufferiv(GL_STENCIL, 0, new int[] {value});
            gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
            assertColor(
                    isMultisampled ? 0x01000000 | value : 0x01010101 * value,
                    colorOf(
                            "texture_gather",
                            isMultisampled ? "uniform usampler2DMS s;" : "uniform usampler2D s;",
                            (isMultisampled ? "vec4(texelFetch(s, ivec2(3), 2))" : "vec4(textureGather(s, vec2(1)))")
                                    + " / 255.0"));
        }
    }

    @Test
    void aBlendingFilterOnStencilValuesIsExplained() {
        gl.glTextureStorage2D(newTexture(GL_TEXTURE_2D), 1, GL_STENCIL_INDEX8, 2, 2);
        colorOf("texture_gather", "uniform usampler2D s;", "vec4(texture(s, at))");
        assertSaid("it gives stencil values, which cannot be blended");
    }

    @Test
    void aBufferTextureCanTakeARange() {
        int buffer = buffer(
                GL_TEXTURE_BUFFER,
                MemorySegment.ofArray(IntStream.range(0, 4000).toArray()));
        newTexture(GL_TEXTURE_BUFFER);
        assertError(GL_INVALID_VALUE, () -> gl.glTexBufferRange(GL_TEXTURE_BUFFER, GL_R32I, buffer, 4, 16));
        assertError(GL_INVALID_VALUE, () -> gl.glTexBufferRange(GL_TEXTURE_BUFFER, GL_R32I, buffer, 16, 16000));
        gl.glTexBufferRange(GL_TEXTURE_BUFFER, GL_R32I, buffer, 8000, 400);
        String color =
                "vec4(texelFetch(s, 1).r - 2000, texelFetch(s, 99).r - 2000, texelFetch(s, 100).r, textureSize(s)) / 255.0";
        assertColor(0x64006301, colorOf("texture_gather", "uniform isamplerBuffer s;", color));
        gl.glBufferSubData(GL_TEXTURE_BUFFER, 8396, 4, new int[] {2005});
        assertColor(0x64000501, colorOf("texture_gather", "uniform isamplerBuffer s;", color));
    }
}
