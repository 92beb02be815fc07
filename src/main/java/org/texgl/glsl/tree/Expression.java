package org.texgl.glsl.tree;

import java.util.List;

/** An expression whose types have been checked. Conversions are spelt out, and a constant expression is a {@link Literal}. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Expression {
    Type type();

    /** True is all bits set. */
    record Literal(Type type, int[] bits) implements Expression {}

    record Reference(Variable variable) implements Expression {
        @Override
        public Type type() {
            return variable.type;
        }
    }

    /** A structure's field, which starts at that scalar. */
    record Member(Type type, Expression whole, int offset) implements Expression {}

    record Swizzle(Type type, Expression whole, int[] components) implements Expression {}

    record Index(Type type, Expression whole, Expression index) implements Expression {}

    /** The sign is -, ~ or !. */
    record Unary(Type type, String sign, Expression operand) implements Expression {}

    record Binary(Type type, String sign, Expression left, Expression right) implements Expression {}

    /** The sign is that of the arithmetic, or empty. {@code x++} is an addition that yields the old value. */
    record Assignment(Type type, String sign, Expression target, Expression value, boolean yieldsOld)
            implements Expression {}

    record Conditional(Type type, Expression condition, Expression ifTrue, Expression ifFalse) implements Expression {}

    record Sequence(Type type, List<Expression> parts) implements Expression {}

    record Construction(Type type, List<Expression> arguments) implements Expression {}

    record Call(Type type, Subroutine callee, List<Expression> arguments) implements Expression {}

    record BuiltInCall(Type type, BuiltIn callee, List<Expression> arguments) implements Expression {}
}
