package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.texgl.glsl.text.Lexer;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Op;

/** Parses expressions. */
final class Expressions {
    private static final List<List<String>> BY_PRECEDENCE = List.of(
            List.of("||"),
            List.of("^^"),
            List.of("&&"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<", ">", "<=", ">="),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "%"));
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^=");
    private static final Set<String> PREFIXES = Set.of("+", "-", "!", "~", "++", "--");

    final Types types;
    final Operators operators;
    final Calls calls;
    private final Cursor in;
    private final Scopes scopes;

    Expressions(Cursor in, Scopes scopes) {
        this.in = in;
        this.scopes = scopes;
        types = new Types(in, scopes, this);
        operators = new Operators(in.dialect, scopes);
        calls = new Calls(in.dialect, scopes, operators);
    }

    Expression expression() {
        List<Expression> parts = new ArrayList<>();
        do {
            parts.add(assignment());
        } while (in.accept(","));
        return parts.size() == 1
                ? parts.getFirst()
                : Operators.folded(new Expression.Sequence(parts.getLast().type(), parts), parts);
    }

    Expression assignment() {
        in.descend();
        Expression result = conditional();
        if (ASSIGNMENTS.contains(in.peek().text())) {
            result = operators.assignment(in.next(), result, assignment());
        }
        in.ascend(1);
        return result;
    }

    Expression conditional() {
        Expression condition = binary(0);
        Token sign = in.peek();
        if (!in.accept("?")) {
            return condition;
        }
        Expression ifTrue = expression();
        in.expect(":");
        return operators.conditional(sign, condition, ifTrue, assignment());
    }

    private int precedenceOfNext() {
        int level = BY_PRECEDENCE.size() - 1;
        while (level >= 0 && !BY_PRECEDENCE.get(level).contains(in.peek().text())) {
            level--;
        }
        return level;
    }

    private Expression binary(int least) {
        Expression left = unary();
        for (int level = precedenceOfNext(); level >= least; level = precedenceOfNext()) {
            in.descend();
            left = operators.binary(in.next(), left, binary(level + 1));
            in.ascend(1);
        }
        return left;
    }

    private Expression unary() {
        if (!PREFIXES.contains(in.peek().text())) {
            return postfix();
        }
        Token sign = in.next();
        in.descend();
        Expression operand = unary();
        in.ascend(1);
        return sign.text().length() == 2 ? operators.step(sign, operand, false) : operators.unary(sign, operand);
    }

    private Expression postfix() {
        Expression result = primary();
        for (int levels = 0; ; levels++) {
            Token sign = in.peek();
            if (in.accept("[")) {
                result = Selections.index(sign, result, expression());
                in.expect("]");
            } else if (in.accept(".")) {
                result = in.peek(1).is("(") ? method(result) : Selections.field(in.name(), result);
            } else if (in.accept("++") || in.accept("--")) {
                result = operators.step(sign, result, true);
            } else {
                in.ascend(levels);
                return result;
            }
            in.descend();
        }
    }

    private Expression method(Expression whole) {
        Token name = in.expect("length");
        in.dialect.require120(name, "length()");
        if (!arguments().isEmpty() || !(whole.type() instanceof Type.Array array) || array.length() == 0) {
            throw name.error("length() takes no arguments, and is only for an array that has a size");
        }
        Expression length = new Expression.Literal(Basic.INT, new int[] {array.length()});
        boolean mayAct = whole instanceof Expression.Assignment || whole instanceof Expression.Call;
        return mayAct ? new Expression.Sequence(Basic.INT, List.of(whole, length)) : length;
    }

    private List<Expression> arguments() {
        in.expect("(");
        List<Expression> arguments = new ArrayList<>();
        if (!(in.peek(1).is(")") && in.accept("void")) && !in.peek().is(")")) {
            do {
                arguments.add(assignment());
            } while (in.accept(","));
        }
        in.expect(")");
        return arguments;
    }

    private Expression primary() {
        Token token = in.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return number(in.next());
        } else if (in.accept("true") || in.accept("false")) {
            return new Expression.Literal(Basic.BOOL, new int[] {token.is("true") ? Op.TRUE : 0});
        } else if (in.accept("(")) {
            Expression inner = expression();
            in.expect(")");
            return inner;
        } else if (types.isType(token)) {
            in.descend();
            Expression made = calls.construct(token, types.type(), arguments());
            in.ascend(1);
            return made;
        } else if (!in.isAtName()) {
            throw in.unexpected("an expression");
        }
        in.next();
        if (in.peek().is("(")) {
            return calls.call(token, arguments());
        }
        if (!(scopes.find(token.text()) instanceof Variable variable)) {
            throw scopes.undeclared(token);
        }
        variable.isUsed = true;
        return variable.isConst && variable.initializer != null
                ? variable.initializer
                : new Expression.Reference(variable);
    }

    private Expression number(Token token) {
        String text = token.text().toLowerCase(Locale.ROOT);
        if (text.startsWith("0x") || !(text.contains(".") || text.contains("e"))) {
            return new Expression.Literal(Basic.INT, new int[] {(int) Lexer.integer(token)});
        }
        if (text.endsWith("f") && in.dialect.isEs()) {
            in.dialect.require120(token, "the suffix f");
        }
        try {
            if (!text.endsWith("d")) {
                return new Expression.Literal(Basic.FLOAT, new int[] {Float.floatToRawIntBits(Float.parseFloat(text))});
            }
        } catch (NumberFormatException e) {
            throw token.error(token + " is not a number");
        }
        throw token.error(token + " is not a number");
    }
}
