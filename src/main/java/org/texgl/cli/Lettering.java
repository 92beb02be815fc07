package org.texgl.cli;

import static org.texgl.GL.*;

import org.texgl.GL;

/** Capital letters, 5 by 7 pixels. A server may have no fonts at all. */
final class Lettering {
    private static final int ROWS = 7;
    private static final int ADVANCE = 7;
    private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ146_ ";
    /** For each character, a digit in base 32 for each row from the top. */
    private static final String GLYPHS =
            "ehhvhhh" + "uhhuhhu" + "ehggghe" + "uhhhhhu" + "vgguggv" + "vgguggg" + "ehgnhhf" + "hhhvhhh" + "e44444e"
                    + "72222ic" + "hikokih" + "ggggggv" + "hrllhhh" + "hhpljhh" + "ehhhhhe" + "uhhuggg" + "ehhhlid"
                    + "uhhukih" + "fgge11u" + "v444444"
                    + "hhhhhhe" + "hhhhha4" + "hhhllla" + "hha4ahh" + "hha4444" + "v1248gv" + "4c4444e" + "26aiv22"
                    + "68guhhe" + "000000v" + "0000000";

    private Lettering() {}

    static void write(GL gl, String text, int x, int y) {
        gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        gl.glColor3f(0, 0, 0);
        gl.glWindowPos2i(x, y);
        byte[] bits = new byte[ROWS];
        for (int i = 0; i < text.length(); i++) {
            int glyph = ROWS * CHARACTERS.indexOf(text.charAt(i));
            for (int row = 0; row < ROWS; row++) {
                bits[ROWS - 1 - row] = (byte) (Character.digit(GLYPHS.charAt(glyph + row), 32) << 3);
            }
            gl.glBitmap(Byte.SIZE, ROWS, 0, 0, ADVANCE, 0, bits);
        }
    }
}
