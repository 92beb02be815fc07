package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.Mask;
import org.texgl.shader.code.Op;
import org.texgl.shader.library.Exponentials;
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

    int[] call(Expression.BuiltInCall call, int[][] values) {
        Basic first = (Basic) call.arguments().getFirst().type();
        Basic.Kind kind = first.kind;
        int[] x = values[0];
        int[] y = values[Math.min(1, values.length - 1)];
        int[] z = values[values.length - 1];
        return switch (call.name()) {
            case "length" -> new int[] {length(x)};
            case "distance" -> new int[] {length(vectors.each(Op.SUBTRACT, x, y))};
            case "dot" -> new int[] {vectors.dot(x, y)};
            case "cross" ->
                vectors.each(
                        Op.SUBTRACT,
                        vectors.each(Op.MULTIPLY, new int[] {x[1], x[2], x[0]}, new int[] {y[2], y[0], y[1]}),
                        vectors.each(Op.MULTIPLY, new int[] {x[2], x[0], x[1]}, new int[] {y[1], y[2], y[0]}));
            case "normalize" ->
                x.length == 1
                        ? new int[] {sign(asFloat(x[0])).id()}
                        : scaled(x, b.apply(Op.DIVIDE, b.number(1), length(x)));
            case "faceforward" ->
                vectors.each(
                        Op.SELECT,
                        new int[] {asFloat(vectors.dot(z, y)).isLess(0).id()},
                        x,
                        vectors.negate(true, x));
            case "reflect" ->
                vectors.each(
                        Op.SUBTRACT,
                        x,
                        scaled(y, asFloat(vectors.dot(y, x)).multiply(2).id()));
            case "refract" -> refract(x, y, z[0]);
            case "matrixCompMult" -> vectors.each(Op.MULTIPLY, x, y);
            case "outerProduct" -> vectors.product(x, y, 1);
            case "transpose" ->
                IntStream.range(0, x.length)
                        .map(i -> x[i % first.columns * first.rows + i / first.columns])
                        .toArray();
            case "lessThan" -> vectors.compare("<", kind, x, y);
            case "lessThanEqual" -> vectors.compare("<=", kind, x, y);
            case "greaterThan" -> vectors.compare(">", kind, x, y);
            case "greaterThanEqual" -> vectors.compare(">=", kind, x, y);
            case "equal" -> vectors.compare("==", kind, x, y);
            case "notEqual", "isnan" -> vectors.compare("!=", kind, x, y);
            case "inverse" -> vectors.inverse(x, first.rows);
            case "determinant" -> new int[] {vectors.minor(x, first.rows, 0, 0)};
            case "floatBitsToInt", "floatBitsToUint" ->
                Arrays.stream(x).map(b::portableBits).toArray();
            case "isinf" ->
                Arrays.stream(x)
                        .map(each -> asFloat(each)
                                .abs()
                                .isEqual(Double.POSITIVE_INFINITY)
                                .id())
                        .toArray();
            case "intBitsToFloat", "uintBitsToFloat" -> x;
            case "any" -> new int[] {vectors.reduce(Op.OR, x)};
            case "all" -> new int[] {vectors.reduce(Op.AND, x)};
            case "not" -> vectors.not(x);
            default -> {
                if (first.isInteger()) {
                    yield ofIntegers(call.name(), kind, x, y, z);
                } else if (call.arguments().getLast().type().holds(Basic.Kind.BOOL)) {
                    yield vectors.each(Op.SELECT, z, y, x);
                }
                int[] result = new int[call.type().size()];
                for (int i = 0; i < result.length; i++) {
                    F32 each = values.length == 1
                            ? ofOne(call.name(), asFloat(x[i % x.length]))
                            : ofSeveral(
                                    call.name(),
                                    asFloat(x[i % x.length]),
                                    asFloat(y[i % y.length]),
                                    asFloat(z[i % z.length]));
                    result[i] = each.id();
                }
                yield result;
            }
        };
    }

    private int[] ofIntegers(String name, Basic.Kind kind, int[] x, int[] y, int[] z) {
        int[] zero = {b.bits(0)};
        return switch (name) {
            case "abs" -> ofIntegers("max", kind, x, vectors.negate(false, x), z);
            case "sign" ->
                vectors.each(Op.INT_SUBTRACT, vectors.compare("<", kind, x, zero), vectors.compare(">", kind, x, zero));
            case "clamp" -> ofIntegers("min", kind, ofIntegers("max", kind, x, y, z), z, z);
            default ->
                kind == Basic.Kind.UINT
                        ? vectors.each(Op.SELECT, vectors.compare(name.equals("min") ? "<" : ">", kind, x, y), x, y)
                        : vectors.each(name.equals("min") ? Op.INT_MIN : Op.INT_MAX, x, y);
        };
    }

    private F32 asFloat(int value) {
        return new F32(b, value);
    }

    int truncate(int x) {
        return ofOne("trunc", asFloat(x)).id();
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

    private F32 ofOne(String name, F32 x) {
        return switch (name) {
            case "radians" -> x.multiply(Math.PI / 180);
            case "degrees" -> x.multiply(180 / Math.PI);
            case "sin" -> Trigonometry.sine(x);
            case "cos" -> Trigonometry.cosine(x);
            case "tan" -> Trigonometry.sine(x).divide(Trigonometry.cosine(x));
            case "asin" -> Trigonometry.arcsine(x);
            case "acos" -> Trigonometry.arccosine(x);
            case "atan" -> Trigonometry.arctangent(x, x.constant(1));
            case "sinh" -> Exponentials.sinh(x);
            case "cosh" -> Exponentials.cosh(x);
            case "tanh" -> Exponentials.tanh(x);
            case "asinh" -> Exponentials.asinh(x);
            case "acosh" -> Exponentials.acosh(x);
            case "atanh" -> Exponentials.atanh(x);
            case "exp" -> Exponentials.exp(x);
            case "log" -> Exponentials.log(x);
            case "exp2" -> Exponentials.exp2(x);
            case "log2" -> Exponentials.log2(x);
            case "sqrt" -> x.squareRoot();
            case "inversesqrt" -> x.squareRoot().reciprocal();
            case "abs" -> x.abs();
            case "sign" -> sign(x);
            case "floor" -> x.floor();
            case "ceil" -> x.negate().floor().negate();
            case "fract" -> x.subtract(x.floor());
            case "trunc" -> x.abs().floor().flip(x.signBit());
            case "round", "roundEven" ->
                x.abs()
                        .isLess(Fixed.WHOLE)
                        .select(x.abs().add(Fixed.WHOLE).subtract(Fixed.WHOLE).flip(x.signBit()), x);
            case "dFdx" -> derivative(Op.DIFFERENCE_X, x);
            case "dFdy" -> derivative(Op.DIFFERENCE_Y, x);
            case "fwidth" ->
                difference(Op.DIFFERENCE_X, x)
                        .abs()
                        .add(difference(Op.DIFFERENCE_Y, x).abs());
            // GLSL 4.40 made this the rule, as it is what drivers do.
            case "noise1", "noise2", "noise3", "noise4" -> x.constant(0);
            default -> throw new IllegalArgumentException(name);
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

    private F32 ofSeveral(String name, F32 x, F32 y, F32 z) {
        return switch (name) {
            case "atan" -> Trigonometry.arctangent(x, y);
            case "pow" -> Exponentials.power(x, y);
            case "mod" -> x.subtract(y.multiply(x.divide(y).floor()));
            case "min" -> extreme(F32::min, x, y);
            case "max" -> extreme(F32::max, x, y);
            case "clamp" -> x.max(y).min(z);
            case "mix" -> x.multiply(z.subtractFrom(1)).add(y.multiply(z));
            case "step" -> oneIf(x.isAtMost(y));
            case "smoothstep" -> {
                F32 t = z.subtract(x).divide(y.subtract(x)).max(0).min(1);
                yield t.square().multiply(t.add(t).subtractFrom(3));
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** As on GPUs, a NaN gives way to a number. Shaders rely on that after normalizing a zero vector. */
    private F32 extreme(BinaryOperator<F32> op, F32 x, F32 y) {
        return b.isConstant(x.id()) ? op.apply(y, x) : y.isEqual(y).select(op.apply(x, y), x);
    }
}
