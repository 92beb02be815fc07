package org.texgl.abi;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texgl.GLContext;
import org.texgl.compression.BlockFormat;
import org.texgl.state.format.InternalFormats;

/** Random blocks reach every mode and partition of a compressed format, and Mesa is the second opinion on each. */
@Tag("mesa")
class MesaBlocksTest {
    private static final int SIDE = 256;

    static IntStream formats() {
        return IntStream.concat(
                IntStream.range(0, 4).map(i -> GL_COMPRESSED_RGBA_BPTC_UNORM + i),
                IntStream.range(0, 10).map(i -> GL_COMPRESSED_R11_EAC + i));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void randomBlocksDecodeAsInMesa(int format) {
        byte[] blocks =
                new byte[(int) InternalFormats.find(false, format).compression().imageBytes(SIDE, SIDE)];
        new Random(format).nextBytes(blocks);
        // BC7's mode is the number of zeros that it starts with, so chance would hardly reach the later ones.
        for (int at = 0;
                at < blocks.length && InternalFormats.find(false, format).compression() == BlockFormat.BC7;
                at += 16) {
            blocks[at] = (byte) ((blocks[at] | 1) << (at / 16 % 8));
        }
        try (Arena arena = Arena.ofConfined();
                Mesa mesa = new Mesa();
                GLContext _ = GLContext.builder().build()) {
            MemorySegment given = arena.allocateFrom(JAVA_BYTE, blocks);
            assertArrayEquals(
                    decode(new Calls(mesa.lookup()), format, given, arena),
                    decode(new Calls(EntryPoints.lookup()), format, given, arena),
                    1e-6f);
        }
    }

    private static float[] decode(Calls library, int format, MemorySegment blocks, Arena arena) {
        MemorySegment colors = arena.allocate(JAVA_FLOAT, 4 * SIDE * SIDE);
        library.call(
                "glCompressedTexImage2D", GL_TEXTURE_2D, 0, format, SIDE, SIDE, 0, (int) blocks.byteSize(), blocks);
        library.call("glGetTexImage", GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, colors);
        assertEquals(GL_NO_ERROR, library.error());
        return colors.toArray(JAVA_FLOAT);
    }
}
