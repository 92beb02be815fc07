package org.texgl.texture;

/** What filters are to find past the edges of a texture's images. Reused. */
public final class Edges {
    /** Bit n is set if axis n leads to the border, and clear if it wraps around. */
    int borderAxes;

    /** A bit for each axis along which a filter can leave the image at all. */
    int reachedAxes;

    /** What the border holds if the image has none of its own. */
    public final float[] color = new float[4];

    /** Whether sRGB texels are decoded, which the border's colour must survive. */
    public boolean decodes;

    /** Whether a cube's faces lead to their neighbours. */
    public boolean isSeamless;

    /** Whether the stencil values are sampled, and not the depths. */
    public boolean areOfStencil;

    Image planeOf(Image image) {
        return areOfStencil ? image.stencils() : image;
    }

    public void setWraps(Wrap[] wraps, int dimensions, boolean linear) {
        borderAxes = 0;
        reachedAxes = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            if (wraps[axis].readsApron(linear)) {
                reachedAxes |= 1 << axis;
                borderAxes |= wraps[axis] == Wrap.REPEAT ? 0 : 1 << axis;
            }
        }
    }

    /** If not, an apron only ever has a weight of 0. */
    public boolean areReached() {
        return isSeamless || reachedAxes != 0;
    }

    /** Whether an apron that was filled for these edges copies no texel. */
    boolean holdOnlyBorder(int dimensions) {
        return !isSeamless && borderAxes == (1 << dimensions) - 1;
    }

    /** Whether aprons that were filled for these edges also suit the others. */
    boolean serve(Edges wanted) {
        if (isSeamless || wanted.isSeamless) {
            return isSeamless == wanted.isSeamless && areOfStencil == wanted.areOfStencil;
        }
        return wrapAlike(wanted) && (wanted.borderAxes == 0 || (hasColorOf(wanted) && decodes == wanted.decodes));
    }

    /** Whether they differ in no more than the border's colour. */
    boolean wrapAlike(Edges wanted) {
        return isSeamless == wanted.isSeamless
                && areOfStencil == wanted.areOfStencil
                && ((borderAxes ^ wanted.borderAxes) & wanted.reachedAxes) == 0;
    }

    /** Axes that the new edges do not reach stay as they are, for the next change back. */
    void adopt(Edges wanted) {
        borderAxes = (borderAxes & ~wanted.reachedAxes) | wanted.borderAxes;
        System.arraycopy(wanted.color, 0, color, 0, color.length);
        decodes = wanted.decodes;
        isSeamless = wanted.isSeamless;
        areOfStencil = wanted.areOfStencil;
    }

    /** By their bits, which may be integers'. */
    private boolean hasColorOf(Edges other) {
        int differences = 0;
        for (int c = 0; c < color.length; c++) {
            differences |= Float.floatToRawIntBits(color[c]) ^ Float.floatToRawIntBits(other.color[c]);
        }
        return differences == 0;
    }
}
