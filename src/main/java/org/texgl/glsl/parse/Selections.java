package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Limits;
import org.texgl.glsl.text.Spelling;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;

/** Checks indices, fields and swizzles (GLSL 1.20, sections 5.5 to 5.7). */
final class Selections {
    private static final List<String> COMPONENT_NAMES = List.of("xyzw", "rgba", "stpq");

    private static final String NEEDS_SIZE =
            "an array must be declared with its size before it takes an index that is not constant";

    private Selections() {}

    static Expression index(Token place, Expression whole, Expression index, Dialect dialect) {
        // As in Mesa, a structure that holds a sampler takes any index; pyrender relies on it.
        if (!dialect.has(Feature.VARIABLE_SAMPLER_INDICES)
                && whole.type().innermost() instanceof Basic inner
                && inner.kind == Basic.Kind.SAMPLER
                && !(index instanceof Expression.Literal)) {
            throw place.error("from GLSL 1.30 on, an array of samplers takes only a constant index");
        }
        if (index.type() != Basic.INT && index.type() != Basic.UINT) {
            throw place.error("an index must be int, not " + index.type());
        }
        Type element = switch (whole.type()) {
            case Type.Array array -> array.element();
            case Basic basic when basic.size() > 1 -> Basic.of(basic.kind, 1, basic.isMatrix() ? basic.rows : 1);
            default -> throw place.error(whole.type() + " cannot be indexed");
        };
        int length = whole.type().size() / element.size();
        if (whole instanceof Expression.Index(Type _, Expression.Reference(Variable member), Expression _)
                && member.hasAssumedSize) {
            if (!(index instanceof Expression.Literal literal)) {
                throw place.error(NEEDS_SIZE);
            }
            member.impliedLength = Math.max(member.impliedLength, literal.bits()[0] + 1);
        }
        if (index instanceof Expression.Literal literal) {
            int most = length > 0
                    ? length
                    : whole instanceof Expression.Reference(Variable variable) && variable.isBuiltIn()
                            ? BuiltInVariables.TEXTURE_COORDINATES
                            : Limits.VARIABLE_SIZE / element.size();
            int value = literal.bits()[0];
            if (value < 0 || value >= most) {
                throw place.error("the index is " + value + "; it must be from 0 to " + (most - 1));
            }
            if (whole instanceof Expression.Reference(Variable variable)) {
                variable.leastLength = Math.max(variable.leastLength, value + 1);
            }
        } else if (length == 0) {
            throw place.error(NEEDS_SIZE);
        } else if (whole instanceof Expression.Reference(Variable variable)) {
            variable.leastLength = length;
        }
        return Operators.folded(new Expression.Index(element, whole, index), List.of(whole, index));
    }

    static Expression field(Token name, Expression whole, Dialect dialect) {
        if (whole.type() instanceof Basic vector
                && (vector.isVector()
                        || (vector.size() == 1
                                && vector.kind != Basic.Kind.SAMPLER
                                && dialect.has(Feature.LAX_SELECTIONS)))) {
            return swizzle(name, whole, vector);
        }
        List<String> names = new ArrayList<>();
        int offset = 0;
        for (Type.Field field : whole.type() instanceof Type.Struct struct ? struct.fields : List.<Type.Field>of()) {
            if (name.is(field.name())) {
                return Operators.folded(new Expression.Member(field.type(), whole, offset), List.of(whole));
            }
            offset += field.type().size();
            names.add(field.name());
        }
        throw name.error(whole.type() + " has no field " + name + Spelling.suggest(name.text(), names));
    }

    private static Expression swizzle(Token name, Expression whole, Basic vector) {
        for (String letters : COMPONENT_NAMES) {
            int[] components = new int[name.text().length()];
            boolean fits = components.length <= 4;
            for (int i = 0; fits && i < components.length; i++) {
                components[i] = letters.indexOf(name.text().charAt(i));
                fits = components[i] >= 0 && components[i] < vector.rows;
            }
            if (fits) {
                return Operators.folded(
                        new Expression.Swizzle(Basic.of(vector.kind, 1, components.length), whole, components),
                        List.of(whole));
            }
        }
        throw name.error(name + " is no swizzle of " + vector + "; take up to four letters from one of "
                + COMPONENT_NAMES.stream()
                        .map(letters -> letters.substring(0, vector.rows))
                        .toList());
    }
}
