package org.texgl.cli;

import static org.texgl.GL.*;

import org.texgl.GL;

/** The scene: a picture lying on the ground, seen from above and in front of it. */
final class GroundScene {
    private static final int GROUND = 0xFF3A302B;
    private static final float REACH = 60;
    private static final float CLOSE_UP_TEXELS = 14;

    private final GL gl;
    private final float aspect;
    private final float closeUpScale;

    private final boolean topRowFirst;
    private final boolean rightColumnFirst;

    GroundScene(GL gl, TextureData picture) {
        this.gl = gl;
        topRowFirst = picture.topRowFirst;
        rightColumnFirst = picture.rightColumnFirst;
        aspect = Math.clamp(picture.width / (float) picture.height, 1 / 8f, 8);
        closeUpScale = Math.min(1, CLOSE_UP_TEXELS / Math.max(picture.width, picture.height));
        picture.upload(gl);
        gl.glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
        gl.glEnable(GL_BLEND);
        gl.glEnable(GL_SCISSOR_TEST);
    }

    /** Fills a rectangle of the frame with one colour. */
    void clear(int color, int x, int y, int width, int height) {
        float[] channels = TextureOptions.fractions(color);
        gl.glScissor(x, y, width, height);
        gl.glClearColor(channels[0], channels[1], channels[2], 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
    }

    void draw(TextureOptions look, int x, int y, int width, int height) {
        clear(GROUND, x, y, width, height);
        gl.glViewport(x, y, width, height);
        double halfWidth = 0.045 * width / height;
        gl.glMatrixMode(GL_PROJECTION);
        gl.glLoadIdentity();
        gl.glFrustum(-halfWidth, halfWidth, -0.045, 0.045, 0.1, 2 * REACH);
        gl.glRotatef(-63, 1, 0, 0);
        gl.glTranslatef(0, 0.62f, -0.62f);
        gl.glMatrixMode(GL_TEXTURE);
        gl.glLoadIdentity();
        gl.glTranslatef(rightColumnFirst ? 1 : 0, topRowFirst ? 1 : 0, 0);
        gl.glScalef(rightColumnFirst ? -1 : 1, topRowFirst ? -1 : 1, 1);
        if (look.closeUp) {
            gl.glTranslatef(0.5f, 0.45f, 0);
            gl.glScalef(closeUpScale, closeUpScale, 1);
        }
        gl.glScalef(look.reach, look.reach, 1);
        look.apply(gl);
        gl.glEnable(GL_TEXTURE_2D);
        gl.glBegin(GL_QUADS);
        corner(-REACH, -1);
        corner(REACH, -1);
        corner(REACH, REACH);
        corner(-REACH, REACH);
        gl.glEnd();
        gl.glDisable(GL_TEXTURE_2D);
    }

    /** The picture's longer side is one unit long, and the middle of its lower edge is at the origin. */
    private void corner(float x, float y) {
        gl.glTexCoord2f(x / Math.min(1, aspect) + 0.5f, y * Math.max(1, aspect));
        gl.glVertex2f(x, y);
    }
}
