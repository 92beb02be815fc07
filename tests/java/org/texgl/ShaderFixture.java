package org.texgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** A context with a program that fills its frame. */
public abstract class ShaderFixture extends GlFixture {
    /** A triangle that covers the frame, with no arrays. {@code at} runs from 0 to 1 across it. */
    public static final String COVER = """
        #version 330
        out vec2 at;
        void main() {
            at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
            gl_Position = vec4(at * 2.0 - 1.0, 0, 1);
        }
        """;

    protected final List<String> messages = new ArrayList<>();

    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.debugListener(message -> messages.add(message.text()));
    }

    public static int compile(GL gl, int type, String source) {
        int shader = gl.glCreateShader(type);
        gl.glShaderSource(shader, source);
        gl.glCompileShader(shader);
        return shader;
    }

    /** Takes a vertex shader, then any geometry shader, then a fragment shader. The first or last may be null. */
    public static int attach(GL gl, String... sources) {
        int program = gl.glCreateProgram();
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] != null) {
                int shader = compile(
                        gl,
                        i == 0 ? GL_VERTEX_SHADER : i == sources.length - 1 ? GL_FRAGMENT_SHADER : GL_GEOMETRY_SHADER,
                        sources[i]);
                assertEquals(1, gl.glGetShaderi(shader, GL_COMPILE_STATUS), gl.glGetShaderInfoLog(shader));
                gl.glAttachShader(program, shader);
                gl.glDeleteShader(shader);
            }
        }
        return program;
    }

    public static int linkAndUse(GL gl, int program) {
        gl.glLinkProgram(program);
        assertEquals(1, gl.glGetProgrami(program, GL_LINK_STATUS), gl.glGetProgramInfoLog(program));
        gl.glUseProgram(program);
        return program;
    }

    protected int use(String... sources) {
        return linkAndUse(gl, attach(gl, sources));
    }

    /** Uses {@link #COVER} with a fragment shader that has {@code at} and {@code color}. */
    protected int useFragment(String declarations, String statements) {
        return use(
                COVER,
                "#version 330\nin vec2 at; out vec4 color;" + declarations + "\nvoid main() {" + statements + "}");
    }

    protected void cover() {
        gl.glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    protected int uniform(String name) {
        return gl.glGetUniformLocation(integer(GL_CURRENT_PROGRAM), name);
    }

    /** Binds a new buffer that holds these words. */
    protected int buffer(int target, MemorySegment contents) {
        int[] name = {0};
        gl.glGenBuffers(1, name);
        gl.glBindBuffer(target, name[0]);
        gl.glBufferData(target, contents.byteSize(), contents, GL_STATIC_DRAW);
        return name[0];
    }

    protected int newTexture(int target) {
        int[] name = {0};
        gl.glGenTextures(1, name);
        gl.glBindTexture(target, name[0]);
        return name[0];
    }

    /** Binds a new framebuffer object with all of a texture's first level. */
    protected void drawIn(int texture) {
        int[] name = {0};
        gl.glGenFramebuffers(1, name);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, name[0]);
        gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
        assertEquals(GL_FRAMEBUFFER_COMPLETE, gl.glCheckFramebufferStatus(GL_FRAMEBUFFER));
    }

    protected void assertSaid(String part) {
        assertTrue(messages.stream().anyMatch(message -> message.contains(part)), messages.toString());
    }
}
