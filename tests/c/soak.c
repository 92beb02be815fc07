/*
 * soak ROUNDS KIB: contexts, lists, textures, buffers, framebuffers, shaders, threads and programs come and go, and the
 * memory of this process and its renderer grows by no more than that. It is run once for each place that the JVM can be
 * in.
 */
#include "support/offscreen.h"
#include "support/process.h"
#include "support/renderer.h"

#include <limits.h>

enum { MOST_SIDE = 512, MOST_VERTICES = 30000, WARM_UP_ROUNDS = 150, WINDOW = 40 };

static unsigned *seed;
static pid_t *renderer;

/* Mostly small, and now and then as large as can be. */
static int size_up_to(int most) {
    return 1 + rand_r(seed) % (most >> rand_r(seed) % 6);
}

static void use_a_list(GLuint name) {
    static uint32_t pixels[MOST_SIDE * 64];
    glNewList(name, GL_COMPILE);
    glDrawPixels(size_up_to(MOST_SIDE), 64, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glBegin(GL_TRIANGLES);
    for (int i = size_up_to(MOST_VERTICES); i > 0; i--) {
        glNormal3f(i, 0, 1);
        glVertex2f(i % 200 * 0.01f - 1, i % 3 * 0.01f);
    }
    glEnd();
    glEndList();
    glCallList(name);
}

static void use_a_framebuffer(void) {
    GLuint texture, depths, framebuffer;
    int side = size_up_to(MOST_SIDE);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenRenderbuffers(1, &depths);
    glBindRenderbuffer(GL_RENDERBUFFER, depths);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, side, side);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depths);
    clear_to(GREEN);
    CHECK_EQUAL(pixel_at(side - 1, 0), GREEN);
    glGenerateMipmap(GL_TEXTURE_2D);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteRenderbuffers(1, &depths);
    glDeleteTextures(1, &texture);
}

static void use_a_buffer(void) {
    GLuint buffer;
    size_t bytes = size_up_to(4 << 20);
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, bytes, NULL, GL_STREAM_DRAW);
    memset(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), 1, bytes);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    glDeleteBuffers(1, &buffer);
}

static void attach(GLuint program, GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* Each has arithmetic of its own, and draws enough to have its loops generated now and then. */
static void use_a_shader(void) {
    char source[999] = "#version 330\nuniform samplerBuffer s; uniform B { vec4 u; }; in vec2 at; out vec4 c;"
                       "void main() { c = texelFetch(s, 0) + u; float x = at.x;";
    for (int i = 0; i < 12; i++)
        sprintf(source + strlen(source), "x = x %c at.%c;", "+-*/"[rand_r(seed) % 4], "xy"[rand_r(seed) % 2]);
    GLuint program = glCreateProgram(), buffers[2], texture;
    attach(program, GL_VERTEX_SHADER,
           "#version 330\nout vec2 at;"
           "void main() { at = vec2(gl_VertexID & 1, gl_VertexID >> 1); gl_Position = vec4(at * 4.0 - 1.0, 0, 1); }");
    attach(program, GL_FRAGMENT_SHADER, strcat(source, "c.r = x; }"));
    glTransformFeedbackVaryings(program, 1, &(const char *){"at"}, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program);
    glUseProgram(program);
    glGenBuffers(2, buffers);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[0]);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, size_up_to(1 << 16), NULL, GL_STREAM_COPY);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffers[1]);
    glBufferData(GL_UNIFORM_BUFFER, size_up_to(1 << 20), NULL, GL_STREAM_DRAW);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_BUFFER, texture);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffers[1]);
    glBeginTransformFeedback(GL_TRIANGLES);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, size_up_to(4000));
    glEndTransformFeedback();
    glDeleteTextures(1, &texture);
    glDeleteBuffers(2, buffers);
    glDeleteProgram(program);
    glUseProgram(0);
}

static void use_layers(void) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, texture);
    glTexImage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 4, GL_RG16I, size_up_to(MOST_SIDE), 64, 3, GL_TRUE);
    glDeleteTextures(1, &texture);
}

/* It leaves its list for the context's end to free. */
static void *be_a_thread(void *unused) {
    Offscreen *screen = open_screen(NULL);
    use_a_list(glGenLists(1));
    use_a_framebuffer();
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    close_screen(screen);
    return unused;
}

/* It frees nothing. */
static void be_a_program(void) {
    open_screen(NULL);
    use_a_list(1);
    plain_texture(1, RED);
    CHECK_EQUAL(textured_color(), RED);
    *renderer = *renderer ? *renderer : find_renderer();
    _exit(0);
}

static long resident_kib(void) {
    CHECK(*renderer && !has_ended(*renderer));
    return process_status("VmRSS:") + status_of(*renderer, "VmRSS:");
}

int main(int count, char **arguments) {
    CHECK_EQUAL(count, 3);
    int rounds = atoi(arguments[1]);
    /* The JIT's code and scratch memory grow for the first rounds, which in a short run are more than a tenth. */
    int settled = rounds / 10 > WARM_UP_ROUNDS ? rounds / 10 : WARM_UP_ROUNDS;
    CHECK(rounds >= 2 * settled);
    /* Each is the least of some rounds, as memory that has been freed is not given back at once. */
    long early = LONG_MAX, last = LONG_MAX;
    seed = shared_with_children(sizeof *seed);
    renderer = shared_with_children(sizeof *renderer);
    open_screen(NULL);
    for (int round = 1; round <= rounds; round++) {
        use_a_list(1);
        use_a_framebuffer();
        use_a_buffer();
        use_a_shader();
        use_layers();
        CHECK_EQUAL(glGetError(), GL_NO_ERROR);
        pthread_join(spawn(be_a_thread, NULL, 0), NULL);
        CHECK_EQUAL(in_child(be_a_program), 0);
        long *least = round > rounds - WINDOW ? &last : round > settled - WINDOW && round <= settled ? &early : NULL;
        long resident = least ? resident_kib() : 0;
        if (least && resident < *least)
            *least = resident;
    }
    printf("%ld KiB after %d rounds, and %ld KiB after %d\n", early, settled, last, rounds);
    return last > early + atol(arguments[2]);
}
