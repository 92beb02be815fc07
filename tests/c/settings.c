/* The environment variables, and the debug output as C sees it. */
#include "offscreen.h"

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

static void debug_is_silent_for_a_correct_program(void) {
    setenv("TEXGL_DEBUG", "1", 1);
    capture_errors();
    open_screen(NULL);
    floor_checksum();
    CHECK_EQUAL(times_printed("\n"), 0);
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
    CHECK(strncmp((const char *)glGetString(GL_VERSION), "1.5", 3) == 0);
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

MAIN(CASE(debug_explains_a_white_texture_once), CASE(debug_is_silent_for_a_correct_program),
     CASE(the_callback_runs_during_the_call), CASE(strict_is_opengl_1_1),
     CASE(bad_values_get_a_message_and_the_default), CASE(the_dump_keeps_labels_as_text),
     CASE(a_dump_that_cannot_be_written_gets_one_message))
