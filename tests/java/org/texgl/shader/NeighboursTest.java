package org.texgl.shader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.ShaderFixture;

/** A pixel's derivatives do not depend on which of its neighbours are drawn. */
@Tag("width")
class NeighboursTest extends ShaderFixture {
    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.sampler(SamplerMode.VECTOR);
    }

    private int[] drawWithStipple(int... patterns) {
        gl.glClear(GL_COLOR_BUFFER_BIT);
        for (int pattern : patterns) {
            int[] rows = new int[32];
            Arrays.fill(rows, pattern);
            gl.glPolygonStipple(MemorySegment.ofArray(rows));
            cover();
        }
        float[] pixels = new float[4 * SIDE * SIDE];
        gl.glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_FLOAT, pixels);
        return IntStream.range(0, pixels.length)
                .map(i -> Float.floatToIntBits(pixels[i]))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vec4(dFdx(at * at.yx), dFdy(sin(9 * at)))",
                "vec4(dFdy(dFdx(at * at.yx)), fwidth(gl_FragCoord.xy * dFdx(at.y * at.x)))",
                "texture(picture, 40 * at * at)",
                "texture(picture, at + 9 * texture(picture, 20 * at * at.yx).rg)"
            })
    void wholeSquaresGiveTheBitsThatSinglePixelsDo(String color) {
        int target = newTexture(GL_TEXTURE_2D);
        gl.glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA32F, SIDE, SIDE);
        drawIn(target);
        newTexture(GL_TEXTURE_2D);
        image(0, 16, 16, new Random(2).ints(256).toArray());
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        useFragment("uniform sampler2D picture;", "color = " + color + ";");
        gl.glEnable(GL_POLYGON_STIPPLE);
        assertArrayEquals(drawWithStipple(0x55555555, 0xAAAAAAAA), drawWithStipple(-1));
    }

    /** Every other column reads a texel's centre, so a block of those alone would skip the filter that its neighbours need. */
    @Test
    void aNeighbourTakesItsOwnWayThroughALookUp() {
        newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 2, 2, 0, GL_RED, GL_FLOAT, new float[] {0, 2, 0, 2});
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        useFragment(
                "uniform sampler2D picture;",
                "color = vec4(dFdx(texture(picture, vec2(0.25 + 0.25 * mod(floor(gl_FragCoord.x), 2), 0.25)).r));");
        gl.glEnable(GL_POLYGON_STIPPLE);
        drawWithStipple(0xAAAAAAAA, 0x55555555);
        assertEquals(SIDE * SIDE, count(WHITE));
    }

    @Test
    void aDerivativeOfADerivativeSeesTheWholeSquare() {
        useFragment("", "color = vec4(dFdy(dFdx(gl_FragCoord.x * gl_FragCoord.y)));");
        cover();
        assertEquals(SIDE * SIDE, count(WHITE));
    }
}
