package org.texgl.startup;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.texgl.GL.*;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Random;
import org.texgl.GL;

/** Draws a little of all that programs commonly draw, so that the start-up cache holds the classes that this links. */
final class TrainingScenes {
    private static final int SIDE = 128;
    private static final int CELLS = 24;
    private static final int[] FILTERS = {GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR, GL_NEAREST, GL_LINEAR_MIPMAP_NEAREST};

    private static final String VERTEX_SHADER = """
            #version 330 compatibility
            #define LIGHTS 2
            uniform Lights { vec3 ways[LIGHTS]; };
            layout(location = 0) in vec3 place;
            out vec2 at;
            out float light;
            void main() {
                at = place.xy;
                light = 0.5;
                for (int i = 0; i < LIGHTS; i++) light += max(dot(normalize(gl_Normal), ways[i]), 0.0);
                gl_Position = gl_ModelViewProjectionMatrix * vec4(place, 1);
            }""";
    private static final String FRAGMENT_SHADER = """
            #version 120
            struct Look { vec4 tint; float shine; };
            uniform Look look;
            uniform sampler2D picture;
            varying vec2 at;
            varying float light;
            vec4 shade(vec4 texel) { return mix(texel, look.tint, 0.5) * pow(light, look.shine); }
            void main() {
                if (at.x > 0.9) discard;
                gl_FragColor = shade(texture2D(picture, at));
            }""";

    private final GL gl;
    private final int program;
    private final MemorySegment vertices = Arena.ofAuto().allocate(JAVA_FLOAT, 3 * CELLS * CELLS);
    private final MemorySegment indices = Arena.ofAuto().allocate(JAVA_INT, 6 * (CELLS - 1) * (CELLS - 1));
    private final MemorySegment pixels = Arena.ofAuto().allocate(4L * SIDE * SIDE);

    TrainingScenes(GL gl) {
        this.gl = gl;
        Random random = new Random(1);
        for (int i = 0; i < SIDE * SIDE; i++) {
            pixels.setAtIndex(JAVA_INT, i, random.nextInt());
        }
        for (int i = 0, next = 0; i < CELLS * CELLS; i++) {
            vertices.setAtIndex(JAVA_FLOAT, 3L * i, (i % CELLS) * 2f / CELLS - 1);
            vertices.setAtIndex(JAVA_FLOAT, 3L * i + 1, Math.floorDiv(i, CELLS) * 2f / CELLS - 1);
            vertices.setAtIndex(JAVA_FLOAT, 3L * i + 2, random.nextFloat() / 4);
            for (int corner : new int[] {0, 1, CELLS, 1, CELLS + 1, CELLS}) {
                if (i % CELLS < CELLS - 1 && i / CELLS < CELLS - 1) {
                    indices.setAtIndex(JAVA_INT, next++, i + corner);
                }
            }
        }
        gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGB, GL_UNSIGNED_BYTE, pixels);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        gl.glVertexPointer(3, GL_FLOAT, 0, vertices);
        gl.glNormalPointer(GL_FLOAT, 0, vertices);
        gl.glTexCoordPointer(2, GL_FLOAT, 12, vertices);
        gl.glEnableClientState(GL_VERTEX_ARRAY);
        gl.glEnableClientState(GL_NORMAL_ARRAY);
        gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
        gl.glLightfv(GL_LIGHT1, GL_POSITION, new float[] {1, 1, 1, 1});
        gl.glLightfv(GL_LIGHT1, GL_DIFFUSE, new float[] {1, 1, 1, 1});
        gl.glMaterialfv(GL_FRONT, GL_SPECULAR, new float[] {1, 1, 1, 1});
        gl.glEnable(GL_LIGHT0);
        gl.glEnable(GL_LIGHT1);
        gl.glAlphaFunc(GL_GREATER, 0.25f);
        gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        gl.glMatrixMode(GL_PROJECTION);
        gl.glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 10);
        gl.glMatrixMode(GL_MODELVIEW);
        program = gl.glCreateProgram();
        attach(GL_VERTEX_SHADER, VERTEX_SHADER);
        attach(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
        gl.glLinkProgram(program);
        gl.glUseProgram(program);
        gl.glUniform1f(gl.glGetUniformLocation(program, "look.shine"), 2);
    }

    private void attach(int type, String source) {
        int shader = gl.glCreateShader(type);
        gl.glShaderSource(shader, source);
        gl.glCompileShader(shader);
        gl.glAttachShader(program, shader);
    }

    void frame(Random random) {
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        for (int part = 0; part < 4; part++) {
            chooseState(random);
            gl.glPushMatrix();
            gl.glTranslatef(0, 0, -1.5f - 3 * random.nextFloat());
            gl.glRotatef(70 * random.nextFloat(), 1, random.nextFloat(), 1);
            if (part % 2 == 0) {
                quads(random);
            } else {
                int mode = random.nextInt(4) == 0 ? random.nextInt(2) : GL_TRIANGLES;
                gl.glDrawElements(
                        mode, random.nextBoolean() ? 60 : (int) (indices.byteSize() / 4), GL_UNSIGNED_INT, indices);
            }
            gl.glPopMatrix();
        }
        gl.glFinish();
    }

    private void chooseState(Random random) {
        for (int capability : new int[] {GL_TEXTURE_2D, GL_DEPTH_TEST, GL_LIGHTING, GL_NORMALIZE, GL_CULL_FACE}) {
            set(capability, random.nextBoolean());
        }
        gl.glUseProgram(random.nextInt(5) == 0 ? program : 0);
        set(GL_BLEND, random.nextInt(3) == 0);
        set(GL_ALPHA_TEST, random.nextInt(6) == 0);
        int filter = FILTERS[random.nextInt(FILTERS.length)];
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, filter);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, random.nextInt(3) == 0 ? GL_CLAMP_TO_EDGE : GL_REPEAT);
    }

    private void set(int capability, boolean on) {
        if (on) {
            gl.glEnable(capability);
        } else {
            gl.glDisable(capability);
        }
    }

    private void quads(Random random) {
        gl.glBegin(GL_QUADS);
        for (float size = 2; size > 0.1f; size /= 3) {
            for (int corner = 0; corner < 4; corner++) {
                int x = corner == 1 || corner == 2 ? 1 : 0;
                gl.glColor4f(1, size > 1 ? 1 : random.nextFloat(), 1, 1);
                gl.glTexCoord2f(x, corner >> 1);
                gl.glVertex3f((2 * x - 1) * size, (2 * (corner >> 1) - 1) * size, 1 / size / 16);
            }
        }
        gl.glEnd();
    }
}
