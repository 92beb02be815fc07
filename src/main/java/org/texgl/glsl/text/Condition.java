package org.texgl.glsl.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Evaluates an expression of #if or #line, whose macros have been expanded. */
final class Condition {
    private static final List<List<String>> BY_PRECEDENCE = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<", ">", "<=", ">="),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private final Token directive;
    private final Deque<Token> tokens;
    private final Dialect dialect;
    private int depth;

    Condition(Token directive, List<Token> tokens, Dialect dialect) {
        this.directive = directive;
        this.tokens = new ArrayDeque<>(tokens);
        this.dialect = dialect;
    }

    boolean hasMore() {
        return !tokens.isEmpty();
    }

    long next() {
        return binary(0, true);
    }

    long last() {
        long value = next();
        if (hasMore()) {
            throw tokens.getFirst().error("unexpected " + tokens.getFirst() + " in #" + directive.text());
        }
        return value;
    }

    private int precedenceOfNext() {
        int level = hasMore() ? BY_PRECEDENCE.size() - 1 : -1;
        while (level >= 0
                && !BY_PRECEDENCE.get(level).contains(tokens.getFirst().text())) {
            level--;
        }
        return level;
    }

    private long binary(int least, boolean matters) {
        long left = unary(matters);
        for (int level = precedenceOfNext(); level >= least; level = precedenceOfNext()) {
            Token sign = tokens.pop();
            long right = binary(level + 1, matters && !sign.is(left == 0 ? "&&" : "||"));
            if (right == 0 && matters && (sign.is("/") || sign.is("%"))) {
                throw sign.error("division by zero");
            }
            left = apply(sign.text(), left, right);
        }
        return left;
    }

    private static long apply(String sign, long a, long b) {
        return switch (sign) {
            case "||" -> a != 0 || b != 0 ? 1 : 0;
            case "&&" -> a != 0 && b != 0 ? 1 : 0;
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "&" -> a & b;
            case "==" -> a == b ? 1 : 0;
            case "!=" -> a != b ? 1 : 0;
            case "<" -> a < b ? 1 : 0;
            case ">" -> a > b ? 1 : 0;
            case "<=" -> a <= b ? 1 : 0;
            case ">=" -> a >= b ? 1 : 0;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            default -> b == 0 ? 0 : sign.equals("/") ? a / b : a % b;
        };
    }

    private long unary(boolean matters) {
        if (!hasMore() || ++depth > Limits.NESTING) {
            throw directive.error(
                    "the expression of #" + directive.text() + (hasMore() ? " nests too deeply" : " ends too soon"));
        }
        Token token = tokens.pop();
        long value = switch (token.text()) {
            case "+" -> unary(matters);
            case "-" -> -unary(matters);
            case "~" -> ~unary(matters);
            case "!" -> unary(matters) == 0 ? 1 : 0;
            case "(" -> binary(0, matters);
            default -> token.isName() ? 0 : Lexer.integer(token);
        };
        if (token.is("(") && !(hasMore() && tokens.pop().is(")"))) {
            throw token.error("this `(' is never closed");
        }
        if (token.isName() && matters && !dialect.has(Feature.LAX_MACROS)) {
            throw token.error("macro " + token + " is not defined");
        }
        depth--;
        return value;
    }
}
