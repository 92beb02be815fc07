package org.texgl.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.GLContext;
import org.texgl.Profile;
import org.texgl.ShaderFixture;

class CoreProfileTest extends ShaderFixture {
    private void open(GLContext.Builder builder) {
        gl.close();
        gl = configure(builder.size(SIDE, SIDE)).build();
    }

    @Test
    void namesWhatReplacesARemovedCall() {
        open(GLContext.builder().profile(Profile.CORE));
        assertError(GL_INVALID_OPERATION, () -> gl.glBegin(GL_POINTS));
        assertSaid("call glDrawArrays");
        assertError(GL_INVALID_OPERATION, () -> gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL));
        assertSaid("in the fragment shader");
        assertError(GL_INVALID_ENUM, () -> gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
        assertSaid("use GL_CLAMP_TO_EDGE");
        assertError(
                GL_INVALID_VALUE,
                () -> gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA8, 1, 1, 0, GL_RED, GL_BYTE, new int[1]));
        assertSaid("use GL_R8");
        assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_LIGHTING));
        assertError(GL_INVALID_ENUM, () -> gl.glGetString(GL_EXTENSIONS));
        assertError(GL_INVALID_OPERATION, () -> gl.glBindTexture(GL_TEXTURE_2D, 7));
    }

    @Test
    void drawsOnlyWithAVertexArrayObject() {
        open(GLContext.builder().profile(Profile.CORE));
        useFragment("", "color = vec4(1);");
        assertError(GL_INVALID_OPERATION, this::cover);
        assertSaid("call glGenVertexArrays and glBindVertexArray");
        assertEquals(0, count(WHITE));
        int[] name = {0};
        gl.glGenVertexArrays(1, name);
        gl.glBindVertexArray(name[0]);
        cover();
        assertEquals(SIDE * SIDE, count(WHITE));
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 1.5 texgl", "3, 2, 2.1 texgl", "4, 6, 3.3 (Compatibility Profile) texgl"})
    void aVersionHasOnlyItsOwnCalls(int major, int minor, String claimed) {
        open(GLContext.builder().version(major, minor));
        assertEquals(claimed, gl.glGetString(GL_VERSION));
        assertError(
                major < 4 ? GL_INVALID_OPERATION : GL_NO_ERROR, () -> gl.glProvokingVertex(GL_FIRST_VERTEX_CONVENTION));
        assertEquals(major == 4, gl.glGetString(GL_EXTENSIONS).contains("GL_ARB_provoking_vertex"));
    }

    @Test
    void needsOpenGl33() {
        assertThrows(
                IllegalStateException.class,
                () -> GLContext.builder().profile(Profile.CORE).version(2, 1).build());
    }
}
