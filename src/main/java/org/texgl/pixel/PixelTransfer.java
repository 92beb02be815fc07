package org.texgl.pixel;

/** Scale, bias and look-up tables, as glPixelTransfer and glPixelMap set them (OpenGL 1.5, section 3.6.5). */
public final class PixelTransfer {
    /** Indices into {@link #maps}, in the order of GL's constants. The first map is only for colour index mode. */
    static final int STENCIL_TO_STENCIL = 1;

    public static final int INDEX_TO_RED = 2;
    public static final int RED_TO_RED = 6;
    public static final int MAP_COUNT = 10;
    /** Where depth is in {@link #scale} and {@link #bias}, after red to alpha. */
    static final int DEPTH = 4;

    public final float[] scale = {1, 1, 1, 1, 1};
    public final float[] bias = new float[5];
    public final double[][] maps = new double[MAP_COUNT][1];
    public boolean mapColor;
    public boolean mapStencil;
    public int indexShift;
    public int indexOffset;

    public boolean changesColors() {
        boolean changes = mapColor;
        for (int c = 0; c < 4; c++) {
            changes |= scale[c] != 1 || bias[c] != 0;
        }
        return changes;
    }

    /** Does not clamp the result. */
    public float color(int channel, float value) {
        float result = value * scale[channel] + bias[channel];
        double[] map = maps[RED_TO_RED + channel];
        return mapColor ? (float) map[(int) (Rgba.clamp(result) * (map.length - 1) + 0.5f)] : result;
    }

    float channelOfIndex(int channel, double index) {
        return (float) lookUp(INDEX_TO_RED + channel, shift(index));
    }

    public void applyToColors(int[] colors, int count) {
        if (changesColors()) {
            for (int i = 0; i < count; i++) {
                int result = 0;
                for (int c = 0; c < 4; c++) {
                    result |= Rgba.quantize(color(c, Rgba.channel(colors[i], c) / 255f)) << (8 * c);
                }
                colors[i] = result;
            }
        }
    }

    public boolean changesDepths() {
        return scale[DEPTH] != 1 || bias[DEPTH] != 0;
    }

    public double depth(double value) {
        return Rgba.clamp(value * scale[DEPTH] + bias[DEPTH]);
    }

    int colorOfIndex(double index) {

        int color = 0;
        for (int c = 0; c < 4; c++) {
            color |= Rgba.quantize(channelOfIndex(c, index)) << (8 * c);
        }
        return color;
    }

    public int stencil(double index) {
        return mapStencil ? (int) Math.round(lookUp(STENCIL_TO_STENCIL, shift(index))) : shift(index);
    }

    int shift(double index) {
        return (int) (long) Math.floor(Math.scalb(index, indexShift)) + indexOffset;
    }

    private double lookUp(int map, int index) {
        return maps[map][index & (maps[map].length - 1)];
    }
}
