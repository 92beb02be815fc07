package org.texgl.gdx;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import java.lang.foreign.ValueLayout;
import java.nio.IntBuffer;
import org.junit.jupiter.api.Test;
import org.texgl.GLContext;
import org.texgl.junit.WithGL;

class LibgdxTest {
    @Test
    @WithGL(width = 8, height = 4)
    void aSpriteBatchDrawsAtTheContextsSize(GLContext gl) {
        Libgdx.bind();
        Libgdx.bind();
        Pixmap pixmap = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
        pixmap.drawPixel(0, 0, Color.rgba8888(Color.RED));
        SpriteBatch batch = new SpriteBatch();
        batch.begin();
        batch.draw(new Texture(pixmap, true), 7, 3);
        batch.end();
        int[] expected = new int[32];
        expected[31] = 0xFF0000FF;
        assertArrayEquals(expected, gl.frame().toArray(ValueLayout.JAVA_INT));
        assertTrue(Gdx.graphics.supportsExtension("GL_ARB_framebuffer_object"));
        assertEquals(3, Gdx.graphics.getGLVersion().getMajorVersion());
    }

    @Test
    @WithGL
    void aBufferIsReadFromItsPosition() {
        Libgdx.bind();
        IntBuffer viewport = IntBuffer.allocate(5).position(1).limit(2);
        Gdx.gl.glGetIntegerv(GL_VIEWPORT, viewport);
        assertArrayEquals(new int[] {0, 0, 0, 256, 256}, viewport.array());
    }
}
