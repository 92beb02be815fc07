package org.texgl.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.ShaderFixture;

/** A shader's variant, whose look-ups are its own operations, gives the bits of the 8-bit kernels and of a look-up's own routine. */
@Tag("width")
class InlinedLookUpProperties {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 6;

    /** Coordinates that lie in rows, on texels' edges, scattered, or anywhere among the floats. */
    private static final List<String> COORDINATES = List.of(
            "vec4(at, at.yx) * 3.0 - 1.0",
            "vec4(at.x * 0.4, at.y, at.y - 0.5, at.x)",
            "floor(noise * 64.0) / 16.0 - 2.0",
            "noise * 5.0 - 2.0",
            "tan(noise * 3.0) * exp2(noise.wzyx * 60.0 - 30.0) / floor(noise.yzwx * 9.0) * floor(noise.zwxy * 9.0)");

    @Property(tries = 400, seed = "5", shrinking = ShrinkingMode.OFF)
    void aVariantGivesTheBitsOfTheShaderAsLinked(@ForAll long seed) {
        assertArrayEquals(draw(seed, SamplerMode.VECTOR), draw(seed, SamplerMode.SCALAR));
    }

    private static int[] draw(long seed, SamplerMode mode) {
        Random random = new Random(seed);
        try (GLContext gl = GLContext.builder().sampler(mode).build()) {
            String source = lookUp(gl, random);
            gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
            gl.glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
            gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, WIDTH, HEIGHT);
            gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
            gl.glViewport(0, 0, WIDTH, HEIGHT);
            int program = ShaderFixture.linkAndUse(gl, ShaderFixture.attach(gl, ShaderFixture.COVER, source));
            installRough(gl, program);
            gl.glDrawArrays(GL_TRIANGLES, 0, 3);
            float[] first = new float[4 * WIDTH * HEIGHT];
            gl.glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_FLOAT, first);
            gl.glDrawArrays(GL_TRIANGLES, 0, 3);
            float[] pixels = new float[first.length];
            gl.glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_FLOAT, pixels);
            assertArrayEquals(first, pixels);
            assertEquals(GL_NO_ERROR, gl.glGetError());
            return IntStream.range(0, pixels.length)
                    .map(i -> Float.floatToRawIntBits(pixels[i]))
                    .toArray();
        }
    }

    /** Each lane reads another level of it, so by the second draw no look-up is left to the 8-bit kernels. */
    private static void installRough(GL gl, int program) {
        gl.glActiveTexture(GL_TEXTURE7);
        gl.glBindTexture(GL_TEXTURE_2D, 77);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[16]);
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        gl.glUniform1i(gl.glGetUniformLocation(program, "rough"), 7);
    }

    /** Installs a texture, and returns a fragment shader that reads it. */
    private static String lookUp(GL gl, Random random) {
        RandomTexture texture = SamplerProperties.installWithEveryFeature(gl, random);
        if (texture.isCube() && random.nextBoolean()) {
            gl.glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        }
        int axes = texture.isCube() ? 3 : texture.dimensions;
        boolean isShadow = axes < 3 && random.nextInt(3) == 0;
        String part = "." + "xyz".substring(0, axes);
        String place = isShadow ? "p.xyz" : "p" + part;
        String offset = "ivec3(-8, 7, 1)" + part;
        String call = switch (random.nextInt(texture.isCube() ? 3 : 5)) {
            case 0 -> "texture(s, " + place + ")";
            case 1 -> "textureLod(s, " + place + ", p.w * 3.0)";
            case 2 -> "textureGrad(s, " + place + ", p.wzyx" + part + " * 0.3, noise" + part + " * 0.1)";
            case 3 -> "textureOffset(s, " + place + ", " + offset + ", 0.5)";
            default -> isShadow ? "texture(s, p.xyz)" : "texelFetch(s, ivec4(p * 4.0)" + part + ", int(p.w))";
        };
        if (random.nextInt(4) == 0 && (texture.isCube() || axes == 2)) {
            call = random.nextBoolean()
                    ? "textureQueryLod(s, p" + part + "), textureQueryLevels(s), 0"
                    : "textureGather(s, p" + part + (isShadow ? ", p.z)" : ", 2)");
        }
        return "#version 330\n#extension GL_ARB_texture_gather : enable\n#extension GL_ARB_texture_query_lod : enable\n"
                + "#extension GL_ARB_texture_query_levels : enable\nin vec2 at; out vec4 color; uniform sampler"
                + (texture.isCube() ? "Cube" : axes + "D")
                + (isShadow ? "Shadow" : "")
                + " s; uniform sampler2D rough; void main() { if (textureLod(rough, at, float(int(gl_FragCoord.x) % 3)).a > 0.0) discard; vec4 noise = fract(sin(dot(at, vec2(91.3, 57.9)) + vec4(0, 1, 2, 3)) * 4173.1), p = "
                + COORDINATES.get(random.nextInt(COORDINATES.size())) + "; color = vec4(" + call + "); }";
    }
}
