package org.texgl.sample.bytes;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** Anisotropic filtering: several probes along the longer side of a pixel's footprint, averaged. */
@NotInlined
final class ProbeKernels {
    private static final int EVEN = 0x00FF00FF;

    private ProbeKernels() {}

    static void offset(float[] centres, float[] steps, float offset, float[] out, int from, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector.fromArray(FLOATS, steps, from + i)
                    .mul(offset)
                    .add(FloatVector.fromArray(FLOATS, centres, from + i))
                    .intoArray(out, from + i);
        }
    }

    /** Adds colours to the sums, of which only the bits in {@code keep} count. */
    static void accumulate(int[] colors, int from, int keep, int[] evenSums, int[] oddSums, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            IntVector color = IntVector.fromArray(INTS, colors, from + i);
            IntVector.fromArray(INTS, evenSums, i)
                    .and(keep)
                    .add(color.and(EVEN))
                    .intoArray(evenSums, i);
            IntVector.fromArray(INTS, oddSums, i)
                    .and(keep)
                    .add(color.lanewise(LSHR, 8).and(EVEN))
                    .intoArray(oddSums, i);
        }
    }

    static void average(int[] evenSums, int[] oddSums, int reciprocal, int[] out, int from, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            IntVector even = IntVector.fromArray(INTS, evenSums, i);
            IntVector odd = IntVector.fromArray(INTS, oddSums, i);
            IntVector red = even.and(0xFFFF).mul(reciprocal).add(0x8000).lanewise(LSHR, 16);
            IntVector green = odd.and(0xFFFF).mul(reciprocal).add(0x8000).lanewise(LSHR, 16);
            IntVector blue = even.lanewise(LSHR, 16).mul(reciprocal).add(0x8000).and(0xFF0000);
            IntVector alpha = odd.lanewise(LSHR, 16).mul(reciprocal).add(0x8000).and(0xFF0000);
            green.or(alpha).lanewise(LSHL, 8).or(red).or(blue).intoArray(out, from + i);
        }
    }
}
