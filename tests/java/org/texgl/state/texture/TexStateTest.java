package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;

/** The eight entry points. */
class TexStateTest extends GlFixture {
    @Test
    void integerColorsMapLinearlyAndAreClamped() {
        int[] given = {Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MAX_VALUE / 2, 0};
        float[] color = new float[4];
        gl.glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, given);
        gl.glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, color);
        assertArrayEquals(new float[] {1, 0, 0.5f, 0}, color, 1e-6f);
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, new float[] {2, -1, Float.NaN, 1});
        gl.glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, given);
        assertArrayEquals(new int[] {Integer.MAX_VALUE, 0, 0, Integer.MAX_VALUE}, given);
    }

    @Test
    void colorsNeedTheVectorForms() {
        assertError(GL_INVALID_ENUM, () -> gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1));
        assertError(GL_INVALID_ENUM, () -> gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, 1));
    }

    @Test
    void callsBetweenBeginAndEndChangeNothing() {
        gl.glBegin(GL_POINTS);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        assertEquals(0, gl.glGetError());
        gl.glEnd();
        assertEquals(GL_INVALID_OPERATION, gl.glGetError());
        assertEquals(GL_REPEAT, parameter(GL_TEXTURE_WRAP_S));
    }

    @Test
    void fractionsAreRoundedForIntegerState() {
        gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 7.75f);
        assertEquals(8, parameter(GL_TEXTURE_BASE_LEVEL));
    }

    @Test
    void theFirstErrorIsKept() {
        assertError(GL_INVALID_VALUE, () -> {
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, -1);
            gl.glEnable(0);
        });
    }

    @Test
    void oneBadValueRefusesTheWholeVector() {
        assertError(
                GL_INVALID_ENUM,
                () -> gl.glTexParameteriv(
                        GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA_EXT, new int[] {GL_ONE, GL_ONE, GL_ONE, GL_RGB}));
        assertEquals(GL_RED, parameter(GL_TEXTURE_SWIZZLE_R_EXT));
    }

    @Test
    void objectsKeepTheirOwnState() {
        int[] names = new int[2];
        gl.glGenTextures(2, names);
        assertFalse(gl.glIsTexture(names[0]));
        gl.glBindTexture(GL_TEXTURE_2D, names[0]);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        gl.glPrioritizeTextures(1, names, new float[] {-3});
        assertTrue(gl.glIsTexture(names[0]) && gl.glAreTexturesResident(1, names, new byte[1]));
        assertEquals(0, parameter(GL_TEXTURE_PRIORITY));
        assertError(GL_INVALID_OPERATION, () -> gl.glBindTexture(GL_TEXTURE_1D, names[0]));
        gl.glDeleteTextures(2, names);
        assertEquals(0, integer(GL_TEXTURE_BINDING_2D));
        assertEquals(GL_REPEAT, parameter(GL_TEXTURE_WRAP_S));
        assertError(GL_INVALID_VALUE, () -> gl.glAreTexturesResident(1, names, new byte[1]));
    }

    @Test
    void theAttributeStackRestoresBindingsAndParameters() {
        gl.glBindTexture(GL_TEXTURE_2D, 4);
        gl.glPushAttrib(GL_TEXTURE_BIT);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        gl.glBindTexture(GL_TEXTURE_2D, 5);
        gl.glEnable(GL_BLEND);
        gl.glPopAttrib();
        assertEquals(4, integer(GL_TEXTURE_BINDING_2D));
        assertEquals(GL_REPEAT, parameter(GL_TEXTURE_WRAP_S));
        assertTrue(gl.glIsEnabled(GL_BLEND));
        assertError(GL_STACK_UNDERFLOW, gl::glPopAttrib);
    }
}
