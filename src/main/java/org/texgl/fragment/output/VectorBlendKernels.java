package org.texgl.fragment.output;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.texgl.simd.Lanes.INTS;
import static org.texgl.simd.Lanes.SHORTS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarBlendKernels} in 16-bit lanes, red and blue apart from green and alpha. */
@NotInlined
public final class VectorBlendKernels implements BlendKernels {
    @Override
    public void addByAlpha(
            int[] source,
            int sourceKept,
            int sourceFlipped,
            int[] destination,
            int destinationKept,
            int destinationFlipped,
            int[] out,
            int count) {
        ShortVector low = ShortVector.broadcast(SHORTS, (short) 0xFF);
        ShortVector half = ShortVector.broadcast(SHORTS, (short) Fixed.HALF);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            IntVector colors = IntVector.fromArray(INTS, source, i);
            IntVector alphas = colors.lanewise(LSHR, 24).mul(0x01010101);
            ShortVector a = colors.reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, destination, i).reinterpretAsShorts();
            ShortVector own =
                    alphas.and(sourceKept).lanewise(XOR, sourceFlipped).reinterpretAsShorts();
            ShortVector other = alphas.and(destinationKept)
                    .lanewise(XOR, destinationFlipped)
                    .reinterpretAsShorts();
            ShortVector ownRb = a.and(low).mul(own.and(low)).add(half);
            ShortVector ownGa = a.lanewise(LSHR, 8).mul(own.lanewise(LSHR, 8)).add(half);
            ShortVector otherRb = b.and(low).mul(other.and(low)).add(half);
            ShortVector otherGa =
                    b.lanewise(LSHR, 8).mul(other.lanewise(LSHR, 8)).add(half);
            ShortVector rb = ownRb.add(ownRb.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .add(otherRb.add(otherRb.lanewise(LSHR, 8)).lanewise(LSHR, 8));
            ShortVector ga = ownGa.add(ownGa.lanewise(LSHR, 8))
                    .lanewise(LSHR, 8)
                    .add(otherGa.add(otherGa.lanewise(LSHR, 8)).lanewise(LSHR, 8));
            rb.min(low).or(ga.min(low).lanewise(LSHL, 8)).reinterpretAsInts().intoArray(out, i);
        }
    }
}
