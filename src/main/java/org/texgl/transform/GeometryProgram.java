package org.texgl.transform;

import org.texgl.shader.run.Schedule;

/**
 * A linked geometry shader.
 *
 * @param corners for each input of the routine, which of the primitive's vertices has it
 * @param sources for each input, the vertex shader's output that it is, or {@link #PRIMITIVE_ID}
 * @param outputs see {@link VertexProgram#outputs}
 * @param outputCorners 1 for points, 2 for lines and 3 for triangles
 */
@SuppressWarnings("ArrayRecordComponent")
public record GeometryProgram(
        Schedule schedule,
        int[] corners,
        int[] sources,
        int[] outputs,
        int inputVertices,
        int outputCorners,
        int maxVertices) {
    public static final int MOST_VERTICES = 1024;
    public static final int MOST_COMPONENTS = 1024;
    public static final int PRIMITIVE_ID = -1;
}
