package org.texgl.shader.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Sampling;

/** All that an interpreter needs to run a routine: its table and its textures. Reused. */
final class Binding {
    float[] table = new float[0];

    /** By the routine's samplers; null for one that has no complete texture. */
    final @Nullable Sampling[] samplings;

    /** Of the context whose shader it is. */
    Watchdog watchdog = new Watchdog();

    private @Nullable Schedule schedule;

    Binding(@Nullable Sampling[] samplings) {
        this.samplings = samplings;
    }

    Schedule schedule() {
        return Objects.requireNonNull(schedule);
    }

    /** Works out the table, and returns whether it has changed. */
    boolean load(Schedule newSchedule, float[] uniforms) {
        boolean isNew = !newSchedule.equals(schedule);
        if (isNew) {
            use(newSchedule);
            newSchedule.routine.table().writeConstants(table);
        }
        return newSchedule.routine.table().update(uniforms, table) || isNew;
    }

    void set(Binding other) {
        use(other.schedule());
        watchdog = other.watchdog;
        System.arraycopy(other.table, 0, table, 0, other.schedule().routine.table().size);
    }

    private void use(Schedule newSchedule) {
        schedule = newSchedule;
        int size = Variants.firstValueOf(newSchedule.routine, newSchedule.routine.samplers().length);
        table = table.length < size ? new float[size] : table;
    }
}
