package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Effects;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Statement;
import org.texgl.glsl.tree.Subroutine;

/** Parses the statements of one function (GLSL 1.20, chapter 6). */
final class Statements {
    private final Cursor in;
    private final Scopes scopes;
    private final Expressions expressions;
    private final Parser parser;
    private final Subroutine function;
    private int loops;

    Statements(Cursor in, Scopes scopes, Expressions expressions, Parser parser, Subroutine function) {
        this.in = in;
        this.scopes = scopes;
        this.expressions = expressions;
        this.parser = parser;
        this.function = function;
    }

    /** Braces, in the scope that is open. */
    Statement compound() {
        in.expect("{");
        List<Statement> statements = new ArrayList<>();
        while (!in.accept("}")) {
            statements.add(statement());
        }
        return new Statement.Compound(statements);
    }

    private Statement scoped() {
        scopes.open();
        Statement statement = in.peek().is("{") ? compound() : statement();
        scopes.close();
        return statement;
    }

    private Statement statement() {
        in.descend();
        Statement statement = switch (in.peek().text()) {
            case "{" -> scoped();
            case "if" -> choice();
            case "for", "while", "do" -> loop(in.next());
            case "break", "continue", "discard", "return" -> jump(in.next());
            default -> simple();
        };
        in.ascend(1);
        return statement;
    }

    private Statement simple() {
        if (in.accept(";")) {
            return Statement.NOTHING;
        } else if (parser.declarations.isAtOne()) {
            return parser.declaration();
        }
        Expression expression = expressions.expression();
        in.expect(";");
        return new Statement.Evaluation(expression);
    }

    private Expression condition() {
        Token place = in.peek();
        return expressions.operators.as(Basic.BOOL, expressions.expression(), place, "the condition");
    }

    private Statement choice() {
        in.next();
        in.expect("(");
        Expression condition = condition();
        in.expect(")");
        return new Statement.If(condition, scoped(), in.accept("else") ? scoped() : Statement.NOTHING);
    }

    private Statement loop(Token keyword) {
        scopes.open();
        if (!keyword.is("do")) {
            in.expect("(");
        }
        Statement start = keyword.is("for") ? simple() : Statement.NOTHING;
        Effects outer = scopes.effects;
        scopes.effects = new Effects();
        loops++;
        Statement loop = keyword.is("do") ? doWhile() : testedFirst(keyword.is("for"));
        loops--;
        outer.include(scopes.effects);
        scopes.effects = outer;
        scopes.close();
        return new Statement.Compound(List.of(start, loop));
    }

    private static Statement breakUnless(Expression condition) {
        return new Statement.If(condition, Statement.NOTHING, Statement.Jump.BREAK);
    }

    private Statement doWhile() {
        Statement body = scoped();
        in.expect("while");
        in.expect("(");
        Statement test = breakUnless(condition());
        in.expect(")");
        in.expect(";");
        return new Statement.Loop(false, test, body, Statement.NOTHING, scopes.effects.breaks, scopes.effects);
    }

    private Statement testedFirst(boolean isFor) {
        Statement declared = Statement.NOTHING;
        Statement test = Statement.NOTHING;
        if (parser.declarations.isAtOne()) {
            Token place = in.peek();
            Statement.Declaration declaration = parser.declarations.variable(parser.declarations.start());
            Expression value = declaration.initializer();
            if (value == null || value.type() != Basic.BOOL) {
                throw place.error("a condition that declares a variable needs a bool and its value");
            }
            declared = new Statement.Declaration(declaration.variable(), null);
            scopes.effects.assigned.add(declaration.variable());
            test = breakUnless(new Expression.Assignment(
                    Basic.BOOL, "", new Expression.Reference(declaration.variable()), value, false));
        } else if (!isFor || !in.peek().is(";")) {
            test = breakUnless(condition());
        }
        Statement step = isFor && in.expect(";").is(";") && !in.peek().is(")")
                ? new Statement.Evaluation(expressions.expression())
                : Statement.NOTHING;
        in.expect(")");
        Statement body = !in.peek().is("{") ? statement() : in.dialect.isEs() ? compound() : scoped();
        return new Statement.Compound(
                List.of(declared, new Statement.Loop(true, test, body, step, scopes.effects.breaks, scopes.effects)));
    }

    private Statement jump(Token keyword) {
        Statement jump;
        if (keyword.is("return")) {
            jump = new Statement.Return(returned(keyword));
            scopes.effects.returns = true;
        } else if (keyword.is("discard") ? scopes.stage != Stage.FRAGMENT : loops == 0) {
            throw keyword.error(keyword + " is only for " + (keyword.is("discard") ? "a fragment shader" : "a loop"));
        } else {
            jump = Statement.Jump.valueOf(keyword.text().toUpperCase(Locale.ROOT));
            scopes.effects.breaks |= keyword.is("break");
        }
        in.expect(";");
        return jump;
    }

    private @Nullable Expression returned(Token keyword) {
        Expression value = in.peek().is(";") ? null : expressions.expression();
        if (value == null
                ? function.result != Basic.VOID
                : function.result == Basic.VOID || !value.type().equals(function.result)) {
            throw keyword.error("`" + function.name + "' returns " + function.result + ", not "
                    + (value == null ? "nothing" : "a value of type " + value.type()));
        }
        return value;
    }
}
