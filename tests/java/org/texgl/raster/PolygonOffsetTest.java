package org.texgl.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;

class PolygonOffsetTest extends ShaderFixture {
    private int passing(int comparison, float units, float[] corners) {
        gl.glDepthFunc(comparison);
        gl.glPolygonOffset(0, units);
        gl.glBeginQuery(GL_SAMPLES_PASSED, 1);
        gl.glBegin(GL_TRIANGLES);
        for (int i = 0; i < corners.length; i += 3) {
            gl.glVertex3f(corners[i], corners[i + 1], corners[i + 2]);
        }
        gl.glEnd();
        gl.glEndQuery(GL_SAMPLES_PASSED);
        int[] count = {0};
        gl.glGetQueryObjectiv(1, GL_QUERY_RESULT, count);
        return count[0];
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F})
    void oneUnitMovesEveryFragmentOfASteepSliver(int format) {
        int color = newTexture(GL_TEXTURE_2D);
        gl.glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, SIDE, SIDE);
        drawIn(color);
        int depth = newTexture(GL_TEXTURE_2D);
        gl.glTexStorage2D(GL_TEXTURE_2D, 1, format, SIDE, SIDE);
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depth, 0);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        gl.glEnable(GL_DEPTH_TEST);
        gl.glEnable(GL_POLYGON_OFFSET_FILL);
        Random random = new Random(1);
        int drawn = 0;
        for (int i = 0; i < 50; i++) {
            float[] corners = {-0.9f, -0.8f, 0.1f, 0.8f, 0.9f, 0.2f, -0.05f, random.nextFloat(0.06f, 0.12f), 0.9f};
            int covered = passing(GL_ALWAYS, 0, corners);
            assertEquals(covered, passing(GL_LESS, -1, corners));
            drawn += covered;
        }
        assertTrue(drawn > 1000);
    }
}
