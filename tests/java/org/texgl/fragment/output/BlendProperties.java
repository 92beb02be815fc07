package org.texgl.fragment.output;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Random;
import net.jqwik.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.pixel.Rgba;

/** Every blend whose factors are made of the source's alpha gives the sum of two rounded products, on both paths. */
@Tag("width")
final class BlendProperties {
    private static final int[] FACTORS = {GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA};
    private static final int COUNT = 77;

    @ParameterizedTest
    @EnumSource(names = {"SCALAR", "VECTOR"})
    void factorsOfAlpha(SamplerMode mode) {
        Random random = new Random(4);
        try (GLContext gl = GLContext.builder().size(COUNT, 1).sampler(mode).build()) {
            for (int way = 0; way < 256; way++) {
                int[] destination = random.ints(COUNT).toArray();
                int[] source = random.ints(COUNT).toArray();
                gl.glDisable(GL_BLEND);
                gl.glDrawPixels(COUNT, 1, GL_RGBA, GL_UNSIGNED_BYTE, destination);
                gl.glEnable(GL_BLEND);
                gl.glBlendFuncSeparate(
                        FACTORS[way & 3], FACTORS[way >> 2 & 3], FACTORS[way >> 4 & 3], FACTORS[way >> 6]);
                gl.glDrawPixels(COUNT, 1, GL_RGBA, GL_UNSIGNED_BYTE, source);
                int[] found = gl.frame().toArray(JAVA_INT);
                for (int i = 0; i < 4 * COUNT; i++) {
                    int alpha = source[i / 4] >>> 24;
                    int[] factors = {0, 255, alpha, 255 - alpha};
                    int choices = i % 4 == 3 ? way >> 4 : way;
                    double exact = (Rgba.channel(source[i / 4], i % 4) * factors[choices & 3]
                                    + Rgba.channel(destination[i / 4], i % 4) * factors[choices >> 2 & 3])
                            / 255.0;
                    assertEquals(Math.min(exact, 255), Rgba.channel(found[i / 4], i % 4), 0.999, "way " + way);
                }
            }
        }
    }
}
