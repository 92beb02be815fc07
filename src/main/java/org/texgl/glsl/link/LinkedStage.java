package org.texgl.glsl.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.lower.Globals;
import org.texgl.glsl.lower.Lowering;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.TranslationUnit;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** The shaders of one stage as one: each global and function is known by its name (GLSL 1.20, section 4.2). */
final class LinkedStage implements Globals {
    /** The first inputs are the two signs. */
    static final int SIGNS = 2;

    final Stage stage;
    final Map<String, Variable> variables = new LinkedHashMap<>();

    final Map<StageLayout, String> layout = new EnumMap<>(StageLayout.class);

    /** By their storage and name. */
    final Map<String, InterfaceBlock> blocks = new LinkedHashMap<>();

    /** That of its shader whose version is the latest. */
    final Dialect dialect;

    /** By the number of its first scalar. */
    final TreeMap<Integer, Variable> inputs = new TreeMap<>();

    private final Map<Variable, Variable> merged = new HashMap<>();
    private final Map<String, Subroutine> definitions = new HashMap<>();
    private final Map<Variable, Integer> firstInputs = new HashMap<>();
    private final UniformStorage uniforms;
    private int nextInput = SIGNS;

    LinkedStage(Stage stage, List<TranslationUnit> units, UniformStorage uniforms) {
        this.stage = stage;
        this.uniforms = uniforms;
        dialect = latestOf(units);
        for (TranslationUnit unit : units) {
            unit.layout().forEach((part, value) -> {
                if (!layout.computeIfAbsent(part, _ -> value).equals(value)) {
                    throw new CompileError("two shaders give different layouts for the " + part);
                }
            });
            for (Variable variable : unit.globals()) {
                noteBlock(variable.block);
                requireSameQualifiers(variables.get(keyOf(variable)), variable);
                Variable shared = variables.computeIfAbsent(
                        keyOf(variable), _ -> new Variable(variable.name, variable.type, variable.storage));
                merge(shared, variable);
                merged.put(variable, shared);
            }
            for (Subroutine function : unit.functions()) {
                if (function.body != null && definitions.put(function.toString(), function) != null) {
                    throw new CompileError(function + " is defined in more than one " + stage);
                }
            }
        }
    }

    static Dialect latestOf(List<TranslationUnit> units) {
        Dialect latest = units.getFirst().dialect();
        for (TranslationUnit unit : units) {
            latest = unit.dialect().version() > latest.version() ? unit.dialect() : latest;
        }
        return latest;
    }

    /** A uniform block can have the name of a block of varyings. */
    private static String keyOf(Variable variable) {
        boolean isInNamedBlock = variable.block != null && variable.block.hasInstanceName;
        return isInNamedBlock && variable.storage == Variable.Storage.UNIFORM
                ? "uniform " + variable.name
                : variable.name;
    }

    private static void requireSameQualifiers(@Nullable Variable earlier, Variable again) {
        if (earlier != null
                && !again.isBuiltIn()
                && (earlier.isCentroid != again.isCentroid || earlier.isInvariant != again.isInvariant)) {
            throw new CompileError(again + " is centroid or invariant in only one of two shaders");
        }
    }

    private void noteBlock(@Nullable InterfaceBlock block) {
        InterfaceBlock first = block == null ? null : blocks.putIfAbsent(block.storage + block.name, block);
        if (block != null
                && first != null
                && !first.equals(block)
                && !(first.matches(block)
                        && first.hasInstanceName == block.hasInstanceName
                        && first.isArray == block.isArray)) {
            throw new CompileError("block `" + block.name + "' is declared differently in two shaders of one stage");
        }
    }

    String requireLayout(StageLayout part) {
        String value = layout.get(part);
        if (value == null) {
            throw new CompileError("the " + stage + " has no layout qualifier for its " + part);
        }
        return value;
    }

    /** Those of a geometry shader's input primitive. */
    int vertices() {
        return StageLayout.INPUT_VERTICES.getOrDefault(requireLayout(StageLayout.INPUT_PRIMITIVE), 0);
    }

    /** The shaders may be linked again with others, so their own variables stay as they are. */
    static void merge(Variable shared, Variable declared) {
        Type type = declared.type;
        boolean isSizeOpen = type instanceof Type.Array
                && shared.type instanceof Type.Array
                && (shared.isUnsized() || declared.isUnsized());
        if (shared.storage != declared.storage
                || !(isSizeOpen ? shared.type.innermost().matches(type.innermost()) : shared.type.matches(type))) {
            throw new CompileError(declared + " is declared as " + shared.type + " in one shader, and as " + type
                    + " or with another qualifier in another");
        }
        shared.type = shared.isUnsized() ? type : shared.type;
        shared.leastLength = Math.max(shared.leastLength, declared.leastLength);
        if (shared.type instanceof Type.Array array && !shared.isUnsized() && shared.leastLength > array.length()) {
            throw new CompileError(declared + " has " + array.length() + " elements, but one shader uses more");
        }
        if (shared.initializer != null
                && declared.initializer != null
                && !(shared.initializer instanceof Expression.Literal a
                        && declared.initializer instanceof Expression.Literal b
                        && Arrays.equals(a.bits(), b.bits()))) {
            throw new CompileError(declared + " has different initializers in two shaders");
        }
        shared.initializer = shared.initializer == null ? declared.initializer : shared.initializer;
        if (Math.min(shared.location, declared.location) >= 0
                && (shared.location != declared.location || shared.index != declared.index)) {
            throw new CompileError(declared + " has different locations in two shaders");
        }
        shared.location = Math.max(shared.location, declared.location);
        shared.index = Math.max(shared.index, declared.index);
        shared.block = declared.block == null ? shared.block : declared.block;
        shared.interpolation = declared.interpolation.isEmpty() ? shared.interpolation : declared.interpolation;
        shared.precision = declared.precision;
        shared.isConst |= declared.isConst;
        shared.hasAssumedSize |= declared.hasAssumedSize;
        shared.impliedLength = Math.max(shared.impliedLength, declared.impliedLength);
        shared.isInvariant |= declared.isInvariant;
        shared.isCentroid |= declared.isCentroid;
        shared.isUsed |= declared.isUsed;
        shared.isAssigned |= declared.isAssigned;
    }

    static void giveSize(Variable variable) {
        if (variable.isUnsized()) {
            variable.type = new Type.Array(variable.type.innermost(), Math.max(1, variable.leastLength));
        }
    }

    @Nullable
    Variable assigned(String name) {
        Variable variable = variables.get(name);
        return variable != null && variable.isAssigned ? variable : null;
    }

    Lowering lower() {
        Subroutine main = definitions.get("main()");
        if (main == null) {
            throw new CompileError("no " + stage + " has a function `main'");
        }
        refuseRecursion();
        for (Variable input : variables.values()) {
            if (stage == Stage.GEOMETRY
                    && input.storage == Variable.Storage.INPUT
                    && input.type instanceof Type.Array array) {
                merge(input, new Variable(input.name, new Type.Array(array.element(), vertices()), input.storage));
            }
        }
        variables.values().forEach(LinkedStage::giveSize);
        if (assigned("gl_ClipVertex") != null && assigned("gl_ClipDistance") != null) {
            throw new CompileError("the " + stage + " writes both gl_ClipVertex and gl_ClipDistance");
        }
        return Lowering.of(stage, this, variables.values(), main);
    }

    /** Takes away the functions that call none that is left. Any that remain are in a cycle, or call into one. */
    private void refuseRecursion() {
        Map<Subroutine, List<Subroutine>> callers = new HashMap<>();
        Map<Subroutine, Integer> waitingFor = new HashMap<>();
        Deque<Subroutine> free = new ArrayDeque<>();
        for (Subroutine function : definitions.values()) {
            List<Subroutine> callees = function.effects.called.stream()
                    .map(callee -> definitions.get(callee.toString()))
                    .filter(Objects::nonNull)
                    .toList();
            callees.forEach(callee ->
                    callers.computeIfAbsent(callee, _ -> new ArrayList<>()).add(function));
            waitingFor.put(function, callees.size());
            free.addAll(callees.isEmpty() ? List.of(function) : List.of());
        }
        while (!free.isEmpty()) {
            Subroutine done = free.pop();
            waitingFor.remove(done);
            for (Subroutine caller : callers.getOrDefault(done, List.of())) {
                if (waitingFor.merge(caller, -1, Integer::sum) == 0) {
                    free.add(caller);
                }
            }
        }
        if (!waitingFor.isEmpty()) {
            throw new CompileError("GLSL allows no recursion, and there is some in "
                    + new TreeSet<>(waitingFor.keySet().stream()
                            .map(Subroutine::toString)
                            .toList()));
        }
    }

    @Override
    public Variable resolve(Variable variable) {
        return merged.getOrDefault(variable, variable);
    }

    @Override
    public Subroutine resolve(Subroutine function) {
        Subroutine definition = function.body != null ? function : definitions.get(function.toString());
        if (definition == null
                || !definition.result.matches(function.result)
                || !sizesOf(definition).equals(sizesOf(function))) {
            throw new CompileError(function + " is called, but no " + stage + " defines it so");
        }
        return definition;
    }

    private static List<List<Object>> sizesOf(Subroutine function) {
        return function.parameters.stream()
                .map(parameter -> List.<Object>of(parameter.type.size(), parameter.storage))
                .toList();
    }

    @Override
    public int locate(Variable variable) {
        if (variable.storage == Variable.Storage.UNIFORM) {
            return uniforms.locate(variable.name);
        }
        return firstInputs.computeIfAbsent(variable, _ -> {
            inputs.put(nextInput, variable);
            nextInput += variable.type.size();
            return nextInput - variable.type.size();
        });
    }

    @Override
    public int neighbourSign(int axis) {
        return axis;
    }

    /** The variable that an input is part of, with the number of its first scalar. */
    Map.Entry<Integer, Variable> ownerOf(int input) {
        return Objects.requireNonNull(inputs.floorEntry(input));
    }
}
