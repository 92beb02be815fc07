#include "refusals.h"

#include "host.h"
#include "messages.h"

#include <stdarg.h>
#include <stdio.h>

void refusal_explain(const char *format, ...) {
    static char line[512];
    char text[sizeof line - sizeof "texgl: \n"];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (texgl_is_debugging()) {
        texgl_explain("%s", text);
    } else {
        snprintf(line, sizeof line, "texgl: %s\n", text);
        host_keep_last_words(line);
    }
}

void refusal_forget(void) {
    host_keep_last_words(NULL);
}
