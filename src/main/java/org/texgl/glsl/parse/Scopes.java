package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Spelling;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Effects;
import org.texgl.glsl.tree.InterfaceBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** What each name means at the point that is being parsed. */
final class Scopes {
    private static final class Scope {
        /** Variables, structures, and the instances of blocks. */
        final Map<String, Object> names = new LinkedHashMap<>();

        final Map<Basic, String> precisions = new EnumMap<>(Basic.class);
    }

    final Stage stage;
    final Map<String, List<Subroutine>> functions = new LinkedHashMap<>();

    final Map<StageLayout, String> layout = new EnumMap<>(StageLayout.class);

    /** Those of the loop, or else the function, that is being parsed. */
    Effects effects = new Effects();

    /** The first has the built-in names, and the second the globals. */
    private final List<Scope> scopes = new ArrayList<>(List.of(new Scope()));

    private final Set<String> blockNames = new HashSet<>();
    private final Dialect dialect;

    Scopes(Stage stage, Dialect dialect) {
        this.stage = stage;
        this.dialect = dialect;
    }

    void open() {
        scopes.add(new Scope());
    }

    void close() {
        scopes.removeLast();
    }

    boolean isBuiltIn() {
        return scopes.size() == 1;
    }

    boolean isGlobal() {
        return scopes.size() <= 2;
    }

    @Nullable
    Object find(String name) {
        for (Scope scope : scopes.reversed()) {
            Object meaning = scope.names.get(name);
            if (meaning != null) {
                return meaning;
            }
        }
        return null;
    }

    @Nullable
    Object findHere(String name) {
        return scopes.getLast().names.get(name);
    }

    Variable builtIn(String name) {
        return (Variable) Objects.requireNonNull(scopes.getFirst().names.get(name));
    }

    void requireFree(Token name) {
        if (name.text().startsWith("gl_") && !isBuiltIn()) {
            throw name.error(name + " starts with `gl_', which is reserved");
        }
    }

    /** Among the globals, only other blocks can have a block's name. */
    void reserveForBlock(Token name) {
        requireFree(name);
        if (functions.containsKey(name.text())) {
            throw name.error(name + " is already declared");
        }
        blockNames.add(name.text());
    }

    void requireNoBlock(Token name) {
        if (isGlobal() && blockNames.contains(name.text())) {
            throw name.error(name + " is the name of a block");
        }
    }

    void declare(Token name, Object meaning) {
        requireFree(name);
        requireNoBlock(name);

        boolean isFunction = isGlobal()
                && functions.containsKey(name.text())
                && (!dialect.has(Feature.SHARED_NAMES) || meaning instanceof Type);
        if (isFunction || scopes.getLast().names.putIfAbsent(name.text(), meaning) != null) {
            throw name.error(name + " is already declared");
        }
    }

    void setPrecision(Basic type, String precision) {
        scopes.getLast().precisions.put(type, precision);
    }

    /** Empty if there is none. */
    String precisionOf(Basic type) {
        for (Scope scope : scopes.reversed()) {
            if (scope.precisions.containsKey(type)) {
                return scope.precisions.get(type);
            }
        }
        return "";
    }

    private List<Variable> variables() {
        List<Variable> variables = new ArrayList<>();
        for (Scope scope : scopes) {
            for (Object meaning : scope.names.values()) {
                if (meaning instanceof Variable variable) {
                    variables.add(variable);
                } else if (meaning instanceof InterfaceBlock block) {
                    variables.addAll(block.members.values());
                }
            }
        }
        return variables;
    }

    List<Variable> globals() {
        List<Variable> globals = variables();
        globals.removeIf(variable -> variable.isBuiltIn() && !variable.isUsed && !variable.isInvariant);
        return globals;
    }

    List<Variable> inputs() {
        return variables().stream()
                .filter(variable -> variable.storage == Variable.Storage.INPUT)
                .toList();
    }

    /** The built-in members of gl_PerVertex, by name. */
    Map<String, Variable> perVertex(Variable.Storage storage) {
        Map<String, Variable> members = new LinkedHashMap<>();
        for (Variable variable : variables()) {
            if (variable.storage == storage
                    && variable.linkedName().matches("gl_(Position|PointSize|Clip.*|.*Color|TexCoord|FogFragCoord)")) {
                members.put(variable.linkedName(), variable);
            }
        }
        return members;
    }

    void replaceBuiltIns(Set<String> gone, Map<String, ?> added) {
        scopes.getFirst().names.keySet().removeAll(gone);
        scopes.getFirst().names.putAll(added);
    }

    void setLayout(Token place, StageLayout part, String value) {
        if (!layout.computeIfAbsent(part, _ -> value).equals(value)) {
            throw place.error("an earlier layout gives the " + part + " as `" + layout.get(part) + "'");
        }
    }

    CompileError undeclared(Token name) {
        List<String> known = new ArrayList<>(functions.keySet());
        scopes.reversed().forEach(scope -> known.addAll(scope.names.keySet()));
        known.addAll(Signatures.names());
        known.addAll(Basic.keywords());
        return name.error(name + " is not declared" + Spelling.suggest(name.text(), known));
    }
}
