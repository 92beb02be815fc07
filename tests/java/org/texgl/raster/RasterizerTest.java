package org.texgl.raster;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.texgl.Constants;
import org.texgl.GlFixture;

/** Which pixels primitives cover. */
class RasterizerTest extends GlFixture {
    private void countLayers() {
        gl.glColor4f(1 / 255f, 0, 0, 0);
        gl.glBlendFunc(GL_ONE, GL_ONE);
        gl.glEnable(GL_BLEND);
    }

    /** Half of the meshes have their vertices on pixel centres and edges, and some are clipped. */
    @Test
    void aMeshCoversEachPixelOnce() {
        countLayers();
        Random random = new Random(1);
        for (int mesh = 0; mesh < 60; mesh++) {
            int cells = 1 + mesh % 17;
            float reach = mesh % 3 == 0 ? 5000 : 30;
            float[][][] grid = new float[cells + 3][cells + 3][2];
            for (int i = 0; i < (cells + 3) * (cells + 3) * 2; i++) {
                int[] at = {i / 2 % (cells + 3), i / 2 / (cells + 3)};
                int step = at[i % 2];
                float position = step == 0
                        ? -reach
                        : step == cells + 2
                                ? SIDE + reach
                                : (step - 1 + random.nextFloat(-0.15f, 0.15f)) * SIDE / cells;
                grid[at[1]][at[0]][i % 2] = mesh % 2 == 0 ? Math.round(2 * position) / 2f : position;
            }
            for (int row = 0; row < cells + 2; row++) {
                gl.glBegin(GL_TRIANGLE_STRIP);
                for (int i = 0; i < 2 * (cells + 3); i++) {
                    gl.glVertex2fv(grid[row + i % 2][i / 2]);
                }
                gl.glEnd();
            }
            assertEquals(SIDE * SIDE, count(mesh + 1), "mesh " + mesh);
        }
    }

    @Test
    void aLineLoopTouchesEachPixelOnce() {
        countLayers();
        draw(GL_LINE_LOOP, 0.5f, 0.5f, 80.5f, 0.5f, 80.5f, 70.5f, 0.5f, 70.5f);
        assertEquals(2 * (80 + 70), count(1));
    }

    @Test
    void theLineStippleRunsOnThroughAStrip() {
        gl.glEnable(GL_LINE_STIPPLE);
        gl.glLineStipple(2, (short) 0x00F0);
        draw(GL_LINE_STRIP, 0.5f, 0.5f, 10.5f, 0.5f, 30.5f, 0.5f);
        assertEquals(8, count(WHITE));
        assertTrue(pixel(8, 0) == WHITE && pixel(15, 0) == WHITE);
    }

    private double coveredArea() {
        double area = Arrays.stream(gl.frame().toArray(JAVA_INT))
                .mapToDouble(color -> (color >>> 24) / 255.0)
                .sum();
        gl.glClear(GL_COLOR_BUFFER_BIT);
        return area;
    }

    @Test
    void smoothPrimitivesCoverTheirArea() {
        gl.glEnable(GL_POINT_SMOOTH);
        gl.glEnable(GL_LINE_SMOOTH);
        gl.glEnable(GL_POLYGON_SMOOTH);
        gl.glPointSize(10);
        gl.glLineWidth(2.5f);
        draw(GL_POINTS, 63.3f, 64.2f);
        assertEquals(25 * Math.PI, coveredArea(), 0.3);
        draw(GL_LINES, 40, 40, 70, 80);
        assertEquals(125, coveredArea(), 0.3);
        draw(GL_TRIANGLES, 10.2f, 10.2f, 80.2f, 10.2f, 33, 70.2f);
        assertEquals(2100, coveredArea(), 0.6);
    }

    @Test
    @Timeout(60)
    void wildVerticesDoNoHarm() {
        float[] wild = {
            Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, Float.MAX_VALUE, -1e30f, 1e9f, 1e-40f, 0, 1, 50
        };
        Random random = new Random(2);
        texture(GL_LINEAR, 1, 1, RED);
        int[] capabilities = {
            GL_LINE_SMOOTH,
            GL_POLYGON_SMOOTH,
            GL_POINT_SMOOTH,
            GL_LINE_STIPPLE,
            GL_DEPTH_TEST,
            GL_FOG,
            GL_LIGHTING,
            GL_CLIP_PLANE0
        };
        gl.glPushAttrib(GL_ALL_ATTRIB_BITS);
        for (int i = 0; i < 3000; i++) {
            gl.glDisable(Constants.pick(random, capabilities));
            gl.glEnable(Constants.pick(random, capabilities));
            gl.glBegin(i % 10);
            for (int vertex = 0; vertex < 6; vertex++) {
                float[] values = new float[4];
                for (int k = 0; k < values.length; k++) {
                    values[k] = wild[random.nextInt(wild.length)];
                }
                gl.glTexCoord4fv(values);
                gl.glVertex4fv(values);
            }
            gl.glEnd();
        }
        gl.glPopAttrib();
        fillFrame();
        assertEquals(SIDE * SIDE, count(RED));
    }

    @Test
    void aHugeTriangleStillFillsTheFrame() {
        draw(GL_TRIANGLES, -1e9f, -1e9f, 3e9f, -1e9f, -1e9f, 3e9f);
        assertEquals(SIDE * SIDE, count(WHITE));
    }

    @Test
    void laterChangesToATextureLeaveEarlierDrawsAlone() {
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        texture(GL_LINEAR, 1, 1, RED);
        gl.glRecti(0, 0, 1, 1);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {GREEN});
        gl.glRecti(1, 0, 2, 1);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        gl.glRecti(2, 0, 3, 1);
        gl.glDeleteTextures(1, new int[] {1});
        assertArrayEquals(new int[] {RED, GREEN, 0x80008000}, new int[] {pixel(0, 0), pixel(1, 0), pixel(2, 0)});
    }

    @Test
    void aSpriteShowsItsTextureWithTheFirstRowOnTop() {
        texture(GL_NEAREST, 2, 2, RED, GREEN, BLUE, WHITE);
        gl.glEnable(GL_POINT_SPRITE_ARB);
        gl.glEnable(GL_POINT_SMOOTH);
        gl.glPointSize(8);
        draw(GL_POINTS, 64, 64);
        assertEquals(64, count(RED));
        gl.glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
        draw(GL_POINTS, 64, 64);
        assertArrayEquals(
                new int[] {RED, GREEN, BLUE, WHITE},
                new int[] {pixel(60, 64), pixel(64, 67), pixel(63, 60), pixel(67, 63)});
    }

    @Test
    void theColorSumIsClampedBeforeFog() {
        gl.glEnable(GL_COLOR_SUM);
        gl.glSecondaryColor3f(1, 1, 1);
        gl.glEnable(GL_FOG);
        gl.glFogi(GL_FOG_MODE, GL_LINEAR);
        gl.glTranslatef(0, 0, -0.8f);
        fillFrame();
        assertColor(0xFF333333, pixel(0, 0));
    }

    @Test
    void everyLogicOperationFollowsItsTable() {
        int s = 0x0C;
        int d = 0x0A;
        int[] results = {
            0, s & d, s & ~d, s, ~s & d, d, s ^ d, s | d, ~(s | d), ~(s ^ d), ~d, s | ~d, ~s, ~s | d, ~(s & d), -1
        };
        gl.glEnable(GL_COLOR_LOGIC_OP);
        gl.glClearColor(d / 255f, 0, 0, 0);
        gl.glColor4f(s / 255f, 0, 0, 0);
        for (int op = 0; op < results.length; op++) {
            gl.glClear(GL_COLOR_BUFFER_BIT);
            gl.glLogicOp(GL_CLEAR + op);
            fillFrame();
            assertColor(results[op], pixel(0, 0));
        }
    }
}
