package org.texgl.raster;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GlFixture;

/** Skipping what is hidden, or already there, changes no pixel. */
final class OverdrawTest extends GlFixture {
    private int[] pile(int seed, boolean finishesEach) {
        Random random = new Random(seed);
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL_DEPTH_TEST);
        for (int i = 0; i < 300; i++) {
            gl.glDepthFunc(random.nextInt(40) == 0 ? GL_GREATER : GL_LESS);
            gl.glColorMask(true, random.nextInt(30) > 0, true, true);
            float size = random.nextInt(12) == 0 ? 4 : 3 * SIDE;
            float depth = random.nextFloat();
            gl.glBegin(GL_TRIANGLES);
            for (int corner = 0; corner < 3; corner++) {
                gl.glColor3f(random.nextFloat(), random.nextFloat(), random.nextFloat());
                gl.glVertex3f(
                        SIDE / 2f + (random.nextFloat() - 0.5f) * size,
                        SIDE / 2f + (random.nextFloat() - 0.5f) * size,
                        depth - random.nextFloat() / 4);
            }
            gl.glEnd();
            if (finishesEach) {
                gl.glFinish();
            }
        }
        gl.glColorMask(true, true, true, true);
        return gl.frame().toArray(JAVA_INT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aPileOfTrianglesLooksAsIfEachWereDrawnAlone(int seed) {
        assertArrayEquals(pile(seed, true), pile(seed, false));
    }

    private float depthAt(int x, int y) {
        float[] depth = new float[1];
        gl.glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
        return depth[0];
    }

    @Test
    void aRepeatedClearUndoesWhatCameBetween() {
        gl.glEnable(GL_DEPTH_TEST);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        assertEquals(1, depthAt(5, 5));
        gl.glRecti(4, 4, 7, 7);
        assertEquals(0.5, depthAt(5, 5), 1e-6);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        assertEquals(1, depthAt(5, 5));
    }

    @Test
    void aClearOfPartOfATileSaysNothingOfTheRest() {
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glFinish();
        gl.glClearDepth(0);
        gl.glScissor(0, 0, 10, 10);
        gl.glEnable(GL_SCISSOR_TEST);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        assertEquals(1, depthAt(20, 20));
        gl.glDisable(GL_SCISSOR_TEST);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        assertEquals(0, depthAt(20, 20));
    }

    @Test
    void arraysLockOnce() {
        assertError(GL_INVALID_OPERATION, gl::glUnlockArraysEXT);
        assertError(GL_INVALID_VALUE, () -> gl.glLockArraysEXT(0, 0));
        gl.glLockArraysEXT(2, 5);
        assertEquals(5, integer(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT));
        assertError(GL_INVALID_OPERATION, () -> gl.glLockArraysEXT(0, 1));
    }
}
