import static org.texgl.GL.*;

import org.texgl.GLContext;

/** Textures a row of fragments with the batch sampler, and prints the same colours as sample.c. */
public final class Sample {
    private static final int COUNT = 12;

    private Sample() {}

    public static void main(String[] args) {
        try (GLContext gl = GLContext.builder().build()) {
            int[] texels = {0xFF0000FF, 0xFF00FF00, 0xFFFF0000, 0x80FFFFFF};
            gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
            gl.glEnable(GL_TEXTURE_2D);

            float[] s = new float[COUNT];
            float[] t = new float[COUNT];
            int[] colors = new int[COUNT];
            for (int i = 0; i < COUNT; i++) {
                s[i] = 0.25f + i / 8f;
                t[i] = 0.25f + i / 16f;
                colors[i] = 0xFFC0C0C0;
            }
            gl.texglSample(COUNT, s, t, null, null, colors, colors);
            for (int color : colors) {
                System.out.printf("%08x%n", color);
            }
        }
    }
}
