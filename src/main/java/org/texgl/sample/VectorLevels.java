package org.texgl.sample;

import org.jspecify.annotations.Nullable;
import org.texgl.texture.Shape;

/** Gives each sample of a block a key: its cube face, its number of probes and its mip level. */
public final class VectorLevels {
    public static final int MAGNIFIED = -1;
    public static final int PROBES_SHIFT = 8;
    public static final int FACE_SHIFT = 16;
    private static final int[] NO_TAGS = new int[Coordinates.ROOM];

    /** The coordinates within the image. */
    public float[] s = floats();

    public float[] t = s;
    public final float[] stepS = floats();
    public final float[] stepT = floats();
    /** The weight of the next level, in both halves of each int. */
    public final int[] fractions = new int[Coordinates.ROOM];

    private final int[] keys = new int[Coordinates.ROOM];
    private final int[] lods = new int[Coordinates.ROOM];
    private final float[] footprints = floats();
    private final float[] inverses = floats();
    /** For a cube map: the coordinates and slopes on the face, with r as scratch. */
    private final Coordinates onFace = new Coordinates();

    private final float[] across = floats();
    private final float[] up = floats();

    private static float[] floats() {
        return new float[Coordinates.ROOM];
    }

    public static int level(int key) {
        return (key & 0xFF) - 1;
    }

    public static int probes(int key) {
        return key >> PROBES_SHIFT & 0xFF;
    }

    public static int face(int key) {
        return key >> FACE_SHIFT;
    }

    /** Returns the keys, or null if they are all 0. */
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
            LodKernels.given(given.lod, lods, count);
        } else {
            if (sampling.isAnisotropic) {
                ProbeKernels.plan(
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
            LodKernels.halfLog2(footprints, lods, count);
        }
        LodKernels.levels(
                lods,
                sampling.lodBias,
                sampling.minLod,
                sampling.maxLod,
                sampling.switchOver,
                sampling.lastLevel * Fixed.ONE,
                sampling.levelRounding,
                tags,
                keys,
                fractions,
                count);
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
