package org.texgl.glsl.parse;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.lower.Lowering;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** Checks the operands of each operator (GLSL 1.20, chapter 5), and folds those that are constant. */
final class Operators {
    private static final Set<String> RESERVED = Set.of("%", "<<", ">>", "&", "|", "^", "~");

    private final Dialect dialect;
    private final Scopes scopes;

    Operators(Dialect dialect, Scopes scopes) {
        this.dialect = dialect;
        this.scopes = scopes;
    }

    static Expression folded(Expression expression, List<Expression> operands) {
        for (Expression operand : operands) {
            if (!(operand instanceof Expression.Literal)) {
                return expression;
            }
        }
        return Lowering.fold(expression);
    }

    boolean converts(Type from, Type to) {
        return dialect.has(Feature.CONVERSIONS)
                && from instanceof Basic a
                && to instanceof Basic b
                && a.isInteger()
                && b == Basic.of(Basic.Kind.FLOAT, 1, a.rows);
    }

    /** Converts it if that is allowed, and otherwise leaves it. */
    Expression toward(Type type, Expression value) {
        return converts(value.type(), type)
                ? folded(new Expression.Construction(type, List.of(value)), List.of(value))
                : value;
    }

    private Expression towardKindOf(Expression other, Expression value) {
        return other.type() instanceof Basic wanted
                        && wanted.kind == Basic.Kind.FLOAT
                        && value.type() instanceof Basic own
                        && own.isInteger()
                ? toward(Basic.of(Basic.Kind.FLOAT, 1, own.rows), value)
                : value;
    }

    Expression as(Type type, Expression value, Token place, String role) {
        Expression converted = toward(type, value);
        if (!converted.type().equals(type)) {
            throw place.error(role + " must be " + type + ", not " + value.type() + hint(type, value.type()));
        }
        return converted;
    }

    private String hint(Type a, Type b) {
        boolean mixes =
                a instanceof Basic x && b instanceof Basic y && x.isNumeric() && y.isNumeric() && x.kind != y.kind;
        return mixes && !dialect.has(Feature.CONVERSIONS)
                ? "; this version of GLSL never turns an int into a float, so write 1.0 for 1"
                : "";
    }

    private void refuseReserved(Token place, String sign) {
        if (RESERVED.contains(sign) && !dialect.has(Feature.INTEGERS)) {
            throw place.error("the operator " + place + dialect.lackOf(Feature.INTEGERS)
                    + (sign.equals("%") ? "; use mod()" : ""));
        }
    }

    Expression unary(Token sign, Expression operand) {
        refuseReserved(sign, sign.text());
        Type type = operand.type();
        if (sign.is("!")
                ? type != Basic.BOOL
                : !(type instanceof Basic basic && (sign.is("~") ? basic.isInteger() : basic.isNumeric()))) {
            throw sign.error(sign + " does not take " + type);
        }
        return folded(
                sign.is("+")
                        ? new Expression.Sequence(type, List.of(operand))
                        : new Expression.Unary(type, sign.text(), operand),
                List.of(operand));
    }

    Expression binary(Token sign, Expression givenLeft, Expression givenRight) {
        Expression left = towardKindOf(givenRight, givenLeft);
        Expression right = towardKindOf(givenLeft, givenRight);
        Type type = resultOf(sign, sign.text(), left.type(), right.type());
        return folded(new Expression.Binary(type, sign.text(), left, right), List.of(left, right));
    }

    private Type resultOf(Token place, String sign, Type left, Type right) {
        refuseReserved(place, sign);
        Type result = switch (sign) {
            case "&&", "||", "^^" -> left == Basic.BOOL && right == Basic.BOOL ? Basic.BOOL : null;
            case "<", ">", "<=", ">=" ->
                left.equals(right) && (left == Basic.FLOAT || left == Basic.INT || left == Basic.UINT)
                        ? Basic.BOOL
                        : null;
            case "==", "!=" -> left.equals(right) ? requireValue(place, left, Basic.BOOL) : null;
            case "<<", ">>" ->
                left instanceof Basic a
                                && right instanceof Basic b
                                && a.isInteger()
                                && b.isInteger()
                                && (b.size() == 1 || a.size() == b.size())
                        ? a
                        : null;
            case "%", "&", "|", "^" ->
                left instanceof Basic a && right instanceof Basic b && a.isInteger() ? arithmetic(sign, a, b) : null;
            default -> left instanceof Basic a && right instanceof Basic b ? arithmetic(sign, a, b) : null;
        };
        if (result == null) {
            throw place.error(place + " does not take " + left + " and " + right + hint(left, right));
        }
        return result;
    }

    private static @Nullable Type arithmetic(String sign, Basic a, Basic b) {
        if (!a.isNumeric() || a.kind != b.kind) {
            return null;
        } else if (a.size() == 1 || b.size() == 1) {
            return a.size() == 1 ? b : a;
        } else if (!sign.equals("*") || !(a.isMatrix() || b.isMatrix())) {
            return a == b ? a : null;
        } else if (a.isVector()) {
            return a.rows == b.rows ? Basic.of(a.kind, 1, b.columns) : null;
        }
        return a.columns == b.rows ? Basic.of(a.kind, b.columns, a.rows) : null;
    }

    /** Checks that something of a type can be copied and compared whole, and returns {@code result}. */
    Type requireValue(Token place, Type type, Type result) {
        if (type.size() == 0 || type.holds(Basic.Kind.SAMPLER)) {
            throw place.error(place + " does not take " + type);
        }
        if (type instanceof Type.Array || (type.holdsArray() && !dialect.has(Feature.ARRAYS_IN_STRUCTURE_VALUES))) {
            dialect.require(Feature.ARRAY_VALUES, place, place + " on a whole array");
        }
        return result;
    }

    Expression assignment(Token sign, Expression target, Expression given) {
        requireWritable(sign, target);
        String arithmetic = sign.text().substring(0, sign.text().length() - 1);
        Type type = target.type();
        if (arithmetic.isEmpty()) {
            return new Expression.Assignment(
                    requireValue(sign, type, type), "", target, as(type, given, sign, "the value"), false);
        }
        Expression value = towardKindOf(target, given);
        if (!resultOf(sign, arithmetic, type, value.type()).equals(type)) {
            throw sign.error(sign + " with " + value.type() + " does not give " + type);
        }
        return new Expression.Assignment(type, arithmetic, target, value, false);
    }

    Expression step(Token sign, Expression target, boolean yieldsOld) {
        requireWritable(sign, target);
        if (!(target.type() instanceof Basic type && type.isNumeric())) {
            throw sign.error(sign + " does not take " + target.type());
        }
        Expression one = new Expression.Literal(
                Basic.of(type.kind, 1, 1), new int[] {type.isInteger() ? 1 : Float.floatToRawIntBits(1)});
        return new Expression.Assignment(type, sign.text().substring(1), target, one, yieldsOld);
    }

    void requireWritable(Token place, Expression target) {
        switch (target) {
            case Expression.Reference(Variable variable) -> {
                if (variable.isConst
                        || variable.storage == Variable.Storage.UNIFORM
                        || variable.storage == Variable.Storage.INPUT) {
                    throw place.error(variable + " is read-only");
                }
                variable.isAssigned = true;
                scopes.effects.assigned.add(variable);
            }
            case Expression.Member member -> requireWritable(place, member.whole());
            case Expression.Index index -> requireWritable(place, index.whole());
            case Expression.Swizzle swizzle -> {
                if (Arrays.stream(swizzle.components()).distinct().count() < swizzle.components().length) {
                    throw place.error("a swizzle that repeats a component cannot be assigned to");
                }
                requireWritable(place, swizzle.whole());
            }
            default -> throw place.error("only a variable that is not const can be assigned to");
        }
    }

    Expression conditional(Token sign, Expression condition, Expression givenTrue, Expression givenFalse) {
        Expression ifTrue = toward(givenFalse.type(), givenTrue);
        Expression ifFalse = as(ifTrue.type(), givenFalse, sign, "the second choice");
        Type type = ifTrue.type() == Basic.VOID ? Basic.VOID : requireValue(sign, ifTrue.type(), ifTrue.type());
        return folded(
                new Expression.Conditional(type, as(Basic.BOOL, condition, sign, "the condition"), ifTrue, ifFalse),
                List.of(condition, ifTrue, ifFalse));
    }
}
