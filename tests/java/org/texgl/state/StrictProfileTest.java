package org.texgl.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.texgl.Constants;
import org.texgl.GLContext;
import org.texgl.GlFixture;
import org.texgl.Profile;

/** The strict profile refuses what came after OpenGL 1.1. */
class StrictProfileTest extends GlFixture {
    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.profile(Profile.STRICT);
    }

    private Set<Integer> accepted(IntConsumer call) {
        Set<Integer> accepted = new TreeSet<>();
        for (int constant : Constants.ALL.values()) {
            call.accept(constant);
            if (gl.glGetError() == GL_NO_ERROR) {
                accepted.add(constant);
            }
        }
        return accepted;
    }

    @Test
    void theEightCallsTakeExactlyWhatWindowsTakes() {
        assertEquals(
                Set.of(GL_TEXTURE_1D, GL_TEXTURE_2D),
                accepted(target -> gl.glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_CLAMP)));
        assertEquals(
                Set.of(GL_CLAMP, GL_REPEAT),
                accepted(wrap -> gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap)));
        assertEquals(
                Set.of(GL_CLAMP, GL_REPEAT),
                accepted(wrap -> gl.glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap)));
        assertEquals(
                Set.of(
                        GL_TEXTURE_MIN_FILTER,
                        GL_TEXTURE_MAG_FILTER,
                        GL_TEXTURE_WRAP_S,
                        GL_TEXTURE_WRAP_T,
                        GL_TEXTURE_BORDER_COLOR,
                        GL_TEXTURE_PRIORITY,
                        GL_TEXTURE_RESIDENT),
                accepted(pname -> gl.glGetTexParameteriv(GL_TEXTURE_2D, pname, new int[4])));
        assertEquals(
                Set.of(GL_TEXTURE_ENV_MODE, GL_TEXTURE_ENV_COLOR),
                accepted(pname -> gl.glGetTexEnviv(GL_TEXTURE_ENV, pname, new int[4])));
        assertEquals(
                Set.of(GL_MODULATE, GL_DECAL, GL_BLEND, GL_REPLACE),
                accepted(mode -> gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode)));
    }

    @Test
    void sizesArePowersOfTwoPlusTheBorder() {
        assertError(GL_INVALID_VALUE, () -> image(0, 3, 4));
        assertError(
                GL_NO_ERROR,
                () -> gl.glTexImage2D(GL_TEXTURE_2D, 0, 3, 6, 4, 1, GL_RGB, GL_UNSIGNED_BYTE, (byte[]) null));
    }

    @Test
    void laterFormatsCallsAndQueriesAreRefused() {
        assertError(
                GL_NO_ERROR,
                () -> gl.glTexImage2D(GL_TEXTURE_2D, 0, 4, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, new int[1]));
        assertError(
                GL_INVALID_ENUM,
                () -> gl.glTexImage2D(GL_TEXTURE_2D, 0, 4, 1, 1, 0, GL_RG, GL_UNSIGNED_BYTE, new int[1]));
        assertError(GL_INVALID_ENUM, () -> gl.glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, new int[1]));
        assertError(GL_INVALID_ENUM, () -> gl.glEnable(GL_TEXTURE_3D));
        assertError(GL_INVALID_ENUM, () -> integer(GL_MAX_TEXTURE_UNITS));
        assertError(GL_INVALID_OPERATION, () -> gl.glActiveTexture(GL_TEXTURE0));
        assertEquals("GL_EXT_bgra GL_EXT_paletted_texture GL_WIN_swap_hint", gl.glGetString(GL_EXTENSIONS));
    }
}
