package org.texgl.glsl.lower;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.BuiltIn;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;

/** Lowers expressions, each to a list of scalar values. */
final class Expressions {
    /** An array of no more scalars is always kept as a value for each. */
    private static final int SMALL_ARRAY = 32;

    private final Lowering lowering;
    private final Builder b;
    private final Slots slots;
    private final Globals globals;
    private final Arithmetic arithmetic;
    private final BuiltInFunctions functions;
    private final LookUps lookUps;

    private final boolean usesArrays;

    /** Each variable's first slot, or its ARRAY. A function's get new ones at each call. */
    private final Map<Variable, Integer> firstSlots = new HashMap<>();

    /** A constant table is lowered once, however often it is indexed. */
    private final IdentityHashMap<Expression, Integer> slotsOfLiterals = new IdentityHashMap<>();

    Expressions(Lowering lowering, Builder builder, Slots slots, Globals globals, Stage stage, boolean usesArrays) {
        this.lowering = lowering;
        this.usesArrays = usesArrays;
        b = builder;
        this.slots = slots;
        this.globals = globals;
        arithmetic = new Arithmetic(builder);
        functions = new BuiltInFunctions(builder, globals);
        lookUps = new LookUps(builder, slots, stage);
    }

    /** Null gives zeros. */
    void declare(Variable variable, int @Nullable [] values) {
        if (homeOf(variable) != Place.Home.ARRAY) {
            firstSlots.put(variable, values == null ? slots.addZeros(sizeOf(variable)) : slots.add(values));
            return;
        }
        slots.spend(sizeOf(variable));
        firstSlots.put(variable, b.array(sizeOf(variable)));
        if (values != null) {
            placeOf(variable).write(values);
        }
    }

    private Place.Home homeOf(Variable variable) {
        if (!variable.isAssigned || !variable.type.holdsArray() || sizeOf(variable) <= SMALL_ARRAY) {
            return Place.Home.SLOTS;
        }
        return usesArrays ? Place.Home.ARRAY : Place.Home.SLOTS_UNLESS_INDEXED;
    }

    /** The slots that a loop must carry if it assigns to a variable; none for one that has none now. */
    int[] carriedSlotsOf(Variable given) {
        Variable variable = globals.resolve(given);
        Integer first = firstSlots.get(variable);
        if (first == null || homeOf(variable) == Place.Home.ARRAY) {
            return new int[0];
        } else if (homeOf(variable) == Place.Home.SLOTS_UNLESS_INDEXED) {
            throw new NeedsArrays();
        }
        return IntStream.range(first, first + sizeOf(variable)).toArray();
    }

    private static int sizeOf(Variable variable) {
        return variable.isUnsized()
                ? variable.type.innermost().size() * Math.max(1, variable.leastLength)
                : variable.type.size();
    }

    Place placeOf(Variable given) {
        Variable variable = globals.resolve(given);
        if (variable.storage == Variable.Storage.UNIFORM && !variable.type.holds(Basic.Kind.SAMPLER)) {
            return new Place(b, slots, Place.Home.UNIFORMS, globals.locate(variable), sizeOf(variable));
        }
        if (!firstSlots.containsKey(variable)) {
            declare(variable, initialValues(variable));
        }
        return new Place(
                b, slots, homeOf(variable), Objects.requireNonNull(firstSlots.get(variable)), sizeOf(variable));
    }

    private int @Nullable [] initialValues(Variable variable) {
        if (variable.storage != Variable.Storage.UNIFORM && variable.storage != Variable.Storage.INPUT) {
            return null;
        }
        int first = globals.locate(variable);
        List<Basic> leaves = variable.type.leaves();
        int[] values = new int[leaves.size()];
        for (int i = 0; i < values.length; i++) {
            if (leaves.get(i).kind == Basic.Kind.SAMPLER) {
                lookUps.samplers.put(first + i, leaves.get(i));
                values[i] = b.bits(first + i);
            } else {
                values[i] = variable.storage == Variable.Storage.INPUT ? b.input(first + i) : b.uniform(first + i);
            }
        }
        return values;
    }

    Place placeOf(Expression expression) {
        return switch (expression) {
            case Expression.Reference reference -> placeOf(reference.variable());
            case Expression.Member member ->
                placeOf(member.whole()).slice(member.offset(), member.type().size());
            case Expression.Swizzle swizzle -> placeOf(swizzle.whole()).pick(swizzle.components());
            case Expression.Index index ->
                placeOf(index.whole())
                        .index(lower(index.index())[0], index.type().size());
            case Expression.Literal literal ->
                slots.place(
                        slotsOfLiterals.computeIfAbsent(literal, _ -> slots.add(lower(literal))),
                        literal.type().size());
            default ->
                slots.place(slots.add(lower(expression)), expression.type().size());
        };
    }

    int[] lower(Expression expression) {
        lowering.descend();
        int[] values = switch (expression) {
            case Expression.Literal literal -> {
                int[] constants = new int[literal.bits().length];
                Arrays.setAll(constants, i -> b.bits(literal.bits()[i]));
                yield constants;
            }
            case Expression.Reference _, Expression.Member _, Expression.Swizzle _, Expression.Index _ ->
                placeOf(expression).read();
            case Expression.Unary unary ->
                !unary.sign().equals("-")
                        ? arithmetic.not(lower(unary.operand()))
                        : arithmetic.negate(unary.type().holds(Basic.Kind.FLOAT), lower(unary.operand()));
            case Expression.Binary binary -> chain(binary);
            case Expression.Assignment assignment -> assign(assignment);
            case Expression.Conditional choice ->
                choose(
                        lower(choice.condition())[0],
                        choice.type(),
                        () -> lower(choice.ifTrue()),
                        () -> lower(choice.ifFalse()));
            case Expression.Sequence sequence ->
                lowerEach(sequence.parts())[sequence.parts().size() - 1];
            case Expression.Construction construction ->
                arithmetic.construct(
                        construction.type(), construction.arguments(), lowerEach(construction.arguments()));
            case Expression.Call call -> call(call);
            case Expression.BuiltInCall call -> callBuiltIn(call);
        };
        slots.spend(values.length);
        lowering.ascend();
        return values;
    }

    private int[] callBuiltIn(Expression.BuiltInCall call) {
        List<Expression> arguments = call.arguments();
        if (arguments.isEmpty()) {
            lowering.emit(call.callee() == BuiltIn.Function.EMIT_VERTEX);
            return new int[0];
        } else if (call.callee() == BuiltIn.Function.MODF) {
            int[] x = lower(arguments.getFirst());
            int[] whole = Arrays.stream(x).map(functions::truncate).toArray();
            placeOf(arguments.getLast()).write(whole);
            return arithmetic.each(Op.SUBTRACT, x, whole);
        }
        return call.callee() instanceof BuiltIn.Texture texture
                ? lookUps.call(texture, call, lowerEach(arguments))
                : functions.call((BuiltIn.Function) call.callee(), call, lowerEach(arguments));
    }

    private int[][] lowerEach(List<Expression> expressions) {
        int[][] values = new int[expressions.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = lower(expressions.get(i));
        }
        return values;
    }

    /** A long sum is a tree that leans to the left, so this goes down that side with no recursion. */
    private int[] chain(Expression.Binary last) {
        Deque<Expression.Binary> pending = new ArrayDeque<>();
        Expression first = last;
        while (first instanceof Expression.Binary binary) {
            pending.push(binary);
            first = binary.left();
        }
        int[] values = lower(first);
        for (Expression.Binary binary : pending) {
            int[] left = values;
            values = switch (binary.sign()) {
                case "&&" -> choose(left[0], Basic.BOOL, () -> lower(binary.right()), () -> new int[] {b.truth(false)});
                case "||" -> choose(left[0], Basic.BOOL, () -> new int[] {b.truth(true)}, () -> lower(binary.right()));
                default ->
                    arithmetic.binary(
                            binary.sign(),
                            binary.left().type(),
                            left,
                            binary.right().type(),
                            lower(binary.right()));
            };
        }
        return values;
    }

    private int[] choose(int condition, Type type, Supplier<int[]> ifTrue, Supplier<int[]> ifFalse) {
        Place result = slots.place(slots.addZeros(type.size()), type.size());
        slots.branch(condition, () -> result.write(ifTrue.get()), () -> result.write(ifFalse.get()));
        return result.read();
    }

    private int[] assign(Expression.Assignment assignment) {
        Place target = placeOf(assignment.target());
        int[] values = lower(assignment.value());
        int[] old = assignment.sign().isEmpty() ? values : target.read();
        if (!assignment.sign().isEmpty()) {
            values = arithmetic.binary(
                    assignment.sign(),
                    assignment.type(),
                    old,
                    assignment.value().type(),
                    values);
        }
        target.write(values);
        return assignment.yieldsOld() ? old : values;
    }

    private int[] call(Expression.Call call) {
        Subroutine callee = globals.resolve(call.callee());
        List<Variable> parameters = callee.parameters;
        Place[] places = new Place[parameters.size()];
        int[][] values = new int[places.length][];
        for (int i = 0; i < places.length; i++) {
            if (parameters.get(i).passesOut()) {
                places[i] = placeOf(call.arguments().get(i));
            }
            values[i] = parameters.get(i).passesOut()
                    ? places[i].read()
                    : lower(call.arguments().get(i));
        }
        for (int i = 0; i < places.length; i++) {
            declare(parameters.get(i), parameters.get(i).storage == Variable.Storage.OUT_PARAMETER ? null : values[i]);
        }
        int[] result = lowering.inline(callee);
        for (int i = 0; i < places.length; i++) {
            if (parameters.get(i).passesOut()) {
                int[] given = placeOf(parameters.get(i)).read();
                places[i].write(
                        parameters.get(i).type instanceof Basic from
                                ? arithmetic.convert(
                                        from.kind,
                                        ((Basic) call.arguments().get(i).type()).kind,
                                        given)
                                : given);
            }
        }
        return result;
    }
}
