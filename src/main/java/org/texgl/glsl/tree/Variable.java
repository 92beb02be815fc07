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

    public static final String OF_INPUT_BLOCK = "in ";

    public final String name;
    public final Storage storage;

    /** An array may be given its length later. */
    public Type type;

    /** One more than the greatest constant that it has been indexed with. */
    public int leastLength;

    /** Of a member of an array of input blocks: it is an array of no size, and has been given more than it can need. */
    public boolean hasAssumedSize;

    /** The length that such a member's indices imply. */
    public int impliedLength;

    public boolean isConst;
    public boolean isInvariant;
    public boolean isCentroid;
    public boolean isRowMajor;
    public String precision = "";

    /** Empty, or the qualifier. */
    public String interpolation = "";

    /** From a layout qualifier, or -1. */
    public int location = -1;

    public int index = -1;
    public @Nullable InterfaceBlock block;

    /** Whether the text names it, and whether it assigns to it. */
    public boolean isUsed;

    public boolean isAssigned;
    /** Of a built-in one: the shader has declared it again, alone or in gl_PerVertex. */
    public boolean isRedeclared;

    /** Of a constant, a uniform or a global. */
    public @Nullable Expression initializer;

    public Variable(String name, Type type, Storage storage) {
        this.name = name;
        this.type = type;
        this.storage = storage;
    }

    public boolean isBuiltIn() {
        return linkedName().startsWith("gl_");
    }

    /** The name that it has in the stage before. A geometry shader's input block may be named as an output block is. */
    public String linkedName() {
        return name.startsWith(OF_INPUT_BLOCK) ? name.substring(OF_INPUT_BLOCK.length()) : name;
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
        return "`" + linkedName() + "'";
    }
}
