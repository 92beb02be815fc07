package org.texgl.glsl.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A block of uniforms, inputs or outputs (GLSL 3.30, section 4.3.7). Each member is a variable of its own, which in an array
 * of blocks is an array too.
 */
public final class InterfaceBlock {
    public final String name;
    public final Variable.Storage storage;

    /** By their names in the block. */
    public final Map<String, Variable> members = new LinkedHashMap<>();

    public boolean hasInstanceName;
    public boolean isArray;

    /** Of a uniform block: shared, packed or std140. */
    public String packing = "";

    /** From a layout qualifier, or -1. */
    public int binding = -1;

    public InterfaceBlock(String name, Variable.Storage storage) {
        this.name = name;
        this.storage = storage;
    }

    /** Of an array of blocks; 0 until that has a size. */
    public int length() {
        return isArray ? ((Type.Array) members.values().iterator().next().type).length() : 0;
    }

    /** A member's type within one block. */
    public Type typeOf(Variable member) {
        return isArray ? member.type.innermost() : member.type;
    }

    /** Whether two shaders mean the same members. */
    public boolean matches(InterfaceBlock other) {
        boolean alike = packing.equals(other.packing)
                && (binding == other.binding || Math.min(binding, other.binding) < 0)
                && List.copyOf(members.keySet()).equals(List.copyOf(other.members.keySet()));
        for (Map.Entry<String, Variable> member : alike ? members.entrySet() : Set.<Map.Entry<String, Variable>>of()) {
            Variable own = member.getValue();
            Variable theirs = Objects.requireNonNull(other.members.get(member.getKey()));
            Type type = typeOf(own);
            Type otherType = other.typeOf(theirs);
            alike &= own.isRowMajor == theirs.isRowMajor
                    && ((type.size() == 0 || otherType.size() == 0 || own.hasAssumedSize || theirs.hasAssumedSize)
                            ? type.innermost().matches(otherType.innermost())
                            : type.matches(otherType));
        }
        return alike;
    }
}
