package org.texgl.state.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;

/** The log, filters, groups and labels of KHR_debug. */
class DebugOutputTest extends GlFixture {
    private void insert(int id, int severity) {
        gl.glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, id, severity, -1, "hello");
    }

    private List<Integer> loggedIds() {
        int[] ids = new int[200];
        return Arrays.stream(ids, 0, gl.glGetDebugMessageLog(ids.length, 0, null, null, ids, null, null, null))
                .boxed()
                .toList();
    }

    @Test
    void nothingIsLoggedUntilOutputIsOn() {
        insert(1, GL_DEBUG_SEVERITY_HIGH);
        gl.glEnable(GL_DEBUG_OUTPUT);
        insert(2, GL_DEBUG_SEVERITY_LOW);
        insert(3, GL_DEBUG_SEVERITY_HIGH);
        assertEquals(6, integer(GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH));
        byte[] text = new byte[6];
        assertEquals(0, gl.glGetDebugMessageLog(1, 5, null, null, null, null, null, text));
        assertEquals(1, gl.glGetDebugMessageLog(9, 6, null, null, null, null, null, text));
        assertEquals("hello\0", new String(text, UTF_8));
    }

    @Test
    void aGroupHasItsOwnFilter() {
        gl.glEnable(GL_DEBUG_OUTPUT);
        gl.glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 9, -1, "group");
        gl.glDebugMessageControl(
                GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, GL_DONT_CARE, 1, new int[] {1}, false);
        insert(1, GL_DEBUG_SEVERITY_HIGH);
        insert(2, GL_DEBUG_SEVERITY_HIGH);
        gl.glPopDebugGroup();
        insert(1, GL_DEBUG_SEVERITY_HIGH);
        assertEquals(List.of(9, 2, 9, 1), loggedIds());
        assertError(GL_STACK_UNDERFLOW, gl::glPopDebugGroup);
    }

    @Test
    void aFullLogDropsNewMessages() {
        gl.glEnable(GL_DEBUG_OUTPUT);
        IntStream.range(0, 200).forEach(id -> insert(id, GL_DEBUG_SEVERITY_HIGH));
        assertEquals(
                IntStream.range(0, integer(GL_MAX_DEBUG_LOGGED_MESSAGES))
                        .boxed()
                        .toList(),
                loggedIds());
    }

    @Test
    void labelsAreCutToFit() {
        gl.glBindBuffer(GL_ARRAY_BUFFER, 3);
        gl.glObjectLabel(GL_BUFFER, 3, 4, "meshes");
        assertError(GL_INVALID_VALUE, () -> gl.glObjectLabel(GL_BUFFER, 3, -1, "x".repeat(256)));
        byte[] label = new byte[3];
        gl.glGetObjectLabel(GL_BUFFER, 3, label.length, null, label);
        assertEquals("me\0", new String(label, UTF_8));
    }
}
