package org.texgl.abi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import org.texgl.GLContext;
import org.texgl.state.format.InternalFormats;

/** Any blocks decode, read back unchanged, and can be compressed again; too few are refused. */
public final class BlocksFuzzer {
    private BlocksFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        int format = data.pickValue(InternalFormats.COMPRESSED.values());
        int width = data.consumeInt(1, 21);
        int height = data.consumeInt(1, 21);
        int size = (int) InternalFormats.find(false, format).compression().imageBytes(width, height);
        boolean generates = data.consumeBoolean();
        byte[] blocks = data.consumeBytes(size);
        try (GLContext gl = GLContext.builder().build()) {
            gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, generates ? 1 : 0);
            gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, blocks.length, blocks);
            assertEquals(blocks.length == size ? GL_NO_ERROR : GL_INVALID_VALUE, gl.glGetError());
            if (blocks.length == size) {
                byte[] back = new byte[size];
                int[] texels = new int[width * height];
                gl.glGetCompressedTexImage(GL_TEXTURE_2D, 0, back);
                assertArrayEquals(blocks, back);
                gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
                gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, texels);
                assertEquals(GL_NO_ERROR, gl.glGetError());
            }
        }
    }
}
