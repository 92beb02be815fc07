package org.texgl.sample;

/** {@link Levels} from each sample's {@link Footprint}. */
final class ScalarLevels extends Levels {
    private final Footprint footprint = new Footprint();

    @Override
    public int[] select(Sampling sampling, Coordinates given, int count) {
        Footprint f = footprint;
        for (int i = 0; i < count; i++) {
            f.find(sampling, given, i);
            s[i] = f.s;
            t[i] = f.t;
            stepS[i] = f.stepS;
            stepT[i] = f.stepT;
            int limited = Math.min(f.lod, sampling.lastLevel * Fixed.ONE);
            int level = f.lod <= sampling.switchOver ? MAGNIFIED : (limited + sampling.levelRounding) >> 8;
            keys[i] = f.face << FACE_SHIFT | f.probes << PROBES_SHIFT | (level + 1);
            fractions[i] = (limited & 0xFF) * 0x10001;
        }
        return keys;
    }
}
