package org.texgl.shader.code;

import java.util.BitSet;

/**
 * A shader that is ready to run. Its first rows are its inputs, in their order; then come its outputs.
 *
 * @param inputs the number of each input
 * @param wideInputs whether each is needed at the neighbouring pixels too
 * @param lastReaders for each step, the last that reads its result
 * @param firstTests by the step of a branch, the first one that tests the same mask
 * @param fixedRows how many rows the inputs and the outputs take
 * @param outputs their places; see {@link Step}
 * @param samplers what each number that a {@link LookUp} has stands for
 * @param takesDerivatives whether it uses a difference for more than a look-up's level of detail
 * @param nestsDerivatives whether a difference is needed at the neighbouring pixels too
 */
@SuppressWarnings("ArrayRecordComponent")
public record Routine(
        Listing listing,
        Table table,
        int[] inputs,
        boolean[] wideInputs,
        Step[] steps,
        int[] lastReaders,
        int[] firstTests,
        int fixedRows,
        int rows,
        int[] outputs,
        int[] samplers,
        boolean takesDerivatives,
        boolean nestsDerivatives) {
    public static final int MOST_ROWS = 1 << 13;

    /** The offsets of those that it reads. */
    public BitSet uniforms() {
        return table.uniforms;
    }

    /** Roughly what it keeps on the heap. */
    public long heapBytes() {
        long bytes = 128L * table.entries.length;
        for (Step step : steps) {
            bytes += step.op() == Op.PICK ? (long) Long.BYTES * step.choices().length : 0;
        }
        return bytes;
    }
}
