package org.texgl.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;

/** State that is read as floats and set again gives the same fragments (OpenGL 1.5, appendix A). */
class InvarianceTest extends GlFixture {
    private void assertSecondPassMatches(Runnable draw, Runnable roundTrip) {
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_ALWAYS);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glColor3f(1, 0, 0);
        draw.run();
        long drawn = count(RED);
        roundTrip.run();
        gl.glDepthFunc(GL_EQUAL);
        gl.glColor3f(0, 1, 0);
        draw.run();
        assertTrue(drawn > 100);
        assertEquals(drawn, count(GREEN));
    }

    private void tilt(int step) {
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        gl.glFrustum(-0.1, 0.1, -0.1, 0.1, 0.3, 50);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glLoadIdentity();
        gl.glTranslated(0.1, 0.2, -3.3);
        gl.glRotated(7 + 6 * step, 1, 0.3, 0.2);
    }

    @Test
    void matricesAndTheDepthRange() {
        for (int step = 0; step < 10; step++) {
            tilt(step);
            gl.glDepthRange(0.1 / (step + 1), 0.9 - step / 70.0);
            assertSecondPassMatches(() -> gl.glRectf(-1, -1, 1, 1), () -> {
                gl.glMatrixMode(GL_PROJECTION);
                gl.glLoadMatrixf(floats(GL_PROJECTION_MATRIX, 16));
                gl.glMatrixMode(GL_MODELVIEW);
                gl.glLoadMatrixf(floats(GL_MODELVIEW_MATRIX, 16));
                gl.glDepthRange(floats(GL_DEPTH_RANGE, 2)[0], floats(GL_DEPTH_RANGE, 2)[1]);
            });
        }
    }

    @Test
    void evaluatorMapsAndGrids() {
        double[] points = {-0.9, -0.7, 0.1, 0.7, -0.9, 0.3, -0.7, 0.9, -0.1, 0.9, 0.7, 0.7};
        gl.glEnable(GL_MAP2_VERTEX_3);
        for (int step = 0; step < 10; step++) {
            tilt(step);
            gl.glMap2d(GL_MAP2_VERTEX_3, 0.1, 0.9, 6, 2, 0.1, 0.9, 3, 2, points);
            gl.glMapGrid2d(5, 0.1, 0.9, 5, 0.1, 0.9);
            assertSecondPassMatches(() -> gl.glEvalMesh2(GL_FILL, 0, 5, 0, 5), () -> {
                float[] read = new float[points.length];
                gl.glGetMapfv(GL_MAP2_VERTEX_3, GL_COEFF, read);
                gl.glMap2f(GL_MAP2_VERTEX_3, 0.1f, 0.9f, 6, 2, 0.1f, 0.9f, 3, 2, read);
                gl.glMapGrid2f(5, 0.1f, 0.9f, 5, 0.1f, 0.9f);
            });
        }
    }

    @Test
    void theClearDepth() {
        int[] first = new int[1];
        int[] second = new int[1];
        for (double depth = 0.5; depth < 1; depth += 0.0123) {
            gl.glClearDepth(depth);
            for (int[] read : new int[][] {first, second}) {
                gl.glClear(GL_DEPTH_BUFFER_BIT);
                gl.glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, read);
                gl.glClearDepth(floats(GL_DEPTH_CLEAR_VALUE, 1)[0]);
            }
            assertEquals(first[0], second[0]);
        }
    }
}
