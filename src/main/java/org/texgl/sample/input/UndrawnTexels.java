package org.texgl.sample.input;

/** Drawing in a texture that waits until a sampler asks for its results. Several threads may ask at once. */
public interface UndrawnTexels {
    /** The ints of a sample that is listed: its number, a bit for each of its four texels that is given, and those. */
    int INTS = 6;

    /**
     * Takes the index of each sample's texel; a linear filter also needs the three to the right and above. Those are in the texture
     * afterwards, or else in {@code given}. Returns how many ints that has.
     */
    int supply(int[] indices, int count, int rowPitch, boolean isLinear, int[] given);
}
