package org.texgl.sample.lod;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Filter;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Simd;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;

/**
 * Cuts a block into runs of samples that read the same images in the same way, and takes each through its probes and mip
 * levels (OpenGL 1.5, sections 3.8.8 and 3.8.9). A subclass does the arithmetic. One thread uses it.
 */
public abstract class LevelWalk {
    @SuppressWarnings("MutablePublicArray") // Kernels take arrays, and only read this one.
    public static final int[] ZEROS = new int[Block.ROOM];

    /** The present run. */
    public int from;

    public int length;

    /** How many the last block had. */
    public int runs;

    protected Sampling sampling = new Sampling();
    protected float[] r = new float[0];

    private final Levels scalarLevels = new ScalarLevels();
    private @Nullable Levels vectorLevels;
    private Levels levels = scalarLevels;
    private final int[] nextLevel = new int[Block.ROOM];
    private final int[] probed = new int[Block.ROOM];
    private final float[] probeAtS = Levels.floats();
    private final float[] probeAtT = Levels.floats();

    private float[] givenR = r;
    private int offsets;
    private float[][] moved = new float[0][];

    protected abstract void filterLevel(Image image, Filter filter, float[] s, float[] t, int[] out);

    /** Blends {@code colors} towards the next level's, by the low byte of each sample's fraction. */
    protected abstract void blendLevels(int[] colors, int[] next, int[] fractions);

    protected abstract void offset(float[] centres, float[] steps, float offset, float[] out);

    /** After the last probe, {@code out} has the mean. */
    protected abstract void addProbe(int[] colors, int probe, int probes, int[] out);

    @NotInlined
    protected final void walk(boolean inVectors, Sampling newSampling, Coordinates in, int count, int[] out) {
        if (inVectors && vectorLevels == null) {
            vectorLevels = Simd.vectorFormOf(scalarLevels);
        }
        levels = inVectors ? Objects.requireNonNull(vectorLevels) : scalarLevels;
        sampling = newSampling;
        r = in.r;
        givenR = r;
        offsets = in.offsets;
        int[] keys = levels.select(sampling, in, count);
        // A run's last vector spills into the next run, which is why runs go in rising order.
        from = 0;
        runs = 0;
        do {
            runs++;
            length = Levels.runLength(keys, from, count);
            int key = keys == null ? 0 : keys[from];
            int probes = Levels.probes(key);
            if (probes > 1) {
                averageProbes(key, probes, out);
            } else {
                filter(key, levels.s, levels.t, out);
            }
            from += length;
        } while (from < count);
    }

    private void averageProbes(int key, int probes, int[] out) {
        for (int probe = 0; probe < probes; probe++) {
            float offset = probe - (probes - 1) * 0.5f;
            offset(levels.s, levels.stepS, offset, probeAtS);
            offset(levels.t, levels.stepT, offset, probeAtT);
            filter(key, probeAtS, probeAtT, probed);
            addProbe(probed, probe, probes, out);
        }
    }

    private void filter(int key, float[] s, float[] t, int[] out) {
        MipChain chain = sampling.chain();
        int face = Levels.face(key);
        int level = Levels.level(key);
        if (level == Levels.MAGNIFIED) {
            filterWithOffsets(chain.image(face, 0), sampling.magnifier, s, t, out);
            return;
        }
        filterWithOffsets(chain.image(face, level), sampling.minifier, s, t, out);
        if (sampling.mipmap == Sampling.Mipmap.LINEAR && level < sampling.lastLevel) {
            filterWithOffsets(chain.image(face, level + 1), sampling.minifier, s, t, nextLevel);
            blendLevels(out, nextLevel, levels.fractions);
        }
    }

    private void filterWithOffsets(Image image, Filter filter, float[] s, float[] t, int[] out) {
        if (offsets == 0) {
            filterLevel(image, filter, s, t, out);
            return;
        }
        moved = moved.length == 0 ? new float[3][Block.ROOM] : moved;
        r = move(2, givenR, filter.r.scale(image.extent.depth()));
        filterLevel(
                image,
                filter,
                move(0, s, filter.s.scale(image.extent.width())),
                move(1, t, filter.t.scale(image.extent.height())),
                out);
    }

    private float[] move(int axis, float[] coordinates, float texels) {
        float step = (byte) (offsets >> (Byte.SIZE * axis)) / texels;
        float[] out = moved[axis];
        for (int i = from; i < from + length; i++) {
            out[i] = coordinates[i] + step;
        }
        return out;
    }
}
