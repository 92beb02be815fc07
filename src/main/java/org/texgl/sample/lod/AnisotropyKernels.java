package org.texgl.sample.lod;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.texgl.sample.input.Coordinates;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** Decides how many probes an anisotropic filter takes, and where. */
@NotInlined
final class AnisotropyKernels {
    private AnisotropyKernels() {}

    /** Adds the number of probes to each tag, and gives their spacing and the squared footprint of one. */
    static void plan(
            Coordinates in,
            float width,
            float height,
            int anisotropy,
            int[] tags,
            int[] keys,
            float[] stepS,
            float[] stepT,
            float[] footprints,
            int count) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        FloatVector most = FloatVector.broadcast(FLOATS, (float) (anisotropy * anisotropy));
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector dsdx = FloatVector.fromArray(FLOATS, in.dsdx, i);
            FloatVector dtdx = FloatVector.fromArray(FLOATS, in.dtdx, i);
            FloatVector dsdy = FloatVector.fromArray(FLOATS, in.dsdy, i);
            FloatVector dtdy = FloatVector.fromArray(FLOATS, in.dtdy, i);
            FloatVector ux = dsdx.mul(width);
            FloatVector vx = dtdx.mul(height);
            FloatVector uy = dsdy.mul(width);
            FloatVector vy = dtdy.mul(height);
            FloatVector alongX = ux.mul(ux).add(vx.mul(vx));
            FloatVector alongY = uy.mul(uy).add(vy.mul(vy));
            VectorMask<Float> longerInX = alongY.lt(alongX);
            FloatVector major = alongY.blend(alongX, longerInX);
            FloatVector minor = alongX.blend(alongY, longerInX);
            FloatVector ratio = major.div(one.blend(minor, one.lt(minor)));
            IntVector probes = most.blend(ratio, ratio.lt(most))
                    .sqrt()
                    .add(Fixed.NEARLY_HALF)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .max(Fixed.ROUNDER_BITS + 1);
            FloatVector n = probes.reinterpretAsFloats().sub(Fixed.ROUNDER);
            probes.and(0xFF)
                    .lanewise(LSHL, Levels.PROBES_SHIFT)
                    .or(IntVector.fromArray(INTS, tags, i))
                    .intoArray(keys, i);
            dsdy.blend(dsdx, longerInX).div(n).intoArray(stepS, i);
            dtdy.blend(dtdx, longerInX).div(n).intoArray(stepT, i);
            major.div(n.mul(n)).intoArray(footprints, i);
        }
    }
}
