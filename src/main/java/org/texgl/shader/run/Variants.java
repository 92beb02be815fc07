package org.texgl.shader.run;

import java.lang.ref.SoftReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.LookUpInliner;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.TooLargeException;
import org.texgl.shader.library.SamplerValue;
import org.texgl.shader.library.TextureUnitLowering;
import org.texgl.simd.Policy;

/** The copies of a routine whose look-ups are inlined, each for one state of its samplers. Any thread may ask for one. */
final class Variants {
    private static final int MOST = 8;

    /** So many blocks repay the making of one. Most shaders of a program that has thousands never draw them. */
    private static final int RUNS_BEFORE_MAKING = 16;

    private static final int RUNS_BEFORE_REPLACING = 10_000;

    /** The key of a sampler whose look-ups stay as they are. */
    private static final long KEPT = -1;

    /** A null schedule marks a state that has no variant, as that would be too large. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Variant(long[] keys, @Nullable Schedule schedule) {}

    private final Routine routine;

    /** The newest first. They count in no program's share of the heap, so the collector may take them. */
    private volatile SoftReference<Variant[]> known = new SoftReference<>(new Variant[0]);

    private int runs;
    private volatile boolean hasShortRuns;

    Variants(Routine routine) {
        this.routine = routine;
    }

    /** Where a sampler's values are among a variant's uniforms, after the routine's own table. */
    static int firstValueOf(Routine routine, int sampler) {
        return routine.table().size + sampler * SamplerValue.COUNT;
    }

    /** A shadow map whose drawing has been put off needs the 8-bit kernels, which ask for its texels. */
    private static long keyOf(@Nullable Sampling sampling) {
        return sampling != null && sampling.undrawn != null ? KEPT : TextureUnitLowering.keyOf(sampling);
    }

    /**
     * The 8-bit kernels take a run of lanes that read one level at a time, so its size is no row. For colours with mipmaps that is up to
     * two thirds faster than a routine's operations, and with short runs up to four times slower. Both give the same bits.
     */
    private boolean suitsKernels(@Nullable Sampling sampling, LookUp how) {
        return !hasShortRuns
                && sampling != null
                && sampling.needsLod()
                && !sampling.filtersInFloats
                && sampling.chain().layout.isRgba()
                && !sampling.chain().shape.isLayered()
                && how.kind() == LookUp.Kind.SAMPLE
                && how.offsets() == 0;
    }

    /** From the next draw on, the routine's variants do without those kernels. */
    void noteShortRuns() {
        if (!hasShortRuns) {
            forget();
        }
    }

    private synchronized void forget() {
        hasShortRuns = true;
        known = new SoftReference<>(new Variant[0]);
    }

    /** Call for each block until it gives one. That is {@code own} if the state has no variant. */
    @Nullable
    Schedule find(Policy policy, @Nullable Sampling[] samplings, Schedule own) {
        Variant variant = among(known.get(), samplings);
        if (variant == null && (++runs > RUNS_BEFORE_MAKING || policy == Policy.VECTOR)) {
            variant = add(samplings);
        }
        return variant == null ? null : Objects.requireNonNullElse(variant.schedule, own);
    }

    private static @Nullable Variant among(Variant @Nullable [] variants, @Nullable Sampling[] samplings) {
        for (int i = 0; variants != null && i < variants.length; i++) {
            long[] keys = variants[i].keys;
            int same = 0;
            while (same < keys.length && keys[same] == keyOf(samplings[same])) {
                same++;
            }
            if (same == keys.length) {
                return variants[i];
            }
        }
        return null;
    }

    private synchronized Variant add(@Nullable Sampling[] samplings) {
        Variant[] old = Objects.requireNonNullElse(known.get(), new Variant[0]);
        Variant variant = among(old, samplings);
        if (variant == null) {
            long[] keys = new long[routine.samplers().length];
            for (int i = 0; i < keys.length; i++) {
                keys[i] = keyOf(samplings[i]);
            }
            variant = new Variant(keys, inline(samplings));
            Variant[] all = new Variant[Math.min(old.length + 1, MOST)];
            all[0] = variant;
            System.arraycopy(old, 0, all, 1, all.length - 1);
            known = new SoftReference<>(all);
            // A shader that is drawn in more states than are kept must not spend its time on making them again.
            runs = old.length < MOST ? 0 : -RUNS_BEFORE_REPLACING;
        }
        return variant;
    }

    private @Nullable Schedule inline(@Nullable Sampling[] samplings) {
        try {
            Routine inlined = LookUpInliner.inline(routine, (builder, how, operands) -> {
                Sampling sampling = samplings[how.sampler()];
                return keyOf(sampling) == KEPT || suitsKernels(sampling, how)
                        ? null
                        : TextureUnitLowering.lower(
                                builder, how, operands, sampling, firstValueOf(routine, how.sampler()), true);
            });
            return Schedule.isLarge(inlined) ? null : new Schedule(inlined, this);
        } catch (TooLargeException _) {
            return null;
        }
    }
}
