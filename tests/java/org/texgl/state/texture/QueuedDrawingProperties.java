package org.texgl.state.texture;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.texgl.GLContext;
import org.texgl.ShaderFixture;

/** Drawing that is put off, and images that are copied, give the bytes that a glFinish after each call does. */
class QueuedDrawingProperties {
    private static final int FRAME = 24;
    private static final int STEPS = 40;
    private static final int[] WRAPS = {GL_REPEAT, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER};

    /** How a shader reads it at {@code p}, which runs past each edge. */
    private record Target(int target, int format, int width, int height, int layers, String sampler, String lookUp) {
        boolean isDepth() {
            return format == GL_DEPTH_COMPONENT24;
        }

        boolean isMultisampled() {
            return target == GL_TEXTURE_2D_MULTISAMPLE || target == GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
        }
    }

    private static final List<Target> TARGETS = List.of(
            new Target(GL_TEXTURE_1D, GL_RGBA8, 70, 1, 1, "1D", "texture(s, p.x)"),
            new Target(GL_TEXTURE_2D, GL_RGBA8, 130, 70, 1, "2D", "texture(s, p.xy)"),
            new Target(
                    GL_TEXTURE_2D,
                    GL_RGBA16F,
                    66,
                    5,
                    1,
                    "2D",
                    "texture(s, p.xy) + texelFetch(s, ivec2(p.xy * 5.0), 0)"),
            new Target(GL_TEXTURE_RECTANGLE, GL_RG8, 70, 9, 1, "2DRect", "texture(s, p.xy * vec2(70, 9))"),
            new Target(GL_TEXTURE_3D, GL_RGBA8, 66, 4, 3, "3D", "texture(s, p)"),
            new Target(GL_TEXTURE_CUBE_MAP, GL_RGBA8, 8, 8, 6, "Cube", "texture(s, p - 0.5)"),
            new Target(GL_TEXTURE_1D_ARRAY, GL_RGBA8, 70, 1, 3, "1DArray", "texture(s, p.xy * vec2(1, 3))"),
            new Target(GL_TEXTURE_2D_ARRAY, GL_RGBA8, 70, 66, 3, "2DArray", "texture(s, p * vec3(1, 1, 3))"),
            new Target(
                    GL_TEXTURE_2D_MULTISAMPLE,
                    GL_RGBA8,
                    70,
                    66,
                    1,
                    "2DMS",
                    "texelFetch(s, ivec2(p.xy * 66.0), int(p.z * 9.0) & 3)"),
            new Target(
                    GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
                    GL_RGBA16F,
                    70,
                    9,
                    2,
                    "2DMSArray",
                    "texelFetch(s, ivec3(p * vec3(70, 9, 2)), 1)"),
            new Target(GL_TEXTURE_BUFFER, GL_RGBA8, 5000, 1, 1, "Buffer", "texelFetch(s, int(p.x * p.y * 5000.0))"),
            new Target(GL_TEXTURE_2D, GL_DEPTH_COMPONENT24, 512, 512, 1, "2DShadow", "vec4(texture(s, p))"),
            new Target(
                    GL_TEXTURE_2D_ARRAY,
                    GL_DEPTH_COMPONENT24,
                    512,
                    512,
                    1,
                    "2DArrayShadow",
                    "vec4(texture(s, vec4(p.xy, 0, p.z)))"));

    @Property(tries = 130, seed = "32", shrinking = ShrinkingMode.OFF)
    void givesTheBytesOfAFinishAfterEachCall(@ForAll long seed) {
        assertArrayEquals(new Run(seed, true).frames(), new Run(seed, false).frames());
    }

    /** The careful run also has all of its texture taken for changed before each look-up, so that no apron or copy is brought up to date in part. */
    private static final class Run {
        private final Random random;
        private final boolean isCareful;
        private final Target target;
        private final int[] programs = new int[3];
        private GLContext gl;

        Run(long seed, boolean isCareful) {
            random = new Random(seed);
            this.isCareful = isCareful;
            target = TARGETS.get(random.nextInt(TARGETS.size()));
        }

        int[] frames() {
            try (GLContext first =
                            GLContext.builder().size(FRAME, STEPS * FRAME).build();
                    GLContext second = GLContext.builder()
                            .size(FRAME, STEPS * FRAME)
                            .shareWith(first)
                            .build()) {
                for (GLContext each : List.of(first, second)) {
                    gl = each;
                    setUp(each.equals(first));
                }
                for (int step = 0; step < STEPS; step++) {
                    if (random.nextInt(6) == 0) {
                        gl.glFinish();
                        gl = gl.equals(first) ? second : first;
                    }
                    takeStep(step);
                    if (isCareful) {
                        gl.glFinish();
                    }
                }
                assertEquals(List.of(GL_NO_ERROR, GL_NO_ERROR), List.of(first.glGetError(), second.glGetError()));
                return Stream.of(first, second)
                        .flatMapToInt(each -> Arrays.stream(each.frame().toArray(JAVA_INT)))
                        .toArray();
            }
        }

        private void setUp(boolean isFirst) {
            for (int unit = 1; unit >= 0; unit--) {
                gl.glActiveTexture(GL_TEXTURE0 + unit);
                gl.glBindTexture(target.target, 1);
            }
            gl.glBindBuffer(GL_TEXTURE_BUFFER, 1);
            if (isFirst) {
                define();
                defineSamplers();
                programs[0] = link("color = sampled(a) + sampled(b).yzwx;");
                programs[1] = link("color = gl_Color;");
                programs[2] = link("color = fract(texelFetch(a, ivec2(gl_FragCoord.xy), 0) + gl_Color);");
            }
            if (random.nextBoolean()) {
                gl.glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
            }
        }

        private void define() {
            int format = target.isDepth() ? GL_DEPTH_COMPONENT : GL_RGBA;
            int[] none = null;
            switch (target.target) {
                case GL_TEXTURE_1D ->
                    gl.glTexImage1D(target.target, 0, target.format, target.width, 0, format, GL_UNSIGNED_BYTE, none);
                case GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY ->
                    gl.glTexImage3D(
                            target.target,
                            0,
                            target.format,
                            target.width,
                            target.height,
                            target.layers,
                            0,
                            format,
                            GL_UNSIGNED_BYTE,
                            none);
                case GL_TEXTURE_2D_MULTISAMPLE ->
                    gl.glTexImage2DMultisample(target.target, 4, target.format, target.width, target.height, true);
                case GL_TEXTURE_2D_MULTISAMPLE_ARRAY ->
                    gl.glTexImage3DMultisample(
                            target.target, 4, target.format, target.width, target.height, target.layers, true);
                case GL_TEXTURE_BUFFER -> {
                    gl.glBufferData(target.target, 4L * target.width, new int[target.width], GL_STREAM_DRAW);
                    gl.glTexBuffer(target.target, target.format, 1);
                }
                default -> {
                    int height = target.target == GL_TEXTURE_1D_ARRAY ? target.layers : target.height;
                    for (int face = 0; face < (target.target == GL_TEXTURE_CUBE_MAP ? 6 : 1); face++) {
                        gl.glTexImage2D(
                                faceTarget(face),
                                0,
                                target.format,
                                target.width,
                                height,
                                0,
                                format,
                                GL_UNSIGNED_BYTE,
                                none);
                    }
                }
            }
        }

        private int faceTarget(int layer) {
            return target.target == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer : target.target;
        }

        private void defineSamplers() {
            int[] names = new int[4];
            gl.glGenSamplers(names.length, names);
            for (int name : names) {
                gl.glSamplerParameteri(name, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
                gl.glSamplerParameteri(name, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
                gl.glSamplerParameterfv(name, GL_TEXTURE_BORDER_COLOR, new float[] {name / 4f, 0, 1, 0});
                for (int wrap : new int[] {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
                    gl.glSamplerParameteri(
                            name,
                            wrap,
                            WRAPS[random.nextInt(target.target == GL_TEXTURE_RECTANGLE ? 1 : 0, WRAPS.length)]);
                }
            }
        }

        /** Its places crowd towards the edges, where aprons are read. */
        private int link(String statement) {
            String type = "sampler" + target.sampler;
            boolean fetches = statement.contains("texelFetch");
            if (fetches && !target.sampler.equals("2D")) {
                return programs[1];
            }
            int program = ShaderFixture.linkAndUse(
                    gl, ShaderFixture.attach(gl, null, """
                    #version 330 compatibility
                    uniform %s a, b; out vec4 color;
                    vec4 sampled(%1$s s) {
                        vec3 p = 0.5 + 0.51 * sin(mod(gl_FragCoord.xyx + gl_FragCoord.xxy * vec3(0, 0, 7), 24.0) * 0.27);
                        return 0.5 * (%s);
                    }
                    void main() { %s }""".formatted(type, target.lookUp, statement)));
            gl.glUniform1i(gl.glGetUniformLocation(program, "b"), 1);
            return program;
        }

        private void takeStep(int step) {
            int choice = random.nextInt(3);
            if (choice == 0) {
                sample(step);
            } else if (target.target != GL_TEXTURE_BUFFER && (choice == 1 || target.isMultisampled())) {
                drawInTexture();
            } else {
                upload();
            }
        }

        private void sample(int step) {
            if (isCareful) {
                renew();
            }
            gl.glBindSampler(0, 1 + random.nextInt(4));
            gl.glBindSampler(1, 1 + random.nextInt(4));
            gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
            gl.glDisable(GL_DEPTH_TEST);
            gl.glViewport(0, step * FRAME, FRAME, FRAME);
            gl.glUseProgram(programs[0]);
            gl.glRecti(-1, -1, 1, 1);
        }

        /** Changes no texel, but has all of the texture taken for changed. */
        private void renew() {
            if (target.target == GL_TEXTURE_BUFFER) {
                gl.glTexBuffer(target.target, target.format, 1);
            } else if (target.isMultisampled()) {
                gl.glUseProgram(0);
                gl.glBlendFunc(GL_ZERO, GL_ONE);
                gl.glEnable(GL_BLEND);
                for (int layer = 0; layer < target.layers; layer++) {
                    attach(layer);
                    gl.glRecti(-1, -1, 1, 1);
                }
                gl.glDisable(GL_BLEND);
            } else if (!target.isDepth()) {
                float[] texels = new float[4 * target.width * target.height * target.layers];
                boolean isCube = target.target == GL_TEXTURE_CUBE_MAP;
                for (int face = 0; face < (isCube ? 6 : 1); face++) {
                    gl.glGetTexImage(faceTarget(face), 0, GL_RGBA, GL_FLOAT, texels);
                    store(new int[] {0, 0, face, target.width, target.height, isCube ? 1 : target.layers}, texels);
                }
            }
        }

        private void attach(int layer) {
            int point = target.isDepth() ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0;
            gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
            gl.glDrawBuffer(target.isDepth() ? GL_NONE : point);
            gl.glReadBuffer(GL_NONE);
            if (target.target == GL_TEXTURE_CUBE_MAP) {
                gl.glFramebufferTexture2D(GL_FRAMEBUFFER, point, faceTarget(layer), 1, 0);
            } else if (target.layers > 1 || target.target == GL_TEXTURE_2D_ARRAY) {
                gl.glFramebufferTextureLayer(GL_FRAMEBUFFER, point, 1, 0, layer);
            } else {
                gl.glFramebufferTexture(GL_FRAMEBUFFER, point, 1, 0);
            }
            gl.glViewport(0, 0, target.width, target.height);
        }

        private float edgeOrAnywhere() {
            return random.nextBoolean() ? random.nextInt(2) * 2 - 1 : random.nextFloat(-1, 1);
        }

        private void drawInTexture() {
            attach(random.nextInt(target.layers));
            gl.glEnable(GL_DEPTH_TEST);
            if (random.nextInt(target.isDepth() ? 1 : 4) == 0) {
                gl.glClearColor(random.nextFloat(), 0, 0, 1);
                gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            }
            gl.glUseProgram(programs[1 + random.nextInt(2)]);
            for (int i = random.nextInt(3); i >= 0; i--) {
                if (isCareful) {
                    gl.glFinish();
                }
                gl.glColor4f(random.nextFloat(), random.nextFloat(), random.nextFloat(), 0.3f);
                gl.glRectf(edgeOrAnywhere(), edgeOrAnywhere(), edgeOrAnywhere(), edgeOrAnywhere());
            }
        }

        private void upload() {
            int[] box = {
                0,
                0,
                random.nextInt(target.layers),
                random.nextInt(1, Math.min(target.width, 40)),
                random.nextInt(1, Math.min(target.height, 40) + 1),
                1
            };
            box[0] = Math.round((edgeOrAnywhere() + 1) / 2 * (target.width - box[3]));
            box[1] = Math.round((edgeOrAnywhere() + 1) / 2 * (target.height - box[4]));
            float[] texels = new float[4 * box[3] * box[4]];
            for (int i = 0; i < texels.length; i++) {
                texels[i] = random.nextFloat();
            }
            store(box, texels);
        }

        /** The box is x, y and the layer, and then its size. */
        private void store(int[] box, float[] texels) {
            int format = target.isDepth() ? GL_DEPTH_COMPONENT : GL_RGBA;
            switch (target.target) {
                case GL_TEXTURE_BUFFER -> gl.glBufferSubData(target.target, 4L * box[0], 4L * box[3], texels);
                case GL_TEXTURE_1D -> gl.glTexSubImage1D(target.target, 0, box[0], box[3], format, GL_FLOAT, texels);
                case GL_TEXTURE_1D_ARRAY ->
                    gl.glTexSubImage2D(target.target, 0, box[0], box[2], box[3], box[5], format, GL_FLOAT, texels);
                case GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY ->
                    gl.glTexSubImage3D(
                            target.target, 0, box[0], box[1], box[2], box[3], box[4], box[5], format, GL_FLOAT, texels);
                default ->
                    gl.glTexSubImage2D(faceTarget(box[2]), 0, box[0], box[1], box[3], box[4], format, GL_FLOAT, texels);
            }
        }
    }
}
