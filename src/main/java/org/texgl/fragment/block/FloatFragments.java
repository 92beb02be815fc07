package org.texgl.fragment.block;

import org.texgl.color.FloatColors;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;

/** A block that has been shaded in floats. The rows are the shader's, and are not to be changed. */
public final class FloatFragments {
    /** By output, a row for each channel. */
    public final float[][][] colors = new float[Framebuffer.COLORS][4][0];

    /** How many outputs there are. */
    public int count;

    /** Set only by a program: the masks of the fragments that it keeps, and their depths. */
    public float[] kept = FloatColors.ZEROS;

    public float[] depths = FloatColors.ZEROS;

    private final float[][] alphas = new float[Framebuffer.COLORS][];

    /** Antialiasing: each fraction is out of 255. */
    public void scaleAlphas(int[] fractions, int length) {
        for (int output = 0; output < count; output++) {
            alphas[output] = alphas[output] == null ? new float[Block.ROOM] : alphas[output];
            for (int i = 0; i < length; i++) {
                alphas[output][i] = colors[output][3][i] * Rgba.fraction(fractions[i]);
            }
            colors[output][3] = alphas[output];
        }
    }

    public void makeOpaque() {
        for (int output = 0; output < count; output++) {
            colors[output][3] = FloatColors.ONES;
        }
    }
}
