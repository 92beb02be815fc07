package org.texgl.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.ShaderFixture;
import org.texgl.state.Ownership;
import org.texgl.state.pipeline.Pipeline;

/** A shadow map whose drawing is put off gives what one that is drawn at once does. */
final class ShadowMapTest extends ShaderFixture {
    private static final int MAP = 600;
    private static final int[] COMPARISONS = {GL_LESS, GL_LEQUAL, GL_GREATER};

    private Pipeline pipeline;
    private int framebuffer;

    private void makeMap(int format, int filter, int wrap) {
        pipeline = Ownership.current().context().pipeline;
        int texture = newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, MAP, MAP, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]) null);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        int[] name = {0};
        gl.glGenFramebuffers(1, name);
        framebuffer = name[0];
        gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        gl.glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, texture, 0);
        gl.glDrawBuffer(GL_NONE);
        gl.glReadBuffer(GL_NONE);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        gl.glMatrixMode(GL_MODELVIEW);
        // As for a program in C, so that reading the frame leaves the map as it is.
        pipeline.isFlushedWhenShared = true;
    }

    /** Large, long and tiny ones, some beyond the edges. Their coordinates are their places in the map. */
    private void triangles(long seed) {
        Random random = new Random(seed);
        gl.glBegin(GL_TRIANGLES);
        for (int i = 0; i < 900; i++) {
            float size = i < 4 ? 3 : i < 100 ? 0.3f : 0.02f;
            float[] centre = {
                random.nextFloat(-1, i < 100 ? 1 : 0), random.nextFloat(-1, 1), random.nextFloat(-0.7f, 0.7f)
            };
            for (int corner = 0; corner < 3; corner++) {
                float x = centre[0] + size * random.nextFloat(-0.5f, 0.5f);
                float y = centre[1] + size * random.nextFloat(-0.5f, 0.5f);
                float z = centre[2] + random.nextFloat() / 8;
                gl.glTexCoord3f(x / 2 + 0.5f, y / 2 + 0.5f, z / 2 + 0.5f);
                gl.glVertex3f(x, y, z);
            }
        }
        gl.glEnd();
    }

    private void cast(long seed, boolean clears) {
        gl.glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        gl.glViewport(0, 0, MAP, MAP);
        gl.glDisable(GL_TEXTURE_2D);
        gl.glEnable(GL_DEPTH_TEST);
        int comparison = COMPARISONS[(int) (seed % COMPARISONS.length)];
        gl.glDepthFunc(comparison);
        gl.glClearDepth(comparison == GL_GREATER ? 0.2 : 0.8);
        gl.glClear(clears ? GL_DEPTH_BUFFER_BIT : 0);
        triangles(seed);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
    }

    /** Each pixel falls on a texel's centre, where a triangle shadows itself or not by the last bits of its depth. */
    private int[] look(long seed, int step) {
        int side = MAP / step;
        gl.glViewport(0, 0, SIDE, SIDE);
        gl.glPushMatrix();
        gl.glOrtho(-1, 2.0 * SIDE / side - 1, -1, 2.0 * SIDE / side - 1, 1, -1);
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL_TEXTURE_2D);
        triangles(seed);
        gl.glPopMatrix();
        int[] pixels = new int[SIDE * SIDE];
        gl.glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return pixels;
    }

    private boolean isPutOff() {
        return pipeline.scene.hasWorkBeside(pipeline.window);
    }

    private float[] depths() {
        float[] depths = new float[MAP * MAP];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
        return depths;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void samplersSeeTheSameDepths(int way) {
        int format = (way & 1) == 0 ? GL_DEPTH_COMPONENT24 : GL_DEPTH_COMPONENT32F;
        int filter = (way & 2) == 0 ? GL_NEAREST : GL_LINEAR;
        int wrap = (way & 4) == 0 ? GL_CLAMP_TO_EDGE : GL_CLAMP_TO_BORDER;
        // Sparse and dense reading, of maps that change and that stay.
        int[] seeds = {0, 1, 2, 3, 4, 4, 4, 5, 4, 6};
        int[] steps = {15, 15, 5, 25, 15, 15, 5, 1, 25, 5};
        int[][] expected = new int[seeds.length][];
        makeMap(format, filter, wrap);
        for (int frame = 0; frame < seeds.length; frame++) {
            cast(seeds[frame], true);
            depths();
            expected[frame] = look(seeds[frame], steps[frame]);
        }
        float[] lastDepths = depths();
        makeMap(format, filter, wrap);
        // The border is filled once, which ends the drawing.
        gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
        look(0, 1);
        for (int frame = 0; frame < seeds.length; frame++) {
            cast(seeds[frame], true);
            assertArrayEquals(expected[frame], look(seeds[frame], steps[frame]), "frame " + frame);
            assertTrue(isPutOff());
        }
        assertArrayEquals(lastDepths, depths());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "more drawing",
                "reading pixels",
                "no comparison",
                "repeating",
                "a vertex shader",
                "a second context"
            })
    void otherUsesSeeAllOfIt(String use) {
        int[][] seen = new int[2][];
        for (int i = 0; i < seen.length; i++) {
            makeMap(GL_DEPTH_COMPONENT24, GL_LINEAR, GL_CLAMP_TO_EDGE);
            cast(1, true);
            if (i == 0) {
                depths();
            }
            look(1, 15);
            assertEquals(i == 1, isPutOff());
            seen[i] = see(use);
        }
        assertTrue(Arrays.stream(seen[0]).distinct().count() > 1);
        assertArrayEquals(seen[0], seen[1]);
    }

    private int[] see(String use) {
        int[] words = new int[MAP * MAP];
        switch (use) {
            case "more drawing" -> cast(4, false);
            case "no comparison" -> gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_NONE);
            case "repeating" -> gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
            case "reading pixels" -> {
                gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
                gl.glReadPixels(0, 0, MAP, MAP, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, words);
                return words;
            }
            case "a vertex shader" -> {
                use(
                        "uniform sampler2DShadow map; void main() { gl_Position = ftransform(); gl_FrontColor = shadow2D(map, gl_MultiTexCoord0.xyz); }",
                        null);
                words = look(1, 5);
                gl.glUseProgram(0);
                return words;
            }
            default -> {
                int texture = integer(GL_TEXTURE_BINDING_2D);
                try (GLContext other = GLContext.builder().shareWith(gl).build()) {
                    gl.glFinish();
                    other.glBindTexture(GL_TEXTURE_2D, texture);
                    other.glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, words);
                }
                gl.makeCurrent();
                return words;
            }
        }
        return look(1, 5);
    }
}
