package org.texgl.state;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;

/** Bad input gets an error or an exception, and the old state stays. */
class BadInputTest extends GlFixture {
    private static final int MAX = Integer.MAX_VALUE;

    @BeforeEach
    void defineTheOldImage() {
        texture(GL_NEAREST, 1, 1, RED);
    }

    @AfterEach
    void theOldImageIsIntact() {
        assertColor(RED, sample(0, 0));
        assertEquals(SIDE * SIDE, count(0));
    }

    @Test
    void shortArraysThrow() {
        assertThrows(IllegalArgumentException.class, () -> image(0, 2, 2, BLUE, BLUE, BLUE));
        assertThrows(
                IllegalArgumentException.class,
                () -> gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, new float[3]));
        assertThrows(IllegalArgumentException.class, () -> gl.glGetFloatv(GL_MODELVIEW_MATRIX, new float[15]));
        assertThrows(
                IllegalArgumentException.class,
                () -> gl.texglSample(2, new float[2], new float[1], null, null, null, new int[2]));
        gl.glVertexPointer(2, GL_FLOAT, 0, new float[] {0, 0, SIDE, 0, 0, SIDE});
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        assertThrows(IllegalArgumentException.class, () -> gl.glDrawArrays(GL_TRIANGLE_STRIP, 0, 4));
    }

    @Test
    void closedAndReadOnlySegmentsThrow() {
        MemorySegment closed;
        try (Arena arena = Arena.ofConfined()) {
            closed = arena.allocate(16);
            assertThrows(IllegalArgumentException.class, () -> gl.glGetIntegerv(GL_VIEWPORT, closed.asReadOnly()));
        }
        assertThrows(
                IllegalStateException.class,
                () -> gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, closed));
    }

    @Test
    void sizesAndOffsetsThatOverflowAreErrors() {
        for (int[] box : new int[][] {
            {MAX, 0, 1, 1}, {0, MAX, 1, MAX}, {1, 0, MAX, 1}, {Integer.MIN_VALUE, 0, 1, 1}, {0, 0, -1, 1}
        }) {
            assertError(
                    GL_INVALID_VALUE,
                    () -> gl.glTexSubImage2D(
                            GL_TEXTURE_2D, 0, box[0], box[1], box[2], box[3], GL_RGBA, GL_UNSIGNED_BYTE, new int[1]));
            assertError(
                    GL_INVALID_VALUE,
                    () -> gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, box[0], box[1], 0, 0, box[2], box[3]));
        }
        assertError(GL_INVALID_VALUE, () -> image(0, MAX, MAX));
        assertError(GL_INVALID_VALUE, () -> image(0, -1, 1));
        assertError(GL_OUT_OF_MEMORY, () -> gl.glGenLists(MAX));
        assertError(GL_NO_ERROR, () -> gl.glReadPixels(MAX, MAX, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[1]));
    }

    @Test
    void wildPixelStoreValuesAreRefused() {
        assertError(GL_INVALID_VALUE, () -> gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 3));
        assertError(GL_INVALID_VALUE, () -> gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, -1));
        gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, MAX);
        gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, MAX);
        assertThrows(IllegalArgumentException.class, () -> image(0, 1, 1, BLUE));
    }

    @Test
    void rangesFarPastABufferObjectAreRefused() {
        gl.glBindBuffer(GL_ARRAY_BUFFER, 1);
        gl.glBufferData(GL_ARRAY_BUFFER, 24, new float[] {0, 0, SIDE, 0, 0, SIDE}, GL_STATIC_DRAW);
        gl.glVertexPointer(2, GL_FLOAT, 0, 0);
        gl.glEnableClientState(GL_VERTEX_ARRAY);

        assertError(GL_INVALID_OPERATION, () -> gl.glDrawArrays(GL_TRIANGLES, MAX, MAX));
        assertError(GL_INVALID_VALUE, () -> gl.glBufferSubData(GL_ARRAY_BUFFER, Long.MAX_VALUE, 8, new byte[8]));
        assertError(
                GL_OUT_OF_MEMORY,
                () -> gl.glBufferData(GL_ARRAY_BUFFER, Long.MAX_VALUE, (byte[]) null, GL_STATIC_DRAW));
        assertEquals(SIDE, gl.glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY).getAtIndex(JAVA_FLOAT, 2));
    }
}
