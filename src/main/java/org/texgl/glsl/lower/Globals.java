package org.texgl.glsl.lower;

import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Variable;

/** What the linker has decided about a stage's global names. */
public interface Globals {
    /** The one that stands for all declarations of a global. Any other variable is itself. */
    Variable resolve(Variable variable);

    /** The one that has the body. */
    Subroutine resolve(Subroutine function);

    /** Where a uniform starts in their storage, or the number of an input's first scalar. */
    int locate(Variable variable);

    /** The input that is 1 where a pixel's neighbour along the axis comes after it, and -1 where that comes before. */
    int neighbourSign(int axis);
}
