package org.texgl.assembly.sieve;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.IntVector;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarSieveKernels} in vectors. */
@NotInlined
public final class VectorSieveKernels implements SieveKernels {
    @Override
    public void face(int[] w, int keepsPositive, int keepsNegative, int count) {
        IntVector zero = IntVector.zero(INTS);
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector x0 = IntVector.fromArray(INTS, w, X0 + i);
            IntVector y0 = IntVector.fromArray(INTS, w, Y0 + i);
            IntVector x1 = IntVector.fromArray(INTS, w, X1 + i).sub(x0);
            IntVector y1 = IntVector.fromArray(INTS, w, Y1 + i).sub(y0);
            IntVector x2 = IntVector.fromArray(INTS, w, X2 + i).sub(x0);
            IntVector y2 = IntVector.fromArray(INTS, w, Y2 + i).sub(y0);
            IntVector area = x1.mul(y2).sub(x2.mul(y1));
            x1.intoArray(w, X1 + i);
            y1.intoArray(w, Y1 + i);
            x2.intoArray(w, X2 + i);
            y2.intoArray(w, Y2 + i);
            IntVector.broadcast(INTS, LARGE - 1)
                    .sub(x1.abs().or(y1.abs()).or(x2.abs()).or(y2.abs()))
                    .or(zero.sub(area).and(keepsPositive))
                    .or(area.and(keepsNegative))
                    .lanewise(ASHR, 31)
                    .intoArray(w, FACES + i);
            zero.intoArray(w, TOUCHES + i);
        }
    }

    @Override
    public void touch(int[] w, int sampleX, int sampleY, int count) {
        IntVector zero = IntVector.zero(INTS);
        IntVector one = IntVector.broadcast(INTS, Subpixel.ONE);
        IntVector fraction = IntVector.broadcast(INTS, Subpixel.ONE - 1);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            IntVector x1 = IntVector.fromArray(INTS, w, X1 + i);
            IntVector y1 = IntVector.fromArray(INTS, w, Y1 + i);
            IntVector x2 = IntVector.fromArray(INTS, w, X2 + i);
            IntVector y2 = IntVector.fromArray(INTS, w, Y2 + i);
            IntVector left = zero.min(x1).min(x2);
            IntVector bottom = zero.min(y1).min(y2);
            IntVector x = IntVector.broadcast(INTS, sampleX)
                    .sub(IntVector.fromArray(INTS, w, X0 + i))
                    .sub(left)
                    .and(fraction)
                    .add(left);
            IntVector y = IntVector.broadcast(INTS, sampleY)
                    .sub(IntVector.fromArray(INTS, w, Y0 + i))
                    .sub(bottom)
                    .and(fraction)
                    .add(bottom);
            IntVector pastRight = x.sub(zero.max(x1).max(x2));
            IntVector pastTop = y.sub(zero.max(y1).max(y2));
            IntVector b = x.mul(y2).sub(y.mul(x2));
            IntVector c = y.mul(x1).sub(x.mul(y1));
            IntVector a = x1.mul(y2).sub(x2.mul(y1)).sub(b).sub(c);
            IntVector isOutside = a.or(b).or(c).and(zero.sub(a).or(zero.sub(b)).or(zero.sub(c)));
            pastRight
                    .add(one)
                    .or(pastTop.add(one))
                    .or(isOutside.not())
                    .and(pastRight)
                    .and(pastTop)
                    .lanewise(ASHR, 31)
                    .and(IntVector.fromArray(INTS, w, FACES + i))
                    .or(IntVector.fromArray(INTS, w, TOUCHES + i))
                    .intoArray(w, TOUCHES + i);
        }
    }
}
