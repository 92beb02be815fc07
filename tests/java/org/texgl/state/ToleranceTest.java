package org.texgl.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;

/** What drivers let programs get away with. The fixture fails a test that leaves a GL error. */
class ToleranceTest extends GlFixture {
    private void drawSquare() {
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glVertexPointer(2, GL_INT, 0, new int[] {0, 0, SIDE, 0, SIDE, SIDE, 0, SIDE});
        gl.glDrawArrays(GL_QUADS, 0, 4);
        gl.glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, new byte[] {0, 1, 2, 3});
    }

    @Test
    void anArrayThatTheDrawDoesNotUseMayPointNowhere() {
        int[] arrays = {
            GL_NORMAL_ARRAY,
            GL_TEXTURE_COORD_ARRAY,
            GL_INDEX_ARRAY,
            GL_EDGE_FLAG_ARRAY,
            GL_SECONDARY_COLOR_ARRAY,
            GL_FOG_COORD_ARRAY
        };
        for (int array : arrays) {
            gl.glEnableClientState(array);
        }
        gl.glNormalPointer(GL_FLOAT, 0, new float[1]);
        drawSquare();
        assertEquals(SIDE * SIDE, count(WHITE));
        texture(GL_NEAREST, 1, 1, GREEN);
        assertError(GL_INVALID_VALUE, this::drawSquare);
    }

    @Test
    void soMayColorsThatLightingOrATextureReplaces() {
        gl.glEnableClientState(GL_COLOR_ARRAY);
        assertError(GL_INVALID_VALUE, this::drawSquare);
        gl.glEnable(GL_LIGHTING);
        drawSquare();
        assertColor(0xFF0A0A0A, pixel(0, 0));
        gl.glDisable(GL_LIGHTING);
        texture(GL_NEAREST, 1, 1, GREEN);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE_EXT);
        drawSquare();
        assertColor(GREEN, pixel(0, 0));
    }

    @Test
    void aStrayCoordinateTargetIsTakenModuloTheUnits() {
        gl.glMultiTexCoord1f(0, 0.75f);
        assertEquals(0.75f, floats(GL_CURRENT_TEXTURE_COORDS, 4)[0]);
    }

    @Test
    void theOnlyBufferIsAlsoTheBackOne() {
        gl.glDrawBuffer(GL_BACK);
        gl.glReadBuffer(GL_BACK);
        fillFrame();
        int[] read = new int[1];
        gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read);
        assertColor(WHITE, read[0] & pixel(0, 0));
    }

    @Test
    void abgrPixelsGoBothWays() {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_ABGR_EXT, GL_UNSIGNED_BYTE, new byte[] {1, 2, 3, 4});
        assertColor(0x01020304, texels(0)[0]);
        int[] read = new int[1];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_ABGR_EXT, GL_UNSIGNED_INT_8_8_8_8, read);
        assertColor(0x01020304, read[0]);
    }

    @Test
    void whatProgramsAskBeforeTheyLookAtTheVersionHasAnAnswer() {
        assertEquals(integer(GL_MAX_TEXTURE_UNITS), integer(GL_MAX_TEXTURE_COORDS));
        assertNotNull(gl.glGetString(GL_SHADING_LANGUAGE_VERSION));
    }

    @Test
    void aFrustumHasTheDepthCoefficientsThatFloatsGive() {
        float near = 0.021f;
        float far = 105;
        gl.glFrustum(-1, 1, -1, 1, near, far);
        assertEquals(-(far + near) / (far - near), floats(GL_MODELVIEW_MATRIX, 16)[10]);
        assertEquals(-(2 * far * near) / (far - near), floats(GL_MODELVIEW_MATRIX, 16)[14]);
    }
}
