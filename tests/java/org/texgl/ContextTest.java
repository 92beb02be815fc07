package org.texgl;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.texgl.assembly.PrimitiveList;

/** Contexts, threads and frames, as Java callers see them. */
class ContextTest extends GlFixture {
    @Test
    void closingFreesEverythingAndEndsTheFrame() {
        long before = memoryUsed();
        GLContext other =
                GLContext.builder().size(300, 300).sampler(SamplerMode.SCALAR).build();
        other.glBindTexture(GL_TEXTURE_2D, 1);
        other.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 256, 256, 0);
        other.glAccum(GL_LOAD, 1);
        MemorySegment frame = other.frame();
        other.close();
        other.close();
        assertEquals(before, memoryUsed());
        assertThrows(IllegalStateException.class, () -> frame.get(JAVA_INT, 0));
        assertThrows(IllegalStateException.class, other::glFlush);
        assertEquals(Optional.empty(), GLContext.current());
    }

    @Test
    void aSharedTextureOutlivesItsFirstContext() {
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        texture(GL_NEAREST, 1, 1, RED);
        GLContext first = gl;
        gl = GLContext.builder().shareWith(first).build();
        first.close();
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        assertColor(RED, texels(0)[0]);
    }

    @Test
    void aContextIsCurrentOnOneThread() throws Exception {
        try (ExecutorService other = Executors.newSingleThreadExecutor()) {
            assertInstanceOf(
                    IllegalStateException.class,
                    assertThrows(ExecutionException.class, other.submit(gl::glFlush)::get)
                            .getCause());
            gl.release();
            other.submit(() -> {
                        fillFrame();
                        gl.release();
                    })
                    .get();
        }
        assertColor(WHITE, pixel(0, 0));
        assertEquals(Optional.of(gl), GLContext.current());
    }

    @Test
    void theBackBufferShowsAfterASwap() {
        try (GLContext both =
                GLContext.builder().size(1, 2).doubleBuffered(true).build()) {
            both.glColor3f(1, 0, 0);
            both.glRecti(-1, 0, 1, 1);
            assertEquals(0, Frames.toImage(both).getRGB(0, 0));
            both.swapBuffers();
            assertColor(0xFFFF0000, Frames.toImage(both).getRGB(0, 0));
            assertColor(RED, both.frame().getAtIndex(JAVA_INT, 1));
        }
    }

    @Test
    void aBadSizeIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> GLContext.builder().size(0, 1));
        assertThrows(IllegalArgumentException.class, () -> GLContext.builder().size(1, 16385));
    }

    @Test
    void steadyWorkAllocatesNothing() {
        gl.close();
        gl = GLContext.builder().size(32, 32).sampler(SamplerMode.SCALAR).build();
        texture(GL_LINEAR, 8, 8);
        float[] s = new float[300];
        int[] colors = new int[300];
        // Until the JIT has compiled them, the JDK's memory copies allocate.
        assertEquals(0, leastAllocation(100_000, () -> {
            gl.glPushAttrib(GL_ALL_ATTRIB_BITS);
            gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
            gl.glClear(GL_COLOR_BUFFER_BIT);
            gl.glRecti(-2, -2, 2, 2);
            gl.glPopAttrib();
            gl.texglSample(s.length, s, s, null, null, null, colors);
            gl.glFinish();
        }));
    }

    @Test
    void aDrawOfMorePrimitivesThanAListHoldsAllocatesNothing() {
        gl.close();
        gl = GLContext.builder().size(32, 32).sampler(SamplerMode.SCALAR).build();
        int count = 2 * PrimitiveList.CAPACITY;
        gl.glVertexPointer(2, GL_FLOAT, 0, Arena.ofAuto().allocate(8L * count));
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        assertEquals(0, leastAllocation(1000, () -> {
            gl.glDrawArrays(GL_POINTS, 0, count);
            gl.glFinish();
        }));
    }

    private static long leastAllocation(int mostFrames, Runnable frame) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < mostFrames && least > 0; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            frame.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
