package org.texgl.state.list;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;

/** Display lists. */
class DisplayListTest extends GlFixture {
    private void compile(int list, Runnable calls) {
        gl.glNewList(list, GL_COMPILE);
        calls.run();
        gl.glEndList();
    }

    @Test
    void pixelsAreCopiedWithTheLayoutOfTheirTime() {
        int[] texels = {RED, GREEN};
        gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
        compile(1, () -> image(0, 1, 1, texels));
        assertEquals(0, levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
        texels[1] = BLUE;
        gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 9);
        gl.glCallList(1);
        assertColor(GREEN, texels(0)[0]);
    }

    @Test
    void arraysAreCopiedAndSkippedInsideBegin() {
        float[] positions = {0.5f, 0.5f};
        gl.glVertexPointer(2, GL_FLOAT, 0, positions);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        compile(1, () -> gl.glDrawArrays(GL_POINTS, 0, 1));
        positions[0] = 9;
        assertError(GL_INVALID_OPERATION, () -> {
            gl.glBegin(GL_POINTS);
            gl.glCallList(1);
            gl.glEnd();
        });
        assertEquals(0, count(WHITE));
        gl.glCallList(1);
        assertColor(WHITE, pixel(0, 0));
    }

    @Test
    void aDrawInsideBeginFailsEachTimeTheListRuns() {
        gl.glNewList(1, GL_COMPILE_AND_EXECUTE);
        gl.glBegin(GL_POINTS);
        gl.glDrawArrays(GL_POINTS, 0, 1);
        gl.glEnd();
        gl.glEndList();
        assertEquals(GL_INVALID_OPERATION, gl.glGetError());
        assertError(GL_INVALID_OPERATION, () -> gl.glCallList(1));
    }

    @Test
    void errorsWaitUntilTheListRuns() {
        assertError(GL_NO_ERROR, () -> compile(1, () -> gl.glEnable(0)));
        assertError(GL_INVALID_ENUM, () -> gl.glCallList(1));
    }

    @Test
    void nestingStopsAtItsLimit() {
        compile(7, () -> {
            gl.glTranslatef(1, 0, 0);
            gl.glCallLists(1, GL_2_BYTES, new byte[] {0, 2});
        });
        gl.glListBase(5);
        gl.glCallList(7);
        assertEquals(integer(GL_MAX_LIST_NESTING), floats(GL_MODELVIEW_MATRIX, 16)[12]);
    }

    private void points(int count) {
        gl.glBegin(GL_POINTS);
        for (int i = 0; i < count; i++) {
            gl.glVertex2f(i % SIDE + 0.5f, Math.floorDiv(i, SIDE) + 0.5f);
        }
        gl.glEnd();
    }

    @Test
    void commandsAndMeshesRunOnAcrossPages() {
        compile(1, () -> {
            points(SIDE * SIDE - 1);
            for (int i = 0; i < 5000; i++) {
                gl.glTranslatef(1, 0, 0);
            }
        });
        gl.glCallList(1);
        assertEquals(SIDE * SIDE - 1, count(WHITE));
        assertEquals(5000, floats(GL_MODELVIEW_MATRIX, 16)[12]);
    }

    @Test
    void aListIsUnderTheBudgetUntilItIsReplacedOrDeleted() {
        long before = memoryUsed();
        compile(1, () -> points(50_000));
        long one = memoryUsed();
        assertTrue(one > before + 50_000 * 12);
        compile(1, () -> points(50_000));
        assertEquals(one, memoryUsed());
        gl.glDeleteLists(1, 1);
        assertEquals(before, memoryUsed());
    }
}
