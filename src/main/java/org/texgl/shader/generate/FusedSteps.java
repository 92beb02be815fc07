package org.texgl.shader.generate;

/**
 * Some steps of a routine as one loop.
 *
 * @param end the step after the last
 * @param places see {@link RowLoop#run}
 */
@SuppressWarnings("ArrayRecordComponent")
public record FusedSteps(LoopGate gate, int end, int[] places) {}
