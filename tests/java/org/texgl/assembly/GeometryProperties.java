package org.texgl.assembly;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.SamplerMode;

/** However vertices reach the pipeline, and whichever kernels take them, they draw the same bytes. */
final class GeometryProperties {
    private static final int SIDE = 150;
    private static final int[] COUNTS = {7, 255, 257, 770, 5000};
    private static final int[] CAPABILITIES = {
        GL_LIGHTING,
        GL_LIGHT0,
        GL_LIGHT1,
        GL_NORMALIZE,
        GL_COLOR_MATERIAL,
        GL_CULL_FACE,
        GL_DEPTH_TEST,
        GL_FOG,
        GL_BLEND,
        GL_ALPHA_TEST,
        GL_STENCIL_TEST,
        GL_TEXTURE_2D,
        GL_TEXTURE_GEN_S,
        GL_CLIP_PLANE0,
        GL_POLYGON_OFFSET_FILL,
        GL_LINE_STIPPLE
    };

    private enum Way {
        IMMEDIATE,
        ARRAYS,
        ELEMENTS,
        SCATTERED_ELEMENTS,
        ARRAY_ELEMENTS,
        LIST,
        LOCKED
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                GL_POINTS,
                GL_LINES,
                GL_LINE_LOOP,
                GL_LINE_STRIP,
                GL_TRIANGLES,
                GL_TRIANGLE_STRIP,
                GL_TRIANGLE_FAN,
                GL_QUADS,
                GL_QUAD_STRIP,
                GL_POLYGON
            })
    void everyWayDrawsTheSame(int mode) {
        long drawn = 0;
        for (int count : COUNTS) {
            long seed = 31L * mode + count;
            int[] expected = draw(seed, mode, count, Way.IMMEDIATE, SamplerMode.SCALAR);
            drawn += Arrays.stream(expected).filter(pixel -> pixel != 0).count();
            for (Way way : Way.values()) {
                assertArrayEquals(expected, draw(seed, mode, count, way, SamplerMode.VECTOR), way + " with " + count);
            }
        }
        assertTrue(drawn > 100, "the scenes are nearly empty");
    }

    private static int[] draw(long seed, int mode, int count, Way way, SamplerMode sampler) {
        try (GLContext gl =
                GLContext.builder().size(SIDE, SIDE).sampler(sampler).build()) {
            Random random = new Random(seed);
            chooseState(gl, random);
            int spread = way == Way.SCATTERED_ELEMENTS ? 5 : 1;
            float[] positions = new float[3 * count * spread];
            float[] colors = new float[4 * count * spread];
            for (int i = 0; i < count; i++) {
                // A wandering path keeps most primitives small, and takes some out of view.
                for (int c = 0; c < 3; c++) {
                    positions[3 * i * spread + c] =
                            (float) Math.sin(i * (c + 1) / 97.0) * 1.1f + random.nextFloat() / 8;
                }
                for (int c = 0; c < 4; c++) {
                    colors[4 * i * spread + c] = random.nextFloat();
                }
            }
            gl.glVertexPointer(3, GL_FLOAT, 0, positions);
            gl.glNormalPointer(GL_FLOAT, 0, positions);
            gl.glColorPointer(4, GL_FLOAT, 0, colors);
            gl.glTexCoordPointer(2, GL_FLOAT, 16, colors);
            for (int array : new int[] {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY}) {
                gl.glEnableClientState(array);
            }
            int[] indices = IntStream.range(0, count).map(i -> i * spread).toArray();
            switch (way) {
                case IMMEDIATE -> immediate(gl, mode, count, positions, colors);
                case ARRAYS -> gl.glDrawArrays(mode, 0, count);
                case ELEMENTS, SCATTERED_ELEMENTS -> gl.glDrawElements(mode, count, GL_UNSIGNED_INT, indices);
                case ARRAY_ELEMENTS -> {
                    gl.glBegin(mode);
                    Arrays.stream(indices).forEach(gl::glArrayElement);
                    gl.glEnd();
                }
                case LIST -> {
                    gl.glNewList(1, GL_COMPILE);
                    immediate(gl, mode, count, positions, colors);
                    gl.glEndList();
                    gl.glCallList(1);
                }
                case LOCKED -> {
                    gl.glLockArraysEXT(0, count);
                    gl.glDrawElements(mode, count, GL_UNSIGNED_INT, indices);
                    gl.glUnlockArraysEXT();
                }
            }
            assertEquals(GL_NO_ERROR, gl.glGetError());
            return gl.frame().toArray(JAVA_INT);
        }
    }

    private static void immediate(GL gl, int mode, int count, float[] positions, float[] colors) {
        gl.glBegin(mode);
        for (int i = 0; i < count; i++) {
            gl.glColor4f(colors[4 * i], colors[4 * i + 1], colors[4 * i + 2], colors[4 * i + 3]);
            gl.glTexCoord2f(colors[4 * i], colors[4 * i + 1]);
            gl.glNormal3f(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]);
            gl.glVertex3f(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]);
        }
        gl.glEnd();
    }

    private static void chooseState(GL gl, Random random) {
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        for (int capability : CAPABILITIES) {
            if (random.nextBoolean()) {
                gl.glEnable(capability);
            }
        }
        gl.glTexImage2D(
                GL_TEXTURE_2D,
                0,
                GL_RGBA,
                4,
                4,
                0,
                GL_RGBA,
                GL_UNSIGNED_BYTE,
                random.ints(16).toArray());
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
        gl.glLightfv(GL_LIGHT1, GL_POSITION, new float[] {1, 0, 2, 1});
        gl.glLightfv(GL_LIGHT1, GL_SPECULAR, new float[] {1, 1, 0, 1});
        gl.glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 60);
        gl.glLightf(GL_LIGHT1, GL_LINEAR_ATTENUATION, 0.3f);
        gl.glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, random.nextInt(2));
        gl.glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, new float[] {1, 1, 1, 1});
        gl.glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 12);
        gl.glShadeModel(random.nextInt(3) == 0 ? GL_FLAT : GL_SMOOTH);
        gl.glPolygonMode(GL_BACK, random.nextInt(4) == 0 ? GL_LINE : GL_FILL);
        gl.glClipPlane(GL_CLIP_PLANE0, new double[] {1, 1, 0, 0.8});
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glAlphaFunc(GL_GREATER, 0.1f);
        gl.glStencilFunc(GL_GREATER, 3, 0xFF);
        gl.glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        gl.glLineStipple(1, (short) 0x7DF7);
        gl.glPolygonOffset(1, 1);
    }
}
