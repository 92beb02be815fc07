package org.texgl.glsl.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A function that a shader declares. Its body may be in another shader of the stage. */
public final class Subroutine {
    public final String name;
    public final Type result;
    public final Effects effects = new Effects();

    /** The definition's replace those of a prototype. */
    public List<Variable> parameters;

    public @Nullable Statement body;
    /** Null for a shader's own. */
    public @Nullable BuiltIn builtIn;
    /** The qualifier of its result; empty if it has none, and outside GLSL ES. */
    public String precision = "";

    public Subroutine(String name, Type result, List<Variable> parameters) {
        this.name = name;
        this.result = result;
        this.parameters = parameters;
    }

    public List<Type> parameterTypes() {
        List<Type> types = new ArrayList<>();
        for (Variable parameter : parameters) {
            types.add(parameter.type);
        }
        return types;
    }

    public static String signature(String name, List<Type> types) {
        StringJoiner text = new StringJoiner(", ", name + "(", ")");
        for (Type type : types) {
            text.add(type.toString());
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return signature(name, parameterTypes());
    }
}
