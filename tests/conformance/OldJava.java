import static org.lwjgl.opengl.GL11.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.LWJGLException;
import org.lwjgl.opengl.Display;
import org.lwjgl.opengl.DisplayMode;

/** An LWJGL program for a Java that cannot load texgl.jar. It draws a texture of four texels, and checks each. */
public final class OldJava {
    private static final int SIDE = 64;
    private static final int[] TEXELS = {0xFF0000FF, 0xFF00FF00, 0xFFFF0000, 0xFF123456};

    private OldJava() {}

    public static void main(String[] args) throws LWJGLException {
        Display.setDisplayMode(new DisplayMode(SIDE, SIDE));
        Display.create();
        ByteBuffer pixels = BufferUtils.createByteBuffer(4 * SIDE * SIDE);
        pixels.asIntBuffer().put(TEXELS);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glEnable(GL_TEXTURE_2D);
        FloatBuffer corners = BufferUtils.createFloatBuffer(8)
                .put(new float[] {0, 0, 1, 0, 1, 1, 0, 1})
                .flip();
        glVertexPointer(2, 0, corners);
        glTexCoordPointer(2, 0, corners);
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        glOrtho(0, 1, 0, 1, -1, 1);
        glDrawArrays(GL_QUADS, 0, 4);
        glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        Display.update();
        String renderer = glGetString(GL_RENDERER);
        Display.destroy();
        for (int i = 0; i < SIDE * SIDE; i++) {
            if (!renderer.startsWith("texgl")
                    || pixels.getInt(4 * i) != TEXELS[i / (SIDE * SIDE / 2) * 2 + i % SIDE / (SIDE / 2)]) {
                throw new AssertionError("pixel " + i + " is wrong on " + renderer);
            }
        }
        System.out.println("LWJGL on Java " + Runtime.version().feature() + " drew on " + renderer);
    }
}
