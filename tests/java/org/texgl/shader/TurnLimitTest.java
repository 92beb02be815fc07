package org.texgl.shader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.texgl.ShaderFixture;
import org.texgl.shader.run.TurnLimit;

/** An invocation's loops end at a limit of turns, and its result depends on its own work alone. */
class TurnLimitTest extends ShaderFixture {
    private static final int PART = 8;

    /** Draws a corner of the frame, in green where the condition holds after the statements. */
    private void check(String statements, String condition) {
        useFragment("uniform int most;", statements + "color = vec4(0, float(" + condition + "), 0, 1);");
        gl.glUniform1i(uniform("most"), TurnLimit.MOST);
        gl.glEnable(GL_SCISSOR_TEST);
        gl.glScissor(0, 0, PART, PART);
        cover();
        assertEquals(PART * PART, count(GREEN));
    }

    @Test
    void aLoopThatIsJustShortOfTheLimitRunsToItsEnd() {
        check("int n = 0; while (n < most) n++;", "n == most");
    }

    @Test
    void anEndlessLoopEndsAtTheLimit() {
        check("int n = int(at.x); while (n >= 0) n++;", "n == most");
    }

    @Test
    void nestedEndlessLoopsShareTheLimit() {
        check("int n = int(at.x); while (n >= 0) { while (n >= 0) n++; }", "n >= most && n < most + 4");
    }

    @Test
    void aLongBodyTakesNoTurnsAway() {
        check(
                "float x = at.x; int n = 0; while (n < most / 512) { n++;" + "x = sin(x);".repeat(150) + "}",
                "n == most / 512 && x < 1.0");
    }

    @Test
    void aStuckPixelSparesThoseBesideIt() {
        check(
                "bool stuck = gl_FragCoord.x + gl_FragCoord.y < 1.5; int n = 0; while (stuck) n++; for (int i = 0; i < most / 4096; i++) n++;",
                "stuck || n == most / 4096");
    }

    @Test
    void lanesThatTurnAtDifferentTimesAreCountedApart() {
        check(
                "int n = 0, turns = most * 3 / 4; bool odd = int(gl_FragCoord.x) % 2 == 1;"
                        + "if (odd) { while (n < turns) n++; } else { while (n < 2 * turns) n += 2; }",
                "n == (odd ? turns : 2 * turns)");
    }

    @Test
    void aVertexThatRanAwaySparesLaterDraws() {
        use(
                "void main() { float n = 0.0; while (n < gl_MultiTexCoord0.x) n++; gl_FrontColor = vec4(n / 255.0); gl_Position = ftransform(); }",
                null);
        for (float turns : new float[] {1e30f, 200}) {
            gl.glTexCoord1f(turns);
            draw(GL_POINTS, 0.5f, 0.5f);
        }
        assertColor(0xC8C8C8C8, pixel(0, 0));
    }
}
