package org.texgl.sample.bytes;

import org.texgl.color.Comparison;
import org.texgl.sample.input.Axis;
import org.texgl.sample.input.Filter;
import org.texgl.texture.Image;

/** The stages of 8-bit filtering, each for the present run of a sampler. {@link ScalarByteStages} defines their results. */
public interface ByteStages {

    void findReferences(ByteSampler run, float[] coordinates, boolean asFloats, int count);

    /** Sets the indices, and a linear filter's weights, where both axes {@link Axis#wrapsByMask wrap by a mask}. */
    void locateByMask(ByteSampler run, Filter filter, Image image, float[] s, float[] t);

    /** The same where a filter {@link Filter#clampsBoth clamps both}, if that has a quicker way. Returns whether it had. */
    boolean locateClamped(ByteSampler run, Filter filter, Image image, float[] s, float[] t);

    /** Adds one axis to {@code soFar}, into the indices. */
    void locate(ByteSampler run, Axis axis, float[] coordinates, int size, int pitch, int[] soFar, int[] weights);

    /** Steps the indices to the next slice, unless that has no weight: then it may lie outside the image. */
    void stepSlice(ByteSampler run, int pitch);

    void fetchNearest(ByteSampler run, Image image, int[] out);

    void fetchTaps(ByteSampler run, Image image);

    /** Sets all bits of each tap that passes, and clears the others. */
    void compareTaps(ByteSampler run, Comparison shadow);

    void blendTaps(ByteSampler run, int[] across, int[] up, int[] out);

    /** Blends {@code colors} towards {@code others}, in place. */
    void mix(ByteSampler run, int[] colors, int[] others, int[] weights, int weightsFrom);

    void offset(ByteSampler run, float[] centres, float[] steps, float offset, float[] out);

    /** Adds colours to the sums, of which only the bits in {@code keep} count. */
    void accumulate(ByteSampler run, int[] colors, int keep);

    void average(ByteSampler run, int reciprocal, int[] out);

    /** Fetches and blends. */
    void filterSlice(ByteSampler run, Image image, int[] out);
}
