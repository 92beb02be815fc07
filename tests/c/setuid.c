/* run.sh makes this program setuid. Each setting would break it or leave a file if it were heeded. */
#include "support/offscreen.h"

#include <sys/auxv.h>

static void settings_are_ignored(void) {
    if (!getauxval(AT_SECURE))
        exit(SKIPPED);
    setenv("TEXGL_JAVA_HOME", "/nonexistent", 1);
    setenv("TEXGL_JAVA_OPTIONS", "-javaagent:/nonexistent.jar", 1);
    setenv("JAVA_TOOL_OPTIONS", "-javaagent:/nonexistent.jar", 1);
    setenv("_JAVA_OPTIONS", "-javaagent:/nonexistent.jar", 1);
    setenv("TEXGL_DUMP", "dump", 1);
    open_screen(NULL);
    plain_texture(1, RED);
    CHECK_EQUAL(textured_color(), RED);
    CHECK(strstr((const char *)glGetString(GL_RENDERER), "texgl"));
}

MAIN(CASE(settings_are_ignored))
