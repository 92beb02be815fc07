/* Workloads that draw through shaders. */
#include "workloads.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SPRITES = 5000, SPRITE_SIDE = 32, GRID = 501, TRIANGLES = 2 * (GRID - 1) * (GRID - 1), BONES = 32 };

static const char SPRITE_VERTEX[] = "#version 120\n"
                                    "attribute vec4 place, tint;\n"
                                    "uniform vec2 scale;\n"
                                    "varying vec2 at;\n"
                                    "varying vec4 color;\n"
                                    "void main() {\n"
                                    "    at = place.zw;\n"
                                    "    color = tint;\n"
                                    "    gl_Position = vec4(place.xy * scale - 1.0, 0.0, 1.0);\n"
                                    "}\n";

static const char SPRITE_FRAGMENT[] = "#version 120\n"
                                      "uniform sampler2D picture;\n"
                                      "varying vec2 at;\n"
                                      "varying vec4 color;\n"
                                      "void main() { gl_FragColor = color * texture2D(picture, at); }\n";

static const char SKIN_VERTEX[] = "#version 120\n"
                                  "attribute vec4 place, tint;\n"
                                  "uniform mat4 bones[32];\n"
                                  "varying vec3 normal, position;\n"
                                  "void main() {\n"
                                  "    int bone = int(place.w);\n"
                                  "    mat4 skin = bones[bone] * (1.0 - tint.w) + bones[bone + 1] * tint.w;\n"
                                  "    gl_Position = skin * vec4(place.xyz, 1.0);\n"
                                  "    position = gl_Position.xyz;\n"
                                  "    normal = mat3(skin) * tint.xyz;\n"
                                  "}\n";

static const char LIT_FRAGMENT[] = "#version 120\n"
                                   "varying vec3 normal, position;\n"
                                   "vec3 light(vec3 from, vec3 color) {\n"
                                   "    vec3 n = normalize(normal), l = normalize(from - position);\n"
                                   "    float shine = pow(max(dot(n, normalize(l + vec3(0, 0, 1))), 0.0), %f);\n"
                                   "    return color * max(dot(n, l), 0.0) + 0.3 * shine;\n"
                                   "}\n"
                                   "void main() {\n"
                                   "    vec3 sum = light(vec3(2, 2, 3), vec3(0.6, 0.4, 0.2));\n"
                                   "    gl_FragColor = vec4(sum + light(vec3(-2, 0, 2), vec3(0.1, 0.2, 0.5)), 1);\n"
                                   "}\n";

typedef struct {
    float place[4], tint[4];
} Vertex;

static GLuint program, buffers[2];
static int frames;

static void attach(GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static void use_program(const char *vertex, const char *fragment) {
    glDeleteProgram(program);
    program = glCreateProgram();
    attach(GL_VERTEX_SHADER, vertex);
    attach(GL_FRAGMENT_SHADER, fragment);
    glBindAttribLocation(program, 0, "place");
    glBindAttribLocation(program, 1, "tint");
    glLinkProgram(program);
    glUseProgram(program);
}

static void use_vertices(Vertex *vertices, size_t count) {
    if (!buffers[0])
        glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(count * sizeof *vertices), vertices, GL_STATIC_DRAW);
    for (GLuint i = 0; i < 2; i++) {
        glVertexAttribPointer(i, 4, GL_FLOAT, GL_FALSE, sizeof *vertices, (void *)(i * sizeof vertices->place));
        glEnableVertexAttribArray(i);
    }
    free(vertices);
}

static void prepare_sprites(void) {
    use_program(SPRITE_VERTEX, SPRITE_FRAGMENT);
    glUniform2f(glGetUniformLocation(program, "scale"), 2.0f / WIDTH, 2.0f / HEIGHT);
    glBindTexture(GL_TEXTURE_2D, ++texture_count);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, SPRITE_SIDE, SPRITE_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    Vertex *vertices = malloc(6 * SPRITES * sizeof *vertices);
    for (int i = 0; i < 6 * SPRITES; i++) {
        uint32_t own = noise[i / 6];
        float s = 0x16 >> i % 6 & 1, t = 0x34 >> i % 6 & 1;
        vertices[i] = (Vertex){{(own & 0xFFFF) % (4 * WIDTH) / 4.0f + (s - 0.5f) * SPRITE_SIDE,
                                (own >> 16) % (4 * HEIGHT) / 4.0f + (t - 0.5f) * SPRITE_SIDE, s, t},
                               {1, (own & 0xFF) / 255.0f, (own >> 24) / 255.0f, 0.8f}};
    }
    use_vertices(vertices, 6 * SPRITES);
}

static void draw_sprites(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 6 * SPRITES);
}

static void use_lighting(float shininess) {
    char fragment[sizeof LIT_FRAGMENT + 32];
    snprintf(fragment, sizeof fragment, LIT_FRAGMENT, shininess);
    use_program(SKIN_VERTEX, fragment);
}

static void prepare_skin(void) {
    use_lighting(20.5f);
    glEnable(GL_DEPTH_TEST);
    Vertex *vertices = malloc(GRID * GRID * sizeof *vertices);
    GLuint *indices = malloc(3 * TRIANGLES * sizeof *indices), *next = indices;
    for (int i = 0; i < GRID * GRID; i++) {
        float turn = 6.2832f * (i % GRID) / (GRID - 1), along = (float)(i / GRID) / GRID, bone = along * (BONES - 1);
        vertices[i] = (Vertex){{1.8f * along - 0.9f, 0.6f * cosf(turn), 0.6f * sinf(turn), floorf(bone)},
                               {0, cosf(turn), sinf(turn), bone - floorf(bone)}};
        for (int k = 0; k < 6 && i % GRID < GRID - 1 && i / GRID < GRID - 1; k++)
            *next++ = i + (0x16 >> k & 1) + GRID * (0x34 >> k & 1);
    }
    use_vertices(vertices, GRID * GRID);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 3 * TRIANGLES * sizeof *indices, indices, GL_STATIC_DRAW);
    free(indices);
}

static void draw_posed(int frame, int triangles) {
    float bones[BONES][16] = {{0}};
    for (int i = 0; i < BONES; i++) {
        float *m = bones[i], twist = 0.05f * (i + frame);
        m[0] = m[15] = 1;
        m[5] = m[10] = cosf(twist);
        m[9] = -(m[6] = sinf(twist));
        m[13] = 0.3f * sinf(4 * twist);
    }
    glUniformMatrix4fv(glGetUniformLocation(program, "bones"), BONES, GL_FALSE, *bones);
    glDrawElements(GL_TRIANGLES, 3 * triangles, GL_UNSIGNED_INT, NULL);
}

static void draw_skin(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_posed(frames++, TRIANGLES);
}

static void show_skin(void) {
    use_lighting(20.5f);
    frames = 0;
    draw_skin();
}

/* Each has a constant of its own, so that no cache has seen it. */
static void draw_new_shader(void) {
    static int made;
    use_lighting(20.5f + ++made / 64.0f);
    draw_posed(0, 2 * GRID);
}

const Workload SHADED[] = {
    {"shader-sprites", prepare_sprites, draw_sprites, draw_sprites, 1000000},
    {"skinned-mesh", prepare_skin, draw_skin, show_skin, 1000000},
    {"new-shaders", prepare_skin, draw_new_shader, show_skin, 1000000},
    {0},
};
