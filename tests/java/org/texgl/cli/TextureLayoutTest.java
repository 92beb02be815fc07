package org.texgl.cli;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;
import static org.texgl.cli.TextureSamples.dds;
import static org.texgl.cli.TextureSamples.firstKtx;
import static org.texgl.cli.TextureSamples.tga;
import static org.texgl.cli.TextureSamples.withAlphaKind;

import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.Constants;
import org.texgl.GlFixture;

/** Each field of the TGA, DDS and KTX headers is honoured, or refused by name. */
@SuppressWarnings("ByteBufferBackingArray")
final class TextureLayoutTest extends GlFixture {
    private static final int GREY = 0xFF404040;
    private static final int FAINT_GREY = 0x80404040;

    private TextureData load(byte[] file) {
        TextureData data = TextureFile.parse(MemorySegment.ofArray(file));
        data.upload(gl);
        return data;
    }

    private void assertTexels(byte[] file, int... expected) {
        load(file);
        assertArrayEquals(expected, texels(0));
    }

    private void assertRefused(String name, byte[] file) {
        String message =
                assertThrows(UnreadableException.class, () -> load(file)).getMessage();
        assertTrue(message.contains(name), message);
    }

    @Test
    void tgaPixelsOfEachKind() {
        assertTexels(tga(3, 0, 8, 0, 0x40, 255), GREY, WHITE);
        assertTexels(tga(3, 0, 1, 0, 0x40), 0xFF000000, WHITE);
        assertTexels(tga(3, 0, 16, 8, 0x40, 0x80, 255, 255), FAINT_GREY, WHITE);
        assertTexels(tga(11, 0, 16, 8, 0x81, 0x40, 0x80), FAINT_GREY, FAINT_GREY);
        assertTexels(tga(2, 0, 15, 0, 0, 0x7C, 0x1F, 0), RED, BLUE);
        assertTexels(tga(2, 0, 16, 1, 0, 0xFC, 0x1F, 0), RED, BLUE & 0xFFFFFF);
        assertTexels(tga(2, 0, 16, 0, 0, 0xFC, 0x1F, 0), RED, BLUE);
        assertTexels(tga(10, 0, 24, 0x10, 1, 0, 0, 255, 255, 0, 0), BLUE, RED);
        assertTexels(tga(1, 32, 8, 8, 0, 0, 255, 255, 0x40, 0x40, 0x40, 0x80, 6, 5), FAINT_GREY, RED);
        assertTexels(tga(1, 16, 16, 0, 0, 0x7C, 0x1F, 0, 5, 0, 6, 0), RED, BLUE);
        assertTexels(tga(3, 24, 8, 0, 1, 1, 1, 2, 2, 2, 0x40, 255), GREY, WHITE);
    }

    @Test
    void tgaAlphaIsWhatTheExtensionAreaSays() {
        byte[] file = tga(2, 0, 32, 8, 0x20, 0x20, 0x20, 0x80, 0, 0, 255, 255);
        assertTexels(withAlphaKind(file, 2), 0xFF202020, RED);
        assertTexels(withAlphaKind(file, 3), 0x80202020, RED);
        assertTexels(withAlphaKind(file, 4), FAINT_GREY, RED);
        assertTexels(tga(2, 0, 32, 0, 0, 0, 255, 0, 255, 0, 0, 0), RED, BLUE);
    }

    @Test
    void whatTgaHasAndTexglLacksIsNamed() {
        assertRefused("interleaved", tga(3, 0, 8, 0x40, 1, 2));
        assertRefused("Huffman", tga(32, 24, 8, 0, 1, 2, 3, 4, 5, 6, 5, 5));
        assertRefused("no entry 7", tga(1, 24, 8, 0, 1, 2, 3, 4, 5, 6, 5, 7));
    }

    private static ByteBuffer masked(int side, int flags, int bits, int red, int alpha, int... data) {
        ByteBuffer file = dds(side, 1, data.length)
                .putInt(80, flags)
                .putInt(88, bits)
                .putInt(92, red)
                .putInt(104, alpha);
        Arrays.stream(data).forEach(octet -> file.put((byte) octet));
        return file;
    }

    @Test
    void ddsGreyAndAlphaSurviveMasksThatMissThePixel() {
        assertTexels(masked(1, 0x20000, 8, 0xFF000000, 0, 0x40).array(), GREY);
        assertTexels(masked(1, 0x20001, 16, 0xFF, 0xFF000000, 0x40, 0x80).array(), FAINT_GREY);
        assertTexels(masked(1, 0x20001, 8, 0x0F, 0xF0, 0x84).array(), 0x88444444);
        assertTexels(masked(1, 0x2, 8, 0, 0xFF, 0x80).array(), 0x80FFFFFF);
    }

    @Test
    void ddsPalettesAndPitches() {
        ByteBuffer indexed = dds(1, 1, 1025).putInt(80, 0x20).putInt(88, 8).putInt(128 + 8, FAINT_GREY);
        assertTexels(indexed.put(128 + 1024, (byte) 2).array(), FAINT_GREY);
        ByteBuffer padded = masked(2, 0x20000, 8, 0xFF, 0, 0x40, 255, 1, 1, 255, 0x40, 1, 1);
        assertTexels(padded.putInt(8, 8).putInt(20, 4).array(), GREY, WHITE, WHITE, GREY);
        ByteBuffer tight = masked(2, 0x20000, 8, 0xFF, 0, 0x40, 255, 255, 0x40);
        assertTexels(tight.putInt(8, 8).putInt(20, 4).array(), GREY, WHITE, WHITE, GREY);
    }

    @Test
    void ddsHasTheLevelsThatAreThere() {
        ByteBuffer two = masked(2, 0x20000, 8, 0xFF, 0, 1, 1, 1, 1, 255);
        assertEquals(2, load(two.putInt(28, 3).array()).levels.size());
        assertEquals(
                1, load(two.putInt(28, 0xCDCDCDCD).putInt(8, 0).array()).levels.size());
        assertEquals(
                1,
                load(masked(2, 0x20000, 8, 0xFF, 0, 1, 1, 1, 1).putInt(28, 2).array())
                        .levels
                        .size());
        ByteBuffer cube = masked(2, 0x20000, 8, 0xFF, 0, new int[6 * 4]).putInt(112, 0xFE00);
        assertEquals(1, load(cube.putInt(28, 2).array()).levels.size());
    }

    @Test
    void ddsAlphaModes() {
        ByteBuffer file = dds(1, 1, 24)
                .putInt(80, 4)
                .putInt(84, 0x30315844)
                .putInt(128, 28)
                .putInt(148, 0x80202020);
        assertTexels(file.putInt(144, 1).array(), 0x80202020);
        assertTexels(file.putInt(144, 2).array(), FAINT_GREY);
        assertTexels(file.putInt(144, 3).array(), 0xFF202020);
        assertRefused("DXGI format 100", file.putInt(128, 100).array());
    }

    @Test
    void whatDdsHasAndTexglLacksIsNamed() {
        assertRefused("YUV", masked(1, 0x200, 8, 0xFF, 0, 1).array());
        assertRefused("bump map", masked(1, 0x80000, 8, 0xFF, 0, 1).array());
        assertRefused("0xff00", masked(1, 0x40, 8, 0xFF00, 0, 1).array());
        assertRefused("RXGB", dds(4, 1, 16).putInt(80, 4).putInt(84, 0x42475852).array());
        assertRefused(
                "normal map",
                dds(4, 1, 16).putInt(80, 0x80000004).putInt(84, 0x35545844).array());
    }

    @Test
    void ktxRowsMayLackTheirPadding() {
        assertTexels(firstKtx("a\0", 255, 0, 0, 9, 0, 0, 255, 9), RED, BLUE);
        assertTexels(firstKtx("a\0", 255, 0, 0, 0, 0, 255), RED, BLUE);
    }

    @Test
    void ktxKeys() {
        int[] level = {0x40, 0x80, 0, 255, 255, 0};
        assertTexels(firstKtx("KTXswizzle\0rrrg\0", level), FAINT_GREY, WHITE);
        assertTrue(load(firstKtx("KTXOrientation\0S=r,T=d,R=i\0", level)).topRowFirst);
        TextureData turned = load(firstKtx("KTXorientation\0lu", level));
        assertTrue(turned.rightColumnFirst);
        assertFalse(turned.topRowFirst);
        assertRefused("KTXorientation", firstKtx("KTXorientation\0up\0", level));
        assertRefused("KTXswizzle", firstKtx("KTXswizzle\0xyzw\0", level));
    }

    @ParameterizedTest
    @CsvSource({
        "26, 122, R11F_G11F_B10F",
        "67, 123, RGB9_E5",
        "95, 143, COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT",
        "96, 144, COMPRESSED_RGB_BPTC_SIGNED_FLOAT",
        "98, 145, COMPRESSED_RGBA_BPTC_UNORM",
        ", 147, COMPRESSED_RGB8_ETC2",
        ", 150, COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2",
        ", 152, COMPRESSED_RGBA8_ETC2_EAC",
        ", 153, COMPRESSED_R11_EAC",
        ", 156, COMPRESSED_SIGNED_RG11_EAC"
    })
    void packedAndCompressedFormatsKeepTheirBits(Integer dxgi, int vulkan, String name) {
        byte[] level = new byte[64];
        new Random(vulkan).nextBytes(level);
        List<byte[]> files = new ArrayList<>(List.of(
                TextureSamples.secondKtx(vulkan, 0, level),
                TextureSamples.secondKtx(vulkan, 2, TextureSamples.withZstandard(level))));
        files.addAll(dxgi == null ? List.of() : List.of(TextureSamples.dxgi(dxgi, level)));
        for (byte[] file : files) {
            byte[] read = load(file).levels.getFirst().toArray(JAVA_BYTE);
            assertEquals(Constants.ALL.get("GL_" + name), levelParameter(GL_TEXTURE_2D, 2, GL_TEXTURE_INTERNAL_FORMAT));
            assertArrayEquals(Arrays.copyOf(level, Math.max(8, read.length)), read);
        }
    }

    @Test
    void supercompressionThatIsDamagedShortOrUnknownIsRefused() {
        assertRefused("damaged", TextureSamples.secondKtx(37, 2, new byte[64]));
        assertRefused(
                "a level has 60 bytes", TextureSamples.secondKtx(37, 2, TextureSamples.withZstandard(new byte[60])));
        assertRefused("Basis", TextureSamples.secondKtx(37, 1, new byte[64]));
    }

    @Test
    void radiancePicturesKeepTheirRange() {
        assertTrue(load(TextureSamples.radiance()).topRowFirst);
        float[] colors = new float[3 * 8];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_FLOAT, colors);
        assertArrayEquals(new float[] {2, 1, 0}, Arrays.copyOfRange(colors, 3 * 7, 3 * 8));
        assertRefused("cut short", Arrays.copyOf(TextureSamples.radiance(), 46));
    }
}
