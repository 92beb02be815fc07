package org.texgl.bench;

import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import org.texgl.GLContext;

/** What "workloads trace SECONDS" does, from a plain JVM. */
public final class JavaHost {
    private static final int SIDE = 1024;

    private JavaHost() {}

    public static void main(String[] args) {
        StringBuilder times = new StringBuilder();
        try (GLContext gl = GLContext.builder().size(SIDE, SIDE).build()) {
            prepare(gl);
            for (long end = System.nanoTime() + (long) (1e9 * Double.parseDouble(args[0])); System.nanoTime() < end; ) {
                gl.glBegin(GL_QUADS);
                for (int corner = 0; corner < 4; corner++) {
                    float x = corner == 1 || corner == 2 ? 4 : -4;
                    float y = corner < 2 ? -4 : 4;
                    gl.glTexCoord2f(x / 2 + 0.5f, y / 2 + 0.5f);
                    gl.glVertex2f(x, y);
                }
                gl.glEnd();
                gl.glFinish();
                times.append(System.nanoTime() / 1e9).append('\n');
            }
        }
        System.out.print(times);
    }

    private static void prepare(GLContext gl) {
        int[] noise = new int[SIDE * SIDE];
        Random random = new Random(1);
        Arrays.setAll(noise, _ -> random.nextInt());
        for (int level = 0, side = SIDE; side > 0; level++, side /= 2) {
            gl.glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        }
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        gl.glEnable(GL_TEXTURE_2D);
        gl.glColor4f(0.9f, 0.8f, 0.7f, 0.9f);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glFrustum(-0.04, 0.04, -0.04, 0.04, 0.1, 10);
        gl.glMatrixMode(GL_TEXTURE);
        gl.glScalef(2, 2, 1);
        gl.glMatrixMode(GL_MODELVIEW);
        gl.glTranslatef(0, 0, -2);
        gl.glRotatef(-40, 1, 0, 0);
        gl.glRotatef(30, 0, 0, 1);
    }
}
