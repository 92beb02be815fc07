package org.texgl.glsl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Statement {
    Statement NOTHING = new Compound(List.of());

    record Compound(List<Statement> statements) implements Statement {}

    record Declaration(Variable variable, @Nullable Expression initializer) implements Statement {}

    record Evaluation(Expression expression) implements Statement {}

    record If(Expression condition, Statement then, Statement otherwise) implements Statement {}

    /** The test is a statement that breaks when the loop is over. A counter is a local scalar that only the step changes, and is all that it changes. */
    record Loop(
            boolean testsFirst,
            Statement test,
            Statement body,
            Statement step,
            @Nullable Variable counter,
            boolean bodyBreaks,
            Effects effects)
            implements Statement {}

    /** Its cases have become tests. It is only what {@link Jump#LEAVE_SWITCH} leaves. */
    record Switch(Statement body) implements Statement {}

    record Return(@Nullable Expression value) implements Statement {}

    enum Jump implements Statement {
        BREAK,
        CONTINUE,
        DISCARD,
        LEAVE_SWITCH
    }
}
