package org.texgl.raster;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.GLContext;
import org.texgl.GlFixture;

/** Interpolation must not carry a pixel across a texel's edge. Each texel holds its index. */
class TexelEdgeTest extends GlFixture {
    @ParameterizedTest
    @CsvSource({"2,1024", "3,4095", "256,128", "200,100", "1000,500", "600,150", "77,77", "16,16000"})
    void aStretchedTextureTakesTheTexelUnderEachCentre(int texels, int pixels) {
        gl.close();
        gl = GLContext.builder().size(pixels, 4).build();
        texture(GL_NEAREST, texels, 1, IntStream.range(0, texels).toArray());
        gl.glBegin(GL_QUADS);
        for (int corner : new int[] {0, 1, 3, 2}) {
            gl.glTexCoord1i(corner % 2);
            gl.glVertex2i(corner % 2 * 2 - 1, corner / 2 * 2 - 1);
        }
        gl.glEnd();
        int[] frame = gl.frame().toArray(JAVA_INT);
        for (int i = 0; i < frame.length; i++) {
            assertEquals((2L * (i % pixels) + 1) * texels / (2L * pixels), frame[i], "pixel " + i);
        }
    }

    @Test
    void aConstantCoordinateStaysPutInPerspective() {
        texture(GL_NEAREST, 256, 1, IntStream.range(0, 256).toArray());
        for (float s : new float[] {15.999f / 256, 16 / 256f, Math.nextDown(77 / 256f), 77 / 256f}) {
            gl.glTexCoord1f(s);
            gl.glBegin(GL_TRIANGLES);
            gl.glVertex4f(0, 0, 0, 1);
            gl.glVertex4f(6 * SIDE, 0, 0, 3);
            gl.glVertex4f(0, 14 * SIDE, 0, 7);
            gl.glEnd();
            assertEquals(SIDE * SIDE, count((int) (s * 256)));
        }
    }
}
