package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texgl.GLContext;
import org.texgl.GlFixture;

/** Each message is provoked, comes once, and stays away when the mistake is put right. */
class DiagnosticsTest extends GlFixture {
    private final List<String> messages = new ArrayList<>();

    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.debugListener(message -> messages.add(message.text()));
    }

    private void drawTextured() {
        gl.glTexCoord2f(0, 0);
        fillFrame();
    }

    /** Each gets a texture of its own, as advice is given once for each. */
    private void assertAdvice(Runnable mistaken, Runnable correct, String... parts) {
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        gl.glObjectLabel(GL_TEXTURE, 1, -1, "wall");
        for (int i = 0; i < 2; i++) {
            mistaken.run();
            drawTextured();
        }
        messages.removeIf(text -> text.startsWith("GL_INVALID") && gl.glGetError() >= 0);
        assertEquals(1, messages.size(), messages::toString);
        assertSaid("texture 1 \"wall\"");
        assertSaid(parts);
        messages.clear();
        gl.glBindTexture(GL_TEXTURE_2D, 2);
        correct.run();
        drawTextured();
        assertEquals(List.of(), messages);
    }

    private void assertSaid(String... parts) {
        for (String part : parts) {
            assertTrue(messages.getLast().contains(part), messages::getLast);
        }
    }

    private void twoLevels(int width, int internal) {
        image(0, 2, 2);
        gl.glTexImage2D(GL_TEXTURE_2D, 1, internal, width, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (int[]) null);
        gl.glEnable(GL_TEXTURE_2D);
    }

    @Test
    void theDefaultFilterNeedsMipmaps() {
        gl.glEnable(GL_TEXTURE_2D);
        assertAdvice(
                () -> image(0, 2, 2),
                () -> texture(GL_LINEAR, 2, 2),
                "level 1 (1x1) is missing",
                "default minification filter",
                "Set GL_TEXTURE_MIN_FILTER");
    }

    @Test
    void aLevelHasTheWrongSize() {
        assertAdvice(() -> twoLevels(2, GL_RGBA), () -> twoLevels(1, GL_RGBA), "level 1 is 2x1 but should be 1x1");
    }

    @Test
    void aLevelHasAnotherFormat() {
        assertAdvice(
                () -> twoLevels(1, GL_RGB),
                () -> twoLevels(1, GL_RGBA),
                "level 1 has internal format GL_RGB but should have GL_RGBA");
    }

    @Test
    void thereIsNoImage() {
        assertAdvice(() -> gl.glEnable(GL_TEXTURE_2D), () -> image(0, 1, 1), "level 0 is missing", "glTexImage");
        assertColor(0, pixel(0, 0));
    }

    @Test
    void texturingIsOff() {
        assertAdvice(
                () -> image(0, 1, 1), () -> texture(GL_LINEAR, 1, 1), "texturing is off", "glEnable(GL_TEXTURE_2D)");
    }

    @Test
    void aTextureThatWasTurnedOffIsNoMistake() {
        assertAdvice(
                () -> image(0, 1, 1),
                () -> {
                    texture(GL_LINEAR, 1, 1);
                    gl.glDisable(GL_TEXTURE_2D);
                },
                "texturing is off");
    }

    private void threeByTwo(int alignment) {
        texture(GL_LINEAR, 1, 1);
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 3, 2, 0, GL_RGB, GL_UNSIGNED_BYTE, new byte[24]);
    }

    @Test
    void rowsArePadded() {
        assertAdvice(
                () -> threeByTwo(4),
                () -> threeByTwo(1),
                "rows of 9 bytes",
                "pads to 12",
                "glPixelStorei(GL_UNPACK_ALIGNMENT, 1)");
    }

    private void uploadStripes(int stride) {
        byte[] bytes = new byte[16 * 16];
        for (int i = 0; i < 16 * stride; i++) {
            bytes[i] = (byte) (i % stride * 16);
        }
        texture(GL_LINEAR, 1, 1);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 5, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, bytes);
    }

    @Test
    void thePictureTellsWhetherItsRowsArePadded() {
        assertAdvice(() -> uploadStripes(15), () -> uploadStripes(16), "will be skewed");
    }

    private void set(int pname, int value) {
        texture(GL_LINEAR, 1, 1);
        gl.glTexParameteri(GL_TEXTURE_2D, pname, value);
    }

    @Test
    void clampMakesDarkSeams() {
        assertAdvice(
                () -> set(GL_TEXTURE_WRAP_T, GL_CLAMP),
                () -> set(GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE),
                "dark seams",
                "GL_CLAMP_TO_EDGE");
    }

    @Test
    void magnificationHasNoMipmaps() {
        assertAdvice(
                () -> set(GL_TEXTURE_MAG_FILTER, GL_LINEAR_MIPMAP_LINEAR),
                () -> set(GL_TEXTURE_MAG_FILTER, GL_NEAREST),
                "never uses mipmaps");
    }

    private void withFormat(int internal) {
        texture(GL_LINEAR, 1, 1);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, new int[1]);
    }

    @Test
    void decalIsUndefined() {
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_DECAL);
        assertAdvice(() -> withFormat(GL_LUMINANCE), () -> withFormat(GL_RGB), "GL_LUMINANCE", "GL_DECAL is undefined");
    }

    @Test
    void bgraIsNoInternalFormat() {
        assertAdvice(() -> withFormat(GL_BGRA), () -> withFormat(GL_RGBA), "Pass GL_RGBA as internalformat");
    }

    @Test
    void anErrorNamesTheCallTheArgumentAndWhatIsAccepted() {
        assertError(GL_INVALID_ENUM, () -> gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_LINEAR));
        assertSaid(
                "glTexParameterf", "GL_TEXTURE_WRAP_S is GL_LINEAR", "accepted: GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE");
        assertError(GL_INVALID_VALUE, () -> image(15, 1, 1));
        assertSaid("GL_INVALID_VALUE in glTexImage2D", "level is 15", "from 0 to 14");
    }

    @Test
    void indicesNeedAPalette() {
        Runnable indices = () -> {
            gl.glTexImage2D(
                    GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 1, 1, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, new byte[1]);
            gl.glEnable(GL_TEXTURE_2D);
        };
        assertAdvice(
                indices,
                () -> {
                    indices.run();
                    gl.glColorTableEXT(GL_TEXTURE_2D, GL_RGBA, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[1]);
                },
                "no palette",
                "glColorTableEXT");
    }

    @Test
    void aSamplerObjectIsNamedWhereItIsTheCause() {
        int[] sampler = new int[1];
        gl.glGenSamplers(1, sampler);
        gl.glBindSampler(0, sampler[0]);
        gl.glEnable(GL_TEXTURE_2D);
        image(0, 2, 2);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        drawTextured();
        assertSaid("of the unit's sampler object needs mipmaps");
        gl.glSamplerParameteri(sampler[0], GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[1]);
        gl.glEnable(GL_TEXTURE_RECTANGLE);
        drawTextured();
        assertSaid("it is a rectangle", "sampler object repeats");
    }
}
