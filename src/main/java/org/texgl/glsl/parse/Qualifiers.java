package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Lexer;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** What comes before a declaration's type (GLSL 3.30, section 4.7). Words that are not given are empty. */
final class Qualifiers {
    private static final List<String> STORAGE = List.of("const", "attribute", "uniform", "varying", "in", "out");

    private static final List<String> PACKINGS = List.of("shared", "packed", "std140");

    /** In the order that they must have before GLSL 4.20. */
    private enum Kind {
        LAYOUT,
        INVARIANCE,
        INTERPOLATION,
        CENTROID,
        STORAGE,
        PRECISION;

        /** As in Mesa, a layout can also come just before the storage and its centroid. */
        boolean mayFollow(Kind other) {
            return (this == LAYOUT ? CENTROID : this).compareTo(other) > 0;
        }
    }

    final Token place;
    boolean isInvariant;
    boolean isCentroid;
    boolean isRowMajor;
    String interpolation = "";
    String storage = "";
    String precision = "";

    /** The names in its layout that have not been taken yet, with their numbers; -1 for one that has none. */
    private final Map<String, Integer> layout = new LinkedHashMap<>();

    Qualifiers(Cursor in) {
        place = in.peek();
        List<Kind> given = new ArrayList<>();
        for (Kind kind = kindAt(in); kind != null; kind = kindAt(in)) {
            boolean isInOrder = given.isEmpty()
                    || kind.mayFollow(given.getLast())
                    || (kind == Kind.INTERPOLATION
                            && given.getLast() == Kind.CENTROID
                            && in.dialect.has(Feature.QUALIFIED_VARYINGS));
            boolean isRepeated = given.contains(kind);
            if (in.dialect.has(Feature.ANY_QUALIFIER_ORDER)
                    ? isRepeated && kind != Kind.LAYOUT
                    : isRepeated || !isInOrder) {
                throw in.peek().error(in.peek() + " is a second qualifier of its kind, or comes too late among them");
            }
            given.add(kind);
            read(kind, in);
        }
    }

    private static @Nullable Kind kindAt(Cursor in) {
        String word = in.peek().text();
        if (STORAGE.contains(word)) {
            return Kind.STORAGE;
        } else if (!in.isKeyword(in.peek())) {
            return null;
        }
        return switch (word) {
            case "layout" -> Kind.LAYOUT;
            case "invariant" -> Kind.INVARIANCE;
            case "centroid" -> Kind.CENTROID;
            case "smooth", "flat", "noperspective" ->
                in.dialect.has(Feature.INTERPOLATION) && !(in.dialect.isEs() && word.equals("noperspective"))
                        ? Kind.INTERPOLATION
                        : null;
            default -> Types.isAtPrecision(in) ? Kind.PRECISION : null;
        };
    }

    private void read(Kind kind, Cursor in) {
        String word = in.next().text();
        switch (kind) {
            case LAYOUT -> readLayout(in);
            case INVARIANCE -> isInvariant = true;
            case INTERPOLATION -> interpolation = word;
            case CENTROID -> isCentroid = true;
            case STORAGE -> readStorage(word, in);
            case PRECISION -> precision = word;
        }
    }

    private void readStorage(String word, Cursor in) {
        boolean isQualified = in.dialect.has(Feature.QUALIFIED_VARYINGS);
        storage = word.equals("varying") && isQualified && in.accept("out") ? "out" : word;
        if ((word.equals("in") || word.equals("out")) && !in.dialect.has(Feature.IN_AND_OUT)) {
            throw place.error("`" + word + "' is only for parameters until GLSL 1.30; use `attribute' or `varying'");
        } else if ((word.equals("attribute") || word.equals("varying")) && in.dialect.has(Feature.STRICT_INTERFACES)) {
            throw place.error("GLSL ES 3.00 has no `" + word + "'; use `in' and `out'");
        } else if (word.equals("varying") && !interpolation.isEmpty() && !isQualified) {
            throw place.error("`" + interpolation + "' goes with `in' and `out', not `varying'");
        }
    }

    static boolean areAt(Cursor in) {
        return kindAt(in) != null;
    }

    private void readLayout(Cursor in) {
        in.expect("(");
        do {
            if (!in.peek().isName()) {
                throw in.unexpected("a layout qualifier");
            }
            String name =
                    in.dialect.isEs() ? in.next().text() : in.next().text().toLowerCase(Locale.ROOT);
            if (layout.remove(name) != null && StageLayout.INPUT_VERTICES.containsKey(name)) {
                throw place.error("the layout gives the primitive `" + name + "' twice");
            }
            layout.put(name, in.accept("=") ? number(in) : -1);
        } while (in.accept(","));
        in.expect(")");
    }

    /** Macros often put their numbers in parentheses. */
    private static int number(Cursor in) {
        int open = 0;
        while (in.accept("(")) {
            open++;
        }
        long number = Lexer.integer(in.next());
        for (; open > 0; open--) {
            in.expect(")");
        }
        return Math.clamp(number, 0, Integer.MAX_VALUE);
    }

    boolean areGiven() {
        return isInvariant || isCentroid || !interpolation.isEmpty() || !storage.isEmpty() || !layout.isEmpty();
    }

    boolean hasLayout() {
        return !layout.isEmpty();
    }

    /** Returns -1 if it is not there. */
    int takeNumber(String name) {
        Integer number = layout.remove(name);
        if (number != null && number < 0) {
            throw place.error("the layout qualifier `" + name + "' needs a number");
        }
        return number == null ? -1 : number;
    }

    /** Returns -1 if there is none. So many points from it on must be within a limit. */
    int takeBinding(int count, int limit, Dialect dialect) {
        int binding = dialect.has(Feature.BINDINGS) ? takeNumber("binding") : -1;
        if (binding > limit - count) {
            throw place.error("the binding is " + binding + "; it must be below " + limit + " for every element");
        }
        return binding;
    }

    /** Takes those of the names that it has, and returns them in their order. */
    List<String> take(Collection<String> names) {
        List<String> taken = new ArrayList<>(layout.keySet());
        taken.removeIf(name -> !names.contains(name) || layout.getOrDefault(name, 0) >= 0);
        taken.forEach(layout::remove);
        return taken;
    }

    String takePacking(String usual) {
        List<String> taken = take(PACKINGS);
        return taken.isEmpty() ? usual : taken.getLast();
    }

    boolean takeRowMajor(boolean usual) {
        List<String> taken = take(List.of("row_major", "column_major"));
        return taken.isEmpty() ? usual : taken.getLast().equals("row_major");
    }

    void requireAllTaken() {
        if (!layout.isEmpty()) {
            throw place.error("the layout qualifiers " + layout.keySet() + " do not apply here in this version");
        }
    }

    Variable.Storage storageIn(Scopes scopes) {
        if (storage.isEmpty() || storage.equals("const")) {
            return scopes.isGlobal() ? Variable.Storage.GLOBAL : Variable.Storage.LOCAL;
        } else if (!scopes.isGlobal()) {
            throw place.error("`" + storage + "' is not allowed inside a function");
        } else if (storage.equals("attribute") && scopes.stage != Stage.VERTEX) {
            throw place.error("only a vertex shader has attributes");
        } else if (storage.equals("varying")) {
            return scopes.stage == Stage.FRAGMENT ? Variable.Storage.INPUT : Variable.Storage.OUTPUT;
        }
        return storage.equals("uniform")
                ? Variable.Storage.UNIFORM
                : storage.equals("out") ? Variable.Storage.OUTPUT : Variable.Storage.INPUT;
    }

    /** Checks that they suit a variable, whose type for one vertex is given, and hands them to it. */
    void qualify(Variable variable, Type type, Token name, Stage stage, Dialect dialect) {
        boolean isInput = variable.storage == Variable.Storage.INPUT;
        boolean passes = isInput || variable.storage == Variable.Storage.OUTPUT;
        boolean isVarying = passes && stage != (isInput ? Stage.VERTEX : Stage.FRAGMENT);
        if (((isCentroid || !interpolation.isEmpty()) && !isVarying)
                || (isInvariant && !isVarying && !(passes && !isInput && dialect.has(Feature.INVARIANT_COLORS)))) {
            throw place.error(place + " is only for what passes from one shader to the next");
        }
        if (type == Basic.VOID
                || (type.holds(Basic.Kind.SAMPLER)
                        && (variable.storage != Variable.Storage.UNIFORM || variable.block != null))) {
            throw name.error(
                    type == Basic.VOID
                            ? name + " cannot be void"
                            : "a sampler must be a parameter, or a uniform outside a block");
        }
        boolean hasIntegers = type.holds(Basic.Kind.INT) || type.holds(Basic.Kind.UINT);
        if (passes && !canPass(type, hasIntegers, isVarying, isInput, dialect)) {
            throw name.error(name + " cannot pass a value of type " + type + " in this version");
        } else if (hasIntegers
                && isVarying
                && !interpolation.equals("flat")
                && (stage == Stage.FRAGMENT || dialect.has(Feature.STRICT_INTERFACES))) {
            throw name.error(name + " holds integers, which cannot be interpolated; declare it `flat'");
        } else if (stage == Stage.FRAGMENT && dialect.has(Feature.STRICT_INTERFACES) && isInput && isInvariant) {
            throw name.error("in GLSL ES 3.00 only an output can be invariant");
        }
        variable.isConst = storage.equals("const");
        variable.isInvariant = isInvariant || (dialect.isInvariant && variable.storage == Variable.Storage.OUTPUT);
        variable.isCentroid = isCentroid;
        variable.interpolation = interpolation;
    }

    private static boolean canPass(
            Type type, boolean hasIntegers, boolean isVarying, boolean isInput, Dialect dialect) {
        if (type.holds(Basic.Kind.BOOL) || (hasIntegers && !dialect.has(Feature.INTEGERS))) {
            return false;
        } else if (!(type.innermost() instanceof Basic basic)) {
            boolean isFlat = type instanceof Type.Struct struct && struct.depth == 1 && !struct.holdsArray();
            return isVarying
                    && dialect.has(Feature.VARYING_STRUCTURES)
                    && (isFlat || !dialect.has(Feature.STRICT_INTERFACES));
        } else {
            return isVarying
                    || (isInput ? !type.holdsArray() || dialect.has(Feature.ATTRIBUTE_ARRAYS) : !basic.isMatrix());
        }
    }
}
