package org.texgl.glsl.link;

import org.texgl.glsl.tree.Basic;

/**
 * A uniform or an attribute that a program uses. A structure has one for each of its fields.
 *
 * @param length 0 unless it is an array
 * @param location that of its first element; -1 for a built-in one
 * @param offset where a uniform starts in their storage
 */
public record ActiveVariable(String name, Basic type, int length, int location, int offset) {
    public int elements() {
        return Math.max(1, length);
    }
}
