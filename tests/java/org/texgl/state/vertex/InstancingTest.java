package org.texgl.state.vertex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.ShaderFixture;

/** Transform feedback shows which vertices a draw makes. */
class InstancingTest extends ShaderFixture {
    private static final int RESTART = 999;

    private int[] record(int room, Runnable draw) {
        int program = attach(
                gl,
                "#version 330\nlayout(location = 1) in int given; flat out ivec3 seen; void main() { seen = ivec3(gl_VertexID, gl_InstanceID, given); }",
                null);
        gl.glTransformFeedbackVaryings(program, new String[] {"seen"}, GL_INTERLEAVED_ATTRIBS);
        linkAndUse(gl, program);
        gl.glBindBufferBase(
                GL_TRANSFORM_FEEDBACK_BUFFER,
                0,
                buffer(GL_TRANSFORM_FEEDBACK_BUFFER, MemorySegment.ofArray(new int[3 * room])));
        gl.glEnable(GL_RASTERIZER_DISCARD);
        gl.glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 1);
        gl.glBeginTransformFeedback(GL_POINTS);
        draw.run();
        gl.glEndTransformFeedback();
        gl.glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
        int[] written = {0};
        gl.glGetQueryObjectiv(1, GL_QUERY_RESULT, written);
        int[] seen = new int[3 * written[0]];
        gl.glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 4L * seen.length, seen);
        return seen;
    }

    private void giveSquares(int count, int divisor) {
        buffer(
                GL_ARRAY_BUFFER,
                MemorySegment.ofArray(IntStream.range(0, count).map(i -> i * i).toArray()));
        gl.glVertexAttribIPointer(1, 1, GL_INT, 0, 0L);
        gl.glVertexAttribDivisor(1, divisor);
        gl.glEnableVertexAttribArray(1);
    }

    /** Small instances are transformed together, and large ones apart. */
    @ParameterizedTest
    @CsvSource({"3, 2000, 0", "3, 2000, 7", "700, 9, 2", "3000, 2, 1", "3000, 2, 0"})
    void eachInstanceHasItsNumberAndItsElements(int vertices, int instances, int divisor) {
        giveSquares(4000, divisor);
        int[] indices = IntStream.range(0, vertices).map(i -> vertices - 1 - i).toArray();
        gl.glEnable(GL_PRIMITIVE_RESTART);
        gl.glPrimitiveRestartIndex(RESTART);
        int[] expected = IntStream.range(0, instances)
                .flatMap(instance -> Arrays.stream(indices)
                        .filter(index -> index != RESTART)
                        .flatMap(index -> {
                            int element = divisor == 0 ? index + 5 : instance / divisor;
                            return IntStream.of(index + 5, instance, element * element);
                        }))
                .toArray();
        assertArrayEquals(
                expected,
                record(
                        vertices * instances,
                        () -> gl.glDrawElementsInstancedBaseVertex(
                                GL_POINTS, vertices, GL_UNSIGNED_INT, indices, instances, 5)));
    }

    @Test
    void feedbackStopsAtTheBuffersEnd() {
        giveSquares(4, 0);
        assertArrayEquals(
                new int[] {1, 0, 1, 2, 0, 4, 1, 1, 1}, record(3, () -> gl.glDrawArraysInstanced(GL_POINTS, 1, 2, 3)));
    }

    @Test
    void anInstancePastItsArrayReadsZero() {
        giveSquares(3, 1);
        assertArrayEquals(
                new int[] {0, 0, 0, 0, 1, 1, 0, 2, 4, 0, 3, 0},
                record(9, () -> gl.glDrawArraysInstanced(GL_POINTS, 0, 1, 4)));
        assertError(GL_INVALID_OPERATION, () -> gl.glDrawArraysInstanced(GL_POINTS, 0, 1, 1 << 20));
    }

    @Test
    void anIndexPastItsArrayReadsZeroAndSparesTheOthers() {
        giveSquares(4, 0);
        assertArrayEquals(
                new int[] {3, 0, 9, 4, 0, 0, -1, 0, 0, 2, 0, 4},
                record(9, () -> gl.glDrawElements(GL_POINTS, 4, GL_UNSIGNED_INT, new int[] {3, 4, -1, 2})));
    }

    @Test
    void aBaseVertexCannotReachBeforeAnArray() {
        giveSquares(4, 0);
        assertEquals(
                0,
                record(
                                9,
                                () -> assertError(
                                        GL_INVALID_OPERATION,
                                        () -> gl.glDrawElementsBaseVertex(
                                                GL_POINTS, 1, GL_UNSIGNED_INT, new int[] {1}, -2)))
                        .length);
    }

    @Test
    void aQueryThatCountedNothingSkipsDrawsAndClears() {
        gl.glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
        gl.glEndQuery(GL_ANY_SAMPLES_PASSED);
        gl.glClearColor(1, 1, 1, 1);
        gl.glBeginConditionalRender(1, GL_QUERY_WAIT);
        fillFrame();
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEndConditionalRender();
        gl.glRecti(0, 0, 2, 2);
        assertEquals(4, count(WHITE));
    }
}
