package org.texgl.fragment.output;

import java.util.Arrays;
import org.texgl.color.Channels;
import org.texgl.fragment.state.Blend;
import org.texgl.pixel.Rgba;
import org.texgl.pixel.Srgb;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.library.Halves;
import org.texgl.shader.run.StateRoutine;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** A {@link Blend} as a routine, for a buffer that has more than 8 bits or is in sRGB (OpenGL 3.3, sections 4.1.7 and 4.1.11). */
final class BlendRoutine implements StateRoutine.Recipe {
    private static final int SHORT_ONE = 0xFFFF;

    /** What a buffer holds. */
    enum Target {
        FIXED_POINT,
        /** The result is then what {@link Srgb#encodeLimited} takes. */
        SRGB,
        SIGNED_FIXED_POINT,
        FLOATS,
        /** As in Mesa, these are rounded towards 0. The ambient occlusion of VTK has bands otherwise. */
        HALVES,
        INTEGERS
    }

    /** For the caller to fill, if the blend reads them. */
    final float[][] destination = new float[4][Block.ROOM];

    /** A shader's second colour. */
    float[][] second = destination;

    /** Its inputs are the source, the destination and the second source. */
    private final StateRoutine routine = new StateRoutine(this, 12, 0, 4);

    private Blend blend = new Blend();
    private Target target = Target.FIXED_POINT;
    private int mask;

    /** Whether the source is limited to [0, 1] even for a buffer of floats. */
    private boolean clampsFragments;

    /** Returns rows that are not to be changed. Only the channels that are in the mask are worked out. */
    @NotInlined
    @SuppressWarnings("EnumOrdinal")
    float[][] apply(
            Policy policy, Blend newBlend, Target newTarget, boolean clamps, int newMask, float[][] source, int count) {
        blend = newBlend;
        target = newTarget;
        clampsFragments = clamps;
        mask = newMask;
        routine.addToKey((long) mask << 1 | (clampsFragments ? 1 : 0));
        routine.addToKey(
                Rgba.pack(blend.equation.ordinal(), blend.alphaEquation.ordinal(), blend.logicTable, target.ordinal()));
        routine.addToKey(
                Rgba.pack(blend.sourceColor, blend.sourceAlpha, blend.destinationColor, blend.destinationAlpha));
        System.arraycopy(source, 0, routine.inputs, 0, 4);
        System.arraycopy(destination, 0, routine.inputs, 4, 4);
        System.arraycopy(second, 0, routine.inputs, 8, 4);
        System.arraycopy(blend.constantChannels, 0, routine.uniforms, 0, 4);
        return routine.run(policy, count);
    }

    @Override
    public int[] lower(Builder b) {
        int[] channels = new int[4];
        Arrays.setAll(
                channels,
                c -> Rgba.channel(mask, c) == 0
                        ? b.bits(0)
                        : fit(solve(b, c), c).id());
        return channels;
    }

    private F32 fit(F32 result, int channel) {
        return switch (target) {
            case FLOATS -> result.portable();
            case HALVES -> Halves.truncate(result).portable();
            case SRGB ->
                channel < 3
                        ? result.max(Srgb.LEAST).min(1)
                        : result.max(0).min(1).multiply(255).add(0.5).toInt().asFloat();
            case FIXED_POINT, SIGNED_FIXED_POINT, INTEGERS -> result;
        };
    }

    /** Integers are never blended, and floats take no logic operation. */
    private F32 solve(Builder b, int channel) {
        F32 own = valueOf(b, Blend.SOURCE, channel);
        F32 stored = valueOf(b, Blend.DESTINATION, channel);
        if (target == Target.INTEGERS) {
            return blend.equation == Blend.Equation.LOGIC
                    ? logic(own.bits(), stored.bits()).asFloat()
                    : own;
        }
        F32 ownTerm = weigh(own, channel < 3 ? blend.sourceColor : blend.sourceAlpha, channel);
        F32 storedTerm = weigh(stored, channel < 3 ? blend.destinationColor : blend.destinationAlpha, channel);
        return switch (channel < 3 ? blend.equation : blend.alphaEquation) {
            case OFF -> own;
            case ADD -> ownTerm.add(storedTerm);
            case SUBTRACT -> ownTerm.subtract(storedTerm);
            case REVERSE_SUBTRACT -> storedTerm.subtract(ownTerm);
            case MIN -> own.min(stored);
            case MAX -> own.max(stored);
            case LOGIC ->
                target != Target.FIXED_POINT
                        ? own
                        : logic(
                                        own.multiply(SHORT_ONE).roundToInt(),
                                        stored.multiply(SHORT_ONE).roundToInt())
                                .and(SHORT_ONE)
                                .toFloat()
                                .divide(own.constant(SHORT_ONE));
        };
    }

    /** As {@link Blend#logic}. */
    private I32 logic(I32 own, I32 stored) {
        I32 result = own.constant(0);
        for (int bit = 0; bit < 4; bit++) {
            result = result.or(own.xor(-(bit >> 1)).and(stored.xor(-(bit & 1))).and(-(blend.logicTable >> bit & 1)));
        }
        return result;
    }

    /** GL_ZERO leaves nothing, even of an infinity. */
    private F32 weigh(F32 value, int factor, int channel) {
        F32 weight = valueOf(
                value.builder(),
                factor & ~(Channels.SPREAD_ALPHA | Channels.INVERT),
                (factor & Channels.SPREAD_ALPHA) != 0 ? 3 : channel);
        return factor == Blend.ZERO
                ? weight
                : value.multiply((factor & Channels.INVERT) != 0 ? weight.subtractFrom(1) : weight);
    }

    private F32 valueOf(Builder b, int source, int channel) {
        boolean isFixedPoint = target == Target.FIXED_POINT || target == Target.SRGB;
        return switch (source) {
            case Blend.SOURCE -> limited(b, b.input(channel), isFixedPoint || clampsFragments);
            case Blend.DESTINATION -> new F32(b, b.input(4 + channel));
            case Blend.SECOND_SOURCE -> limited(b, b.input(8 + channel), isFixedPoint);
            case Blend.CONSTANT -> limited(b, b.uniform(channel), isFixedPoint);
            case Blend.SATURATE ->
                channel == 3
                        ? new F32(b, b.number(1))
                        : valueOf(b, Blend.SOURCE, 3)
                                .min(valueOf(b, Blend.DESTINATION, 3).subtractFrom(1));
            default -> new F32(b, b.number(0));
        };
    }

    private F32 limited(Builder b, int value, boolean clamps) {
        F32 given = new F32(b, value);
        if (target == Target.SIGNED_FIXED_POINT) {
            return given.isEqual(given).select(given.max(-1).min(1), given.constant(0));
        }
        return clamps ? given.max(0).min(1) : given;
    }
}
