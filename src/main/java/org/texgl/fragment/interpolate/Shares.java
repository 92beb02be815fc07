package org.texgl.fragment.interpolate;

import org.texgl.shader.run.RowInterpreter;

/** How much the second and third vertices count in each fragment of a block, and in its neighbours. */
final class Shares {
    final float[] ofB = new float[RowInterpreter.ROW_LENGTH];
    final float[] ofC = new float[RowInterpreter.ROW_LENGTH];
}
