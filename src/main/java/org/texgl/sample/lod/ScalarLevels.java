package org.texgl.sample.lod;

import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Shape;

/** {@link Levels} from each sample's {@link Footprint}. */
final class ScalarLevels extends Levels {
    private final Footprint footprint = new Footprint();
    private final float[] onFaceS = floats();
    private final float[] onFaceT = floats();

    @Override
    @NotInlined
    public int @Nullable [] select(Sampling sampling, Coordinates given, int count) {
        Shape shape = sampling.chain().shape;
        s = shape == Shape.CUBE ? onFaceS : given.s;
        t = shape == Shape.CUBE ? onFaceT : given.t;
        if (shape != Shape.CUBE && !sampling.needsLod()) {
            return null;
        }
        if (shape == Shape.CUBE || shape == Shape.VOLUME || sampling.isAnisotropic || !given.hasSlopes) {
            selectAny(sampling, given, count);
        } else {
            selectFlat(sampling, given, count);
        }
        return keys;
    }

    /** The commonest case has a loop of its own, as it runs while the vector kernels warm up. */
    @NotInlined
    private void selectFlat(Sampling sampling, Coordinates in, int count) {
        for (int i = 0; i < count; i++) {
            float alongX = Footprint.squared(sampling, in.dsdx[i], in.dtdx[i]);
            float alongY = Footprint.squared(sampling, in.dsdy[i], in.dtdy[i]);
            put(sampling, i, 0, Footprint.halfLog2(alongX > alongY ? alongX : alongY));
        }
    }

    @NotInlined
    private void selectAny(Sampling sampling, Coordinates given, int count) {
        Footprint f = footprint;
        for (int i = 0; i < count; i++) {
            f.find(sampling, given, i);
            onFaceS[i] = f.s;
            onFaceT[i] = f.t;
            stepS[i] = f.stepS;
            stepT[i] = f.stepT;
            put(sampling, i, f.face << FACE_SHIFT | f.probes << PROBES_SHIFT, f.lod);
        }
    }

    private void put(Sampling sampling, int i, int tag, int unbiased) {
        int lod = Math.min(Math.max(unbiased + sampling.lodBias, sampling.minLod), sampling.maxLod);
        int limited = Math.min(lod, sampling.lastLevel * Fixed.ONE);
        keys[i] = tag | ((limited + sampling.levelRounding + Fixed.ONE) >> 8 & ((sampling.switchOver - lod) >> 31));
        fractions[i] = (limited & 0xFF) * 0x10001;
    }
}
