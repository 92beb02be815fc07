package org.texgl.shader.run;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;
import org.texgl.texture.ImageSet;

/** A routine with one draw's uniforms and textures. A queued draw has a copy, which pins those textures. Reused. */
public final class BoundShader {
    /** In one stage. */
    public static final int MOST_SAMPLERS = 16;

    public static final int IMAGE_UNITS = 3 * MOST_SAMPLERS;

    /** Null for fixed function. */
    public @Nullable Schedule schedule;

    float[] table = new float[0];

    /** Set once a loop has been cut short, so that the rest of the draw ends quickly. */
    volatile boolean hasRunAway;

    /** By the routine's samplers. One that has no complete texture has no images. */
    private final @Nullable Sampling[] samplings = new Sampling[2 * MOST_SAMPLERS];

    private final @Nullable ImageSet[] images = new ImageSet[samplings.length];
    private int pinned;

    /** Works out the table, and returns whether it has changed. */
    public boolean load(Schedule newSchedule, float[] uniforms) {
        int changes = newSchedule.equals(schedule) ? 0 : 1;
        schedule = newSchedule;
        Routine newRoutine = newSchedule.routine;
        table = table.length < newRoutine.tableSize() ? new float[newRoutine.tableSize()] : table;
        int[] copied = newRoutine.copied();
        for (int i = 0, at = 0; i < copied.length; at += copied[i + 1], i += 2) {
            changes |= Arrays.equals(uniforms, copied[i], copied[i] + copied[i + 1], table, at, at + copied[i + 1])
                    ? 0
                    : 1;
            System.arraycopy(uniforms, copied[i], table, at, copied[i + 1]);
        }
        for (Step step : newRoutine.preamble()) {
            int bits = switch (step.op()) {
                case CONSTANT -> step.immediate();
                case UNIFORM -> Float.floatToRawIntBits(uniforms[step.immediate()]);
                case GATHER -> Float.floatToRawIntBits(table[step.immediate() + operand(step, 0)]);
                default -> step.op().apply(operand(step, 0), operand(step, 1), operand(step, 2));
            };
            changes |= bits ^ Float.floatToRawIntBits(table[step.results()[0]]);
            table[step.results()[0]] = Float.intBitsToFloat(bits);
        }
        if (changes != 0) {

            hasRunAway = false;
        }
        return changes != 0;
    }

    private int operand(Step step, int index) {
        return index < step.operands().length ? Float.floatToRawIntBits(table[step.operands()[index]]) : 0;
    }

    /** What fills one of the routine's first rows. */
    public float broadcast(int row) {
        return table[Objects.requireNonNull(schedule).routine.broadcasts()[row]];
    }

    public int tableSize() {
        return table.length;
    }

    public Sampling sampling(int sampler) {
        Sampling sampling = samplings[sampler] != null ? samplings[sampler] : new Sampling();
        samplings[sampler] = sampling;
        return sampling;
    }

    public void pin(int sampler, ImageSet newImages) {
        newImages.pin();
        images[sampler] = newImages;
        pinned |= 1 << sampler;
    }

    boolean hasTexture(int sampler) {
        return images[sampler] != null;
    }

    public void releaseTextures() {
        for (; pinned != 0; pinned &= pinned - 1) {
            int sampler = Integer.numberOfTrailingZeros(pinned);
            Objects.requireNonNull(images[sampler]).release();
            images[sampler] = null;
        }
    }

    /** Whether each of its look-ups gives 8-bit colours. */
    public boolean readsOnlyBytes() {
        Schedule own = Objects.requireNonNull(schedule);
        boolean reads = !own.readsSizes && Integer.bitCount(pinned) == own.routine.samplers().length;
        for (int rest = pinned; rest != 0; rest &= rest - 1) {
            reads &= !sampling(Integer.numberOfTrailingZeros(rest)).isWide;
        }
        return reads;
    }

    /** Whether it must also be run at each pixel's neighbours. */
    public boolean needsNeighbours() {
        boolean needs = schedule != null && schedule.routine.takesDerivatives();
        for (int rest = pinned; rest != 0; rest &= rest - 1) {
            Sampling sampling = sampling(Integer.numberOfTrailingZeros(rest));
            needs |= sampling.needsLod() && !sampling.fetches;
        }
        return needs;
    }

    public void set(BoundShader other) {
        schedule = other.schedule;
        if (schedule == null) {
            return;
        }
        Routine routine = schedule.routine;

        hasRunAway = false;
        table = table.length < routine.tableSize() ? new float[routine.tableSize()] : table;
        System.arraycopy(other.table, 0, table, 0, routine.tableSize());
        for (int rest = other.pinned; rest != 0; rest &= rest - 1) {
            int sampler = Integer.numberOfTrailingZeros(rest);
            sampling(sampler).set(other.sampling(sampler));
            pin(sampler, Objects.requireNonNull(other.images[sampler]));
        }
    }
}
