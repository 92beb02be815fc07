package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Statement;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** Parses the declarations of variables (GLSL 1.20, section 4.3). */
final class Declarations {
    private static final List<String> STORAGE = List.of("const", "attribute", "uniform", "varying");

    /** What comes before the names. Words that are not given are empty. */
    record Start(
            Token place,
            boolean isInvariant,
            boolean isCentroid,
            String storage,
            String precision,
            Type type,
            boolean definesType) {
        boolean isQualified() {
            return isInvariant || !storage.isEmpty();
        }
    }

    private final Cursor in;
    private final Scopes scopes;
    private final Expressions expressions;
    private final Types types;

    Declarations(Cursor in, Scopes scopes, Expressions expressions) {
        this.in = in;
        this.scopes = scopes;
        this.expressions = expressions;
        types = expressions.types;
    }

    private boolean acceptKeyword(String word) {
        return in.isKeyword(in.peek()) && in.accept(word);
    }

    boolean isAtOne() {
        Token first = in.peek();
        if (STORAGE.contains(first.text())
                || types.isAtPrecision()
                || (in.isKeyword(first)
                        && List.of("struct", "invariant", "centroid", "precision")
                                .contains(first.text()))) {
            return true;
        }
        // A type may also begin a constructor, after any brackets.
        int ahead = 1;
        for (int open = 0;
                in.peek(ahead).kind() != Token.Kind.END
                        && (open > 0 || in.peek(ahead).is("["));
                ahead++) {
            open += in.peek(ahead).is("[") ? 1 : in.peek(ahead).is("]") ? -1 : 0;
            if (!types.isType(first)) {
                return false;
            }
        }
        return types.isType(first) && !in.peek(ahead).is("(");
    }

    /** Parses a statement that only changes precision or invariance, if one comes next. */
    boolean acceptQualification() {
        if (in.dialect.isEs() && in.accept("precision")) {
            String precision = types.precision();
            Token place = in.peek();
            if (precision.isEmpty()
                    || !(types.type() instanceof Basic type)
                    || type.size() != 1
                    || type == Basic.BOOL) {
                throw place.error("expected lowp, mediump or highp, and then float, int or a sampler");
            }
            scopes.setPrecision(type, precision);
        } else if (!in.isKeyword(in.peek(1)) && !types.isType(in.peek(1)) && acceptKeyword("invariant")) {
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
        boolean isVarying =
                variable.storage == (scopes.stage == Stage.VERTEX ? Variable.Storage.OUTPUT : Variable.Storage.INPUT);
        if (!scopes.isGlobal()
                || variable.isUsed
                || name.is("gl_FrontFacing")
                || !(isVarying || (in.dialect.isEs() && variable.storage == Variable.Storage.OUTPUT))) {
            throw name.error("only a varying can be made invariant, outside functions and before it is used");
        }
        variable.isInvariant = true;
    }

    Start start() {
        Token place = in.peek();
        boolean isInvariant = acceptKeyword("invariant");
        boolean isCentroid = acceptKeyword("centroid");
        String storage = STORAGE.contains(in.peek().text()) ? in.next().text() : "";
        if ((isInvariant || isCentroid) && !storage.equals("varying")) {
            throw place.error(place + " must be followed by `varying'");
        }
        if (in.peek().is("in") || in.peek().is("out")) {
            throw in.peek().error(in.peek() + " is only for parameters until GLSL 1.30; use `attribute' or `varying'");
        }
        String precision = types.precision();
        boolean definesType = in.peek().is("struct");
        return new Start(place, isInvariant, isCentroid, storage, precision, types.type(), definesType);
    }

    /** Parses the names that follow a start, and the semicolon. */
    Statement variables(Start start) {
        List<Statement> statements = new ArrayList<>();
        if (!in.peek().is(";")) {
            do {
                statements.add(variable(start));
            } while (in.accept(","));
        }
        in.expect(";");
        return statements.size() == 1 ? statements.getFirst() : new Statement.Compound(statements);
    }

    Statement.Declaration variable(Start start) {
        Token name = in.name();
        Variable variable = new Variable(name.text(), types.withArray(start.type), storageOf(start));
        variable.isConst = start.storage.equals("const");
        variable.isInvariant =
                start.isInvariant || (in.dialect.isInvariant && variable.storage == Variable.Storage.OUTPUT);
        variable.isCentroid = start.isCentroid;
        variable.precision = types.checkPrecision(name, variable.type, start.precision);
        checkType(name, start.storage, variable);
        Expression initializer = in.peek().is("=") ? initializer(in.next(), variable) : null;
        if (variable.isConst && initializer == null) {
            throw name.error("the constant " + name + " needs a value");
        }
        if (variable.isUnsized() && in.dialect.isEs()) {
            throw name.error(name + " needs a size");
        }
        variable.initializer = variable.isConst || scopes.isGlobal() ? initializer : null;
        if (!redeclares(name, variable)) {
            scopes.declare(name, variable);
        }
        return new Statement.Declaration(variable, initializer);
    }

    private Variable.Storage storageOf(Start start) {
        if (start.storage.isEmpty() || start.storage.equals("const")) {
            return scopes.isGlobal() ? Variable.Storage.GLOBAL : Variable.Storage.LOCAL;
        } else if (!scopes.isGlobal()) {
            throw start.place.error("`" + start.storage + "' is not allowed inside a function");
        } else if (start.storage.equals("varying")) {
            return scopes.stage == Stage.VERTEX ? Variable.Storage.OUTPUT : Variable.Storage.INPUT;
        } else if (start.storage.equals("attribute") && scopes.stage != Stage.VERTEX) {
            throw start.place.error("only a vertex shader has attributes");
        }
        return start.storage.equals("uniform") ? Variable.Storage.UNIFORM : Variable.Storage.INPUT;
    }

    private static void checkType(Token name, String storage, Variable variable) {
        Type type = variable.type;
        Type passed = storage.equals("varying") ? type.innermost() : type;
        if (type == Basic.VOID) {
            throw name.error(name + " cannot be void");
        } else if (type.holds(Basic.Kind.SAMPLER) && variable.storage != Variable.Storage.UNIFORM) {
            throw name.error("a sampler must be a uniform or a parameter");
        } else if ((storage.equals("varying") || storage.equals("attribute"))
                && !(passed instanceof Basic basic && basic.kind == Basic.Kind.FLOAT)) {
            throw name.error("`" + storage + "' does not take " + type + "; use floats, vectors or matrices");
        }
    }

    private Expression initializer(Token sign, Variable variable) {
        if (variable.storage == Variable.Storage.UNIFORM) {
            in.dialect.require120(sign, "a uniform's initializer");
        } else if (variable.storage == Variable.Storage.INPUT || variable.storage == Variable.Storage.OUTPUT) {
            throw sign.error(variable + " cannot have an initializer");
        }
        Expression given = expressions.assignment();
        if (variable.isUnsized()
                && given.type().innermost().equals(variable.type.innermost())
                && given.type() instanceof Type.Array) {
            variable.type = given.type();
        }
        Expression value = expressions.operators.as(
                expressions.operators.requireValue(sign, variable.type, variable.type), given, sign, "the initializer");
        boolean mustBeConstant = variable.isConst
                || variable.storage == Variable.Storage.UNIFORM
                || (scopes.isGlobal() && in.dialect.isEs());
        if (mustBeConstant && !(value instanceof Expression.Literal)) {
            throw sign.error("the initializer of " + variable + " must be a constant expression");
        }
        return value;
    }

    /** An array may be declared again, to give it its size, and a built-in varying to qualify it. */
    private boolean redeclares(Token name, Variable again) {
        Object earlier = scopes.isGlobal() ? scopes.find(name.text()) : scopes.findHere(name.text());
        if (!(earlier instanceof Variable old) || old.storage != again.storage) {
            return false;
        }
        if (!old.isUnsized()
                || !(again.type instanceof Type.Array array)
                || !array.element().equals(old.type.innermost())) {
            boolean qualifies =
                    old.isBuiltIn() && old.type.equals(again.type) && (again.isInvariant || again.isCentroid);
            old.isInvariant |= qualifies && again.isInvariant;
            return qualifies;
        }
        if (!again.isUnsized()
                && (array.length() < old.leastLength
                        || (old.isBuiltIn() && array.length() > BuiltInVariables.TEXTURE_COORDINATES))) {
            throw name.error(name + " cannot have " + array.length() + " elements");
        }
        old.type = array;
        return true;
    }
}
