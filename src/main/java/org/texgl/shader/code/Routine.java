package org.texgl.shader.code;

import java.util.BitSet;

/**
 * A shader that is ready to run. Once a draw, its preamble fills a table with what is the same for all lanes.
 *
 * @param copied pairs of an offset and a length: the uniforms that GATHERs read, which start the table
 * @param broadcasts for each of the first rows, the place in the table that fills it
 * @param inputs the number of the input that each of the next rows takes
 * @param wideInputs whether each of those is needed at the neighbouring pixels too
 * @param lastReaders for each step, the last that reads its result
 * @param samplers what each number that a {@link LookUp} has stands for
 * @param uniforms the offsets that it reads
 * @param takesDerivatives whether it uses a difference for more than a look-up's level of detail
 */
@SuppressWarnings("ArrayRecordComponent")
public record Routine(
        int[] copied,
        Step[] preamble,
        int tableSize,
        int[] broadcasts,
        int[] inputs,
        boolean[] wideInputs,
        Step[] steps,
        int[] lastReaders,
        int rows,
        int[] outputs,
        int[] samplers,
        BitSet uniforms,
        boolean takesDerivatives) {
    public int inputRow(int index) {
        return broadcasts.length + index;
    }

    /** Roughly what it keeps on the heap. */
    public long heapBytes() {
        return 128L * (preamble.length + steps.length);
    }
}
