/* The environment variables, and the debug output as C sees it. */
#include "support/offscreen.h"

#include <GL/glu.h>

static void debug_explains_a_white_texture_once(void) {
    setenv("TEXGL_DEBUG", "1", 1);
    capture_errors();
    open_screen(NULL);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    CHECK_EQUAL(textured_color() & textured_color(), WHITE);
    CHECK_EQUAL(times_printed("needs mipmaps"), 1);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_LINEAR);
    CHECK_EQUAL(times_printed("GL_INVALID_ENUM in glTexEnvi: GL_TEXTURE_ENV_MODE is GL_LINEAR; accepted: GL_REPLACE"),
                1);
}

static void debug_says_only_that_texgl_serves_a_correct_program(void) {
    setenv("TEXGL_DEBUG", "1", 1);
    capture_errors();
    open_screen(NULL);
    floor_checksum();
    CHECK_EQUAL(times_printed("\n"), 1);
    CHECK_EQUAL(times_printed(" is in use, through OSMesa, from /"), 1);
}

static void a_claimed_version_names_what_is_missing(void) {
    setenv("TEXGL_GL_VERSION", "4.1", 1);
    capture_errors();
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, OSMESA_CONTEXT_MINOR_VERSION, 2, 0},
                                      NULL));
    CHECK(
        OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, OSMESA_CONTEXT_MINOR_VERSION, 1, 0}, NULL));
    open_screen(NULL);
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "4.1 ", 4) == 0);
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, (const char *[]){"#version 410\nvoid main() { gl_Position = vec4(1); }"}, NULL);
    glCompileShader(shader);
    CHECK_EQUAL(times_printed("\n"), 0);
    for (int i = 0; i < 10; i++) {
        glPatchParameteri(GL_PATCH_VERTICES, 3);
        glCreateShader(GL_TESS_CONTROL_SHADER);
    }
    CHECK_EQUAL(times_printed("\n"), 2);
    CHECK_EQUAL(times_printed("glPatchParameteri does nothing"), 1);
    CHECK_EQUAL(times_printed("GL_TESS_CONTROL_SHADER (0x8E88, from GL_ARB_tessellation_shader"), 1);
}

static void count_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                          const void *count) {
    CHECK(source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR && severity == GL_DEBUG_SEVERITY_HIGH);
    CHECK(id == GL_INVALID_ENUM && (size_t)length == strlen(text) && strstr(text, "glTexParameteri"));
    /* Undefined, but programs do it. */
    glTexParameteri(0, 0, 0);
    glGetError();
    ++*(int *)count;
}

static void the_callback_runs_during_the_call(void) {
    int count = 0;
    open_screen(NULL);
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(count_message, &count);
    for (int i = 1; i <= 3; i++) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_LINEAR);
        CHECK_EQUAL(count, i);
    }
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
}

static void strict_is_opengl_1_1(void) {
    setenv("TEXGL_PROFILE", "strict", 1);
    open_screen(NULL);
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "1.1", 3) == 0);
    CHECK(!OSMesaGetProcAddress("glActiveTexture") && OSMesaGetProcAddress("glTexEnvi"));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    CHECK_EQUAL(glGetError(), GL_INVALID_ENUM);
}

static void bad_values_get_a_message_and_the_default(void) {
    setenv("TEXGL_PROFILE", "lax", 1);
    setenv("TEXGL_THREADS", "0", 1);
    capture_errors();
    open_screen(NULL);
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "3.3", 3) == 0);
    floor_checksum();
    CHECK_EQUAL(times_printed("ignoring TEXGL_PROFILE=lax; it takes default or strict"), 1);
    CHECK_EQUAL(times_printed("ignoring TEXGL_THREADS=0"), 1);
}

static void the_dump_keeps_labels_as_text(void) {
    setenv("TEXGL_DUMP", "a dump", 1);
    open_screen(NULL);
    plain_texture(5, RED);
    glObjectLabel(GL_TEXTURE, 5, -1, "../<b>wall</b>");
    glDeleteTextures(1, (GLuint[]){5});
    CHECK_EQUAL(system("cd 'a dump' && grep -q '&lt;b&gt;wall' index.html && ! grep -q '<b>' index.html &&"
                       "grep -q GL_NEAREST_MIPMAP_LINEAR index.html && rm 1-texture5-_b_wall_b_-level0.png index.html"),
                0);
    CHECK_EQUAL(rmdir("a dump"), 0);
}

static void a_dump_that_cannot_be_written_gets_one_message(void) {
    setenv("TEXGL_DUMP", "/dev/null/dump", 1);
    capture_errors();
    open_screen(NULL);
    for (GLuint name = 1; name < 3; name++) {
        plain_texture(name, RED);
        CHECK_EQUAL(textured_color(), RED);
    }
    CHECK_EQUAL(times_printed("cannot write to TEXGL_DUMP"), 1);
}

static void debug_explains_each_refusal(void) {
    setenv("TEXGL_DEBUG", "1", 1);
    capture_errors();
    Offscreen *screen = open_screen(NULL);
    CHECK(!OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL) && times_printed("no colour index") == 1);
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 4, 0}, NULL) &&
          times_printed("OpenGL 4.0") == 1);
    CHECK(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MINOR_VERSION, 6, 0}, NULL) &&
          times_printed("OpenGL 1.6") == 1);
    CHECK(!OSMesaMakeCurrent(screen->context, screen->pixels, GL_INT, 1, 1) && times_printed("type 0x1404") == 1);
    CHECK(!OSMesaMakeCurrent(screen->context, screen->pixels, GL_FLOAT, 0, 1) && times_printed("0x1 is refused") == 1);
    glBindProgramPipeline(0);
    CHECK_EQUAL(times_printed("GL_INVALID_OPERATION in glBindProgramPipeline"), 1);
}

static void a_repeated_message_is_counted(void) {
    setenv("TEXGL_DEBUG", "1", 1);
    capture_errors();
    Offscreen *screen = open_screen(NULL);
    for (int i = 0; i < 1100; i++) {
        glEnable(GL_RED);
        OSMesaCreateContext(OSMESA_COLOR_INDEX, NULL);
    }
    close_screen(screen);
    CHECK(times_printed("in glEnable") == 5 && times_printed("no colour index") == 4);
    CHECK(times_printed("(1000 times so far)") == 2 && times_printed("(1100 times in all)") == 1);
}

static void glu_gets_no_advice(void) {
    static uint8_t texels[64 * 64 * 3];
    for (int i = 0; i < COUNT(texels); i++)
        texels[i] = (uint8_t)(i * 2654435761u >> 24);
    setenv("TEXGL_DEBUG", "1", 1);
    capture_errors();
    open_screen(NULL);
    /* GLU itself forgets to pad a base level that is less than four texels wide. */
    for (int side = 4; side <= 50; side++) {
        glBindTexture(GL_TEXTURE_2D, side);
        GLenum format = side % 3 ? GL_RGB : GL_LUMINANCE;
        CHECK_EQUAL(gluBuild2DMipmaps(GL_TEXTURE_2D, format, side, 51 - side, format, GL_UNSIGNED_BYTE, texels), 0);
        textured_color();
    }
    CHECK_EQUAL(times_printed("\n"), times_printed(" is in use"));
}

MAIN(CASE(debug_explains_a_white_texture_once), CASE(debug_says_only_that_texgl_serves_a_correct_program),
     CASE(a_claimed_version_names_what_is_missing), CASE(the_callback_runs_during_the_call), CASE(strict_is_opengl_1_1),
     CASE(bad_values_get_a_message_and_the_default), CASE(the_dump_keeps_labels_as_text),
     CASE(a_dump_that_cannot_be_written_gets_one_message), CASE(debug_explains_each_refusal),
     CASE(a_repeated_message_is_counted), CASE(glu_gets_no_advice))
