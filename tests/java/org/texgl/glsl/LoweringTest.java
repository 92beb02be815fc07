package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.texgl.glsl.link.LinkRequests;
import org.texgl.glsl.link.Linker;
import org.texgl.glsl.parse.Parser;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.TranslationUnit;

/** Short vertex shaders, each with the routine that it becomes. */
class LoweringTest {
    /** The shader has an input x, a uniform u and a result y. The routine's other outputs are constants, and are left out. */
    private static void assertLowers(String declarations, String statements, String expected) {
        String source = "#version 330\nin float x; uniform float u; out float y;" + declarations + "void main() {"
                + statements + "}";
        LinkRequests requests = new LinkRequests();
        requests.captured = List.of("y");
        TranslationUnit unit = Parser.parse(Stage.VERTEX, source, Dialect.plain(330), new ArrayList<>());
        String printed = Linker.link(List.of(unit), requests)
                .vertex()
                .routine()
                .listing()
                .toString();
        assertEquals(expected, printed.replace("return 0 0 0 0 ", "return "));
    }

    @Test
    void vectorsBecomeScalarsOfWhichOnlyThoseThatAreReadStay() {
        assertLowers("", "y = (vec3(x, 2, u) * x).z;", """
   v0 = MULTIPLY uniform0 input2
   return v0
   """);
    }

    @Test
    void aCallIsInlined() {
        assertLowers("void twice(inout float v) { v += v; }", "y = x; twice(y); twice(y);", """
   v0 = ADD input2 input2
   v1 = ADD v0 v0
   return v1
   """);
    }

    @Test
    void aShortBranchBecomesASelection() {
        assertLowers("", "if (x < u) y = x; else y = u;", """
   v0 = LESS input2 uniform0
   v1 = SELECT v0 input2 uniform0
   return v1
   """);
    }

    @Test
    void aLoopOfKnownLengthIsUnrolledAndItsIndicesAreConstants() {
        assertLowers("uniform float w[2];", "for (int i = 0; i < 2; i++) y += w[i] * x;", """
   v0 = MULTIPLY uniform0 input2
   v1 = MULTIPLY uniform1 input2
   v2 = ADD v0 v1
   return v2
   """);
    }

    @Test
    void allLanesShareTheCounterOfALongerOne() {
        assertLowers("", "for (float i = 0; i < x; i++) y += i * u;", """
   v0 = LESS 0 input2
   v1 = VARIABLE 0
   v2 = VARIABLE v0
   v3 = COUNTER 0 (shared)
   LOOP
     v4 = ADD v3 1.0 (shared)
     v5 = MULTIPLY v3 uniform0 (shared)
     v6 = ADD v1 v5
     v7 = LESS v4 input2
     v8 = AND v2 v7
     v9 = SELECT v2 v6 v1
     ASSIGN v1 v9
     ASSIGN v2 v8
     ASSIGN v3 v4
     COUNT_TURN v2
   END_LOOP v2
   return v1
   """);
    }

    @Test
    void aWholePowerBecomesProducts() {
        assertLowers("", "y = pow(x, 5.0);", """
   v0 = MULTIPLY input2 input2
   v1 = MULTIPLY v0 v0
   v2 = MULTIPLY input2 v1
   return v2
   """);
    }

    @Test
    void aProjectiveLookUpDividesItsCoordinates() {
        assertLowers("uniform sampler2D picture;", "y = textureProjLod(picture, vec3(x, 1, x), 2.0).g;", """
   v0 = DIVIDE input2 input2
   v1 = DIVIDE 1.0 input2
   v2 = LOOK_UP v0 v1 0 0 0 2.0
   v3 = RESULT[1] v2
   return v3
   """);
    }
}
