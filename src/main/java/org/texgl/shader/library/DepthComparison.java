package org.texgl.shader.library;

import java.util.Objects;
import org.texgl.color.Comparison;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.simd.Fixed;

/** Compares a reference with stored depths (OpenGL 3.3, section 3.8.17). */
final class DepthComparison {
    private final Comparison function;
    /** As the texture would store it. */
    private final I32 reference;

    DepthComparison(SamplerKey key, F32 given) {
        function = Objects.requireNonNullElse(key.shadow, Comparison.NEVER);
        F32 clamped = given.max(0).min(1);
        F32 steps = clamped.multiply(Fixed.DEPTH_STEPS).subtract(clamped);
        reference = key.layout.type.isFloat()
                // Stored depths lie from 0 to 1, so -1 and 2 stand for all that is outside.
                ? given.isLess(0)
                        .select(
                                clamped.bits().constant(-1),
                                given.max(0).min(2).abs().bits())
                : steps.isLess(Fixed.WHOLE)
                        .select(steps.add(Fixed.WHOLE).subtract(Fixed.WHOLE), steps)
                        .toInt();
    }

    /** These bits where the texel passes, and else 0. */
    I32 bitsIfPassed(Texel texel, int bits) {
        return passes(texel.word(0)).select(reference.constant(bits), reference.constant(0));
    }

    private Mask passes(I32 stored) {
        return switch (function) {
            case NEVER -> new Mask(stored.builder(), stored.builder().truth(false));
            case LESS -> reference.isLess(stored);
            case EQUAL -> reference.isEqual(stored);
            // No depth is so large that this overflows, and it spares each tap a negation.
            case LEQUAL -> reference.subtract(1).isLess(stored);
            case GREATER -> stored.isLess(reference);
            case NOTEQUAL -> reference.isEqual(stored).not();
            case GEQUAL -> stored.isLess(reference.add(1));
            case ALWAYS -> new Mask(stored.builder(), stored.builder().truth(true));
        };
    }

    /** A texel's components as floats or integers, or the one outcome of comparing it. */
    I32[] valuesOf(Texel texel) {
        SamplerKey key = texel.sampler().key();
        return key.shadow != null
                ? new I32[] {bitsIfPassed(texel, Fixed.ONE_BITS)}
                : Texel.normalize(key, texel.decode());
    }
}
