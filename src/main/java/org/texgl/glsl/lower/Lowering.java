package org.texgl.glsl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.Limits;
import org.texgl.glsl.tree.Effects;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Statement;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.TooLargeException;

/**
 * Lowers a stage's statements. Every lane goes through every instruction, so a jump only clears a mask, and what follows it
 * becomes a branch on that.
 */
public final class Lowering {
    private static final int MOST_DEPTH = 2 * Limits.NESTING;

    /** A loop with a constant condition is unrolled until it has added this many instructions, or turned so often. */
    private static final int UNROLLED_INSTRUCTIONS = 2000;

    private static final int UNROLLED_TURNS = 64;

    public final Builder builder = new Builder(false);
    private final Slots slots = new Slots(builder);
    private final Globals globals;
    private final Expressions expressions;
    private final int yes = builder.truth(true);
    private final int no = builder.truth(false);

    /** Slots: whether a lane runs the next statement, and whether its fragment is kept. */
    private final int live = slots.add(yes);

    private final int kept = slots.add(yes);
    private Frame frame = new Frame(0, 0, slots.add(yes));
    private int depth;

    /** Slots: for each switch that the statement is in, whether a lane has left it. */
    private final Deque<Integer> switches = new ArrayDeque<>();

    /** A geometry shader's outputs, with where each starts among an EMIT's operands. The second operand is 0. */
    private final Map<Variable, Integer> emitted = new LinkedHashMap<>();

    /** Each read of an ARRAY gives new values, so an output is read only once. */
    private final Map<Variable, int[]> finalValues = new HashMap<>();

    private final Stage stage;
    private int emittedSize = 2;

    /** The slots of one inlined call: its result, and whether a lane is still in it, and in each of its loops. */
    private record Frame(int result, int size, int inside, List<Integer> loops) {
        Frame(int result, int size, int inside) {
            this(result, size, inside, new ArrayList<>());
        }
    }

    private Lowering(Stage stage, Globals globals, boolean usesArrays) {
        this.stage = stage;
        this.globals = globals;
        expressions = new Expressions(this, builder, slots, globals, stage, usesArrays);
    }

    /** Initializes the globals, and then runs main. */
    public static Lowering of(Stage stage, Globals globals, Collection<Variable> variables, Subroutine main) {
        try {
            return new Lowering(stage, globals, false).run(variables, main);
        } catch (NeedsArrays _) {
            return new Lowering(stage, globals, true).run(variables, main);
        }
    }

    /** The value of an expression whose operands are literals. */
    public static Expression.Literal fold(Expression expression) {
        Lowering lowering = new Lowering(Stage.VERTEX, new NoGlobals(), false);
        int[] bits = lowering.expressions.lower(expression);
        for (int i = 0; i < bits.length; i++) {
            bits[i] = lowering.builder.bitsOf(bits[i]);
        }
        return new Expression.Literal(expression.type(), bits);
    }

    private static final class NoGlobals implements Globals {
        @Override
        public Variable resolve(Variable variable) {
            return variable;
        }

        @Override
        public Subroutine resolve(Subroutine function) {
            return function;
        }

        @Override
        public int locate(Variable variable) {
            throw new IllegalStateException(variable + " is not constant");
        }

        @Override
        public int neighbourSign(int axis) {
            throw new IllegalStateException("a constant has no derivative");
        }
    }

    private Lowering run(Collection<Variable> variables, Subroutine main) {
        List<Variable> writable = new ArrayList<>();
        for (Variable variable : variables) {
            if (!variable.isConst
                    && (variable.storage == Variable.Storage.GLOBAL || variable.storage == Variable.Storage.OUTPUT)) {
                writable.add(variable);
                expressions.declare(variable, null);
            }
            if (stage == Stage.GEOMETRY && variable.storage == Variable.Storage.OUTPUT) {
                emitted.put(variable, emittedSize);
                emittedSize += variable.type.size();
            }
        }
        for (Variable variable : writable) {
            if (variable.initializer != null) {
                expressions.placeOf(variable).write(expressions.lower(variable.initializer));
            }
        }
        inline(main);
        return this;
    }

    /** What {@link #finish} takes for each of an output's scalars. */
    public int[] valuesOf(Variable output) {
        Integer first = emitted.get(output);
        return first == null
                ? finalValues.computeIfAbsent(
                        output, _ -> expressions.placeOf(output).read())
                : IntStream.range(first, first + output.type.size()).toArray();
    }

    /** The same for a scalar that is always 0. */
    public int zero() {
        return stage == Stage.GEOMETRY ? 1 : no;
    }

    public Routine finish(int[] outputs) {
        return stage == Stage.GEOMETRY ? builder.finishEmitting(outputs) : builder.finish(outputs);
    }

    void emit(boolean isVertex) {
        IntStream.Builder operands = IntStream.builder().add(slots.active);
        if (isVertex) {
            slots.spend(16 * emittedSize);
            operands.add(no);
            emitted.keySet()
                    .forEach(output ->
                            Arrays.stream(expressions.placeOf(output).read()).forEach(operands));
        }
        builder.emit(isVertex ? Op.EMIT : Op.END_PRIMITIVE, operands.build().toArray());
    }

    /** True for the fragments that were not discarded. */
    public int kept() {
        return slots.get(kept);
    }

    void descend() {
        slots.spend(16);
        if (++depth > MOST_DEPTH) {
            throw new TooLargeException("it nests more than " + MOST_DEPTH + " deep once its calls are inlined");
        }
    }

    void ascend() {
        depth--;
    }

    /** Its parameters have been declared. */
    int[] inline(Subroutine function) {
        Frame caller = frame;
        Frame own = new Frame(slots.addZeros(function.result.size()), function.result.size(), slots.add(yes));
        frame = own;
        lower(Objects.requireNonNull(function.body));
        slots.set(live, yes);
        frame = caller;
        return slots.get(own.result, own.size);
    }

    /** Every lane of the present branch is live as a statement begins. */
    private void lower(Statement statement) {
        descend();
        switch (statement) {
            case Statement.Compound compound -> lowerAll(compound.statements());
            case Statement.Declaration declaration -> {
                Expression initializer = declaration.initializer();
                expressions.declare(
                        declaration.variable(), initializer == null ? null : expressions.lower(initializer));
            }
            case Statement.Evaluation evaluation -> expressions.lower(evaluation.expression());
            case Statement.If choice -> choose(choice);
            case Statement.Loop loop -> repeat(loop);
            case Statement.Switch selection -> {
                switches.push(slots.add(no));
                lower(selection.body());
                slots.set(live, builder.apply(Op.OR, slots.get(live), slots.get(switches.pop())));
            }
            case Statement.Return exit -> leave(exit.value());
            case Statement.Jump jump -> {
                // A discarded fragment goes on, as its neighbours' derivatives may need it.
                slots.set(jump == Statement.Jump.DISCARD ? kept : live, no);
                if (jump == Statement.Jump.BREAK) {
                    slots.set(frame.loops.getLast(), no);
                } else if (jump == Statement.Jump.LEAVE_SWITCH) {
                    slots.set(switches.getFirst(), yes);
                }
            }
        }
        ascend();
    }

    /** The links of a chain of else-ifs come one after another, so that a long chain nests no deeper than a short one. */
    private void choose(Statement.If first) {
        int undecided = slots.add(yes);
        Statement.If link = first;
        for (; link.otherwise() instanceof Statement.If next; link = next) {
            Statement.If present = link;
            slots.branch(
                    slots.get(undecided),
                    () -> {
                        int condition = expressions.lower(present.condition())[0];
                        slots.set(undecided, builder.not(condition));
                        branch(condition, present.then(), Statement.NOTHING);
                    },
                    () -> slots.set(undecided, no));
        }
        Statement.If last = link;
        slots.branch(
                slots.get(undecided),
                () -> branch(expressions.lower(last.condition())[0], last.then(), last.otherwise()),
                () -> {});
    }

    private void branch(int condition, Statement then, Statement otherwise) {
        slots.set(live, yes);
        slots.branch(condition, () -> lower(then), () -> lower(otherwise));
    }

    private void lowerAll(List<Statement> statements) {
        Iterator<Statement> rest = statements.iterator();
        while (rest.hasNext() && slots.get(live) != no) {
            whereLive(() -> {
                do {
                    lower(rest.next());
                } while (rest.hasNext() && slots.get(live) == yes);
            });
        }
    }

    private void whereLive(Runnable work) {
        slots.branch(
                slots.get(live),
                () -> {
                    slots.set(live, yes);
                    work.run();
                },
                () -> slots.set(live, no));
    }

    private void leave(@Nullable Expression value) {
        if (value != null) {
            slots.place(frame.result, frame.size).write(expressions.lower(value));
        }
        slots.set(live, no);
        slots.set(frame.inside, no);
        for (int running : frame.loops) {
            slots.set(running, no);
        }
    }

    private void repeat(Statement.Loop loop) {
        int running = slots.add(yes);
        frame.loops.add(running);
        if (loop.testsFirst()) {
            lower(loop.test());
        }
        int limit = builder.size() + UNROLLED_INSTRUCTIONS;
        int turns = loop.bodyBreaks() || loop.effects().returns || !loop.testsFirst() ? 0 : UNROLLED_TURNS;
        while (slots.get(running) == yes && turns-- > 0 && builder.size() < limit) {
            turn(loop, running);
        }
        if (slots.get(running) != no) {
            iterate(loop, running);
        }
        frame.loops.removeLast();
        slots.set(live, loop.effects().returns ? slots.get(frame.inside) : yes);
    }

    private void turn(Statement.Loop loop, int running) {
        slots.set(live, yes);
        slots.set(running, yes);
        lower(loop.body());
        slots.set(live, slots.get(running));
        whereLive(() -> {
            lower(loop.step());
            lower(loop.test());
        });
    }

    private void iterate(Statement.Loop loop, int running) {
        slots.set(running, builder.apply(Op.AND, slots.get(running), slots.active));
        int[] changed = changedBy(loop.effects());
        int[] variables = builder.variables(slots.get(changed));
        LoopCounter counter = new LoopCounter(
                builder, slots, loop.counter() == null ? new int[0] : expressions.carriedSlotsOf(loop.counter()));
        slots.set(changed, variables);
        int mask = slots.get(running);
        int outer = slots.active;
        slots.active = yes;
        builder.beginIf(mask, mask);
        builder.beginLoop();
        slots.branch(
                mask,
                () -> {
                    counter.share(() -> lower(loop.step()));
                    turn(loop, running);
                    slots.set(running, builder.apply(Op.AND, slots.get(running), slots.get(kept)));
                },
                () -> slots.set(running, no));
        builder.endLoop(counter.after(variables), counter.nextAfter(slots.get(changed)), mask, true);
        builder.endIf();
        slots.active = outer;
        slots.set(changed, variables);
    }

    /** The slots that a turn of the innermost loop may change. */
    private int[] changedBy(Effects effects) {
        BitSet changed = new BitSet();
        // A shader that may discard must be shaded before it is tested.
        changed.set(kept, effects.discards);
        changed.set(frame.loops.getLast());
        if (effects.returns) {
            changed.set(frame.inside);
            changed.set(frame.result, frame.result + frame.size);
            frame.loops.forEach(changed::set);
        }
        Set<Variable> assigned = new HashSet<>(effects.assigned);
        Set<Subroutine> seen = new HashSet<>();
        for (Deque<Subroutine> waiting = new ArrayDeque<>(effects.called); !waiting.isEmpty(); ) {
            Subroutine callee = globals.resolve(waiting.pop());
            if (seen.add(callee)) {
                waiting.addAll(callee.effects.called);
                changed.set(kept, changed.get(kept) || callee.effects.discards);
                callee.effects.assigned.stream().filter(Variable::isGlobal).forEach(assigned::add);
            }
        }
        slots.spend(16 * (seen.size() + assigned.size()));
        for (Variable variable : assigned) {
            Arrays.stream(expressions.carriedSlotsOf(variable)).forEach(changed::set);
        }
        return changed.stream().toArray();
    }
}
