package org.texgl.shader.run;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.texgl.shader.code.Op;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarRowKernels} in vectors. */
@NotInlined
public final class VectorRowKernels implements RowKernels {
    /** Every float from here up is a whole number. */
    private static final float ALL_WHOLE = 0x1p23f;

    @Override
    public void apply(Op op, float[] x, float[] y, float[] z, float[] out, int count) {
        switch (op) {
            case ADD -> add(x, y, out, count);
            case SUBTRACT -> subtract(x, y, out, count);
            case MULTIPLY -> multiply(x, y, out, count);
            case DIVIDE -> divide(x, y, out, count);
            case MIN -> min(x, y, out, count);
            case MAX -> max(x, y, out, count);
            case SQUARE_ROOT -> squareRoot(x, out, count);
            case FLOOR -> floor(x, out, count);
            case LESS -> less(x, y, out, count);
            case LESS_OR_EQUAL -> lessOrEqual(x, y, out, count);
            case EQUAL -> equal(x, y, out, count);
            case INT_ADD -> intAdd(x, y, out, count);
            case INT_SUBTRACT -> intSubtract(x, y, out, count);
            case INT_MULTIPLY -> intMultiply(x, y, out, count);
            case INT_LESS -> intLess(x, y, out, count);
            case INT_EQUAL -> intEqual(x, y, out, count);
            case AND -> and(x, y, out, count);
            case OR -> or(x, y, out, count);
            case XOR -> xor(x, y, out, count);
            case SHIFT_LEFT -> shiftLeft(x, y, out, count);
            case SHIFT_RIGHT -> shiftRight(x, y, out, count);
            case TO_FLOAT -> toFloat(x, out, count);
            case TO_INT -> toInt(x, out, count);
            case SELECT -> select(x, y, z, out, count);
            default -> ScalarRowKernels.applyToEach(op, x, y, z, out, count);
        }
    }

    @Override
    public void widen(int[] colors, int shift, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, colors, i)
                    .lanewise(VectorOperators.LSHR, shift)
                    .and(0xFF)
                    .convert(VectorOperators.I2F, 0)
                    .reinterpretAsFloats()
                    .div(255)
                    .intoArray(out, at + i);
        }
    }

    private static void add(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            a.add(b).intoArray(out, i);
        }
    }

    private static void subtract(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            a.sub(b).intoArray(out, i);
        }
    }

    private static void multiply(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            a.mul(b).intoArray(out, i);
        }
    }

    private static void divide(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            a.div(b).intoArray(out, i);
        }
    }

    private static void min(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            b.blend(a, a.lt(b)).intoArray(out, i);
        }
    }

    private static void max(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            b.blend(a, b.lt(a)).intoArray(out, i);
        }
    }

    private static void squareRoot(float[] x, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            a.sqrt().intoArray(out, i);
        }
    }

    private static void floor(float[] x, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector size = a.abs();
            FloatVector rounded = size.blend(size.add(ALL_WHOLE).sub(ALL_WHOLE), size.lt(ALL_WHOLE))
                    .reinterpretAsInts()
                    .or(a.reinterpretAsInts().and(Integer.MIN_VALUE))
                    .reinterpretAsFloats();
            rounded.blend(rounded.sub(1), a.lt(rounded)).intoArray(out, i);
        }
    }

    private static void less(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            FloatVector.zero(FLOATS)
                    .blend(IntVector.broadcast(INTS, Op.TRUE).reinterpretAsFloats(), a.lt(b))
                    .intoArray(out, i);
        }
    }

    private static void lessOrEqual(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            FloatVector.zero(FLOATS)
                    .blend(IntVector.broadcast(INTS, Op.TRUE).reinterpretAsFloats(), a.compare(VectorOperators.LE, b))
                    .intoArray(out, i);
        }
    }

    private static void equal(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            FloatVector b = FloatVector.fromArray(FLOATS, y, i);
            FloatVector.zero(FLOATS)
                    .blend(IntVector.broadcast(INTS, Op.TRUE).reinterpretAsFloats(), a.eq(b))
                    .intoArray(out, i);
        }
    }

    private static void intAdd(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.add(b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void intSubtract(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.sub(b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void intMultiply(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.mul(b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void intLess(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            IntVector.zero(INTS).blend(Op.TRUE, a.lt(b)).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void intEqual(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            IntVector.zero(INTS).blend(Op.TRUE, a.eq(b)).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void and(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.and(b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void or(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.or(b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void xor(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.lanewise(VectorOperators.XOR, b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void shiftLeft(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.lanewise(VectorOperators.LSHL, b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void shiftRight(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            a.lanewise(VectorOperators.ASHR, b).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void toFloat(float[] x, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            a.convert(VectorOperators.I2F, 0).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void toInt(float[] x, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector a = FloatVector.fromArray(FLOATS, x, i);
            a.convert(VectorOperators.F2I, 0).reinterpretAsFloats().intoArray(out, i);
        }
    }

    private static void select(float[] x, float[] y, float[] z, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector a = FloatVector.fromArray(FLOATS, x, i).reinterpretAsInts();
            IntVector b = FloatVector.fromArray(FLOATS, y, i).reinterpretAsInts();
            IntVector c = FloatVector.fromArray(FLOATS, z, i).reinterpretAsInts();
            a.and(b).or(a.not().and(c)).reinterpretAsFloats().intoArray(out, i);
        }
    }
}
