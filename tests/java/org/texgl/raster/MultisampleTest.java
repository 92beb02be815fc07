package org.texgl.raster;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.GlFixture;

final class MultisampleTest extends GlFixture {
    /** Where the four samples are, from a pixel's centre. */
    private static final float[][] SAMPLES = {{-1 / 8f, -3 / 8f}, {3 / 8f, -1 / 8f}, {-3 / 8f, 1 / 8f}, {1 / 8f, 3 / 8f}
    };

    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.samples(4);
    }

    /** Flat triangles of all sizes, whose corners and depths every path holds exactly. */
    private static int[] scene(GLContext context, int seed, float shiftX, float shiftY) {
        Random random = new Random(seed);
        context.glMatrixMode(GL_PROJECTION);
        context.glLoadIdentity();
        context.glOrtho(0, 128, 0, 128, -1, 1);
        context.glViewport(0, 0, 128, 128);
        context.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        context.glEnable(GL_DEPTH_TEST);
        context.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        context.glAlphaFunc(GL_GREATER, 0.3f);
        context.glStencilFunc(GL_GREATER, 2, 255);
        context.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        for (int i = 0; i < 400; i++) {
            for (int capability : new int[] {GL_BLEND, GL_ALPHA_TEST, GL_STENCIL_TEST}) {
                if (i % 20 == 0) {
                    context.glDisable(capability);
                }
                if (i % 20 == 0 && random.nextInt(3) == 0) {
                    context.glEnable(capability);
                }
            }
            int size = i < 4 ? 2000 : random.nextInt(5) == 0 ? 90 : 5;
            int x = random.nextInt(SIDE);
            int y = random.nextInt(SIDE);
            float depth = (i < 4 ? i : random.nextInt(1000)) / 1024f;
            context.glColor4f(random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat());
            context.glBegin(GL_TRIANGLES);
            for (int corner = 0; corner < 3; corner++) {
                context.glVertex3f(
                        x + random.nextInt(-8 * size, 8 * size) / 16f - shiftX,
                        y + random.nextInt(-8 * size, 8 * size) / 16f - shiftY,
                        depth);
            }
            context.glEnd();
            if (random.nextInt(60) == 0) {
                context.glFinish();
            }
        }
        return context.frame().toArray(JAVA_INT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aFrameIsTheMeanOfFourShiftedOnes(int seed) {
        int[][] singles = new int[SAMPLES.length][];
        for (int sample = 0; sample < SAMPLES.length; sample++) {
            try (GLContext single = GLContext.builder().size(SIDE, SIDE).build()) {
                singles[sample] = scene(single, seed, SAMPLES[sample][0], SAMPLES[sample][1]);
            }
        }
        int[] frame = scene(gl, seed, 0, 0);
        for (int i = 0; i < 4 * frame.length; i++) {
            int sum = 2;
            for (int[] single : singles) {
                sum += single[i / 4] >> (8 * (i % 4)) & 255;
            }
            assertEquals(sum / 4, frame[i / 4] >> (8 * (i % 4)) & 255, "pixel " + i / 4);
        }
    }

    @Test
    void surfacesThatCrossMeetAtASmoothEdge() {
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL_DEPTH_TEST);
        for (int side = -1; side <= 1; side += 2) {
            gl.glColor3f(side, -side, 0);
            gl.glBegin(GL_TRIANGLES);
            gl.glVertex3f(10.5f, -1000, 0);
            gl.glVertex3f(1010.5f, 1000, side * 0.9f);
            gl.glVertex3f(-989.5f, 1000, side * -0.9f);
            gl.glEnd();
        }
        assertColor(GREEN, pixel(9, 5));
        assertColor(0xFF008080, pixel(10, 5));
        assertColor(RED, pixel(80, 5));
    }

    @Test
    void coverageFollowsItsValueAndAlpha() {
        gl.glEnable(GL_SAMPLE_COVERAGE);
        gl.glSampleCoverage(0.25f, true);
        fillFrame();
        assertColor(0xBFBFBFBF, pixel(3, 3));
        gl.glDisable(GL_SAMPLE_COVERAGE);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
        gl.glEnable(GL_SAMPLE_ALPHA_TO_ONE);
        gl.glColor4f(1, 0, 0, 0.5f);
        fillFrame();
        assertEquals(SIDE * SIDE, count(0x80000080));
    }

    @Test
    void linesAreRectanglesAndPointsAreRound() {
        draw(GL_LINES, 2, 5, 20, 5);
        assertColor(0x80808080, pixel(9, 4));
        gl.glPointSize(20);
        draw(GL_POINTS, 50, 50);
        assertColor(WHITE, pixel(58, 50));
        assertColor(0, pixel(58, 58));
    }

    @Test
    void withoutMultisamplingAPixelIsAllOrNothing() {
        gl.glDisable(GL_MULTISAMPLE);
        draw(GL_TRIANGLES, 1, 1, 80, 9, 30, 70);
        assertEquals(SIDE * SIDE, count(0) + count(WHITE));
    }

    @Test
    void aQueryCountsSamples() {
        gl.glBeginQuery(GL_SAMPLES_PASSED, 1);
        gl.glRectf(0, 0, 10, 1.5f);
        gl.glEndQuery(GL_SAMPLES_PASSED);
        int[] passed = new int[1];
        gl.glGetQueryObjectiv(1, GL_QUERY_RESULT, passed);
        assertEquals(60, passed[0]);
        assertEquals(4, integer(GL_SAMPLES));
    }

    @Test
    void theAccumulationBufferKeepsTheSamplesOfMaskedChannels() {
        gl.glColor3f(1, 0, 0);
        gl.glRectf(0, 0, 8.5f, 8);
        gl.glColorMask(false, true, false, false);
        gl.glClearAccum(1, 1, 1, 1);
        gl.glClear(GL_ACCUM_BUFFER_BIT);
        gl.glAccum(GL_RETURN, 1);
        gl.glColorMask(true, false, false, false);
        gl.glColor3f(0, 0, 0);
        gl.glRectf(0, 0, 8.5f, 8);
        assertColor(0x8000FF00, pixel(8, 4));
    }
}
