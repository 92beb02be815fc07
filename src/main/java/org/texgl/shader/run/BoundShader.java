package org.texgl.shader.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Sampling;
import org.texgl.texture.ImageSet;

/** A routine with one draw's uniforms and textures. A queued draw has a copy, which pins those textures. Reused. */
public final class BoundShader {
    /** In one stage. */
    public static final int MOST_SAMPLERS = 32;

    public static final int IMAGE_UNITS = 3 * MOST_SAMPLERS;

    /** Null for fixed function. */
    public @Nullable Schedule schedule;

    /** By the routine's samplers. One that has no complete texture has no images. */
    private final @Nullable Sampling[] samplings = new Sampling[2 * MOST_SAMPLERS];

    private final @Nullable ImageSet[] images = new ImageSet[samplings.length];
    private long pinned;

    final Binding binding = new Binding(new Sampling[samplings.length]);

    /** Works out the table, and returns whether it has changed. */
    public boolean load(Schedule newSchedule, float[] uniforms) {
        boolean isNew = !newSchedule.equals(schedule);
        schedule = newSchedule;
        return binding.load(newSchedule, uniforms) || isNew;
    }

    /** The value at a place that is in the table. */
    public float valueAt(int place) {
        return binding.table[~place];
    }

    public int tableSize() {
        return binding.table.length;
    }

    public Sampling sampling(int sampler) {
        Sampling sampling = samplings[sampler] != null ? samplings[sampler] : new Sampling();
        samplings[sampler] = sampling;
        return sampling;
    }

    public void pin(int sampler, ImageSet newImages) {
        newImages.pin();
        images[sampler] = newImages;
        binding.samplings[sampler] = sampling(sampler);
        pinned |= 1L << sampler;
    }

    public void releaseTextures() {
        for (; pinned != 0; pinned &= pinned - 1) {
            int sampler = Long.numberOfTrailingZeros(pinned);
            Objects.requireNonNull(images[sampler]).release();
            images[sampler] = null;
            binding.samplings[sampler] = null;
        }
    }

    /** Whether each of its look-ups gives 8-bit colours. */
    public boolean readsOnlyBytes() {
        Schedule own = Objects.requireNonNull(schedule);
        boolean reads = !own.readsSizes && Long.bitCount(pinned) == own.routine.samplers().length;
        for (long rest = pinned; rest != 0; rest &= rest - 1) {
            reads &= !sampling(Long.numberOfTrailingZeros(rest)).isWide;
        }
        return reads;
    }

    /** Whether it must also be run at each pixel's neighbours. */
    public boolean needsNeighbours() {
        boolean needs = schedule != null && schedule.routine.takesDerivatives();
        for (long rest = pinned; rest != 0; rest &= rest - 1) {
            Sampling sampling = sampling(Long.numberOfTrailingZeros(rest));
            needs |= sampling.needsLod() && !sampling.fetches;
        }
        return needs;
    }

    public void set(BoundShader other) {
        schedule = other.schedule;
        if (schedule == null) {
            return;
        }
        binding.set(other.binding);
        for (long rest = other.pinned; rest != 0; rest &= rest - 1) {
            int sampler = Long.numberOfTrailingZeros(rest);
            sampling(sampler).set(other.sampling(sampler));
            pin(sampler, Objects.requireNonNull(other.images[sampler]));
        }
    }
}
