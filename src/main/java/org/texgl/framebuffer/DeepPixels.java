package org.texgl.framebuffer;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.pixel.Rgba;

/** Pixels whose channels are 16-bit fractions or floats. Fragments have 8 bits; a clear keeps all of its own. */
public final class DeepPixels {
    private static final float MOST = 0xFFFF;

    private DeepPixels() {}

    public static int read(MemorySegment memory, long at, SurfaceLayout layout) {
        int color = 0;
        for (int c = 0; c < layout.deepChannels; c++) {
            float value = isFloat(layout)
                    ? memory.get(JAVA_FLOAT_UNALIGNED, at + 4L * c)
                    : (memory.get(JAVA_SHORT_UNALIGNED, at + 2L * c) & 0xFFFF) / MOST;
            color |= Rgba.quantize(value) << (8 * c);
        }
        return color;
    }

    public static void write(MemorySegment memory, long at, SurfaceLayout layout, int color, int mask) {
        for (int c = 0; c < layout.deepChannels; c++) {
            if (Rgba.channel(mask, c) != 0) {
                writeChannel(memory, at, layout, c, Rgba.channel(color, c) / 255f);
            }
        }
    }

    public static void writeChannel(MemorySegment memory, long at, SurfaceLayout layout, int channel, float value) {
        if (isFloat(layout)) {
            memory.set(JAVA_FLOAT_UNALIGNED, at + 4L * channel, value);
        } else {
            memory.set(JAVA_SHORT_UNALIGNED, at + 2L * channel, (short) (int) (value * MOST + 0.5f));
        }
    }

    private static boolean isFloat(SurfaceLayout layout) {
        return layout.bytes == Float.BYTES * layout.deepChannels;
    }
}
