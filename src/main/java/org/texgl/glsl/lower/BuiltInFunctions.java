package org.texgl.glsl.lower;

import java.util.stream.IntStream;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;

/** What the built-in functions compute (GLSL 1.20, chapter 8), apart from those that sample textures. */
final class BuiltInFunctions {
    private final Builder b;
    private final Arithmetic vectors;
    private final Elementary math;
    private final Globals globals;

    BuiltInFunctions(Builder builder, Globals globals) {
        b = builder;
        vectors = new Arithmetic(builder);
        math = new Elementary(builder);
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
                x.length == 1 ? new int[] {sign(x[0])} : scaled(x, b.apply(Op.DIVIDE, b.number(1), length(x)));
            case "faceforward" ->
                vectors.each(
                        Op.SELECT, new int[] {math.with(Op.LESS, vectors.dot(z, y), 0)}, x, vectors.negate(true, x));
            case "reflect" -> vectors.each(Op.SUBTRACT, x, scaled(y, math.with(Op.MULTIPLY, vectors.dot(y, x), 2)));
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
            case "floatBitsToInt", "floatBitsToUint", "intBitsToFloat", "uintBitsToFloat" -> x;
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
                    result[i] = values.length == 1
                            ? ofOne(call.name(), x[i % x.length])
                            : ofSeveral(call.name(), x[i % x.length], y[i % y.length], z[i % z.length]);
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
            default -> vectors.each(Op.SELECT, vectors.compare(name.equals("min") ? "<" : ">", kind, x, y), x, y);
        };
    }

    int truncate(int x) {
        return math.withSignOf(x, b.apply(Op.FLOOR, math.abs(x)));
    }

    private int[] scaled(int[] x, int factor) {
        return vectors.each(Op.MULTIPLY, x, new int[] {factor});
    }

    private int length(int[] x) {
        return x.length == 1 ? math.abs(x[0]) : b.apply(Op.SQUARE_ROOT, vectors.dot(x, x));
    }

    private int oneIf(int mask) {
        return math.with(Op.AND, mask, 1);
    }

    private int sign(int x) {
        return b.apply(Op.SUBTRACT, oneIf(b.apply(Op.LESS, b.number(0), x)), oneIf(math.with(Op.LESS, x, 0)));
    }

    private int oneMinus(int x) {
        return b.apply(Op.SUBTRACT, b.number(1), x);
    }

    private int[] refract(int[] incident, int[] normal, int eta) {
        int cosine = vectors.dot(normal, incident);
        int k = oneMinus(
                b.apply(Op.MULTIPLY, b.apply(Op.MULTIPLY, eta, eta), oneMinus(b.apply(Op.MULTIPLY, cosine, cosine))));
        int along = b.apply(Op.ADD, b.apply(Op.MULTIPLY, eta, cosine), b.apply(Op.SQUARE_ROOT, k));
        return vectors.each(Op.AND, vectors.each(Op.SUBTRACT, scaled(incident, eta), scaled(normal, along)), new int[] {
            b.not(math.with(Op.LESS, k, 0))
        });
    }

    private int ofOne(String name, int x) {
        return switch (name) {
            case "radians" -> math.with(Op.MULTIPLY, x, Math.PI / 180);
            case "degrees" -> math.with(Op.MULTIPLY, x, 180 / Math.PI);
            case "sin" -> math.sine(x, false);
            case "cos" -> math.sine(x, true);
            case "tan" -> b.apply(Op.DIVIDE, math.sine(x, false), math.sine(x, true));
            case "asin" -> math.arctangent(x, math.otherSide(x));
            case "acos" -> math.arctangent(math.otherSide(x), x);
            case "atan" -> math.arctangent(x, b.number(1));
            case "exp" -> math.exp2(math.with(Op.MULTIPLY, x, 1 / Math.log(2)));
            case "log" -> math.with(Op.MULTIPLY, math.log2(x), Math.log(2));
            case "exp2" -> math.exp2(x);
            case "log2" -> math.log2(x);
            case "sqrt" -> b.apply(Op.SQUARE_ROOT, x);
            case "inversesqrt" -> b.apply(Op.DIVIDE, b.number(1), b.apply(Op.SQUARE_ROOT, x));
            case "abs" -> math.abs(x);
            case "sign" -> sign(x);
            case "floor" -> b.apply(Op.FLOOR, x);
            case "ceil" -> b.apply(Op.SUBTRACT, b.number(0), b.apply(Op.FLOOR, b.apply(Op.SUBTRACT, b.number(0), x)));
            case "fract" -> b.apply(Op.SUBTRACT, x, b.apply(Op.FLOOR, x));
            case "trunc" -> truncate(x);
            case "round", "roundEven" -> math.roundToEven(x);
            case "isinf" -> math.with(Op.EQUAL, math.abs(x), Double.POSITIVE_INFINITY);
            case "sinh", "cosh", "tanh", "asinh", "acosh", "atanh" -> hyperbolic(name, x);
            case "dFdx" -> derivative(Op.DIFFERENCE_X, x);
            case "dFdy" -> derivative(Op.DIFFERENCE_Y, x);
            case "fwidth" ->
                b.apply(Op.ADD, math.abs(b.apply(Op.DIFFERENCE_X, x)), math.abs(b.apply(Op.DIFFERENCE_Y, x)));
            // GLSL 4.40 made this the rule, as it is what drivers do.
            case "noise1", "noise2", "noise3", "noise4" -> b.number(0);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private int hyperbolic(String name, int x) {
        int square = b.apply(Op.MULTIPLY, x, x);
        int up = ofOne("exp", name.equals("tanh") ? ofSeveral("clamp", x, b.number(-10), b.number(10)) : x);
        int down = b.apply(Op.DIVIDE, b.number(1), up);
        return switch (name) {
            case "sinh" -> math.with(Op.MULTIPLY, b.apply(Op.SUBTRACT, up, down), 0.5);
            case "cosh" -> math.with(Op.MULTIPLY, b.apply(Op.ADD, up, down), 0.5);
            case "tanh" -> b.apply(Op.DIVIDE, b.apply(Op.SUBTRACT, up, down), b.apply(Op.ADD, up, down));
            case "asinh" ->
                math.withSignOf(
                        x, ofOne("log", b.apply(Op.ADD, math.abs(x), ofOne("sqrt", math.with(Op.ADD, square, 1)))));
            case "acosh" -> ofOne("log", b.apply(Op.ADD, x, ofOne("sqrt", math.with(Op.SUBTRACT, square, 1))));
            default ->
                math.with(Op.MULTIPLY, ofOne("log", b.apply(Op.DIVIDE, math.with(Op.ADD, x, 1), oneMinus(x))), 0.5);
        };
    }

    private int derivative(Op op, int x) {
        int difference = b.apply(op, x);
        return b.isConstant(difference)
                ? difference
                : b.apply(Op.MULTIPLY, difference, b.input(globals.neighbourSign(op == Op.DIFFERENCE_X ? 0 : 1)));
    }

    private int ofSeveral(String name, int x, int y, int z) {
        return switch (name) {
            case "atan" -> math.arctangent(x, y);
            case "pow" -> math.power(x, y);
            case "mod" -> b.apply(Op.SUBTRACT, x, b.apply(Op.MULTIPLY, y, b.apply(Op.FLOOR, b.apply(Op.DIVIDE, x, y))));
            // As on GPUs, a bound wins over a NaN, whichever side the constant is on.
            case "min" -> extreme(Op.MIN, x, y);
            case "max" -> extreme(Op.MAX, x, y);
            case "clamp" -> b.apply(Op.MIN, b.apply(Op.MAX, x, y), z);
            case "mix" -> b.apply(Op.ADD, b.apply(Op.MULTIPLY, x, oneMinus(z)), b.apply(Op.MULTIPLY, y, z));
            case "step" -> oneIf(b.apply(Op.LESS_OR_EQUAL, x, y));
            case "smoothstep" -> {
                int t = ofSeveral(
                        "clamp",
                        b.apply(Op.DIVIDE, b.apply(Op.SUBTRACT, z, x), b.apply(Op.SUBTRACT, y, x)),
                        b.number(0),
                        b.number(1));
                yield b.apply(
                        Op.MULTIPLY,
                        b.apply(Op.MULTIPLY, t, t),
                        b.apply(Op.SUBTRACT, b.number(3), b.apply(Op.ADD, t, t)));
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** As on GPUs, a NaN gives way to a number. Shaders rely on that after normalizing a zero vector. */
    private int extreme(Op op, int x, int y) {
        return b.isConstant(x) ? b.apply(op, y, x) : b.apply(Op.SELECT, b.apply(Op.EQUAL, y, y), b.apply(op, x, y), x);
    }
}
