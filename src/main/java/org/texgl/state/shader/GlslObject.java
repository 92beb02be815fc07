package org.texgl.state.shader;

import org.texgl.runtime.HeapShare;
import org.texgl.state.object.GlObject;

/** A shader or a program. Its name stays valid, once it is deleted, until nothing uses it. */
public abstract sealed class GlslObject extends GlObject permits ShaderObject, ProgramObject {
    /** Text is kept with a character for each byte. */
    String log = "";

    boolean isFlagged;

    /** The programs that a shader is attached to, or the contexts that have a program current. */
    int users;

    final HeapShare.Claim claim = new HeapShare.Claim();

    GlslObject(int name) {
        super(name);
        exists = true;
    }

    @Override
    public void free() {
        claim.set(0);
    }
}
