package org.texgl.framebuffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GlFixture;
import org.texgl.state.Ownership;

/**
 * Random clears, draws, pixel rectangles and blits on two multisampled framebuffers, against a model that keeps each sample
 * in a plain framebuffer of its own.
 */
final class SampleWritesTest extends GlFixture {
    private static final int WIDTH = 150;
    private static final int HEIGHT = 80;
    private static final int VIEW = 256;
    private static final int[] BUFFERS = {GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT};

    /** For each of the two: the multisampled framebuffer, and then one for each sample. */
    private final int[][] framebuffers = new int[2][1 + Samples.COUNT];

    private int plain;

    private int framebuffer(int samples) {
        int[] names = new int[1];
        gl.glGenFramebuffers(1, names);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, names[0]);
        for (int point : new int[] {GL_COLOR_ATTACHMENT0, GL_DEPTH_STENCIL_ATTACHMENT}) {
            int[] buffer = new int[1];
            gl.glGenRenderbuffers(1, buffer);
            gl.glBindRenderbuffer(GL_RENDERBUFFER, buffer[0]);
            int format = point == GL_COLOR_ATTACHMENT0 ? GL_RGBA8 : GL_DEPTH24_STENCIL8;
            gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, WIDTH, HEIGHT);
            gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, buffer[0]);
        }
        return names[0];
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void eachSampleIsKeptOrReplaced(int seed) {
        Random random = new Random(seed);
        for (int[] each : framebuffers) {
            Arrays.setAll(each, i -> framebuffer(i == 0 ? Samples.COUNT : 0));
        }
        plain = framebuffer(0);
        gl.glViewport(0, 0, VIEW, VIEW);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        gl.glOrtho(0, VIEW, 0, VIEW, 0, -1);
        gl.glClearColor(0.2f, 0.4f, 0.6f, 0.8f);
        gl.glClearDepth(0.75);
        gl.glClear(BUFFERS[0] | BUFFERS[1] | BUFFERS[2]);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_ALWAYS);
        gl.glEnable(GL_STENCIL_TEST);
        gl.glStencilOp(GL_KEEP, GL_INCR, GL_INVERT);
        for (int step = 0; step < 60; step++) {
            int target = random.nextInt(2);
            long change = random.nextLong();
            for (int layer = 0; layer <= Samples.COUNT; layer++) {
                gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffers[target][layer]);
                write(new Random(change), framebuffers[1 - target][layer], layer - 1);
            }
            if (step % 20 == 19) {
                assertSamplesAgree(framebuffers[target]);
            }
        }
    }

    private void write(Random random, int other, int sample) {
        boolean isWhole = random.nextInt(3) == 0;
        int x = isWhole ? 0 : random.nextInt(WIDTH);
        int y = isWhole ? 0 : random.nextInt(HEIGHT);
        int width = isWhole ? WIDTH : 1 + random.nextInt(WIDTH - x);
        int height = isWhole ? HEIGHT : 1 + random.nextInt(HEIGHT - y);
        int buffers = BUFFERS[random.nextInt(3)];
        buffers |= BUFFERS[random.nextInt(3)];
        switch (random.nextInt(7)) {
            case 0 -> {
                gl.glEnable(GL_SCISSOR_TEST);
                gl.glScissor(x, y, width, height);
                gl.glClearDepth(1);
                gl.glClear(buffers);
                gl.glDisable(GL_SCISSOR_TEST);
            }
            case 1, 2 -> {
                gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, random.nextInt(3) == 0 ? plain : other);
                int left = random.nextInt(WIDTH - width + 1);
                int flip = random.nextInt(4) == 0 ? width : 0;
                gl.glBlitFramebuffer(
                        left + flip, 0, left + width - flip, height, x, y, x + width, y + height, buffers, GL_NEAREST);
            }
            case 3 -> {
                gl.glWindowPos3f(x, y, 0.5f);
                int format = new int[] {GL_RGBA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX}[random.nextInt(3)];
                gl.glDrawPixels(
                        width,
                        height,
                        format,
                        GL_UNSIGNED_BYTE,
                        random.ints((long) (width + 1) * height).toArray());
            }
            default -> triangle(random, sample);
        }
    }

    /** One that covers all slopes, so that the tiles keep its plane and not its samples. */
    private void triangle(Random random, int sample) {
        float shiftX = sample < 0 ? 0 : (float) Samples.x(sample) / Samples.EIGHTHS;
        float shiftY = sample < 0 ? 0 : (float) Samples.y(sample) / Samples.EIGHTHS;
        boolean covers = random.nextInt(3) == 0;
        float depth = random.nextInt(100, 400) / 1024f;
        float slope = covers ? 0x1p-11f : 0;
        gl.glColor4f(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1);
        gl.glBegin(GL_TRIANGLES);
        for (int corner = 0; corner < 3; corner++) {
            float x = covers ? (corner == 1 ? 508 : -4) : random.nextInt(16 * WIDTH) / 16f;
            float y = covers ? (corner == 2 ? 508 : -4) : random.nextInt(16 * HEIGHT) / 16f;
            gl.glVertex3f(x - shiftX, y - shiftY, depth + slope * x);
        }
        gl.glEnd();
    }

    private void assertSamplesAgree(int[] layers) {
        for (int plane : new int[] {Framebuffer.FRONT, Framebuffer.DEPTH, Framebuffer.STENCIL}) {
            new SampleEditor().expand(bind(layers[0]), plane, new Rect().set(0, 0, WIDTH, HEIGHT));
            Surface[] samples = bind(layers[0]).plane(plane).samples.layers;
            for (int sample = 0; sample < Samples.COUNT; sample++) {
                int[] expected = pixels(bind(layers[1 + sample]).plane(plane));
                int[] found = pixels(samples[sample]);
                // Depths are rounded on two different ways, and a wrong sample is a thousand steps off.
                int slack = plane == Framebuffer.DEPTH ? 8 : 0;
                for (int i = 0; i < expected.length; i++) {
                    if (Math.abs((long) expected[i] - found[i]) > slack) {
                        assertEquals(expected[i], found[i], "plane " + plane + ", sample " + sample + ", pixel " + i);
                    }
                }
            }
        }
    }

    private Framebuffer bind(int name) {
        gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, name);
        gl.glFinish();
        return Ownership.current().context().pipeline.targets().readable();
    }

    private static int[] pixels(Surface surface) {
        int[] pixels = new int[WIDTH * HEIGHT];
        surface.read(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
        return pixels;
    }
}
