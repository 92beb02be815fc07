package org.texgl.state.framebuffer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.GLContext;
import org.texgl.GlFixture;

final class FramebufferObjectTest extends GlFixture {
    private final List<String> messages = new ArrayList<>();

    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.debugListener(message -> messages.add(message.text()));
    }

    /** Binds a framebuffer whose colours are texture 1. */
    private void drawInTexture(int format) {
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, (int[]) null);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    }

    private void attachRenderbuffer(int name, int point, int format, int samples) {
        gl.glBindRenderbufferEXT(GL_RENDERBUFFER, name);
        gl.glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIDE, SIDE);
        gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    }

    private void paint(float red, float green, float blue) {
        gl.glColor3f(red, green, blue);
        fillFrame();
    }

    private float depthAt(int x, int y) {
        float[] depth = new float[1];
        gl.glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
        return depth[0];
    }

    @Test
    void whatIsDrawnIsSampledWithNoCopyAndFreshEdges() {
        drawInTexture(GL_RGBA8);
        long before = memoryUsed();
        for (int color : new int[] {RED, GREEN}) {
            gl.glBindFramebuffer(GL_FRAMEBUFFER, 1);
            gl.glDisable(GL_TEXTURE_2D);
            paint(color == RED ? 1 : 0, color == RED ? 0 : 1, 0);
            gl.glBindFramebuffer(GL_FRAMEBUFFER, 0);
            gl.glEnable(GL_TEXTURE_2D);
            paint(1, 1, 1);
            assertEquals(before, memoryUsed());
            assertEquals(SIDE * SIDE, count(color));
        }
    }

    private float shadowDepth(double cleared, int function, float z) {
        gl.glClearDepth(cleared);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        gl.glDepthFunc(function);
        gl.glLoadIdentity();
        gl.glTranslatef(0, 0, 1 - 2 * z);
        fillFrame();
        return depthAt(70, 70);
    }

    @Test
    void aRepeatedDepthPassSeesEveryChange() {
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 128, 128, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (int[]) null);
        gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, 1, 0);
        gl.glViewport(0, 0, 128, 128);
        gl.glEnable(GL_DEPTH_TEST);
        List<Runnable> changes = List.of(
                () -> {},
                () -> assertEquals(0.75, shadowDepth(1, GL_LESS, 0.75f), 1e-6),
                () -> assertEquals(0.25, shadowDepth(0.25, GL_LESS, 0.5f), 1e-6),
                () -> assertEquals(1, shadowDepth(1, GL_GREATER, 0.5f), 1e-6),
                () -> gl.glClear(GL_DEPTH_BUFFER_BIT),
                () -> gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 70, 70, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, new int[1]),
                () -> {
                    gl.glDepthMask(false);
                    assertEquals(0.5, shadowDepth(0, GL_ALWAYS, 1), 1e-6);
                    gl.glDepthMask(true);
                });
        for (Runnable change : changes) {
            assertEquals(0.5, shadowDepth(1, GL_LESS, 0.5f), 1e-6);
            change.run();
            gl.glFinish();
            assertEquals(0.5, shadowDepth(1, GL_LESS, 0.5f), 1e-6);
        }
    }

    @Test
    void anUploadComesBetweenTheDrawsAroundIt() {
        drawInTexture(GL_RGBA8);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {BLUE});
        assertColor(BLUE, texels(0)[0]);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        assertColor(0, texels(0)[0]);
    }

    @Test
    void aDeepTargetKeepsWhatIsNotDrawn() {
        drawInTexture(GL_R32F);
        gl.glClearColor(0.123456f, 0, 0, 0);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glRecti(0, 0, 1, 1);
        float[] reds = new float[2];
        gl.glReadPixels(0, 0, 2, 1, GL_RED, GL_FLOAT, reds);
        assertArrayEquals(new float[] {1, 0.123456f}, reds);
    }

    @ParameterizedTest
    @CsvSource({
        GL_R8 + ", 0xFF000010",
        GL_RG8 + ", 0xFF002010",
        GL_ALPHA8 + ", 0x40000000",
        GL_LUMINANCE8_ALPHA8 + ", 0x40000010"
    })
    void aNarrowTargetKeepsItsOwnChannels(int format, long expected) {
        drawInTexture(format);
        gl.glColor4ub((byte) 0x10, (byte) 0x20, (byte) 0x30, (byte) 0x40);
        gl.glRecti(0, 0, 2, 1);
        assertColor((int) expected, texels(0)[1]);
    }

    @Test
    void anIncompleteFramebufferIsExplainedAndDrawsNothing() {
        drawInTexture(GL_RGBA8);
        attachRenderbuffer(2, GL_DEPTH_ATTACHMENT, GL_RGBA8, 0);
        assertEquals(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT, gl.glCheckFramebufferStatus(GL_FRAMEBUFFER));
        assertTrue(
                messages.getLast()
                        .contains("GL_DEPTH_ATTACHMENT is renderbuffer 2, which has internal format GL_RGBA8"),
                messages.getLast());
        assertError(GL_INVALID_FRAMEBUFFER_OPERATION, this::fillFrame);
        assertError(GL_INVALID_FRAMEBUFFER_OPERATION, () -> gl.glClear(GL_COLOR_BUFFER_BIT));
        attachRenderbuffer(2, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
        assertEquals(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, gl.glCheckFramebufferStatus(GL_FRAMEBUFFER));
        assertColor(0, texels(0)[0]);
    }

    @Test
    void aFeedbackLoopIsExplainedOnce() {
        drawInTexture(GL_RGBA8);
        gl.glEnable(GL_TEXTURE_2D);
        fillFrame();
        fillFrame();
        assertEquals(
                1,
                messages.stream().filter(text -> text.contains("feedback loop")).count());
    }

    @Test
    void onlyTheExtFormsTakeAnyName() {
        assertError(GL_INVALID_OPERATION, () -> gl.glBindFramebuffer(GL_FRAMEBUFFER, 7));
        assertError(GL_INVALID_OPERATION, () -> gl.glBindRenderbuffer(GL_RENDERBUFFER, 7));
        gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 7);
        assertTrue(gl.glIsFramebuffer(7));
        assertEquals(GL_COLOR_ATTACHMENT0, integer(GL_DRAW_BUFFER));
        assertError(GL_INVALID_OPERATION, () -> gl.glDrawBuffer(GL_FRONT));
    }

    @Test
    void deletingEverythingFreesItsMemory() {
        long before = memoryUsed();
        drawInTexture(GL_RGBA8);
        attachRenderbuffer(2, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 0);
        fillFrame();
        gl.glDeleteTextures(1, new int[] {1});
        gl.glDeleteRenderbuffers(1, new int[] {2});
        gl.glDeleteFramebuffers(1, new int[] {1});
        assertEquals(before, memoryUsed());
        assertEquals(0, integer(GL_FRAMEBUFFER_BINDING));
    }

    @Test
    void aBlitFlipsStretchesAndObeysTheScissor() {
        drawInTexture(GL_RGBA8);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED, GREEN});
        gl.glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        gl.glScissor(0, 0, 3, 1);
        gl.glEnable(GL_SCISSOR_TEST);
        gl.glBlitFramebuffer(2, 0, 0, 1, 0, 0, 4, 2, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        assertArrayEquals(
                new int[] {GREEN, GREEN, RED, 0},
                IntStream.range(0, 4).map(x -> pixel(x, 0)).toArray());
        assertColor(0, pixel(0, 1));
    }

    @Test
    void reversedFloatDepthTellsApartWhatIsFarAway() {
        drawInTexture(GL_RGBA8);
        attachRenderbuffer(2, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT32F, 0);
        gl.glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glEnable(GL_CULL_FACE);
        gl.glDepthFunc(GL_GREATER);
        for (float depth : new float[] {1e-12f, 3e-12f, 2e-12f}) {
            gl.glLoadIdentity();
            gl.glTranslatef(0, 0, -depth);
            gl.glRecti(0, 0, SIDE, 9);
        }
        assertEquals(3e-12f, depthAt(5, SIDE - 5));
        assertEquals(0, depthAt(5, 5));
    }

    @Test
    void clampedDepthsStopAtBothPlanes() {
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_ALWAYS);
        gl.glDepthRange(0.25, 0.75);
        gl.glEnable(GL_DEPTH_CLAMP);
        gl.glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            int x = corner == 1 || corner == 2 ? SIDE : 0;
            gl.glVertex3f(x, corner < 2 ? 0 : SIDE, x == 0 ? 3 : -3);
        }
        gl.glEnd();
        assertEquals(SIDE * SIDE, count(WHITE));
        assertEquals(0.25, depthAt(20, 9), 1e-6);
        assertEquals(0.25 + 0.5 * 8.5 / 32, depthAt(40, 9), 1e-6);
        assertEquals(0.75, depthAt(70, 9), 1e-6);
    }

    @Test
    void eachFaceHasItsOwnStencilOperation() {
        gl.glEnable(GL_STENCIL_TEST);
        gl.glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        gl.glActiveStencilFaceEXT(GL_BACK);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP);
        gl.glRecti(0, 0, 1, 1);
        gl.glRecti(90_000, 0, 1, 1);
        byte[] stencils = new byte[4];
        gl.glReadPixels(0, 0, 2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencils);
        assertArrayEquals(new byte[] {1, -1, 0, 0}, stencils);
    }

    @Test
    void alphaHasItsOwnEquation() {
        gl.glClearColor(0.2f, 0, 0, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_ONE, GL_ONE);
        gl.glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_REVERSE_SUBTRACT);
        gl.glColor4f(0.2f, 0, 0, 0.2f);
        fillFrame();
        assertColor(0xCC000066, pixel(0, 0));
    }

    @Test
    void pixelsGoThroughBufferObjects() {
        paint(0, 1, 0);
        gl.glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
        gl.glBufferData(GL_PIXEL_PACK_BUFFER, 8, (int[]) null, GL_STREAM_COPY);
        assertError(GL_INVALID_OPERATION, () -> gl.glReadPixels(0, 0, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4L));
        gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 4L);
        gl.glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        gl.glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
        gl.glNewList(1, GL_COMPILE);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
        gl.glEndList();
        gl.glBufferData(GL_PIXEL_UNPACK_BUFFER, 8, new int[] {RED, RED}, GL_STREAM_COPY);
        gl.glCallList(1);
        assertArrayEquals(new int[] {0, GREEN}, texels(0));
    }

    @Test
    void aFenceIsSignalledUntilItIsDeleted() {
        long fence = gl.glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        assertEquals(GL_ALREADY_SIGNALED, gl.glClientWaitSync(fence, 0, 0));
        gl.glDeleteSync(fence);
        assertError(GL_INVALID_VALUE, () -> assertEquals(GL_WAIT_FAILED, gl.glClientWaitSync(fence, 0, 0)));
    }
}
