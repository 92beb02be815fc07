/* Random fragment shaders. Their functions are smooth and gentle, so that libraries agree on them. */
#include "scene.h"
#include <stdio.h>
#include <string.h>

static char source[8192];

static void append(const char *text, size_t length) {
    strncat(source, text, length);
}

/* Each # stands for another colour. */
static void random_color(int depth, bool samples) {
    static const char *const LEAVES[] = {"gl_Color",
                                         "tint",
                                         "gl_Color.bgra",
                                         "vec4(gl_FragCoord.xyyx / 150.0)",
                                         "texture2D(picture, gl_TexCoord[0].st)",
                                         "texture2DProj(picture, gl_TexCoord[0])"};
    static const char *const FORMS[] = {"(# * #)",
                                        "mix(#, #, tint.a)",
                                        "min(#, #)",
                                        "abs(# - #)",
                                        "(1.0 - #)",
                                        "sin(#)",
                                        "cos(1.5 * #)",
                                        "exp2(-#)",
                                        "sqrt(0.25 + 0.75 * #)",
                                        "smoothstep(-0.3, 1.3, #)",
                                        "vec4(dot(#, vec4(0.25)))",
                                        "blur(#, #)",
                                        "(gl_FragCoord.x < 70.0 ? # : #)"};
    const char *form = depth == 0 ? LEAVES[below(samples ? 6 : 4)] : FORMS[below(sizeof FORMS / sizeof *FORMS)];
    for (const char *hole; (hole = strchr(form, '#')); form = hole + 1) {
        append(form, hole - form);
        random_color(below(depth), samples);
    }
    append(form, strlen(form));
}

void random_shader(void) {
    glActiveTexture(GL_TEXTURE0);
    snprintf(source, sizeof source,
             "#version 120\nuniform sampler2D picture; uniform vec4 tint; uniform int turns;\n"
             "vec4 blur(vec4 a, vec4 b) { for (int i = 0; i < turns; i++) a = 0.5 * (a + b.gbar); return a; }\n"
             "void main() { %s gl_FragColor = ",
             with("discard", 20) ? "if (mod(gl_FragCoord.y, 8.0) < 2.0) discard;" : "");
    /* A sampler2D of a texture that compares is undefined. */
    GLint comparison;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, &comparison);
    random_color(3, glIsEnabled(GL_TEXTURE_2D) && comparison == GL_NONE);
    strcat(source, "; }");
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, (const char *[]){source}, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glLinkProgram(program);
    glUseProgram(program);
    glUniform4fv(glGetUniformLocation(program, "tint"), 1, four(0, 1));
    glUniform1i(glGetUniformLocation(program, "turns"), below(4));
}
