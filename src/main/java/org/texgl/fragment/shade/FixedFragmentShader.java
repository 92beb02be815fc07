package org.texgl.fragment.shade;

import java.util.Arrays;
import org.texgl.color.ColorOp;
import org.texgl.environment.Texturing;
import org.texgl.fragment.interpolate.FragmentInputs;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Fog;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Texturing, the colour sum and fog (OpenGL 1.5, sections 3.8.15 to 3.10). */
public final class FixedFragmentShader {
    private final int[] clearness = new int[Block.ROOM];
    private final int[] fogColors = new int[Block.ROOM];
    private final Texturing texturing = new Texturing();

    /** Returns the colours, in an array that the caller may change. */
    @NotInlined
    public int[] shade(DrawState state, FragmentInputs in, int count) {
        Policy policy = state.policy;
        int[] colors = texturing.apply(
                policy, state.units, state.enabledUnits(), in.units, in.primary, in.primaryIsWhite, count);
        if (state.colorSum) {
            ColorOp.ADD.apply(policy, colors, in.secondary, colors, count);
        }
        Fog fog = state.fog;
        if (fog.form == Fog.Form.LINEAR) {
            FogGate.LINEAR.kernels(policy).linearFog(fog, in.distances, clearness, count);
        } else if (fog.form == Fog.Form.EXPONENTIAL) {
            FogGate.EXPONENTIAL.kernels(policy).exponentialFog(fog, in.distances, clearness, count);
        } else {
            return colors;
        }
        if (fogColors[0] != fog.color) {
            Arrays.fill(fogColors, fog.color);
        }
        ColorOp.INTERPOLATE.apply(policy, colors, fogColors, clearness, colors, count);
        return colors;
    }
}
