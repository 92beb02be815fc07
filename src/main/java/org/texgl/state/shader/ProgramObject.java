package org.texgl.state.shader;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.link.LinkRequests;
import org.texgl.glsl.link.LinkedProgram;
import org.texgl.state.schema.GlError;

/** A program object. */
final class ProgramObject extends GlslObject {
    final List<ShaderObject> attached = new ArrayList<>();
    final LinkRequests requests = new LinkRequests();
    boolean isLinked;
    boolean isValid;

    /** GL_PROGRAM_BINARY_RETRIEVABLE_HINT. */
    boolean wantsBinary;

    /** How many transform feedback objects are active with it. */
    final AtomicInteger recordings = new AtomicInteger();

    /** That of the last link that succeeded, which a context that has the program current goes on using. */
    volatile @Nullable Executable executable;

    ProgramObject(int name) {
        super(name);
    }

    /** What a query lists of it, which is nothing unless it is linked. */
    <T> List<T> list(Function<LinkedProgram, List<T>> part) {
        return isLinked ? part.apply(requireLinked().linked) : List.of();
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
