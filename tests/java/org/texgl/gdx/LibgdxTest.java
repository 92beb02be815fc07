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
import com.badlogic.gdx.graphics.g3d.particles.batches.PointSpriteParticleBatch;
import com.badlogic.gdx.utils.ScreenUtils;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.texgl.GLContext;
import org.texgl.Profile;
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
    @WithGL(width = 1, height = 1, profile = Profile.ES)
    void gl30WorksOnOpenGlEs() {
        Libgdx.bind();
        assertTrue(Gdx.graphics.isGL30Available());
        assertEquals(3, Gdx.graphics.getGLVersion().getMajorVersion());
        int[] names = new int[2];
        Gdx.gl30.glGenVertexArrays(1, names, 1);
        Gdx.gl30.glBindVertexArray(names[1]);
        assertTrue(Gdx.gl30.glIsVertexArray(names[1]));
        Gdx.gl30.glBindBuffer(GL_PIXEL_PACK_BUFFER, Gdx.gl.glGenBuffer());
        Gdx.gl30.glBufferData(GL_PIXEL_PACK_BUFFER, 8, IntBuffer.wrap(new int[] {1, 2}), GL_STREAM_READ);
        assertEquals(2, ((ByteBuffer) Gdx.gl30.glMapBufferRange(GL_PIXEL_PACK_BUFFER, 4, 4, GL_MAP_READ_BIT)).getInt());
        assertEquals(
                2, ((ByteBuffer) Gdx.gl30.glGetBufferPointerv(GL_PIXEL_PACK_BUFFER, GL_BUFFER_MAP_POINTER)).getInt());
    }

    @Test
    @WithGL
    void aBufferIsReadFromItsPosition() {
        Libgdx.bind();
        IntBuffer viewport = IntBuffer.allocate(5).position(1).limit(2);
        Gdx.gl.glGetIntegerv(GL_VIEWPORT, viewport);
        assertArrayEquals(new int[] {0, 0, 0, 256, 256}, viewport.array());
    }

    @Test
    @WithGL(width = 8, height = 4)
    void theApplicationIsADesktopOne() {
        Libgdx.bind();
        assertEquals(8, Gdx.app.getGraphics().getWidth());
        assertEquals(4, Gdx.graphics.getDisplayMode(Gdx.graphics.getMonitor()).height);
        Gdx.app.getClipboard().setContents("text");
        assertEquals("text", Gdx.app.getClipboard().getContents());
        var _ = new PointSpriteParticleBatch();
        assertTrue(Gdx.gl.glIsEnabled(0x8861), "point sprites");
        assertTrue(Gdx.gl.glIsEnabled(0x884F), "seamless cube maps");
    }

    @Test
    @WithGL(width = 1, height = 1)
    void postedRunnablesRunBetweenFramesAndWhileTheTestWaits(GLContext gl) throws Exception {
        Libgdx.bind();
        Gdx.app.postRunnable(() -> ScreenUtils.clear(Color.RED));
        assertEquals(0xFF0000FF, gl.frame().get(ValueLayout.JAVA_INT, 0));
        FutureTask<Integer> task = new FutureTask<>(() -> Gdx.gl.glGenTexture());
        Thread.ofPlatform().inheritInheritableThreadLocals(false).start(() -> Gdx.app.postRunnable(task));
        assertEquals(1, task.get());
        assertEquals(2, Gdx.gl.glGenTexture());
    }
}
