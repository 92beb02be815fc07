package org.texgl.shader.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.library.SamplerValue;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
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

    final Binding asLinked = new Binding(new Sampling[samplings.length]);
    private final Binding inlined = new Binding(asLinked.samplings);

    /** One of the two, once that is settled for these uniforms and textures. */
    private volatile @Nullable Binding chosen;

    public void watchBy(Watchdog watchdog) {
        asLinked.watchdog = watchdog;
    }

    /** Works out the table, and returns whether it has changed. */
    public boolean load(Schedule newSchedule, float[] uniforms) {
        boolean isNew = !newSchedule.equals(schedule);
        schedule = newSchedule;
        boolean hasChanged = asLinked.load(newSchedule, uniforms) || isNew;
        if (hasChanged) {
            chosen = null;
        }
        return hasChanged;
    }

    /** The variant for its textures, if there is one yet. The scalar path does without, as its 8-bit kernels are quicker than it could be. */
    Binding quickest(Policy policy) {
        Binding known = chosen;
        if (known != null) {
            return known;
        }
        return policy == Policy.SCALAR || asLinked.schedule().routine.samplers().length == 0
                ? asLinked
                : choose(policy);
    }

    @NotInlined
    private synchronized Binding choose(Policy policy) {
        Schedule own = asLinked.schedule();
        Schedule variant = chosen != null || own.isLarge() ? null : own.variants.find(policy, asLinked.samplings, own);
        if (own.equals(variant)) {
            chosen = asLinked;
        } else if (variant != null) {
            for (long rest = pinned; rest != 0; rest &= rest - 1) {
                int sampler = Long.numberOfTrailingZeros(rest);
                SamplerValue.write(sampling(sampler), asLinked.table, Variants.firstValueOf(own.routine, sampler));
            }
            inlined.watchdog = asLinked.watchdog;
            inlined.load(variant, asLinked.table);
            chosen = inlined;
        }
        return Objects.requireNonNullElse(chosen, asLinked);
    }

    /** The value at a place that is in the table. */
    public float valueAt(int place) {
        return asLinked.table[~place];
    }

    public int tableSize() {
        return asLinked.table.length + inlined.table.length;
    }

    public Sampling sampling(int sampler) {
        Sampling sampling = samplings[sampler] != null ? samplings[sampler] : new Sampling();
        samplings[sampler] = sampling;
        return sampling;
    }

    public void pin(int sampler, ImageSet newImages) {
        newImages.pin();
        images[sampler] = newImages;
        asLinked.samplings[sampler] = sampling(sampler);
        pinned |= 1L << sampler;
        chosen = null;
    }

    public void releaseTextures() {
        for (; pinned != 0; pinned &= pinned - 1) {
            int sampler = Long.numberOfTrailingZeros(pinned);
            Objects.requireNonNull(images[sampler]).release();
            images[sampler] = null;
            asLinked.samplings[sampler] = null;
            chosen = null;
        }
    }

    public boolean readsOnlyBytes() {
        Schedule own = Objects.requireNonNull(schedule);
        boolean reads = own.onlyFilters && Long.bitCount(pinned) == own.routine.samplers().length;
        for (long rest = pinned; rest != 0; rest &= rest - 1) {
            reads &= !sampling(Long.numberOfTrailingZeros(rest)).filtersInFloats;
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
        asLinked.set(other.asLinked);
        chosen = null;
        for (long rest = other.pinned; rest != 0; rest &= rest - 1) {
            int sampler = Long.numberOfTrailingZeros(rest);
            sampling(sampler).set(other.sampling(sampler));
            pin(sampler, Objects.requireNonNull(other.images[sampler]));
        }
    }
}
