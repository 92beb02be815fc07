package org.texgl.state.texture;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.texgl.GL.*;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.ShaderFixture;

/** What one context has queued for a texture is not lost when another uses that texture first. */
class SharedDrawingTest extends ShaderFixture {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void queuedDrawingReachesATextureThatAnotherContextUses(boolean uploads) {
        int name = newTexture(GL_TEXTURE_2D);
        texture(GL_LINEAR, SIDE, SIDE);
        gl.glDisable(GL_TEXTURE_2D);
        drawIn(name);
        gl.glColor3f(0, 1, 0);
        gl.glRecti(SIDE / 2, 0, SIDE, SIDE);
        gl.glGetError();
        try (GLContext other = GLContext.builder().size(1, 1).shareWith(gl).build()) {
            other.glBindTexture(GL_TEXTURE_2D, name);
            other.glEnable(GL_TEXTURE_2D);
            if (uploads) {
                other.glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED});
            }
            other.glTexCoord2f(0, 0.5f);
            other.glRecti(-1, -1, 1, 1);
            other.glFinish();
            gl.glFinish();
            assertColor(GREEN, texels(0)[SIDE - 1]);
            assertColor(uploads ? RED : 0, texels(0)[1]);
            // Half of this sample is in the apron, which repeats what was drawn.
            other.glRecti(-1, -1, 1, 1);
            assertColor(0x80008000, other.frame().get(JAVA_INT, 0));
        }
    }
}
