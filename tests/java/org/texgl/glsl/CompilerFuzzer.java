package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.ShaderFixture;
import org.texgl.runtime.Memory;

/** Shaders with words changed, lost and repeated: each compiles, links and draws, or gets a message. Nothing may throw. */
public final class CompilerFuzzer {
    private static final String[] SHADERS = {"""
#version 330 compatibility
#define SCALE(v) (v * 0.5)
struct Light { vec3 way; float[2] power; };
layout(std140) uniform Block { mat3 turn; Light lights[2]; };
out Corner { vec4 shade; flat int which; } corner;
void main() {
    corner.which = gl_VertexID % 3 + gl_InstanceID;
    corner.shade = vec4(turn * lights[corner.which].way, lights[1].power[gl_VertexID]);
    gl_Position = SCALE(vec4(corner.which & 1, corner.which >> 1, 0, 2));
    gl_ClipDistance[1] = ftransform().x;
}""", """
#version 330
layout(triangles) in; layout(triangle_strip, max_vertices = 4) out;
in Corner { vec4 shade; flat int which; } corners[];
out vec4 shade; flat out uint which;
void main() {
    for (int i = 0; i < gl_in.length(); i++) {
        gl_Position = gl_in[i].gl_Position; shade = corners[i].shade; which = uint(gl_PrimitiveIDIn);
        EmitVertex();
    }
    EndPrimitive();
}""", """
#version 330
#if defined(GL_ES) || __VERSION__ < 130
#error old
#endif
uniform sampler2D picture; uniform isampler2DArray counts; uniform bool flip = true;
in vec4 shade; flat in uint which; out vec4 color;
float wave(inout vec2 p, const in int n) { do { p = fract(p.yx * 1.5); } while (false); return n > 1 ? sin(p.x) : p[n]; }
void main() {
    vec2 p = gl_FragCoord.xy;
    switch (which) { case 0u: if (flip) break; default: discard; }
    color = textureOffset(picture, p, ivec2(1, -2)) * wave(p, 1) + fwidth(shade) + texelFetch(counts, ivec3(p, 0), 0);
    gl_FragDepth = clamp(determinant(mat2(color)), 0.0, 1.0);
}"""};
    private static final Pattern WORD = Pattern.compile("#?\\w[\\w.]*|\\n|[-+<>=|&]+|\\S");
    private static final List<String> ALL_WORDS = wordsOf(String.join("\n", SHADERS)
            + " 100 120 150 ## -2147483648 1e39 0x void return continue /* // \\ #line #undef #else");

    private CompilerFuzzer() {}

    private static List<String> wordsOf(String text) {
        // A macro's parameters must touch its name.
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().equals("SCALE") ? "SCALE\0" : word.group())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        int changed = data.consumeInt(0, SHADERS.length - 1);
        List<String> words = wordsOf(SHADERS[changed]);
        for (int left = data.consumeInt(0, 4); left > 0; left--) {
            int at = data.consumeInt(0, words.size() - 1);
            switch (data.consumeInt(0, 4)) {
                case 0 -> words.remove(at);
                case 1 -> words.add(at, data.pickValue(ALL_WORDS));
                case 2 -> words.set(at, data.consumeAsciiString(8));
                default -> words.set(at, data.pickValue(ALL_WORDS));
            }
        }
        try (GLContext gl =
                GLContext.builder().size(8, 8).sampler(SamplerMode.SCALAR).build()) {
            int program = gl.glCreateProgram();
            int[] types = {GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER};
            for (int i = 0; i < types.length; i++) {
                gl.glAttachShader(
                        program,
                        ShaderFixture.compile(
                                gl,
                                types[i],
                                i == changed ? String.join(" ", words).replace("\0 ", "") : SHADERS[i]));
            }
            gl.glLinkProgram(program);
            boolean isLinked = gl.glGetProgrami(program, GL_LINK_STATUS) != 0;
            assertEquals(isLinked, gl.glGetProgramInfoLog(program).isEmpty());
            assertTrue(isLinked || !words.equals(wordsOf(SHADERS[changed])), gl.glGetProgramInfoLog(program));
            if (isLinked) {
                gl.glUseProgram(program);
                gl.glUniform1i(gl.glGetUniformLocation(program, "counts"), 1);
                gl.glDrawArrays(GL_TRIANGLES, 0, 3);
            }
        }
        assertEquals(0, Memory.used());
    }
}
