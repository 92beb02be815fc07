package org.texgl.glsl.tree;

import org.jspecify.annotations.Nullable;

/** A variable or a parameter. */
public final class Variable {
    public enum Storage {
        LOCAL,
        GLOBAL,
        UNIFORM,
        /** An attribute, or a fragment shader's varying. */
        INPUT,
        OUTPUT,
        IN_PARAMETER,
        OUT_PARAMETER,
        INOUT_PARAMETER
    }

    public final String name;
    public final Storage storage;

    /** An array may be given its length later. */
    public Type type;

    /** One more than the greatest constant that it has been indexed with. */
    public int leastLength;

    public boolean isConst;
    public boolean isInvariant;
    public boolean isCentroid;
    public String precision = "";

    /** Whether the text names it, and whether it assigns to it. */
    public boolean isUsed;

    public boolean isAssigned;

    /** Of a constant, a uniform or a global. */
    public @Nullable Expression initializer;

    public Variable(String name, Type type, Storage storage) {
        this.name = name;
        this.type = type;
        this.storage = storage;
    }

    public boolean isBuiltIn() {
        return name.startsWith("gl_");
    }

    public boolean isGlobal() {
        return storage == Storage.GLOBAL
                || storage == Storage.UNIFORM
                || storage == Storage.INPUT
                || storage == Storage.OUTPUT;
    }

    public boolean isUnsized() {
        return type instanceof Type.Array array && array.length() == 0;
    }

    public boolean passesOut() {
        return storage == Storage.OUT_PARAMETER || storage == Storage.INOUT_PARAMETER;
    }

    @Override
    public String toString() {
        return "`" + name + "'";
    }
}
