package org.texgl.sample.lod;

import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Shape;

/** {@link ScalarLevels} in vectors. */
public final class VectorLevels extends Levels {
    private static final int[] NO_TAGS = new int[Block.ROOM];

    private final float[] footprints = floats();
    private final float[] inverses = floats();
    /** For a cube map: the coordinates and slopes on the face, with r as scratch. */
    private final Coordinates onFace = new Coordinates();

    private final float[] across = floats();
    private final float[] up = floats();

    @Override
    @NotInlined
    public int @Nullable [] select(Sampling sampling, Coordinates given, int count) {
        boolean cube = sampling.chain().shape == Shape.CUBE;
        boolean needsLod = sampling.needsLod();
        Coordinates in = cube ? projectOntoFaces(given, needsLod && given.hasSlopes, count) : given;
        s = in.s;
        t = in.t;
        if (!needsLod) {
            return cube ? keys : null;
        }
        int[] tags = cube ? keys : NO_TAGS;
        if (!given.hasSlopes) {
            LodKernels.givenLevels(given.lod, sampling, tags, keys, fractions, count);
            return keys;
        }
        if (sampling.isAnisotropic) {
            AnisotropyKernels.plan(
                    in,
                    sampling.width,
                    sampling.height,
                    sampling.anisotropy,
                    tags,
                    keys,
                    stepS,
                    stepT,
                    footprints,
                    count);
            tags = keys;
        } else if (sampling.chain().shape == Shape.VOLUME) {
            LodKernels.volumeFootprints(in, sampling.width, sampling.height, sampling.depth, footprints, count);
        } else {
            LodKernels.footprints(in, sampling.width, sampling.height, footprints, count);
        }
        LodKernels.levels(footprints, sampling, tags, keys, fractions, count);
        return keys;
    }

    private Coordinates projectOntoFaces(Coordinates in, boolean slopes, int count) {
        Coordinates out = onFace;
        CubeKernels.faces(in.s, in.t, in.r, keys, count);
        CubeKernels.rotate(keys, in.s, in.t, in.r, across, up, inverses, count);
        CubeKernels.project(across, up, inverses, out.s, out.t, count);
        if (slopes) {
            CubeKernels.rotate(keys, in.dsdx, in.dtdx, in.drdx, out.dsdx, out.dtdx, out.r, count);
            CubeKernels.differentiate(across, up, inverses, out.dsdx, out.dtdx, out.r, count);
            CubeKernels.rotate(keys, in.dsdy, in.dtdy, in.drdy, out.dsdy, out.dtdy, out.r, count);
            CubeKernels.differentiate(across, up, inverses, out.dsdy, out.dtdy, out.r, count);
        }
        return out;
    }
}
