package org.texgl.state.shader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.state.schema.GlError;

/** A program object. */
final class ProgramObject extends GlslObject {
    final List<ShaderObject> attached = new ArrayList<>();
    final Map<String, Integer> bindings = new HashMap<>();
    boolean isLinked;
    boolean isValid;

    /** That of the last link that succeeded, which a context that has the program current goes on using. */
    volatile @Nullable Executable executable;

    ProgramObject(int name) {
        super(name);
    }

    Executable requireLinked() {
        Executable linked = executable;
        if (!isLinked || linked == null) {
            throw GlError.invalidOperation(
                    "{} is not linked; call glLinkProgram, and read glGetProgramInfoLog if that fails", this);
        }
        return linked;
    }

    @Override
    public String toString() {
        return describe("program");
    }
}
