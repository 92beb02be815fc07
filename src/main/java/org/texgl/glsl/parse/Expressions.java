package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Lexer;
import org.texgl.glsl.text.Spelling;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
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
    /** How many sequences have been parsed. */
    int sequences;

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
        sequences += parts.size() > 1 ? 1 : 0;
        Expression sequence = new Expression.Sequence(parts.getLast().type(), parts);
        // Mesa takes a sequence for a constant, except in an array's size on the desktop, and programs rely on it.
        return parts.size() == 1
                ? parts.getFirst()
                : in.dialect.has(Feature.CONSTANT_SEQUENCES) ? Operators.folded(sequence, parts) : sequence;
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
                result = Selections.index(sign, result, expression(), in.dialect);
                checkOutputIndex(sign, result);
                in.expect("]");
            } else if (in.accept(".")) {
                result = in.peek(1).is("(") ? method(result) : Selections.field(in.name(), result, in.dialect);
            } else if (in.accept("++") || in.accept("--")) {
                result = operators.step(sign, result, true);
            } else {
                in.ascend(levels);
                return result;
            }
            in.descend();
        }
    }

    private void checkOutputIndex(Token place, Expression element) {
        if (element instanceof Expression.Index(Type _, Expression.Reference(Variable array), Expression index)
                && array.storage == Variable.Storage.OUTPUT
                && array.type instanceof Type.Array
                && scopes.stage == Stage.FRAGMENT
                && in.dialect.has(Feature.STRICT_INTERFACES)
                && !(index instanceof Expression.Literal)) {
            throw place.error("in GLSL ES 3.00, an array of colours takes only a constant index");
        }
    }

    private Expression method(Expression whole) {
        Token name = in.expect("length");
        in.dialect.require(Feature.ARRAY_VALUES, name, "length()");
        int count = switch (whole.type()) {
            case Type.Array array -> array.length();
            case Basic basic
            when basic.size() > 1 && in.dialect.has(Feature.LAX_SELECTIONS) ->
                basic.isMatrix() ? basic.columns : basic.rows;
            default -> 0;
        };
        if (!arguments().isEmpty()
                || count == 0
                || (whole instanceof Expression.Index(Type _, Expression.Reference(Variable member), Expression _)
                        && member.hasAssumedSize)) {
            throw name.error("length() takes no arguments, and is only for an array that has a size");
        }
        Expression length = new Expression.Literal(Basic.INT, new int[] {count});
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
        Object meaning = scopes.find(token.text());
        if (meaning instanceof InterfaceBlock block) {
            return member(token, block);
        }
        if (!(meaning instanceof Variable variable)) {
            throw scopes.undeclared(token);
        }
        variable.isUsed = true;
        if (token.is("gl_FragCoord")) {
            return calls.fragmentCoordinates(new Expression.Reference(variable));
        }
        return variable.isConst && variable.initializer != null
                ? variable.initializer
                : new Expression.Reference(variable);
    }

    /** A block's instance is no value, so its member must follow. */
    private Expression member(Token instance, InterfaceBlock block) {
        Token sign = in.peek();
        if (block.isArray && sign.is(".")) {
            in.next();
            return method(
                    new Expression.Reference(block.members.values().iterator().next()));
        }
        Expression index = block.isArray && in.expect("[").is("[") ? expression() : null;
        if (index != null) {
            in.expect("]");
        }
        in.expect(".");
        Token name = in.name();
        Variable member = block.members.get(name.text());
        if (member == null) {
            throw name.error(
                    instance + " has no member " + name + Spelling.suggest(name.text(), block.members.keySet()));
        } else if (index != null
                && block.storage == Variable.Storage.UNIFORM
                && !(index instanceof Expression.Literal)) {
            throw sign.error("an array of uniform blocks takes only a constant index");
        }
        member.isUsed = true;
        return index == null
                ? new Expression.Reference(member)
                : Selections.index(sign, new Expression.Reference(member), index, in.dialect);
    }

    private Expression number(Token token) {
        String text = token.text().toLowerCase(Locale.ROOT);
        if (text.startsWith("0x") || !(text.contains(".") || text.contains("e"))) {
            if (Lexer.isUnsigned(token)) {
                in.dialect.require(Feature.INTEGERS, token, "the suffix u");
            }
            if (in.dialect.has(Feature.INTEGERS) && Lexer.integer(token) >>> Integer.SIZE != 0) {
                throw token.error(token + " does not fit 32 bits");
            }
            return new Expression.Literal(
                    Lexer.isUnsigned(token) ? Basic.UINT : Basic.INT, new int[] {(int) Lexer.integer(token)});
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
