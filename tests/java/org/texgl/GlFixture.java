package org.texgl;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.texgl.runtime.Memory;
import org.texgl.simd.Warmup;

/** A context whose coordinates are pixels, and the few things that most tests do with it. Colours are 0xAABBGGRR. */
public abstract class GlFixture {
    protected static final int SIDE = 96;
    protected static final int RED = 0xFF0000FF;
    protected static final int GREEN = 0xFF00FF00;
    protected static final int BLUE = 0xFFFF0000;
    protected static final int WHITE = 0xFFFFFFFF;

    protected GLContext gl;

    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder;
    }

    @BeforeEach
    final void openContext() {
        gl = configure(GLContext.builder().size(SIDE, SIDE)).build();
        gl.glMatrixMode(GL_PROJECTION);
        gl.glOrtho(0, SIDE, 0, SIDE, -1, 1);
        gl.glMatrixMode(GL_MODELVIEW);
    }

    /** An error that no test expected is a failure. */
    @AfterEach
    final void closeContext() {
        int error = gl.glGetError();
        gl.close();
        assertEquals(GL_NO_ERROR, error);
    }

    protected void assertError(int error, Runnable call) {
        assertEquals(GL_NO_ERROR, gl.glGetError(), "an earlier error");
        call.run();
        assertEquals(error, gl.glGetError());
    }

    public static void assertColor(int expected, int actual) {
        assertEquals(Integer.toHexString(expected), Integer.toHexString(actual));
    }

    /** Waits for any kernel's warm-up, which holds texels of its own on another thread. */
    protected static long memoryUsed() {
        while (Warmup.isRunning()) {
            LockSupport.parkNanos(1_000_000);
        }
        return Memory.used();
    }

    protected int pixel(int x, int y) {
        return gl.frame().getAtIndex(JAVA_INT, (long) y * SIDE + x);
    }

    protected long count(int color) {
        return Arrays.stream(gl.frame().toArray(JAVA_INT))
                .filter(pixel -> pixel == color)
                .count();
    }

    protected int integer(int pname) {
        int[] values = new int[16];
        gl.glGetIntegerv(pname, values);
        return values[0];
    }

    protected float[] floats(int pname, int count) {
        float[] values = new float[count];
        gl.glGetFloatv(pname, values);
        return values;
    }

    protected int parameter(int pname) {
        int[] value = new int[1];
        gl.glGetTexParameteriv(GL_TEXTURE_2D, pname, value);
        return value[0];
    }

    protected int levelParameter(int target, int level, int pname) {
        int[] value = new int[1];
        gl.glGetTexLevelParameteriv(target, level, pname, value);
        return value[0];
    }

    protected void image(int level, int width, int height, int... texels) {
        gl.glTexImage2D(
                GL_TEXTURE_2D,
                level,
                GL_RGBA,
                width,
                height,
                0,
                GL_RGBA,
                GL_UNSIGNED_BYTE,
                texels.length == 0 ? null : texels);
    }

    /** Defines and enables a texture with no mipmaps. */
    protected void texture(int filter, int width, int height, int... texels) {
        image(0, width, height, texels);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
        gl.glEnable(GL_TEXTURE_2D);
    }

    protected int[] texels(int level) {
        int[] texels = new int
                [levelParameter(GL_TEXTURE_2D, level, GL_TEXTURE_WIDTH)
                        * levelParameter(GL_TEXTURE_2D, level, GL_TEXTURE_HEIGHT)];
        gl.glGetTexImage(GL_TEXTURE_2D, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        return texels;
    }

    protected int sample(float s, float t, float r, float lod) {
        int[] color = new int[1];
        gl.texglSample(1, new float[] {s}, new float[] {t}, new float[] {r}, new float[] {lod}, null, color);
        return color[0];
    }

    protected int sample(float s, float t) {
        return sample(s, t, 0, 0);
    }

    protected void fillFrame() {
        gl.glRecti(0, 0, SIDE, SIDE);
    }

    /** Draws pairs of x and y. */
    protected void draw(int mode, float... positions) {
        gl.glBegin(mode);
        for (int i = 0; i < positions.length; i += 2) {
            gl.glVertex2f(positions[i], positions[i + 1]);
        }
        gl.glEnd();
    }
}
