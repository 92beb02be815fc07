package org.texgl.lwjgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.foreign.ValueLayout;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import org.texgl.GLContext;
import org.texgl.Profile;
import org.texgl.junit.WithGL;

class LwjglTest {
    @Test
    @WithGL(width = 2, height = 2)
    void drawsInTheCurrentContext(GLContext gl) {
        Lwjgl.bind();
        assertTrue(org.lwjgl.opengl.GL.getCapabilities().OpenGL33);
        GL11.glColor3ub((byte) 255, (byte) 128, (byte) 0);
        GL11.glRectd(-1, -1, 1, 1);
        assertEquals(0xFF0080FF, gl.frame().get(ValueLayout.JAVA_INT, 0));
    }

    @Test
    @WithGL(profile = Profile.CORE)
    void bindsACoreContext(GLContext gl) {
        Lwjgl.bind();
        GL30.glClearBufferfv(GL11.GL_COLOR, 0, new float[] {0, 1, 0, 1});
        assertEquals(0xFF00FF00, gl.frame().get(ValueLayout.JAVA_INT, 0));
    }

    @Test
    void needsAContext() {
        GLContext.builder().build().close();
        assertThrows(IllegalStateException.class, Lwjgl::bind);
    }
}
