package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.BuiltIn;
import org.texgl.glsl.tree.Expression;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.shader.code.Op;
import org.texgl.shader.library.Exponentials;
import org.texgl.shader.library.Halves;
import org.texgl.shader.library.Trigonometry;
import org.texgl.simd.Fixed;

/** What the built-in functions compute (GLSL 1.20, chapter 8), apart from those that sample textures. */
final class BuiltInFunctions {
    private final Builder b;
    private final Arithmetic vectors;

    private final Globals globals;

    BuiltInFunctions(Builder builder, Globals globals) {
        b = builder;
        vectors = new Arithmetic(builder);

        this.globals = globals;
    }

    int[] call(BuiltIn.Function function, Expression.BuiltInCall call, int[][] values) {
        Basic first = (Basic) call.arguments().getFirst().type();
        Basic.Kind kind = first.kind;
        int[] x = values[0];
        int[] y = values[Math.min(1, values.length - 1)];
        int[] z = values[values.length - 1];
        return switch (function) {
            case LENGTH -> new int[] {length(x)};
            case DISTANCE -> new int[] {length(vectors.each(Op.SUBTRACT, x, y))};
            case DOT -> new int[] {vectors.dot(x, y)};
            case CROSS ->
                vectors.each(
                        Op.SUBTRACT,
                        vectors.each(Op.MULTIPLY, new int[] {x[1], x[2], x[0]}, new int[] {y[2], y[0], y[1]}),
                        vectors.each(Op.MULTIPLY, new int[] {x[2], x[0], x[1]}, new int[] {y[1], y[2], y[0]}));
            case NORMALIZE ->
                x.length == 1
                        ? new int[] {sign(asFloat(x[0])).id()}
                        : scaled(x, b.apply(Op.DIVIDE, b.number(1), length(x)));
            case FACE_FORWARD ->
                vectors.each(
                        Op.SELECT,
                        new int[] {asFloat(vectors.dot(z, y)).isLess(0).id()},
                        x,
                        vectors.negate(true, x));
            case REFLECT ->
                vectors.each(
                        Op.SUBTRACT,
                        x,
                        scaled(y, asFloat(vectors.dot(y, x)).multiply(2).id()));
            case REFRACT -> refract(x, y, z[0]);
            case MATRIX_COMP_MULT -> vectors.each(Op.MULTIPLY, x, y);
            case OUTER_PRODUCT -> vectors.product(x, y, 1);
            case TRANSPOSE ->
                IntStream.range(0, x.length)
                        .map(i -> x[i % first.columns * first.rows + i / first.columns])
                        .toArray();
            case LESS_THAN -> vectors.compare("<", kind, x, y);
            case LESS_THAN_EQUAL -> vectors.compare("<=", kind, x, y);
            case GREATER_THAN -> vectors.compare(">", kind, x, y);
            case GREATER_THAN_EQUAL -> vectors.compare(">=", kind, x, y);
            case EQUAL -> vectors.compare("==", kind, x, y);
            case NOT_EQUAL, IS_NAN -> vectors.compare("!=", kind, x, y);
            case INVERSE -> vectors.inverse(x, first.rows);
            case DETERMINANT -> new int[] {vectors.minor(x, first.rows, 0, 0)};
            case FLOAT_BITS_TO_INT, FLOAT_BITS_TO_UINT ->
                Arrays.stream(x).map(b::portableBits).toArray();
            case IS_INF ->
                Arrays.stream(x)
                        .map(each -> asFloat(each)
                                .abs()
                                .isEqual(Double.POSITIVE_INFINITY)
                                .id())
                        .toArray();
            case INT_BITS_TO_FLOAT, UINT_BITS_TO_FLOAT -> x;
            case PACK_SNORM_2X16, PACK_SNORM_4X8 -> pack(x, each -> toField(each, -1, x.length));
            case PACK_UNORM_2X16, PACK_UNORM_4X8 -> pack(x, each -> toField(each, 0, x.length));
            case PACK_HALF_2X16 -> pack(x, Halves::encode);
            case UNPACK_SNORM_2X16, UNPACK_SNORM_4X8 ->
                unpack(new I32(b, x[0]), true, call.type().size());
            case UNPACK_UNORM_2X16, UNPACK_UNORM_4X8 ->
                unpack(new I32(b, x[0]), false, call.type().size());
            case UNPACK_HALF_2X16 ->
                new int[] {
                    Halves.decode(new I32(b, x[0]), false).id(),
                    Halves.decode(new I32(b, x[0]), true).id()
                };
            case ANY -> new int[] {vectors.reduce(Op.OR, x)};
            case ALL -> new int[] {vectors.reduce(Op.AND, x)};
            case NOT -> vectors.not(x);
            default -> {
                if (first.isInteger()) {
                    yield ofIntegers(function, kind, x, y, z);
                } else if (call.arguments().getLast().type().holds(Basic.Kind.BOOL)) {
                    yield vectors.each(Op.SELECT, z, y, x);
                }
                int[] result = new int[call.type().size()];
                for (int i = 0; i < result.length; i++) {
                    F32 each = values.length == 1
                            ? ofOne(function, asFloat(x[i % x.length]))
                            : ofSeveral(
                                    function,
                                    asFloat(x[i % x.length]),
                                    asFloat(y[i % y.length]),
                                    asFloat(z[i % z.length]));
                    result[i] = each.id();
                }
                yield result;
            }
        };
    }

    /** The first component goes in the lowest bits. */
    private int[] pack(int[] x, Function<F32, I32> encode) {
        I32 word = new I32(b, b.bits(0));
        for (int i = 0; i < x.length; i++) {
            word = word.or(encode.apply(asFloat(x[i])).shiftLeft(i * Integer.SIZE / x.length));
        }
        return new int[] {word.id()};
    }

    /** One of so many fields of a word, for fractions from 0 or -1 to 1. */
    private static I32 toField(F32 x, int least, int fields) {
        int mask = (1 << (Integer.SIZE / fields)) - 1;
        return x.max(least).min(1).multiply(mask >> -least).roundToInt().and(mask);
    }

    private static int[] unpack(I32 word, boolean isSigned, int fields) {
        int bits = Integer.SIZE / fields;
        int[] fractions = new int[fields];
        for (int i = 0; i < fields; i++) {
            I32 atTop = word.shiftLeft(Integer.SIZE - bits * (i + 1));
            F32 number = (isSigned
                            ? atTop.shiftRight(Integer.SIZE - bits)
                            : atTop.shiftRightUnsigned(Integer.SIZE - bits))
                    .toFloat();
            fractions[i] = number.divide(number.constant((1 << (isSigned ? bits - 1 : bits)) - 1))
                    .max(-1)
                    .id();
        }
        return fractions;
    }

    private int[] ofIntegers(BuiltIn.Function function, Basic.Kind kind, int[] x, int[] y, int[] z) {
        int[] zero = {b.bits(0)};
        return switch (function) {
            case ABS -> ofIntegers(BuiltIn.Function.MAX, kind, x, vectors.negate(false, x), z);
            case SIGN ->
                vectors.each(Op.INT_SUBTRACT, vectors.compare("<", kind, x, zero), vectors.compare(">", kind, x, zero));
            case CLAMP -> ofIntegers(BuiltIn.Function.MIN, kind, ofIntegers(BuiltIn.Function.MAX, kind, x, y, z), z, z);
            default ->
                kind == Basic.Kind.UINT
                        ? vectors.each(
                                Op.SELECT,
                                vectors.compare(function == BuiltIn.Function.MIN ? "<" : ">", kind, x, y),
                                x,
                                y)
                        : vectors.each(function == BuiltIn.Function.MIN ? Op.INT_MIN : Op.INT_MAX, x, y);
        };
    }

    private F32 asFloat(int value) {
        return new F32(b, value);
    }

    int truncate(int x) {
        return ofOne(BuiltIn.Function.TRUNC, asFloat(x)).id();
    }

    private int[] scaled(int[] x, int factor) {
        return vectors.each(Op.MULTIPLY, x, new int[] {factor});
    }

    private int length(int[] x) {
        return (x.length == 1 ? asFloat(x[0]).abs() : asFloat(vectors.dot(x, x)).squareRoot()).id();
    }

    private static F32 oneIf(Mask mask) {
        return mask.bits().and(Fixed.ONE_BITS).asFloat();
    }

    private static F32 sign(F32 x) {
        return oneIf(x.constant(0).isLess(x)).subtract(oneIf(x.isLess(0)));
    }

    private int[] refract(int[] incident, int[] normal, int eta) {
        F32 cosine = asFloat(vectors.dot(normal, incident));
        F32 k = asFloat(eta).square().multiply(cosine.square().subtractFrom(1)).subtractFrom(1);
        int along = asFloat(eta).multiply(cosine).add(k.squareRoot()).id();
        return vectors.each(Op.AND, vectors.each(Op.SUBTRACT, scaled(incident, eta), scaled(normal, along)), new int[] {
            k.isLess(0).not().id()
        });
    }

    private F32 ofOne(BuiltIn.Function function, F32 x) {
        return switch (function) {
            case RADIANS -> x.multiply(Math.PI / 180);
            case DEGREES -> x.multiply(180 / Math.PI);
            case SIN -> Trigonometry.sine(x);
            case COS -> Trigonometry.cosine(x);
            case TAN -> Trigonometry.sine(x).divide(Trigonometry.cosine(x));
            case ASIN -> Trigonometry.arcsine(x);
            case ACOS -> Trigonometry.arccosine(x);
            case ATAN -> Trigonometry.arctangent(x, x.constant(1));
            case SINH -> Exponentials.sinh(x);
            case COSH -> Exponentials.cosh(x);
            case TANH -> Exponentials.tanh(x);
            case ASINH -> Exponentials.asinh(x);
            case ACOSH -> Exponentials.acosh(x);
            case ATANH -> Exponentials.atanh(x);
            case EXP -> Exponentials.exp(x);
            case LOG -> Exponentials.log(x);
            case EXP2 -> Exponentials.exp2(x);
            case LOG2 -> Exponentials.log2(x);
            case SQRT -> x.squareRoot();
            case INVERSE_SQRT -> x.squareRoot().reciprocal();
            case ABS -> x.abs();
            case SIGN -> sign(x);
            case FLOOR -> x.floor();
            case CEIL -> x.negate().floor().negate();
            case FRACT -> x.subtract(x.floor());
            case TRUNC, TRUNCATE -> x.abs().floor().flip(x.signBit());
            case ROUND, ROUND_EVEN ->
                x.abs()
                        .isLess(Fixed.WHOLE)
                        .select(x.abs().add(Fixed.WHOLE).subtract(Fixed.WHOLE).flip(x.signBit()), x);
            case DFDX -> derivative(Op.DIFFERENCE_X, x);
            case DFDY -> derivative(Op.DIFFERENCE_Y, x);
            case FWIDTH ->
                difference(Op.DIFFERENCE_X, x)
                        .abs()
                        .add(difference(Op.DIFFERENCE_Y, x).abs());
            // GLSL 4.40 made this the rule, as it is what drivers do.
            case NOISE1, NOISE2, NOISE3, NOISE4 -> x.constant(0);
            default -> throw new IllegalArgumentException(function.name());
        };
    }

    private F32 difference(Op op, F32 x) {
        return asFloat(b.apply(op, x.id()));
    }

    private F32 derivative(Op op, F32 x) {
        F32 difference = difference(op, x);
        return b.isConstant(difference.id())
                ? difference
                : difference.multiply(asFloat(b.input(globals.neighbourSign(op == Op.DIFFERENCE_X ? 0 : 1))));
    }

    private F32 ofSeveral(BuiltIn.Function function, F32 x, F32 y, F32 z) {
        return switch (function) {
            case ATAN -> Trigonometry.arctangent(x, y);
            case POW -> Exponentials.power(x, y);
            case MOD -> x.subtract(y.multiply(x.divide(y).floor()));
            case MIN -> extreme(F32::min, x, y);
            case MAX -> extreme(F32::max, x, y);
            case CLAMP -> x.max(y).min(z);
            case MIX -> x.mix(y, z);
            case STEP -> oneIf(x.isAtMost(y));
            case SMOOTHSTEP -> {
                F32 t = z.subtract(x).divide(y.subtract(x)).max(0).min(1);
                yield t.square().multiply(t.add(t).subtractFrom(3));
            }
            default -> throw new IllegalArgumentException(function.name());
        };
    }

    /** As on GPUs, a NaN gives way to a number. Shaders rely on that after normalizing a zero vector. */
    private F32 extreme(BinaryOperator<F32> op, F32 x, F32 y) {
        return b.isConstant(x.id()) ? op.apply(y, x) : y.isEqual(y).select(op.apply(x, y), x);
    }
}
