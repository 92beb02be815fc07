package org.texgl.bench;

import static org.texgl.GL.*;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Random;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.runtime.Memory;

/** Prints how time and memory grow with ten times the work, and what a frame allocates. */
public final class Scaling {
    private static final long NANOS = 2_000_000_000;
    private static final int FRAMES = 50;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(double nanos, double bytesHeld, double bytesAllocated) {}

    private Scaling() {}

    public static void main(String[] args) {
        System.out.println("| ten times the | time | heap and texels | bytes allocated a frame |\n|---|--:|--:|--:|");
        measure(512, 8192, 64);
        print("pixels (0.26 to 2.6 million)", measure(512, 1, 1), measure(5120, 1, 1));
        print("triangles (16 to 164 thousand)", measure(512, 8192, 1), measure(512, 81_920, 1));
        print("textures (100 to 1,000)", measure(512, 1000, 100), measure(512, 1000, 1000));
        SmallChanges.print();
    }

    private static void print(String what, Cost small, Cost large) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f× | %.1f× | %.0f |%n",
                what,
                large.nanos / small.nanos,
                large.bytesHeld / small.bytesHeld,
                large.bytesAllocated);
    }

    private static long bytesHeld() {
        System.gc();
        return Memory.used()
                + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static Cost measure(int width, int quads, int textures) {

        try (GLContext gl =
                GLContext.builder().size(width, 512).sampler(SamplerMode.VECTOR).build()) {
            for (int name = 1; name <= textures; name++) {
                gl.glBindTexture(GL_TEXTURE_2D, name);
                gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
                gl.glTexImage2D(
                        GL_TEXTURE_2D,
                        0,
                        GL_RGBA,
                        64,
                        64,
                        0,
                        GL_RGBA,
                        GL_UNSIGNED_BYTE,
                        new Random(name).ints(64 * 64).toArray());
            }
            gl.glEnable(GL_TEXTURE_2D);
            for (long start = System.nanoTime(); System.nanoTime() - start < NANOS; ) {
                frame(gl, quads, textures);
            }
            double[] times = new double[FRAMES];
            long allocated = THREADS.getTotalThreadAllocatedBytes();
            for (int i = 0; i < FRAMES; i++) {
                long start = System.nanoTime();
                frame(gl, quads, textures);
                times[i] = (double) (System.nanoTime() - start);
            }
            allocated = THREADS.getTotalThreadAllocatedBytes() - allocated;
            return new Cost(Comparison.median(times), (double) bytesHeld(), (double) allocated / FRAMES);
        }
    }

    /** One quad fills the frame; many are four pixels a side. */
    private static void frame(GL gl, int quads, int textures) {
        float side = quads == 1 ? 2 : 1 / 64f;
        for (int i = 0; i < quads; i++) {
            gl.glBindTexture(GL_TEXTURE_2D, 1 + i * textures / quads);
            gl.glBegin(GL_TRIANGLE_STRIP);
            for (int corner = 0; corner < 4; corner++) {
                gl.glTexCoord2i(corner & 1, corner >> 1);
                gl.glVertex2f(((i & 127) + (corner & 1)) * side - 1, ((i >> 7 & 127) + (corner >> 1)) * side - 1);
            }
            gl.glEnd();
        }
        gl.glFinish();
    }
}
