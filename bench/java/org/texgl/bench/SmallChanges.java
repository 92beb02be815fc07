package org.texgl.bench;

import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.SamplerMode;

/** Prints how the cost of a small change, and of a draw that reads it, grows when the object is ten times as large. */
final class SmallChanges {
    private static final int SIDE = 16;
    private static final int CHANGES = 50;
    private static final long NANOS = 500_000_000;
    private static final int ROUNDS = 5;
    private static final String COVER = """
  #version 330
  void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0, 1); }
  """;

    /** Makes an object of so many units, and returns what changes a little of it. */
    private interface Setup {
        Runnable prepare(GL gl, int size);
    }

    private SmallChanges() {}

    static void print() {
        System.out.println("\n| a small change to ten times the | time |\n|---|--:|");
        print("buffer texture (1 to 10 MiB)", SmallChanges::bufferTexture);
        print("array texture (8 to 80 layers)", SmallChanges::arrayLayer);
        print("multisample texture (128 to 1,280 rows)", SmallChanges::multisample);
        print("texture under two wrap modes (256 to 2,560 rows)", SmallChanges::twoWraps);
    }

    private static void print(String what, Setup setup) {
        double[] ratios = new double[ROUNDS];
        Arrays.setAll(ratios, _ -> measure(setup, 10) / measure(setup, 1));
        System.out.printf(Locale.ROOT, "| %s | %.1f× |%n", what, Comparison.median(ratios));
    }

    /** The median time of a frame. */
    private static double measure(Setup setup, int size) {
        try (GLContext gl = GLContext.builder()
                .size(SIDE, SIDE)
                .sampler(SamplerMode.VECTOR)
                .debugListener(message -> System.err.println(message.text()))
                .build()) {
            Runnable change = setup.prepare(gl, size);
            DoubleStream.Builder times = DoubleStream.builder();
            for (long first = System.nanoTime(), start = first; start - first < NANOS; start = System.nanoTime()) {
                for (int i = 0; i < CHANGES; i++) {
                    change.run();
                    gl.glDrawArrays(GL_TRIANGLES, 0, 3);
                }
                gl.glFinish();
                times.add((double) (System.nanoTime() - start));
            }
            if (gl.glGetError() != GL_NO_ERROR) {
                throw new IllegalStateException("the workload made a GL error");
            }
            return Comparison.median(times.build().toArray());
        }
    }

    private static int use(GL gl, String samplers, String color) {
        int program = gl.glCreateProgram();
        for (int type : new int[] {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
            int shader = gl.glCreateShader(type);
            gl.glShaderSource(
                    shader,
                    type == GL_VERTEX_SHADER
                            ? COVER
                            : "#version 330\nuniform " + samplers + "; out vec4 color; void main() { color = " + color
                                    + "; }");
            gl.glCompileShader(shader);
            gl.glAttachShader(program, shader);
        }
        gl.glLinkProgram(program);
        gl.glUseProgram(program);
        return program;
    }

    private static Runnable bufferTexture(GL gl, int size) {
        use(gl, "samplerBuffer texels", "texelFetch(texels, 0)");
        gl.glBindBuffer(GL_TEXTURE_BUFFER, 1);
        gl.glBufferData(GL_TEXTURE_BUFFER, (long) size << 20, MemorySegment.NULL, GL_STREAM_DRAW);
        gl.glBindTexture(GL_TEXTURE_BUFFER, 1);
        gl.glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA32F, 1);
        MemorySegment texel = MemorySegment.ofArray(new float[] {1, 0, 0, 1});
        return () -> gl.glBufferSubData(GL_TEXTURE_BUFFER, 0, texel.byteSize(), texel);
    }

    private static Runnable arrayLayer(GL gl, int size) {
        use(gl, "sampler2DArray texels", "texture(texels, vec3(0))");
        gl.glTexImage3D(
                GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, 256, 256, 8 * size, 0, GL_RGBA, GL_UNSIGNED_BYTE, MemorySegment.NULL);
        gl.glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        int[] texels = new int[SIDE * SIDE];
        return () ->
                gl.glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, SIDE, SIDE, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    private static Runnable multisample(GL gl, int size) {
        use(gl, "sampler2DMS texels", "texelFetch(texels, ivec2(0), 0)");
        gl.glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, 1);
        gl.glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 1024, 128 * size, true);
        int[] framebuffer = {0};
        gl.glGenFramebuffers(1, framebuffer);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer[0]);
        gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0);
        gl.glScissor(0, 0, SIDE, SIDE);
        gl.glEnable(GL_SCISSOR_TEST);
        return () -> {
            gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer[0]);
            gl.glClear(GL_COLOR_BUFFER_BIT);
            gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
        };
    }

    private static Runnable twoWraps(GL gl, int size) {
        int program = use(gl, "sampler2D repeated, clamped", "texture(repeated, vec2(0)) + texture(clamped, vec2(0))");
        gl.glUniform1i(gl.glGetUniformLocation(program, "clamped"), 1);
        int[] samplers = new int[2];
        gl.glGenSamplers(2, samplers);
        for (int unit = 0; unit < 2; unit++) {
            gl.glActiveTexture(GL_TEXTURE0 + unit);
            gl.glBindTexture(GL_TEXTURE_2D, 1);
            gl.glBindSampler(unit, samplers[unit]);
            gl.glSamplerParameteri(samplers[unit], GL_TEXTURE_MIN_FILTER, GL_LINEAR);
            gl.glSamplerParameteri(samplers[unit], GL_TEXTURE_WRAP_S, unit == 0 ? GL_REPEAT : GL_CLAMP_TO_BORDER);
        }
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1024, 256 * size, 0, GL_RGBA, GL_UNSIGNED_BYTE, MemorySegment.NULL);
        int[] texels = new int[SIDE * SIDE];
        return () -> gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
}
