package org.texgl.environment;

import org.texgl.color.ColorOp;
import org.texgl.color.Swizzle;
import org.texgl.sample.input.Sampling;
import org.texgl.texture.BaseFormat;

/** One texture and its environment. Reused; a queued draw holds its own copy. */
public final class TextureUnit {
    /** The environments that predate GL_COMBINE. */
    public enum Mode {
        REPLACE,
        MODULATE,
        DECAL,
        BLEND,
        ADD
    }

    public final Sampling sampling = new Sampling();
    public final Combiner color = new Combiner();
    public final Combiner alpha = new Combiner();
    public int constant;
    public final float[] constantChannels = new float[4];

    public void set(TextureUnit other) {

        sampling.set(other.sampling);
        color.set(other.color);
        alpha.set(other.alpha);
        constant = other.constant;
        System.arraycopy(other.constantChannels, 0, constantChannels, 0, constantChannels.length);
    }

    boolean needsFloats() {
        return sampling.filtersInFloats || color.sumsProducts || alpha.sumsProducts;
    }

    /** Expresses a cell of OpenGL 1.5's tables 3.22 and 3.23 as combiners. An undefined cell passes the fragment on. */
    public void setMode(Mode mode, BaseFormat format, int unit) {
        passThrough();
        if (format.hasColor()) {
            switch (mode) {
                case REPLACE -> color.set(ColorOp.REPLACE, unit, 0);
                case MODULATE -> color.set(ColorOp.MODULATE, unit, Combiner.PREVIOUS);
                case ADD -> color.set(ColorOp.ADD, unit, Combiner.PREVIOUS);
                case BLEND -> color.set(ColorOp.INTERPOLATE, Combiner.CONSTANT, Combiner.PREVIOUS, unit, 1);
                case DECAL -> setDecal(format, unit);
            }
        }
        boolean timesOpaque = mode == Mode.MODULATE && sampling.swizzle == Swizzle.NONE;
        if (mode != Mode.DECAL && (format.hasAlpha() || timesOpaque)) {
            if (format == BaseFormat.INTENSITY) {
                alpha.set(color);
            } else {
                alpha.set(mode == Mode.REPLACE ? ColorOp.REPLACE : ColorOp.MODULATE, unit, Combiner.PREVIOUS);
            }
        }
    }

    public static boolean hasDecal(BaseFormat format) {
        return format == BaseFormat.RGB
                || format == BaseFormat.RGBA
                || format == BaseFormat.RED
                || format == BaseFormat.RG;
    }

    private void setDecal(BaseFormat format, int unit) {
        if (hasDecal(format)) {
            color.set(format == BaseFormat.RGBA ? ColorOp.OVER : ColorOp.REPLACE, unit, Combiner.PREVIOUS);
        }
    }

    public void passThrough() {
        color.set(ColorOp.REPLACE, Combiner.PREVIOUS, 0);
        alpha.set(color);
    }

    /** A bit for each texture unit that the environment reads. */
    public int unitsRead() {
        return color.unitsRead() | alpha.unitsRead();
    }

    public boolean showsPrimary(boolean previousDoes) {
        return ((color.sourcesRead() | alpha.sourcesRead())
                        & (1 << Combiner.PRIMARY | (previousDoes ? 1 << Combiner.PREVIOUS : 0)))
                != 0;
    }
}
