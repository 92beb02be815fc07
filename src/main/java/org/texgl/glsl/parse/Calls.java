package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.BuiltIn;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.LookUp;

/** Checks calls and constructors (GLSL 1.20, sections 5.4 and 6.1). */
final class Calls {
    private static final int MOST_LISTED = 12;

    private final Dialect dialect;
    private final Scopes scopes;
    private final Operators operators;
    private final Map<String, List<Subroutine>> builtIn = new HashMap<>();

    Calls(Dialect dialect, Scopes scopes, Operators operators) {
        this.dialect = dialect;
        this.scopes = scopes;
        this.operators = operators;
    }

    List<Subroutine> builtIn(String name) {
        return builtIn.computeIfAbsent(name, _ -> Signatures.of(name, scopes.stage, dialect));
    }

    Expression call(Token name, List<Expression> given) {
        if (scopes.find(name.text()) != null && !dialect.has(Feature.SHARED_NAMES)) {
            throw name.error(name + " is a variable here, not a function");
        }
        List<Subroutine> own = scopes.functions.getOrDefault(name.text(), List.of());
        Subroutine callee = choose(name, own, given);
        List<Expression> arguments = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Variable parameter = callee.parameters.get(i);
            if (parameter.passesOut()) {
                operators.requireWritable(name, given.get(i));
            }
            arguments.add(parameter.passesOut() ? given.get(i) : operators.toward(parameter.type, given.get(i)));
        }
        BuiltIn builtIn = callee.builtIn;
        if (builtIn == null) {
            scopes.effects.called.add(callee);
            return new Expression.Call(callee.result, callee, arguments);
        } else if (builtIn == BuiltIn.Function.FTRANSFORM) {
            return operators.binary(
                    new Token(Token.Kind.SIGN, "*", 0, 0, 0, false),
                    use("gl_ModelViewProjectionMatrix"),
                    use("gl_Vertex"));
        }
        if (builtIn instanceof BuiltIn.Texture texture && texture.hasOffset()) {
            checkOffset(name, arguments.get(texture.offsetArgument((Basic)
                    arguments.getFirst().type())));
        }
        if (builtIn instanceof BuiltIn.Texture texture
                && texture.access() == BuiltIn.Access.GATHER
                && arguments.getLast().type() == Basic.INT
                && !(arguments.getLast() instanceof Expression.Literal channel && channel.bits()[0] >>> 2 == 0)) {
            throw name.error("the channel to gather must be a constant from 0 to 3");
        }
        Expression call = new Expression.BuiltInCall(callee.result, builtIn, arguments);
        return !dialect.has(Feature.CONSTANT_CALLS)
                        || (builtIn instanceof BuiltIn.Function function && function.isNoise())
                        || arguments.isEmpty()
                ? call
                : Operators.folded(call, arguments);
    }

    private static void checkOffset(Token name, Expression offset) {
        if (!(offset instanceof Expression.Literal literal)
                || Arrays.stream(literal.bits())
                        .anyMatch(texels -> texels < LookUp.LEAST_OFFSET || texels > LookUp.MOST_OFFSET)) {
            throw name.error("an offset must be a constant from " + LookUp.LEAST_OFFSET + " to " + LookUp.MOST_OFFSET);
        }
    }

    /** gl_FragCoord as its layout has it (GLSL 3.30, section 4.3.8.1). */
    Expression fragmentCoordinates(Expression given) {
        String conventions = scopes.layout.getOrDefault(StageLayout.FRAGMENT_COORDINATES, "");
        Expression result = given;
        if (conventions.contains("origin")) {
            result = new Expression.Binary(
                    Basic.VEC4,
                    "+",
                    new Expression.Binary(Basic.VEC4, "*", result, vector(1, -1, 1, 1)),
                    use(BuiltInVariables.TOP_LEFT));
        }
        return conventions.contains("center")
                ? new Expression.Binary(Basic.VEC4, "-", result, vector(0.5f, 0.5f, 0, 0))
                : result;
    }

    private static Expression vector(float... components) {
        int[] bits = new int[components.length];
        Arrays.setAll(bits, i -> Float.floatToRawIntBits(components[i]));
        return new Expression.Literal(Basic.VEC4, bits);
    }

    private Expression use(String name) {
        scopes.builtIn(name).isUsed = true;
        return new Expression.Reference(scopes.builtIn(name));
    }

    private Subroutine choose(Token name, List<Subroutine> own, List<Expression> arguments) {
        List<Type> types = new ArrayList<>();
        arguments.forEach(argument -> types.add(argument.type()));
        List<Subroutine> all = new ArrayList<>(own);
        // In GLSL 1.10, a shader's own function hides every built-in one of its name.
        all.addAll(dialect.has(Feature.HIDDEN_BUILT_INS) && !own.isEmpty() ? List.of() : builtIn(name.text()));
        List<Subroutine> convertible = new ArrayList<>();
        for (Subroutine candidate : all) {
            if (candidate.parameterTypes().equals(types)) {
                return candidate;
            } else if (takes(candidate, types)
                    && (own.contains(candidate) || convertible.isEmpty() || !own.contains(convertible.getFirst()))) {
                convertible.add(candidate);
            }
        }
        if (convertible.size() == 1) {
            return convertible.getFirst();
        } else if (all.isEmpty()) {
            throw Signatures.names().contains(name.text())
                    ? name.error(
                            "a " + scopes.stage + " of this version has no " + name + ", or only with an #extension")
                    : scopes.undeclared(name);
        }
        List<Subroutine> listed = convertible.isEmpty() ? all : convertible;
        throw name.error((convertible.isEmpty() ? "no function matches " : "more than one function matches ")
                + Subroutine.signature(name.text(), types) + "; there are "
                + listed.subList(0, Math.min(listed.size(), MOST_LISTED)));
    }

    private boolean takes(Subroutine function, List<Type> types) {
        boolean takes = function.parameters.size() == types.size();
        for (int i = 0; takes && i < types.size(); i++) {
            Variable parameter = function.parameters.get(i);
            takes = parameter.type.equals(types.get(i))
                    || switch (parameter.storage) {
                        case IN_PARAMETER -> operators.converts(types.get(i), parameter.type);
                        case OUT_PARAMETER -> operators.converts(parameter.type, types.get(i));
                        default -> false;
                    };
        }
        return takes;
    }

    Expression construct(Token place, Type given, List<Expression> arguments) {
        Type type = given instanceof Type.Array array && array.length() == 0
                ? new Type.Array(array.element(), arguments.size())
                : given;
        if (type.size() == 0 || type.holds(Basic.Kind.SAMPLER) || arguments.isEmpty()) {
            throw place.error(arguments.isEmpty() ? "a constructor needs arguments" : type + " has no constructor");
        }
        if (type instanceof Type.Array) {
            dialect.require(Feature.ARRAY_VALUES, place, "an array's constructor");
        }
        if (type instanceof Basic basic) {
            checkComponents(place, basic, arguments);
            return Operators.folded(new Expression.Construction(type, arguments), arguments);
        }
        List<Type> parts = type instanceof Type.Array array
                ? Collections.nCopies(array.length(), array.element())
                : ((Type.Struct) type).fields.stream().map(Type.Field::type).toList();
        if (parts.size() != arguments.size()) {
            throw place.error(type + " takes " + parts.size() + " arguments, not " + arguments.size());
        }
        List<Expression> converted = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            converted.add(operators.as(parts.get(i), arguments.get(i), place, "argument " + (i + 1)));
        }
        return Operators.folded(new Expression.Construction(Types.limited(place, type), converted), converted);
    }

    private void checkComponents(Token place, Basic type, List<Expression> arguments) {
        int count = 0;
        for (Expression argument : arguments) {
            if (!(argument.type() instanceof Basic part) || part.size() == 0 || part.kind == Basic.Kind.SAMPLER) {
                throw place.error(type + " cannot be made from " + argument.type());
            } else if (count >= type.size()) {
                throw place.error(type + " is given too many arguments");
            } else if (part.isMatrix() && type.isMatrix()) {
                dialect.require(Feature.MATRIX_FROM_MATRIX, place, "making a matrix from a matrix");
                if (arguments.size() > 1) {
                    throw place.error("a matrix must be the only argument of " + type);
                }
                return;
            }
            count += argument.type().size();
        }
        if (count < type.size() && count > 1) {
            throw place.error(type + " needs " + type.size() + " components, and is given " + count);
        }
    }
}
