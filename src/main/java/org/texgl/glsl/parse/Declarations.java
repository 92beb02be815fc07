package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Statement;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.run.BoundShader;

/** Parses the declarations of variables (GLSL 3.30, section 4.3). */
final class Declarations {
    /** What comes before the names. */
    record Start(Qualifiers qualifiers, Type type, int location, int index, int binding, String conventions) {}

    final Interfaces interfaces;

    private final Cursor in;
    private final Scopes scopes;
    private final Expressions expressions;
    private final Types types;

    Declarations(Cursor in, Scopes scopes, Expressions expressions) {
        this.in = in;
        this.scopes = scopes;
        this.expressions = expressions;
        types = expressions.types;
        interfaces = new Interfaces(in, scopes, types);
    }

    boolean isAtOne() {
        Token first = in.peek();
        if (Qualifiers.areAt(in) || (in.isKeyword(first) && (first.is("struct") || first.is("precision")))) {
            return true;
        }
        // A type may also begin a constructor, after any brackets.
        int ahead = 1;
        for (int open = 0;
                types.isType(first)
                        && in.peek(ahead).kind() != Token.Kind.END
                        && (open > 0 || in.peek(ahead).is("["));
                ahead++) {
            open += in.peek(ahead).is("[") ? 1 : in.peek(ahead).is("]") ? -1 : 0;
        }
        return types.isType(first) && !in.peek(ahead).is("(");
    }

    /** Parses a statement that only changes precision or invariance, if one comes next. */
    boolean acceptQualification() {
        if (in.dialect.has(Feature.PRECISIONS) && in.accept("precision")) {
            String precision = types.precision();
            Token place = in.peek();
            if (precision.isEmpty()
                    || !(types.type() instanceof Basic type)
                    || type.size() != 1
                    || type == Basic.BOOL
                    || type == Basic.UINT) {
                throw place.error("expected lowp, mediump or highp, and then float, int or a sampler");
            }
            scopes.setPrecision(type, precision);
        } else if (in.peek().is("invariant")
                && !in.isKeyword(in.peek(1))
                && !types.isType(in.peek(1))
                && in.acceptKeyword("invariant")) {
            do {
                makeInvariant(in.name());
            } while (in.accept(","));
        } else {
            return false;
        }
        in.expect(";");
        return true;
    }

    private void makeInvariant(Token name) {
        if (!(scopes.find(name.text()) instanceof Variable variable)) {
            throw scopes.undeclared(name);
        }
        boolean mayBe = variable.storage == Variable.Storage.INPUT
                ? scopes.stage != Stage.VERTEX && !in.dialect.has(Feature.STRICT_INTERFACES)
                : variable.storage == Variable.Storage.OUTPUT
                        && (scopes.stage != Stage.FRAGMENT || in.dialect.has(Feature.INVARIANT_COLORS));
        if (!scopes.isGlobal() || variable.isUsed || name.is("gl_FrontFacing") || !mayBe) {
            throw name.error("only a varying can be made invariant, outside functions and before it is used");
        }
        variable.isInvariant = true;
    }

    Start start(Qualifiers qualifiers) {
        boolean hasLocation = in.dialect.has(Feature.LOCATIONS)
                && (scopes.stage == Stage.VERTEX
                        ? qualifiers.storage.equals("in")
                                || (qualifiers.storage.equals("attribute")
                                        && in.dialect.has(Feature.ATTRIBUTE_LOCATIONS))
                        : scopes.stage == Stage.FRAGMENT && qualifiers.storage.equals("out"));
        int location = hasLocation ? qualifiers.takeNumber("location") : -1;
        int index = location >= 0 && scopes.stage == Stage.FRAGMENT ? qualifiers.takeNumber("index") : -1;
        Type type = types.type();
        boolean takesBinding = qualifiers.storage.equals("uniform")
                && type.innermost() instanceof Basic basic
                && basic.kind == Basic.Kind.SAMPLER;
        int binding = takesBinding ? qualifiers.takeBinding(1, BoundShader.IMAGE_UNITS, in.dialect) : -1;
        boolean hasConventions = in.peek().is("gl_FragCoord") && in.dialect.has(Feature.CONVENTIONS);
        String conventions = hasConventions
                ? new TreeSet<>(qualifiers.take(List.of("origin_upper_left", "pixel_center_integer"))).toString()
                : "";
        qualifiers.requireAllTaken();
        if (index > 1) {
            throw qualifiers.place.error("the index is " + index + "; it must be 0 or 1");
        }
        return new Start(qualifiers, type, location, index, binding, conventions);
    }

    /** Parses the names that follow a start, and the semicolon. */
    Statement variables(Start start) {
        List<Statement> statements = new ArrayList<>();
        if (!in.peek().is(";")) { // The grammar lets the first name be left out.
            in.accept(",");
            do {
                statements.add(variable(start));
            } while (in.accept(","));
        } else if (!start.qualifiers.precision.isEmpty()) {
            types.checkPrecision(in.peek(), start.type, start.qualifiers.precision);
        }
        in.expect(";");
        return statements.size() == 1 ? statements.getFirst() : new Statement.Compound(statements);
    }

    Statement.Declaration variable(Start start) {
        Token name = in.name();
        Variable variable = new Variable(
                name.text(), Types.limited(name, types.withArray(start.type)), start.qualifiers.storageIn(scopes));
        start.qualifiers.qualify(variable, variable.type, name, scopes.stage, in.dialect);
        variable.location = start.location;
        variable.index = start.index;
        variable.precision = types.checkPrecision(name, variable.type, start.qualifiers.precision);
        interfaces.sizeInput(name, variable);
        Expression initializer =
                in.peek().is("=") ? initializer(in.next(), variable) : unitsOf(name, variable, start.binding);
        if (variable.isConst && initializer == null) {
            throw name.error("the constant " + name + " needs a value");
        }
        if (variable.isUnsized() && !in.dialect.has(Feature.UNSIZED_ARRAYS)) {
            throw name.error(name + " needs a size");
        }
        variable.initializer = (variable.isConst && initializer instanceof Expression.Literal) || scopes.isGlobal()
                ? initializer
                : null;
        Variable old = redeclared(name, variable, start.conventions);
        if (old == null) {
            scopes.declare(name, variable);
        } else if (initializer != null) {
            old.initializer = variable.initializer;
        }
        return new Statement.Declaration(old == null ? variable : old, initializer);
    }

    /** A sampler's binding is its first value. */
    private static @Nullable Expression unitsOf(Token name, Variable sampler, int binding) {
        if (binding < 0) {
            return null;
        } else if (binding + sampler.type.size() > BoundShader.IMAGE_UNITS) {
            throw name.error("the bindings of " + name + " run past the " + BoundShader.IMAGE_UNITS + " units");
        }
        return new Expression.Literal(
                sampler.type,
                IntStream.range(binding, binding + sampler.type.size()).toArray());
    }

    /** An expression or, for a value of that type, a list in braces (GLSL 4.20, section 4.1.11). */
    private Expression value(Type type) {
        Token place = in.peek();
        if (!in.accept("{")) {
            return expressions.assignment();
        }
        in.dialect.require(Feature.INITIALIZER_LISTS, place, "an initializer in braces");
        in.descend();
        List<Expression> parts = new ArrayList<>();
        do {
            Type part = partOf(type, parts.size());
            if (part == null) {
                throw in.peek().error(type + " has no more than " + parts.size() + " parts to initialize");
            }
            parts.add(expressions.operators.as(part, value(part), place, "part " + (parts.size() + 1)));
        } while (in.accept(",") && !in.peek().is("}"));
        in.expect("}");
        in.ascend(1);
        if (type instanceof Basic && partOf(type, parts.size()) != null) {
            throw place.error(type + " has more than " + parts.size() + " parts to initialize");
        }
        return expressions.calls.construct(place, type, parts);
    }

    private static @Nullable Type partOf(Type type, int index) {
        return switch (type) {
            case Type.Array array -> array.element();
            case Type.Struct struct ->
                index < struct.fields.size() ? struct.fields.get(index).type() : null;
            case Basic basic
            when basic.isMatrix() -> index < basic.columns ? Basic.of(basic.kind, 1, basic.rows) : null;
            case Basic basic -> basic.isVector() && index < basic.rows ? Basic.of(basic.kind, 1, 1) : null;
        };
    }

    private Expression initializer(Token sign, Variable variable) {
        if (variable.storage == Variable.Storage.UNIFORM) {
            in.dialect.require(Feature.UNIFORM_INITIALIZERS, sign, "a uniform's initializer");
        } else if (variable.storage == Variable.Storage.INPUT || variable.storage == Variable.Storage.OUTPUT) {
            throw sign.error(variable + " cannot have an initializer");
        }
        Expression given = value(variable.type);
        if (variable.isUnsized()
                && given.type().innermost().equals(variable.type.innermost())
                && given.type() instanceof Type.Array) {
            variable.type = given.type();
        }
        Expression value = expressions.operators.as(
                expressions.operators.requireValue(sign, variable.type, variable.type), given, sign, "the initializer");
        boolean mustBeConstant = (variable.isConst && (scopes.isGlobal() || !in.dialect.has(Feature.LAX_VALUES)))
                || variable.storage == Variable.Storage.UNIFORM
                || (scopes.isGlobal() && !in.dialect.has(Feature.VARIABLE_GLOBAL_INITIALIZERS));
        if (mustBeConstant && !(value instanceof Expression.Literal)) {
            throw sign.error("the initializer of " + variable + " must be a constant expression");
        }
        return value;
    }

    /** An array may be declared again, to give it its size, and a built-in varying to qualify it. Returns the earlier one. */
    private @Nullable Variable redeclared(Token name, Variable again, String conventions) {
        Object earlier = scopes.isGlobal() ? scopes.find(name.text()) : scopes.findHere(name.text());
        if (!(earlier instanceof Variable old)
                || old.storage != again.storage
                || (old.block != null && !old.isBuiltIn())) {
            return null;
        }
        if (old.block != null) {
            throw name.error(name + " is already redeclared in gl_PerVertex");
        }
        old.isRedeclared = true;
        if (!conventions.isEmpty() && old.type.equals(again.type)) {
            if (old.isUsed && !scopes.layout.containsKey(StageLayout.FRAGMENT_COORDINATES)) {
                throw name.error(name + " must be redeclared before it is used");
            }
            scopes.setLayout(name, StageLayout.FRAGMENT_COORDINATES, conventions);
            return old;
        }
        if (old.isUnsized()
                && again.type instanceof Type.Array array
                && array.element().equals(old.type.innermost())) {
            if (!again.isUnsized()
                    && (array.length() < old.leastLength
                            || (old.isBuiltIn() && array.length() > BuiltInVariables.TEXTURE_COORDINATES))) {
                throw name.error(name + " cannot have " + array.length() + " elements");
            }
            old.type = array;
        } else if (!(old.isBuiltIn()
                && old.type.equals(again.type)
                && (again.isInvariant
                        || again.isCentroid
                        || (in.dialect.has(Feature.INTERPOLATION)
                                && name.text().matches("gl_(Front|Back)?(Secondary)?Color"))))) {
            return null;
        }
        old.isInvariant |= again.isInvariant;
        old.isCentroid |= again.isCentroid;
        old.interpolation = again.interpolation;
        return old;
    }
}
