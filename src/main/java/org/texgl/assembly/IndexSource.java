package org.texgl.assembly;

/** The numbers of a draw's vertices, in the order of their use. */
public interface IndexSource {
    void readIndices(int first, int count, int[] out);
}
