package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GlFixture;
import org.texgl.state.format.InternalFormats;
import org.texgl.texture.TexelLayout;

/** Pixels that are given to a compressed texture come back nearly as they were. */
class BlockEncodersTest extends GlFixture {
    private static final int WIDTH = 10;

    static IntStream formats() {
        return IntStream.of(InternalFormats.COMPRESSED.values());
    }

    private float[] roundTrip(int format, float[] colors) {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, WIDTH, WIDTH, 0, GL_RGBA, GL_FLOAT, colors);
        float[] back = new float[colors.length];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, back);
        return back;
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aRampSurvives(int format) {
        TexelLayout layout = InternalFormats.find(false, format).layout();
        boolean hasSigns = layout.type.isSigned() || format == GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT;
        float[] colors = new float[4 * WIDTH * WIDTH];
        for (int i = 0; i < colors.length; i++) {
            colors[i] = i % 4 == 3
                    ? 1
                    : (hasSigns ? -0.9f : 0.2f) + 0.1f * (i % 4) + 0.02f * (i / 4 % WIDTH + i / 4 / WIDTH);
        }
        float[] back = roundTrip(format, colors);
        for (int i = 0; i < colors.length; i++) {
            assertEquals(
                    i % 4 == 3 || layout.base.keeps(i % 4) ? colors[i] : 0,
                    back[i],
                    i % 4 == 3 ? 0 : 0.04,
                    "float " + i);
        }
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                GL_COMPRESSED_RGBA_BPTC_UNORM,
                GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2,
                GL_COMPRESSED_RGBA8_ETC2_EAC
            })
    void cutOutsSurvive(int format) {
        float[] colors = new float[4 * WIDTH * WIDTH];
        for (int i = 3; i < colors.length; i += 4) {
            colors[i] = i % 3 == 0 ? 1 : 0;
        }
        assertArrayEquals(colors, roundTrip(format, colors), 0.01f);
    }

    @Test
    void aMipmapInheritsNoLossFromTheLevelBefore() {
        int[] quadrants = new int[64];
        Arrays.setAll(quadrants, i -> new int[] {RED, GREEN, BLUE, 0xFF000000}[i / 32 * 2 + i % 8 / 4]);
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, quadrants);
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        assertColor(0xFF424142, texels(3)[0]);
    }
}
