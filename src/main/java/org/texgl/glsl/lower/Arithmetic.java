package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Type;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Op;
import org.texgl.shader.library.IntegerDivision;

/** The operators and constructors, on values that are lists of scalars. */
final class Arithmetic {
    private final Builder b;

    Arithmetic(Builder builder) {
        b = builder;
    }

    /** A scalar operand stands for each of the others' components. */
    int[] each(Op op, int[]... operands) {
        return each(scalars -> b.apply(op, scalars), operands);
    }

    private static int[] each(ToIntFunction<int[]> function, int[]... operands) {
        int size = 0;
        for (int[] operand : operands) {
            size = Math.max(size, operand.length);
        }
        int[] result = new int[size];
        for (int i = 0; i < size; i++) {
            int[] scalars = new int[operands.length];
            for (int k = 0; k < scalars.length; k++) {
                scalars[k] = operands[k][i % operands[k].length];
            }
            result[i] = function.applyAsInt(scalars);
        }
        return result;
    }

    int reduce(Op op, int[] values) {
        int result = values[0];
        for (int i = 1; i < values.length; i++) {
            result = b.apply(op, result, values[i]);
        }
        return result;
    }

    int dot(int[] x, int[] y) {
        return reduce(Op.ADD, each(Op.MULTIPLY, x, y));
    }

    int[] not(int[] masks) {
        return each(Op.XOR, masks, new int[] {b.truth(true)});
    }

    int[] negate(boolean isFloat, int[] x) {
        return isFloat
                ? each(Op.XOR, x, new int[] {b.bits(Integer.MIN_VALUE)})
                : each(Op.INT_SUBTRACT, new int[] {b.bits(0)}, x);
    }

    /** Compares components. */
    int[] compare(String sign, Basic.Kind kind, int[] x, int[] y) {
        boolean isFloat = kind == Basic.Kind.FLOAT;
        int[] top = {b.bits(kind == Basic.Kind.UINT ? Integer.MIN_VALUE : 0)};
        return switch (sign) {
            case "<" -> isFloat ? each(Op.LESS, x, y) : each(Op.INT_LESS, each(Op.XOR, x, top), each(Op.XOR, y, top));
            case "<=" -> isFloat ? each(Op.LESS_OR_EQUAL, x, y) : not(compare("<", kind, y, x));
            case ">" -> compare("<", kind, y, x);
            case ">=" -> compare("<=", kind, y, x);
            case "==" -> each(isFloat ? Op.EQUAL : Op.INT_EQUAL, x, y);
            default -> not(compare("==", kind, x, y));
        };
    }

    int[] binary(String sign, Type left, int[] x, Type right, int[] y) {
        Basic.Kind kind = left instanceof Basic basic ? basic.kind : Basic.Kind.NONE;
        boolean isFloat = kind == Basic.Kind.FLOAT;
        return switch (sign) {
            case "+" -> each(isFloat ? Op.ADD : Op.INT_ADD, x, y);
            case "-" -> each(isFloat ? Op.SUBTRACT : Op.INT_SUBTRACT, x, y);
            case "/" ->
                isFloat
                        ? each(Op.DIVIDE, x, y)
                        : divide(kind == Basic.Kind.UINT ? IntegerDivision::unsigned : IntegerDivision::signed, x, y);
            case "%" -> each(Op.INT_SUBTRACT, x, each(Op.INT_MULTIPLY, binary("/", left, x, right, y), y));
            case "&" -> each(Op.AND, x, y);
            case "|" -> each(Op.OR, x, y);
            case "<<" -> each(Op.SHIFT_LEFT, x, y);
            case ">>" -> each(kind == Basic.Kind.UINT ? Op.UNSIGNED_SHIFT_RIGHT : Op.SHIFT_RIGHT, x, y);
            case "*" ->
                x.length > 1 && y.length > 1 && (((Basic) left).isMatrix() || ((Basic) right).isMatrix())
                        ? product(x, y, ((Basic) right).rows)
                        : each(isFloat ? Op.MULTIPLY : Op.INT_MULTIPLY, x, y);
            case "^", "^^" -> each(Op.XOR, x, y);
            case "==" -> equal(left, x, y);
            case "!=" -> not(equal(left, x, y));
            default -> compare(sign, kind, x, y);
        };
    }

    private int[] divide(BinaryOperator<I32> division, int[] x, int[] y) {
        return each(
                pair -> division.apply(new I32(b, pair[0]), new I32(b, pair[1])).id(), x, y);
    }

    private int[] equal(Type type, int[] x, int[] y) {
        List<Basic> leaves = type.leaves();
        int all = b.truth(true);
        for (int i = 0; i < x.length; i++) {
            all = b.apply(
                    Op.AND, all, b.apply(leaves.get(i).kind == Basic.Kind.FLOAT ? Op.EQUAL : Op.INT_EQUAL, x[i], y[i]));
        }
        return new int[] {all};
    }

    /** Of matrices, where the left has {@code inner} columns and the right so many rows. */
    int[] product(int[] x, int[] y, int inner) {
        int rows = x.length / inner;
        int[] result = new int[rows * (y.length / inner)];
        for (int i = 0; i < result.length; i++) {
            int[] terms = new int[inner];
            for (int k = 0; k < inner; k++) {
                terms[k] = b.apply(Op.MULTIPLY, x[k * rows + i % rows], y[i / rows * inner + k]);
            }
            result[i] = reduce(Op.ADD, terms);
        }
        return result;
    }

    int[] convert(Basic.Kind from, Basic.Kind to, int[] x) {
        if (from == to) {
            return x;
        } else if (to == Basic.Kind.BOOL) {
            return compare("!=", from, x, new int[] {b.bits(0)});
        } else if (from == Basic.Kind.BOOL) {
            return each(Op.AND, x, new int[] {to == Basic.Kind.FLOAT ? b.number(1) : b.bits(1)});
        }
        if (from != Basic.Kind.FLOAT && to != Basic.Kind.FLOAT) {
            return x;
        }
        return from == Basic.Kind.UINT || to == Basic.Kind.UINT
                ? Arrays.stream(x)
                        .map(from == Basic.Kind.UINT ? this::fromUnsigned : this::toUnsigned)
                        .toArray()
                : each(to == Basic.Kind.FLOAT ? Op.TO_FLOAT : Op.TO_INT, x);
    }

    private int fromUnsigned(int x) {
        return new I32(b, x).unsignedToFloat().id();
    }

    private int toUnsigned(int x) {
        int top = b.number(0x1p31);
        return b.apply(
                Op.SELECT,
                b.apply(Op.LESS, x, top),
                b.apply(Op.TO_INT, x),
                b.apply(Op.XOR, b.apply(Op.TO_INT, b.apply(Op.SUBTRACT, x, top)), b.bits(Integer.MIN_VALUE)));
    }

    /** The determinant of a square matrix, without the rows and columns that have bits in these. */
    int minor(int[] matrix, int size, int withoutRows, int withoutColumns) {
        int column = Integer.numberOfTrailingZeros(~withoutColumns);
        int sum = b.number(column == size ? 1 : 0);
        for (int row = 0, seen = 0; column < size && row < size; row++) {
            if ((withoutRows >> row & 1) == 0) {
                sum = b.apply(
                        seen++ % 2 == 0 ? Op.ADD : Op.SUBTRACT,
                        sum,
                        b.apply(
                                Op.MULTIPLY,
                                matrix[column * size + row],
                                minor(matrix, size, withoutRows | 1 << row, withoutColumns | 1 << column)));
            }
        }
        return sum;
    }

    int[] inverse(int[] matrix, int size) {
        int[] scale = {b.apply(Op.DIVIDE, b.number(1), minor(matrix, size, 0, 0))};
        int[] signed = {scale[0], negate(true, scale)[0]};
        return IntStream.range(0, matrix.length)
                .map(i -> b.apply(
                        Op.MULTIPLY,
                        minor(matrix, size, 1 << (i / size), 1 << (i % size)),
                        signed[(i / size + i % size) % 2]))
                .toArray();
    }

    /** GLSL 1.20, section 5.4. */
    int[] construct(Type type, List<Expression> arguments, int[][] values) {
        int[] given = new int[type.size() + Basic.MAT4.size()];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            int[] part = type instanceof Basic to
                    ? convert(((Basic) arguments.get(i).type()).kind, to.kind, values[i])
                    : values[i];
            System.arraycopy(part, 0, given, count, part.length);
            count += part.length;
        }
        int[] result = Arrays.copyOf(given, type.size());
        if (type instanceof Basic to
                && to.isMatrix()
                && values.length == 1
                && arguments.getFirst().type() instanceof Basic from
                && !from.isVector()) {
            for (int i = 0; i < result.length; i++) {
                int column = i / to.rows;
                int row = i % to.rows;
                result[i] = column < from.columns && row < from.rows
                        ? given[column * from.rows + row]
                        : row != column ? b.number(0) : count == 1 ? given[0] : b.number(1);
            }
        } else if (count == 1) {
            Arrays.fill(result, given[0]);
        }
        return result;
    }
}
