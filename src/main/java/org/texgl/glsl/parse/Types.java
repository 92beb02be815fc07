package org.texgl.glsl.parse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Limits;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Type;

/** Parses types, with their qualifiers. */
final class Types {
    private static final int DEEPEST_STRUCTURE = 32;
    private static final List<String> PRECISIONS = List.of("lowp", "mediump", "highp");

    private final Cursor in;
    private final Scopes scopes;
    private final Expressions expressions;

    Types(Cursor in, Scopes scopes, Expressions expressions) {
        this.in = in;
        this.scopes = scopes;
        this.expressions = expressions;
    }

    boolean isType(Token token) {
        return in.basicType(token) != null || scopes.find(token.text()) instanceof Type;
    }

    static boolean isAtPrecision(Cursor in) {
        return in.dialect.has(Feature.PRECISIONS)
                && PRECISIONS.contains(in.peek().text());
    }

    /** Empty if none is given. */
    String precision() {
        return isAtPrecision(in) ? in.next().text() : "";
    }

    /** The precision that a declaration has, which in a fragment shader of ES must be given somewhere. */
    String checkPrecision(Token place, Type type, String given) {
        Basic basic = type.innermost() instanceof Basic inner ? inner : Basic.VOID;
        boolean takesOne = basic.isNumeric() || basic.kind == Basic.Kind.SAMPLER;
        if (!given.isEmpty() && !takesOne) {
            throw place.error(type + " takes no precision");
        }
        String precision = given.isEmpty() && takesOne && in.dialect.has(Feature.BINDING_PRECISIONS)
                ? scopes.precisionOf(basic.isInteger() ? Basic.INT : basic.isNumeric() ? Basic.FLOAT : basic)
                : given;
        if (precision.isEmpty() && basic.kind == Basic.Kind.FLOAT && in.dialect.has(Feature.BINDING_PRECISIONS)) {
            throw place.error(type + " has no precision; start the shader with `precision mediump float;'");
        }
        if (precision.isEmpty()
                && basic.kind == Basic.Kind.SAMPLER
                && basic != Basic.SAMPLER_2D
                && basic != Basic.SAMPLER_CUBE
                && !in.dialect.has(Feature.DEFAULT_SAMPLER_PRECISIONS)) {
            throw place.error(type + " has no precision; start the shader with `precision mediump " + basic + ";'");
        }
        return in.dialect.has(Feature.BINDING_PRECISIONS) ? precision : "";
    }

    Type type() {
        Token start = in.peek();
        Type type;
        if (in.accept("struct")) {
            type = structure(start);
        } else if (isType(start)) {
            Basic basic = in.basicType(start);
            type = basic != null ? available(start, basic) : (Type) Objects.requireNonNull(scopes.find(start.text()));
            in.next();
        } else {
            throw in.isAtName() && scopes.find(start.text()) == null
                    ? scopes.undeclared(start)
                    : in.unexpected("a type");
        }
        if (in.peek().is("[")) {
            in.dialect.require(Feature.ARRAY_TYPES, in.peek(), "an array's size after its type");
        }
        return withArray(type);
    }

    private Basic available(Token place, Basic type) {
        Feature lacked = Cursor.lackedBy(type, in.dialect);
        if (lacked != null) {
            throw place.error(place + in.dialect.lackOf(lacked));
        }
        return type;
    }

    /** Parses any brackets that come next. */
    Type withArray(Type element) {
        Token start = in.peek();
        if (!in.accept("[")) {
            return element;
        }
        int length = 0;
        if (!in.peek().is("]")) {
            int sequences = expressions.sequences;
            length = expressions.conditional() instanceof Expression.Literal literal
                            && (sequences == expressions.sequences || in.dialect.has(Feature.SEQUENCES_IN_SIZES))
                            && (literal.type() == Basic.INT || literal.type() == Basic.UINT)
                    ? literal.bits()[0]
                    : 0;
            if (length <= 0) {
                throw start.error("an array's size must be a constant integer above 0");
            }
        }
        in.expect("]");
        if (element instanceof Type.Array || element == Basic.VOID || in.peek().is("[")) {
            throw start.error("an array cannot hold arrays or void");
        }
        return new Type.Array(element, length);
    }

    /** For the type of a variable or a value. One that nothing has may be of any size. */
    static Type limited(Token place, Type type) {
        if (type.size() > Limits.VARIABLE_SIZE) {
            throw place.error(type + " has more than " + Limits.VARIABLE_SIZE + " components");
        }
        return type;
    }

    private Type structure(Token start) {
        in.descend();
        Token name = in.peek().is("{") ? null : in.name();
        in.expect("{");
        Map<String, Type.Field> fields = new LinkedHashMap<>();
        do {
            String precision = precision();
            if (in.peek().is("struct") && !in.dialect.has(Feature.NESTED_STRUCTURES)) {
                throw in.peek().error("one structure cannot be defined inside another");
            }
            Type type = type();
            do {
                Token field = in.name();
                Type own = withArray(type);
                scopes.requireFree(field);
                Type.Field declared = new Type.Field(field.text(), own, checkPrecision(field, own, precision));
                if (own.size() == 0 || fields.put(field.text(), declared) != null) {
                    throw field.error("field " + field
                            + (own.size() == 0 ? " needs a type with a size" : " is already declared"));
                }
            } while (in.accept(","));
            in.expect(";");
        } while (!in.accept("}"));
        Type.Struct struct = new Type.Struct(name == null ? "struct" : name.text(), List.copyOf(fields.values()));
        if (struct.depth > DEEPEST_STRUCTURE) {
            throw start.error(struct + " nests more than " + DEEPEST_STRUCTURE + " deep");
        }
        if (name != null) {
            scopes.declare(name, struct);
        }
        in.ascend(1);
        return struct;
    }
}
