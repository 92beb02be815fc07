/* Each way in which a call takes or gives the program's memory. The cases need a current context of 64 by 64 or more.
 */
#ifndef POINTERS_H
#define POINTERS_H

#include "picture.h"

#include <GL/glext.h>

/* The includer's: looks a function up, and gives a page between two that cannot be touched. */
static void *find_function(const char *name);
static char *guarded_page(void);

#define CALL(type, name) ((PFNGL##type##PROC)find_function(#name))

enum { PAGE = 4096 };

static void skipped_pixels_are_never_touched(void) {
    uint32_t *rows = (uint32_t *)guarded_page(), *before = rows - PAGE / 4;
    for (int i = 0; i < PAGE / 4; i++)
        rows[i] = 0xFF000000 | i;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 32);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 32 + 30);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 30);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, before);
    glPixelStorei(GL_PACK_ROW_LENGTH, 32);
    glPixelStorei(GL_PACK_SKIP_ROWS, 32);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, before);
    const int expected[][2] = {{0, 990}, {1, 991}, {2, 2}, {31, 31}, {32, 1022}, {33, 1023}, {34, 34}};
    for (int i = 0; i < COUNT(expected); i++)
        CHECK_EQUAL(rows[expected[i][0]], 0xFF000000 | expected[i][1]);
}

static void a_bitmap_keeps_the_bits_around_it(void) {
    GLubyte none[128] = {0}, read[32][8];
    memset(read, 0xFF, sizeof read);
    glPolygonStipple(none);
    glPixelStorei(GL_PACK_ROW_LENGTH, 64);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 3);
    glGetPolygonStipple(read[0]);
    CHECK(memcmp(read[31], "\xE0\0\0\0\x1F\xFF\xFF\xFF", 8) == 0);
}

static void large_images_come_back_whole(void) {
    enum { WIDE = 2049, HIGH = 1500, BYTES = (3 * WIDE + 1) * HIGH };
    GLubyte *given = malloc(BYTES), *read = malloc(BYTES);
    for (int i = 0; i < BYTES; i++)
        given[i] = i % (3 * WIDE + 1) == 3 * WIDE ? 7 : (GLubyte)(i * 2654435761u >> 24);
    memset(read, 7, BYTES);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, WIDE, HIGH, 0, GL_RGB, GL_UNSIGNED_BYTE, given);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, read);
    CHECK(memcmp(given, read, BYTES) == 0);
    free(given);
    free(read);
}

typedef struct {
    uint32_t color;
    GLfloat x, y, z;
} Corner;

/* The triangle covers the frame. Its elements begin far past the array's pointer, where nothing can be read. */
static void only_the_elements_in_use_are_read(void) {
    enum { FIRST = PAGE / sizeof(Corner) };
    Corner *corners = (Corner *)guarded_page();
    glInterleavedArrays(GL_C4UB_V3F, 0, corners - FIRST);
    void *pointer;
    glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
    CHECK(pointer == &corners[-FIRST].x);
    const GLushort indices[] = {FIRST, FIRST + 1, FIRST + 2, 2 * FIRST - 1, 2 * FIRST - 1, 2 * FIRST - 1};
    for (uint32_t way = 0; way < 5; way++) {
        for (int i = 0; i < 3; i++)
            corners[i] = (Corner){GREEN + way, i == 1 ? 3 : -1, i == 2 ? 3 : -1, 0};
        if (way == 0)
            glDrawArrays(GL_TRIANGLES, FIRST, 3);
        if (way == 1)
            glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_SHORT, indices);
        if (way == 2)
            CALL(MULTIDRAWARRAYS, glMultiDrawArrays)
        (GL_TRIANGLES, (GLint[]){FIRST, 2 * FIRST - 3}, (GLsizei[]){3, 3}, 2);
        if (way == 3)
            CALL(MULTIDRAWELEMENTS, glMultiDrawElements)
        (GL_TRIANGLES, (GLsizei[]){3, 3}, GL_UNSIGNED_SHORT, (const void *[]){indices + 3, indices}, 2);
        if (way == 4) {
            glBegin(GL_TRIANGLES);
            for (int i = 0; i < 3; i++)
                glArrayElement(FIRST + i);
            glEnd();
        }
        memset(corners, 0, PAGE);
        CHECK_EQUAL(pixel_at(9, 9), GREEN + way);
    }
}

static void a_mapped_buffer_shows_and_takes_its_bytes(void) {
    char read[7] = "", *again;
    CALL(BINDBUFFER, glBindBuffer)(GL_ARRAY_BUFFER, 1);
    CALL(BUFFERDATA, glBufferData)(GL_ARRAY_BUFFER, 6, "before", GL_STATIC_DRAW);
    char *mapped = CALL(MAPBUFFER, glMapBuffer)(GL_ARRAY_BUFFER, GL_READ_WRITE);
    CALL(GETBUFFERPOINTERV, glGetBufferPointerv)(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, (void **)&again);
    CHECK(again == mapped && memcmp(mapped, "before", 6) == 0);
    memcpy(mapped, "ign", 3);
    CHECK(CALL(UNMAPBUFFER, glUnmapBuffer)(GL_ARRAY_BUFFER));
    CALL(GETBUFFERSUBDATA, glGetBufferSubData)(GL_ARRAY_BUFFER, 1, 5, read);
    CHECK(strcmp(read, "gnore") == 0);
    CALL(BUFFERSUBDATA, glBufferSubData)(GL_ARRAY_BUFFER, -1, 1, read);
    CHECK_EQUAL(glGetError(), GL_INVALID_VALUE);
}

static void feedback_fills_only_what_it_has(void) {
    GLfloat words[4] = {9, 9, 9, 9};
    glFeedbackBuffer(4, GL_2D, words);
    glRenderMode(GL_FEEDBACK);
    glPassThrough(5);
    CHECK_EQUAL(glRenderMode(GL_RENDER), 2);
    CHECK(words[0] == GL_PASS_THROUGH_TOKEN && words[1] == 5 && words[2] == 9);
}

static void APIENTRY hear(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *text,
                          const void *heard) {
    CHECK(source == GL_DEBUG_SOURCE_APPLICATION && type == GL_DEBUG_TYPE_MARKER && severity == GL_DEBUG_SEVERITY_HIGH);
    snprintf((char *)heard, 32, "%u %d %s", id, length, text);
}

static void texts_and_callbacks_cross(void) {
    char heard[32] = "", *last = strcpy(guarded_page() + PAGE - 4, "end");
    const GLubyte *vendor = glGetString(GL_VENDOR);
    glEnable(GL_DEBUG_OUTPUT);
    CALL(DEBUGMESSAGECALLBACK, glDebugMessageCallback)(hear, heard);
    CALL(DEBUGMESSAGEINSERT, glDebugMessageInsert)
    (GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 7, GL_DEBUG_SEVERITY_HIGH, -1, last);
    CHECK(strcmp(heard, "7 3 end") == 0);
    CHECK(vendor == glGetString(GL_VENDOR) && strcmp((const char *)vendor, "texgl") == 0);
}

static void wide_arguments_keep_their_places(void) {
    GLsync fence = CALL(FENCESYNC, glFenceSync)(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    CHECK(CALL(CLIENTWAITSYNC, glClientWaitSync)(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 1ULL << 40) != GL_WAIT_FAILED);
    GLdouble range[2];
    glDepthRange(0.25, 0.75);
    glGetDoublev(GL_DEPTH_RANGE, range);
    CHECK(range[0] == 0.25 && range[1] == 0.75);
}

/* The source comes in two parts, of which the last ends where the readable memory does. */
static void shaders_and_their_values_cross(void) {
    static const char END[] = "void main() { sum = terms[0] + terms[1]; gl_Position = vec4(0); }";
    const char *parts[] = {"#version 130\nuniform vec2 terms[2]; out vec2 sum; unread",
                           strcpy(guarded_page() + PAGE - sizeof END, END)};
    GLuint shader = CALL(CREATESHADER, glCreateShader)(GL_VERTEX_SHADER), buffer;
    GLuint program = CALL(CREATEPROGRAM, glCreateProgram)();
    CALL(SHADERSOURCE, glShaderSource)(shader, 2, parts, (GLint[]){strlen(parts[0]) - strlen("unread"), -1});
    CALL(COMPILESHADER, glCompileShader)(shader);
    CALL(ATTACHSHADER, glAttachShader)(program, shader);
    CALL(TRANSFORMFEEDBACKVARYINGS, glTransformFeedbackVaryings)
    (program, 1, (const char *[]){"sum"}, GL_SEPARATE_ATTRIBS);
    CALL(LINKPROGRAM, glLinkProgram)(program);
    CALL(USEPROGRAM, glUseProgram)(program);
    GLint location = CALL(GETUNIFORMLOCATION, glGetUniformLocation)(program, "terms");
    CALL(UNIFORM2FV, glUniform2fv)(location, 2, (GLfloat[]){1, 2, 30, 40});
    GLfloat sum[2] = {0};
    CALL(GENBUFFERS, glGenBuffers)(1, &buffer);
    CALL(BINDBUFFERBASE, glBindBufferBase)(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    CALL(BUFFERDATA, glBufferData)(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof sum, sum, GL_STREAM_READ);
    CALL(BEGINTRANSFORMFEEDBACK, glBeginTransformFeedback)(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 1);
    CALL(ENDTRANSFORMFEEDBACK, glEndTransformFeedback)();
    CALL(GETBUFFERSUBDATA, glGetBufferSubData)(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof sum, sum);
    CHECK(sum[0] == 31 && sum[1] == 42);
    CALL(USEPROGRAM, glUseProgram)(0);
}

static void pointers_cross(void) {
    void (*const parts[])(void) = {skipped_pixels_are_never_touched,
                                   a_bitmap_keeps_the_bits_around_it,
                                   large_images_come_back_whole,
                                   only_the_elements_in_use_are_read,
                                   a_mapped_buffer_shows_and_takes_its_bytes,
                                   feedback_fills_only_what_it_has,
                                   wide_arguments_keep_their_places,
                                   shaders_and_their_values_cross,
                                   texts_and_callbacks_cross};
    for (int i = 0; i < COUNT(parts); i++) {
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        parts[i]();
        glPopClientAttrib();
        CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    }
}

#endif
