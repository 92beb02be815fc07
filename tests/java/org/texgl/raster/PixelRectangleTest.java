package org.texgl.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texgl.GlFixture;
import org.texgl.pixel.Rgba;

/** Pixel rectangles and bitmaps, whose fragments take the raster position's values. Mesa gets these wrong. */
class PixelRectangleTest extends GlFixture {
    private void drawGreyPixelAndBit() {
        gl.glColor3f(0.4f, 0.4f, 0.4f);
        gl.glRasterPos3f(0, 0, -0.5f);
        gl.glTexCoord2f(0, 0);
        gl.glDrawPixels(1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, new byte[] {0x66});
        gl.glBitmap(2, 1, -1, 0, 0, 0, new byte[] {(byte) 0xC0});
    }

    private void assertAllAre(int color) {
        for (int x = 0; x < 3; x++) {
            assertColor(color, pixel(x, 0));
        }
    }

    @Test
    void fragmentsAreTexturedAtTheRasterCoordinates() {
        texture(GL_NEAREST, 2, 1, RED, GREEN);
        gl.glTexCoord2f(0.75f, 0);
        drawGreyPixelAndBit();
        assertAllAre(0xFF006600);
    }

    @Test
    void fragmentsAreFogged() {
        gl.glEnable(GL_FOG);
        gl.glFogi(GL_FOG_MODE, GL_LINEAR);
        drawGreyPixelAndBit();
        assertAllAre(0xFF333333);
    }

    @Test
    void theRasterColorIsLitLikeAPoint() {
        gl.glEnable(GL_LIGHTING);
        gl.glEnable(GL_LIGHT0);
        gl.glLightfv(GL_LIGHT0, GL_POSITION, new float[] {9, 9, 2, 1});
        gl.glTranslatef(8.5f, 8.5f, 0);
        gl.glRotatef(30, 1, 1, 1);
        draw(GL_POINTS, 0, 0);
        gl.glRasterPos2f(0, 0);
        float[] color = floats(GL_CURRENT_RASTER_COLOR, 4);
        assertColor(pixel(8, 8), Rgba.of(color[0], color[1], color[2], color[3]));
        assertTrue(color[0] > 0.5);
    }

    @Test
    void anOverlappingCopyReadsBeforeItWrites() {
        gl.glWindowPos2i(0, 0);
        gl.glDrawPixels(1, 3, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED, GREEN, BLUE});
        gl.glWindowPos2i(0, 1);
        gl.glPixelZoom(1, 2);
        gl.glCopyPixels(0, 0, 1, 3, GL_COLOR);
        assertArrayEquals(
                new int[] {RED, RED, RED, GREEN, GREEN, BLUE, BLUE, 0},
                IntStream.range(0, 8).map(y -> pixel(0, y)).toArray());
    }

    @Test
    void depthsAndStencilsComeBackAsTheyWent() {
        int[] given = {0x12345678, 0xFFFFFF01};
        int[] read = new int[2];
        gl.glWindowPos2i(63, 5);
        gl.glDrawPixels(2, 1, GL_DEPTH_STENCIL_EXT, GL_UNSIGNED_INT_24_8_EXT, given);
        gl.glReadPixels(63, 5, 2, 1, GL_DEPTH_STENCIL_EXT, GL_UNSIGNED_INT_24_8_EXT, read);
        assertArrayEquals(given, read);
        gl.glReadPixels(63, 5, 2, 1, GL_STENCIL_INDEX, GL_INT, read);
        assertArrayEquals(new int[] {0x78, 1}, read);
    }
}
