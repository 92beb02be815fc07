package org.texgl.glsl.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Effects;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Statement;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Variable;

/** Parses the statements of one function (GLSL 1.20, chapter 6). */
final class Statements {
    private final Cursor in;
    private final Scopes scopes;
    private final Expressions expressions;
    private final Parser parser;
    private final Subroutine function;
    private int loops;

    /** Whether a break would leave a switch, and not a loop. */
    private boolean isInSwitch;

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
            case "switch" -> in.dialect.has(Feature.SWITCH) ? selection(in.next()) : simple();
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

    /** A chain of else-ifs is not nesting, and may be long. */
    private Statement choice() {
        Deque<Statement.If> links = new ArrayDeque<>();
        boolean hasElse;
        do {
            in.next();
            in.expect("(");
            Expression condition = condition();
            in.expect(")");
            links.push(new Statement.If(condition, scoped(), Statement.NOTHING));
            hasElse = in.accept("else");
        } while (hasElse && in.peek().is("if"));
        Statement chain = hasElse ? scoped() : Statement.NOTHING;
        for (Statement.If link : links) {
            chain = new Statement.If(link.condition(), link.then(), chain);
        }
        return chain;
    }

    /** Each group of statements runs if its labels match, or if the one before it ran (GLSL 3.30, section 6.2). */
    private Statement selection(Token keyword) {
        in.expect("(");
        Expression given = expressions.expression();
        if (given.type() != Basic.INT && given.type() != Basic.UINT) {
            throw keyword.error("a switch takes an int or a uint, not " + given.type());
        }
        in.expect(")");
        in.expect("{");
        Variable selector = new Variable("", given.type(), Variable.Storage.LOCAL);
        Variable entered = new Variable("", Basic.BOOL, Variable.Storage.LOCAL);
        Map<Integer, Expression> matches = new LinkedHashMap<>();
        List<Statement> body = new ArrayList<>(
                List.of(new Statement.Declaration(selector, given), new Statement.Declaration(entered, null)));
        int ofDefault = -1;
        boolean wasInSwitch = isInSwitch;
        isInSwitch = true;
        scopes.open();
        while (!in.accept("}")) {
            if (ofDefault < 0 && in.accept("default")) {
                ofDefault = body.size();
                body.add(Statement.NOTHING);
            } else {
                body.add(enterIf(entered, label(in.expect("case"), selector, matches)));
            }
            in.expect(":");
            List<Statement> group = new ArrayList<>();
            while (!in.peek().is("case")
                    && !in.peek().is("default")
                    && !(in.peek().is("}") && !group.isEmpty())) {
                group.add(statement());
            }
            body.add(new Statement.If(
                    new Expression.Reference(entered), new Statement.Compound(group), Statement.NOTHING));
        }
        scopes.close();
        isInSwitch = wasInSwitch;
        if (ofDefault >= 0) {
            Expression any = new Expression.Literal(Basic.BOOL, new int[1]);
            for (Expression match : matches.values()) {
                any = new Expression.Binary(Basic.BOOL, "|", any, match);
            }
            body.set(ofDefault, enterIf(entered, new Expression.Unary(Basic.BOOL, "!", any)));
        }
        return new Statement.Switch(new Statement.Compound(body));
    }

    private static Statement enterIf(Variable entered, Expression condition) {
        return new Statement.Evaluation(
                new Expression.Assignment(Basic.BOOL, "|", new Expression.Reference(entered), condition, false));
    }

    private Expression label(Token keyword, Variable selector, Map<Integer, Expression> matches) {
        if (!(expressions.expression() instanceof Expression.Literal label)
                || !label.type().equals(selector.type)
                || matches.containsKey(label.bits()[0])) {
            throw keyword.error("a case needs a constant of type " + selector.type + " that no other case has");
        }
        Expression match = new Expression.Binary(Basic.BOOL, "==", new Expression.Reference(selector), label);
        matches.put(label.bits()[0], match);
        return match;
    }

    private Statement loop(Token keyword) {
        scopes.open();
        if (!keyword.is("do")) {
            in.expect("(");
        }
        Statement start = keyword.is("for") ? simple() : Statement.NOTHING;
        Effects outer = scopes.effects;
        scopes.effects = new Effects();
        boolean wasInSwitch = isInSwitch;
        isInSwitch = false;
        loops++;
        Statement loop = keyword.is("do") ? doWhile() : testedFirst(keyword.is("for"));
        loops--;
        isInSwitch = wasInSwitch;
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
        return new Statement.Loop(false, test, body, Statement.NOTHING, null, scopes.effects.breaks, scopes.effects);
    }

    private Statement testedFirst(boolean isFor) {
        Statement declared = Statement.NOTHING;
        Statement test = Statement.NOTHING;
        if (parser.declarations.isAtOne()) {
            Token place = in.peek();
            Statement.Declaration declaration =
                    parser.declarations.variable(parser.declarations.start(new Qualifiers(in)));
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
        Effects effects = scopes.effects;
        Effects ofStep = new Effects();
        scopes.effects = ofStep;
        Statement step = isFor && in.expect(";").is(";") && !in.peek().is(")")
                ? new Statement.Evaluation(expressions.expression())
                : Statement.NOTHING;
        scopes.effects = effects;
        in.expect(")");
        Statement body =
                !in.peek().is("{") ? statement() : in.dialect.has(Feature.LOOP_BODY_SCOPES) ? scoped() : compound();
        Variable counter = counterOf(ofStep, effects);
        effects.include(ofStep);
        return new Statement.Compound(
                List.of(declared, new Statement.Loop(true, test, body, step, counter, effects.breaks, effects)));
    }

    private static @Nullable Variable counterOf(Effects step, Effects rest) {
        Variable only = step.assigned.size() == 1 && step.called.isEmpty()
                ? step.assigned.iterator().next()
                : null;
        return only == null || only.isGlobal() || only.type.size() != 1 || rest.assigned.contains(only) ? null : only;
    }

    private Statement jump(Token keyword) {
        Statement jump;
        if (keyword.is("return")) {
            jump = new Statement.Return(returned(keyword));
            scopes.effects.returns = true;
        } else if (keyword.is("break") && isInSwitch) {
            jump = Statement.Jump.LEAVE_SWITCH;
        } else if (keyword.is("discard") ? scopes.stage != Stage.FRAGMENT : loops == 0) {
            throw keyword.error(keyword + " is only for " + (keyword.is("discard") ? "a fragment shader" : "a loop"));
        } else {
            jump = Statement.Jump.valueOf(keyword.text().toUpperCase(Locale.ROOT));
            scopes.effects.breaks |= keyword.is("break");
            scopes.effects.discards |= keyword.is("discard");
        }
        in.expect(";");
        return jump;
    }

    private @Nullable Expression returned(Token keyword) {
        Expression given = in.peek().is(";") ? null : expressions.expression();
        Expression value = given != null && in.dialect.has(Feature.LAX_VALUES)
                ? expressions.operators.toward(function.result, given)
                : given;
        if (value == null
                ? function.result != Basic.VOID
                : function.result == Basic.VOID || !value.type().equals(function.result)) {
            throw keyword.error("`" + function.name + "' returns " + function.result + ", not "
                    + (value == null ? "nothing" : "a value of type " + value.type()));
        }
        return value;
    }
}
