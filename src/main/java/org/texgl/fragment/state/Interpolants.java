package org.texgl.fragment.state;

import java.util.Arrays;
import java.util.Objects;
import org.texgl.simd.NotInlined;

/** The values that a draw interpolates, in order: a program's inputs, or else the colours, the fog distance and each unit's coordinates. Reused. */
public final class Interpolants {
    public int count;

    /** For each, its source in the sense of {@link FragmentProgram#sources}. */
    public int[] sources = new int[0];

    public Interpolation[] interpolations = new Interpolation[0];

    /** For each, how far from a vertex its value is, for the front colours and for the back ones. */
    public int[] front = sources;

    public int[] back = sources;

    /** Which of them are these two, or -1. */
    public int depth;

    public int facing;

    void list(DrawState state) {
        count = 0;
        depth = -1;
        facing = -1;
        FragmentProgram program = state.program;
        if (program != null) {
            for (int i = 0; i < program.sources().length; i++) {
                add(program.sources()[i], 1, Objects.requireNonNullElse(program.interpolations()[i], state.shadeModel));
            }
            return;
        }
        add(Varying.COLOR, state.showsPrimary ? 4 : 0, state.shadeModel);
        add(Varying.SECONDARY, state.colorSum ? 3 : 0, state.shadeModel);
        add(Varying.FOG, state.fog.isOn() ? 1 : 0, Interpolation.SMOOTH);
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            add(Varying.texture(Integer.numberOfTrailingZeros(rest)), 4, Interpolation.SMOOTH);
        }
    }

    @NotInlined
    private void add(int first, int components, Interpolation how) {
        if (count + components > sources.length) {
            sources = Arrays.copyOf(sources, 2 * count + components);
            interpolations = Arrays.copyOf(interpolations, sources.length);
            front = Arrays.copyOf(front, sources.length);
            back = Arrays.copyOf(back, sources.length);
        }
        for (int source = first; source < first + components; source++, count++) {
            sources[count] = source;
            interpolations[count] = source > Varying.INVERSE_W
                    ? how
                    : source == FragmentProgram.FRONT_FACING ? Interpolation.FLAT : straight(how);
            front[count] = Math.max(source, 0) * Varying.PITCH;
            back[count] = Math.max(Varying.backOf(source), 0) * Varying.PITCH;
            depth = source == Varying.Z ? count : depth;
            facing = source == FragmentProgram.FRONT_FACING ? count : facing;
        }
    }

    private static Interpolation straight(Interpolation how) {
        return how.isCentroid() ? Interpolation.NOPERSPECTIVE_CENTROID : Interpolation.NOPERSPECTIVE;
    }
}
