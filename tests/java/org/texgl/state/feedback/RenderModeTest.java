package org.texgl.state.feedback;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;

/** Selection, feedback and occlusion queries. */
class RenderModeTest extends GlFixture {
    @Test
    void selectionRecordsNamesAndDepths() {
        int[] records = new int[5];
        gl.glSelectBuffer(records.length, records);
        gl.glRenderMode(GL_SELECT);
        gl.glPushName(1);
        gl.glRecti(-9, -9, -1, -1);
        gl.glPushName(2);
        gl.glTranslatef(0, 0, -1);
        fillFrame();
        assertEquals(1, gl.glRenderMode(GL_SELECT));
        assertArrayEquals(new int[] {2, -1, -1, 1, 2}, records);
        for (int name = 0; name < 3; name++) {
            gl.glPushName(name);
            fillFrame();
        }
        assertEquals(-1, gl.glRenderMode(GL_RENDER));
        assertEquals(0, count(WHITE));
    }

    @Test
    void feedbackGivesClippedWindowCoordinates() {
        float[] tokens = new float[7];
        gl.glFeedbackBuffer(tokens.length, GL_2D, tokens);
        gl.glRenderMode(GL_FEEDBACK);
        gl.glPassThrough(5);
        draw(GL_LINES, -10, 0, 10, 20);
        assertEquals(tokens.length, gl.glRenderMode(GL_RENDER));
        assertArrayEquals(new float[] {GL_PASS_THROUGH_TOKEN, 5, GL_LINE_RESET_TOKEN, 0, 10, 10, 20}, tokens, 1e-4f);
    }

    @Test
    void aQueryCountsTheFragmentsThatPass() {
        gl.glEnable(GL_DEPTH_TEST);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glRecti(0, 0, 10, 10);
        gl.glBeginQuery(GL_SAMPLES_PASSED, 1);
        fillFrame();
        gl.glEndQuery(GL_SAMPLES_PASSED);
        int[] passed = new int[1];
        gl.glGetQueryObjectuiv(1, GL_QUERY_RESULT, passed);
        assertEquals(SIDE * SIDE - 100, passed[0]);
    }
}
