package org.texgl.shader.generate;

/** A loop over a block, which a {@link LoopBody} describes. */
public interface RowLoop {
    /** The places are the rows that it loads and stores, and the entries of the table that it broadcasts, in the body's order.  */
    void run(float[][] rows, int[] places, float[] table, int count);
}
