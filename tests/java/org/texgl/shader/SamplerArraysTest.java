package org.texgl.shader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.ShaderFixture;

/** An index that is only known at run time chooses a sampler for each fragment. */
class SamplerArraysTest extends ShaderFixture {
    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.sampler(SamplerMode.VECTOR);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "isRight = read(x % 3) == own(x % 3) && read(y / 32) == own(y / 32);",
                "for (int i = 0; i <= (x + y) % 3; i++) isRight = isRight && read(i) + read(i) == 2 * own(i);",
                "isRight = dFdx(read(x % 3)) == own((x | 1) % 3) - own((x & ~1) % 3);",
                "if (x < y) isRight = read(x % 3) == own(x % 3); else isRight = read(y % 3) == own(y % 3);"
            })
    void eachFragmentReadsItsOwn(String statement) {
        useFragment(
                """
                struct Light { sampler2D map; };
                uniform Light lights[3];
                vec3 read(int i) { return texture(lights[i].map, at).rgb; }
                vec3 own(int i) { return vec3(i == 0, i == 1, i == 2); }
                """,
                "int x = int(gl_FragCoord.x), y = int(gl_FragCoord.y); bool isRight = true;" + statement
                        + "color = vec4(isRight);");
        int[] colors = {RED, GREEN, BLUE};
        for (int unit = 0; unit < colors.length; unit++) {
            gl.glActiveTexture(GL_TEXTURE0 + unit);
            newTexture(GL_TEXTURE_2D);
            texture(GL_NEAREST, 1, 1, colors[unit]);
            gl.glUniform1i(uniform("lights[" + unit + "].map"), unit);
        }
        cover();
        assertEquals(SIDE * SIDE, count(WHITE));
    }
}
