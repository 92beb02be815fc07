package org.texgl.assembly;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Interpolation;
import org.texgl.fragment.state.Varying;
import org.texgl.raster.tile.Primitive;
import org.texgl.simd.NotInlined;
import org.texgl.transform.VertexState;

/** Tells the vertex and primitive stages which values a draw's fragments can show, so that vertices get no others. */
@NotInlined
final class VaryingChoice {
    private final VertexState vertexState;
    private final PrimitiveState primitiveState;
    private @Nullable FragmentProgram reader;

    VaryingChoice(VertexState vertexState, PrimitiveState primitiveState) {
        this.vertexState = vertexState;
        this.primitiveState = primitiveState;
    }

    /** Returns the program that will shade the fragments, if one will. */
    @Nullable
    FragmentProgram choose(DrawSettings state, boolean feedsBack) {
        boolean shades = primitiveState.sink == null && state.needsColors();
        FragmentProgram program = shades ? state.program : null;
        if (program != null) {
            show(
                    program,
                    program.units(),
                    program.reads(Varying.COLOR, 4),
                    program.reads(Varying.SECONDARY, 3) || program.reads(Varying.SECONDARY_ALPHA, 1),
                    program.reads(Varying.FOG, 1));
        } else if (shades) {
            show(null, state.enabledUnits(), state.readsPrimaryColor(), state.colorSum, state.fog.isOn());
        } else {
            show(null, feedsBack ? 1 : 0, feedsBack, false, false);
        }
        primitiveState.backFlags = (state.hasBackStencil ? Primitive.NEXT_STATE : 0)
                | (program != null && program.reads(FragmentProgram.FRONT_FACING, 1) ? Primitive.FACES_AWAY : 0);
        follow(program);
        return program;
    }

    private void show(@Nullable FragmentProgram program, int units, boolean color, boolean secondary, boolean fog) {
        vertexState.show(program, units, color, secondary, fog, primitiveState.drawsOutlines());
        primitiveState.shownUnits = units;
    }

    @SuppressWarnings("ReferenceEquality") // A record's equals would compare all that it holds.
    private void follow(@Nullable FragmentProgram program) {
        if (program != reader) {
            reader = program;
            primitiveState.smoothColorRows = program == null ? new int[0] : program.smoothColorRows();
            primitiveState.flatRows =
                    program == null ? new int[0] : program.rowsThatAre(Interpolation.FLAT, Interpolation.FLAT);
            vertexState.volume.straightRows = program == null
                    ? new int[0]
                    : program.rowsThatAre(Interpolation.NOPERSPECTIVE, Interpolation.NOPERSPECTIVE_CENTROID);
        }
    }
}
